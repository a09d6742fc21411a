//! What a plot can have on its axes.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use lowbound_graph::text::excerpt;
use lowbound_protocol::sweep::{Along, Row};

use crate::Error;

/// What a plot has along its horizontal axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Against {
    /// The paper's n.
    N,
    /// The number of vertices, which compares different constructions fairly.
    Vertices,
    /// The passes allowed, or else those made.
    Passes,
    /// The bits of memory allowed.
    Budget,
}

/// What a plot has along its vertical axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measure {
    /// The largest size of the encoded memory.
    State,
    /// The length of all messages together.
    Transcript,
    /// The share of correct answers.
    Success,
}

/// Gives each variant its word on the command line.
macro_rules! words {
    ($kind:ident: $($variant:ident $word:literal),*) => {
        impl fmt::Display for $kind {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(match self { $($kind::$variant => $word,)* })
            }
        }

        impl FromStr for $kind {
            type Err = Error;

            fn from_str(word: &str) -> Result<Self, Error> {
                match word {
                    $($word => Ok($kind::$variant),)*
                    _ => Err(Error::Unsuitable(format!(
                        "cannot plot `{}` there; choose one of {}",
                        excerpt(word),
                        [$($word),*].join(", ")
                    ))),
                }
            }
        }
    };
}

words!(Against: N "n", Vertices "vertices", Passes "passes", Budget "budget");
words!(Measure: State "state", Transcript "transcript", Success "success");

impl Against {
    pub(super) fn of(self, row: &Row) -> Option<u64> {
        match self {
            Against::N => Some(row.n as u64),
            Against::Vertices => Some(row.vertices as u64),
            Against::Passes => Some(row.most_passes() as u64),
            Against::Budget => row.budget,
        }
    }

    pub(super) fn is_size(self) -> bool {
        matches!(self, Against::N | Against::Vertices)
    }

    /// The variable in which exponents are fitted on this axis.
    pub(super) fn along(self) -> Option<Along> {
        match self {
            Against::N => Some(Along::N),
            Against::Vertices => Some(Along::Vertices),
            Against::Passes => Some(Along::Passes),
            Against::Budget => None,
        }
    }
}

/// The rows at each place on the horizontal axis. An algorithm that chooses its own number of
/// passes stands at the most that it made.
pub(super) fn columns<'a>(rows: &[&'a Row], against: Against) -> BTreeMap<u64, Vec<&'a Row>> {
    let own_passes =
        rows.iter().filter(|row| row.passes.is_none()).map(|row| row.most_passes() as u64).max();
    let mut columns: BTreeMap<u64, Vec<&Row>> = BTreeMap::new();
    for &row in rows {
        let x = if against == Against::Passes && row.passes.is_none() {
            own_passes
        } else {
            against.of(row)
        };
        columns.entry(x.unwrap_or(0)).or_default().push(row);
    }
    columns
}
