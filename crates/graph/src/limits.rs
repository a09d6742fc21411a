//! The sizes past which input is refused.

use crate::text::grouped;

/// Vertices in one graph.
pub const VERTICES: u64 = 50_000_000;
/// Edges in one graph.
pub const EDGES: u64 = 200_000_000;
/// Copies of an edge that one line of an update list inserts or deletes.
pub const COPIES: u64 = 1_000_000_000;
/// The weight of one edge. With this, the weight of a whole graph fits in 63 bits.
pub const WEIGHT: u64 = 10_000_000_000;
/// Vertices in a pattern.
pub const PATTERN_VERTICES: u64 = 32;
/// Seconds that a user's oracle may take for one graph, unless it is given another number.
pub const ORACLE_SECONDS: u64 = 10;
/// Levels of nesting in a GraphML file.
pub const XML_DEPTH: u64 = 200;
/// Bytes in a file that is read.
pub const FILE_BYTES: u64 = 2_000_000_000;

/// A job that is larger than one of the stated limits.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{} {what} is more than the limit of {}; {advice}", grouped(*.asked), grouped(*.limit))]
pub struct TooLarge {
    what: String,
    asked: u64,
    limit: u64,
    advice: String,
}

/// Refuses `asked` of `what` (a plural noun) if it is above `limit`; `advice` says what would work.
#[inline]
pub fn check(what: &str, asked: u64, limit: u64, advice: &str) -> Result<(), TooLarge> {
    if asked <= limit {
        return Ok(());
    }
    Err(refusal(what, asked, limit, advice))
}

#[cold]
fn refusal(what: &str, asked: u64, limit: u64, advice: &str) -> TooLarge {
    TooLarge { what: what.to_owned(), asked, limit, advice: advice.to_owned() }
}
