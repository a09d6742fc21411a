//! The sizes past which a game or a guard is refused.

/// Players in one game.
pub const PLAYERS: u64 = 1_000;
/// Bits in all the players' sets together.
pub const INPUT_BITS: u64 = 1_000_000_000;
/// Bits in all the sets of a custom game.
pub const CUSTOM_BITS: u64 = 1_000_000;
/// Bits in all the sets of a custom game whose inputs are listed one by one.
pub const LISTED_CUSTOM_BITS: u64 = 24;
/// Declarations of one pair that is deleted, in a gadget with weights or parallel edges.
pub const CHANGES_OF_A_PAIR: u64 = 12;
/// The announced numbers and the moves of a gap, all added up.
pub const SHIFT: u64 = 1_000_000_000_000_000;
/// Levels of nesting in one guard.
pub const GUARD_DEPTH: u64 = 200;
/// Input bits that one guard mentions, counting repeats.
pub const GUARD_SIZE: u64 = 1_000_000;
/// Bytes in a JSON gadget.
pub const GADGET_FILE_BYTES: u64 = 500_000_000;
/// Characters in the label of a vertex of a user's gadget.
pub const LABEL_CHARACTERS: u64 = 200;
/// Guarded edges that are spelled out at once, with an edge to an image counted once per target.
pub const GUARDED_EDGES: u64 = 20_000_000;
/// Vertices of the patterns in a sweep over all graphs.
pub const SWEPT_PATTERN_VERTICES: u64 = 8;
/// Vertices of the patterns in a sweep over cycles.
pub const SWEPT_CYCLE_VERTICES: u64 = 12;
/// Edges in a skeleton.
pub const SKELETON_EDGES: u64 = 20_000_000;
/// Vertices in a greedy skeleton that avoids a pattern of at most 9 edges.
pub const GREEDY_VERTICES: u64 = 128;
/// Vertices in a greedy skeleton that avoids a pattern of more edges.
pub const GREEDY_VERTICES_LARGE_PATTERN: u64 = 16;
/// Vertices of a pattern that a greedy skeleton is searched for.
pub const GREEDY_PATTERN_VERTICES: u64 = 12;
/// Steps in the search for a minimum decomposition.
pub const DECOMPOSITION_STEPS: u64 = 20_000_000;
/// Steps in the search for a blow-up, when `classify` or the construction `blow-up` makes it.
pub const BLOW_UP_STEPS: u64 = 20_000_000;
