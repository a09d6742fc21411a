//! How far rules are read, compared and searched.

/// The n up to which a construction is compared with its rules.
pub const MATCHED: usize = 64;
/// Vertices and edges, over all sizes, after which that comparison ends sooner.
pub const MATCHED_FACTS: usize = 1_000_000;
/// The largest cut-off up to which sizes are proved one by one.
pub const CUT_OFF: usize = 32;
/// States in the search along a chain.
pub const STATES: usize = 300_000;
/// Players in a game that is read along a chain.
pub const CHAIN_PLAYERS: usize = 6;
/// Where no argument is found, a failure is looked for up to this n,
pub const HUNTED: usize = 1_024;
/// in gadgets of up to so many vertices and edges,
pub const HUNTED_FACTS: usize = 200_000;
/// and for this long.
pub const HUNT_TIME: std::time::Duration = std::time::Duration::from_secs(2);
