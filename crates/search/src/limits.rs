//! How far a search goes.

/// Vertices in the hubs and one block together, by default
pub const USUAL_VERTICES: usize = 9;
/// and at most.
pub const VERTICES: usize = 12;
/// Changes in a repair, by default
pub const USUAL_CHANGES: usize = 4;
/// and at most.
pub const CHANGES: usize = 12;
/// New hubs in a repair.
pub const NEW_HUBS: usize = 2;
/// Players in a gadget that is repaired.
pub const PLAYERS: usize = 8;
/// Kinds of vertex in a gadget that is repaired.
pub const KINDS_OF_VERTEX: usize = 64;
