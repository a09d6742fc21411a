//! The vertex sets that some problems take beside the graph.

use std::fmt;

use serde::{Deserialize, Serialize};

/// A role given to a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Mark {
    /// A member of the set U.
    U,
    /// A member of the set W.
    W,
    /// The terminal s.
    #[serde(rename = "s")]
    Source,
    /// The terminal t.
    #[serde(rename = "t")]
    Target,
}

impl Mark {
    /// Every mark.
    pub const ALL: &[Mark] = &[Mark::U, Mark::W, Mark::Source, Mark::Target];
}

impl fmt::Display for Mark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Mark::U => "U",
            Mark::W => "W",
            Mark::Source => "s",
            Mark::Target => "t",
        })
    }
}

impl std::str::FromStr for Mark {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let found = Mark::ALL.iter().find(|mark| mark.to_string() == name).copied();
        found.ok_or_else(|| {
            format!("`{}` is not a mark; use U, W, s or t", crate::text::excerpt(name))
        })
    }
}
