//! How a graph arrives, and what its stream may hold beyond plain edges.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::text;

/// How a graph arrives. A later model tells an algorithm more, so it compares as greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Model {
    /// Each edge arrives once, in any order.
    #[serde(rename = "EA")]
    EdgeArrival,
    /// Each vertex arrives with its edges to earlier vertices.
    #[serde(rename = "VA")]
    VertexArrival,
    /// Each vertex arrives with all its edges, so every edge is seen twice.
    #[serde(rename = "AL")]
    AdjacencyList,
    /// A network whose vertices know their own edges, and send O(log n) bits over each in a round.
    /// As a stream it is adjacency lists.
    #[serde(rename = "CONGEST")]
    Congest,
}

impl Model {
    /// The stream model that it gives.
    pub fn streamed(self) -> Model {
        self.min(Model::AdjacencyList)
    }

    /// `EA`, `VA`, `AL` or `CONGEST`.
    pub fn code(self) -> &'static str {
        match self {
            Model::EdgeArrival => "EA",
            Model::VertexArrival => "VA",
            Model::AdjacencyList => "AL",
            Model::Congest => "CONGEST",
        }
    }
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Model::EdgeArrival => "edge-arrival",
            Model::VertexArrival => "vertex-arrival",
            Model::AdjacencyList => "adjacency-list",
            Model::Congest => "CONGEST",
        })
    }
}

impl FromStr for Model {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        [Model::EdgeArrival, Model::VertexArrival, Model::AdjacencyList, Model::Congest]
            .into_iter()
            .find(|model| name.eq_ignore_ascii_case(model.code()) || name == model.to_string())
            .ok_or_else(|| {
                format!("`{}` is not a model; use EA, VA, AL or CONGEST", text::excerpt(name))
            })
    }
}

/// What a stream holds, or an algorithm can take, beyond each edge once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Extras {
    /// Edges have weights.
    pub weights: bool,
    /// Edges are deleted again: a turnstile stream.
    pub deletions: bool,
    /// A pair may be inserted more than once.
    pub parallel_edges: bool,
}

impl Extras {
    /// All three.
    pub const ALL: Extras = Extras { weights: true, deletions: true, parallel_edges: true };

    /// Whether there is any.
    pub fn any(self) -> bool {
        self != Extras::default()
    }

    /// Those that are not among `others`.
    #[must_use]
    pub fn without(self, others: Extras) -> Extras {
        Extras {
            weights: self.weights && !others.weights,
            deletions: self.deletions && !others.deletions,
            parallel_edges: self.parallel_edges && !others.parallel_edges,
        }
    }

    /// Their names: `weights`, `deletions`, `parallel-edges`.
    pub fn names(self) -> Vec<&'static str> {
        let all = [
            (self.weights, "weights"),
            (self.deletions, "deletions"),
            (self.parallel_edges, "parallel-edges"),
        ];
        all.into_iter().filter(|extra| extra.0).map(|extra| extra.1).collect()
    }
}

/// `weights and deletions`.
impl fmt::Display for Extras {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.names().join(" and ").replace('-', " "))
    }
}

/// Reads [names](Extras::names) joined by `+`.
impl FromStr for Extras {
    type Err = String;

    fn from_str(names: &str) -> Result<Self, String> {
        let mut extras = Extras::default();
        for name in names.split('+').map(str::trim) {
            match name {
                "weights" => extras.weights = true,
                "deletions" => extras.deletions = true,
                "parallel-edges" => extras.parallel_edges = true,
                _ => {
                    let name = text::excerpt(name);
                    return Err(format!(
                        "`{name}` is none of weights, deletions and parallel-edges"
                    ));
                }
            }
        }
        Ok(extras)
    }
}
