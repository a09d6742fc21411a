//! The sizes at which a script is stopped.

/// Bytes in a script.
pub const BYTES: u64 = 5_000_000;
/// Vertices and edges that a script adds; an edge counts once for each input bit in its guard.
pub const ADDED: u64 = 3_000_000;
/// Operations that a script makes in a row without adding a vertex or an edge.
pub const IDLE_OPERATIONS: u64 = 10_000_000;
/// Seconds that a script runs, and that a program takes over one gadget unless it is given more.
pub const SECONDS: u64 = 60;
/// Levels of calls in a script; expressions may nest twice as deep.
pub const DEPTH: usize = 100;
/// Items in one of a script's lists or maps.
pub const ARRAY: usize = 20_000;
/// Bytes of text in one of a script's values.
pub const TEXT_BYTES: usize = 100_000;
/// Lines that a script prints.
pub const PRINTED_LINES: usize = 1_000;
