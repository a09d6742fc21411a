//! The sizes past which an algorithm or a family is refused.

/// Vertices in the pattern of `odd-cycle` and `oriented-forest`, whose tables grow exponentially.
pub const SEARCHED_PATTERN_VERTICES: u64 = 11;
/// Vertices in the pattern of the algorithms that take the colour families of Shih et al.'s Lemma 14.
pub const COLOURED_PATTERN_VERTICES: u64 = 7;
/// Edges in the pattern of `random-orientation`, which makes 2^(m + 1) passes for m edges.
pub const ORIENTED_PATTERN_EDGES: u64 = 18;
/// Hubs in `random-hubs`, whose least cover is found by an exact search.
pub const HUBS: u64 = 100;
