//! The sizes past which a run or a sweep is refused.

/// Passes in one run.
pub const PASSES: u64 = 1_000_000;
/// Bits in a table that an algorithm allocates before it has seen the stream.
pub const TABLE_BITS: u64 = 8_000_000_000;
/// Jobs in one sweep.
pub const JOBS: u64 = 100_000_000;
/// Seconds that an external program may take for one turn, unless it is given another number.
pub const TURN_SECONDS: u64 = 10;
/// Items in a turn of an external program that is started again for each, to measure it.
pub const RESTARTS: u64 = 20_000;
/// Bytes that an external program may print in one turn.
pub const REPLY_BYTES: u64 = 100_000_000;
/// Inputs that one attempt to fool an algorithm tries.
pub const FOOLING_TRIES: u64 = 50_000_000;
