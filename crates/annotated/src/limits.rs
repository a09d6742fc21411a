//! The sizes past which a scheme is refused, before any of its work is done.

/// The prime of the largest field, which is the default: 2⁶¹ − 1.
pub const FIELD: u64 = (1 << 61) - 1;
/// Coefficients in one proof.
pub const COEFFICIENTS: u64 = 20_000_000;
/// Field elements in the verifier's memory.
pub const VERIFIER_ELEMENTS: u64 = 20_000_000;
/// Field elements in the prover's tables.
pub const PROVER_ELEMENTS: u64 = 60_000_000;
/// Multiplications by the prover and the verifier together, by an estimate from above.
pub const STEPS: u64 = 50_000_000_000;
/// Vertices in a pattern whose copies are counted.
pub const PATTERN_VERTICES: u64 = 8;
/// Edges in the path that `k-path-multipass` looks for.
pub const MULTIPASS_EDGES: u64 = 64;
/// Verifiers that one proof is shown to.
pub const TRIALS: u64 = 10_000_000;
