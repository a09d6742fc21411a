//! The sizes at which verification refuses, or changes how it works.

/// Inputs that are checked one by one, sampled or exhaustively, a word of them at a time.
pub const INPUTS: u64 = 1 << 36;
/// The same for a gadget that needs a graph built for each input.
pub const PLAIN_INPUTS: u64 = 1 << 30;
/// Inputs up to which side claims are checked on every one; above it they are proved or sampled.
pub const CLAIM_INPUTS: u64 = 1 << 20;
/// The solver's steps for one part of a side claim, after which the claim is only sampled.
pub const CLAIM_STEPS: u64 = 100_000_000;
/// Different amounts by which the gap of a proved gadget moves.
pub const SHIFTS: u64 = 10_000;
/// Gates in the formula of a proof; above it the verdict is undecided.
pub const GATES: u64 = lowbound_logic::GATES;
/// Vertices up to which copies of a pattern are sought in the union of all edges.
pub const UNION_VERTICES: u64 = lowbound_graph::symbolic::UNION_VERTICES;
