//! The sizes past which a game or a guard is refused.

/// Players in one game.
pub const PLAYERS: u64 = 1_000;
/// Bits in all the players' sets together.
pub const INPUT_BITS: u64 = 1_000_000_000;
/// Levels of nesting in one guard.
pub const GUARD_DEPTH: u64 = 200;
/// Input bits that one guard mentions, counting repeats.
pub const GUARD_SIZE: u64 = 1_000_000;
/// Guarded edges that are spelled out at once, with an edge to an image counted once per target.
pub const GUARDED_EDGES: u64 = 20_000_000;
