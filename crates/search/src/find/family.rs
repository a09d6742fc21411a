//! The ways to join blocks.

use std::fmt;

use serde::Serialize;

/// How the blocks are joined.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Family {
    /// Each to the hubs only.
    HubsAndBlocks,
    /// One vertex of each to the next block, and the hubs to one end only. Lengths add up along it.
    NarrowChain,
    /// Each to the next and to the hubs.
    Chain,
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Family::HubsAndBlocks => "hubs and blocks",
            Family::NarrowChain => "narrow chains",
            Family::Chain => "chains",
        })
    }
}
