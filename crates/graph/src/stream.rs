//! Graph streams, in the three models.

use std::fmt;
use std::str::FromStr;

use rand::seq::SliceRandom;
use serde::{Deserialize, Serialize};

use crate::{Graph, Mark, seed, text};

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
}

impl Model {
    /// `EA`, `VA` or `AL`.
    pub fn code(self) -> &'static str {
        match self {
            Model::EdgeArrival => "EA",
            Model::VertexArrival => "VA",
            Model::AdjacencyList => "AL",
        }
    }
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Model::EdgeArrival => "edge-arrival",
            Model::VertexArrival => "vertex-arrival",
            Model::AdjacencyList => "adjacency-list",
        })
    }
}

impl FromStr for Model {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        [Model::EdgeArrival, Model::VertexArrival, Model::AdjacencyList]
            .into_iter()
            .find(|model| name.eq_ignore_ascii_case(model.code()) || name == model.to_string())
            .ok_or_else(|| {
                format!("`{}` is not a stream model; use EA, VA or AL", text::excerpt(name))
            })
    }
}

/// One step of a stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Item<'a> {
    /// An edge, or an arc from the first vertex to the second (edge arrival).
    Edge(usize, usize),
    /// A vertex with its earlier neighbours (vertex arrival) or all of them (adjacency lists).
    /// Every vertex arrives, even with an empty list.
    Vertex(usize, &'a [usize]),
    /// A vertex's mark.
    Mark(Mark, usize),
}

/// A whole stream or one player's part of it: marks first, then edges or vertices.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stream {
    marks: Vec<(Mark, usize)>,
    /// The vertices in order of arrival; `None` under edge arrival.
    vertices: Option<Vec<u32>>,
    /// Edges, or the entries (vertex, neighbour) of the lists in order.
    pairs: Vec<(u32, u32)>,
}

impl Stream {
    /// These edges, in this order.
    pub fn of_edges(edges: impl IntoIterator<Item = (usize, usize)>) -> Self {
        let pairs = edges.into_iter().map(|(u, v)| (u as u32, v as u32)).collect();
        Self::from_parts(Vec::new(), None, pairs)
    }

    /// `graph` in `model`: in the order of its vertices, or shuffled by a seed. Only edge arrival
    /// keeps directions.
    pub fn of_graph(graph: &Graph, model: Model, shuffle: Option<u64>) -> Self {
        let mut random = shuffle.map(|seed| seed::random(seed, 0));
        let marks = graph.marks().to_vec();
        if model == Model::EdgeArrival {
            let mut pairs = Self::of_edges(graph.edges()).pairs;
            if let Some(random) = &mut random {
                pairs.shuffle(random);
                let turned =
                    pairs.iter_mut().filter(|_| !graph.is_directed() && rand::Rng::random(random));
                turned.for_each(|pair| *pair = (pair.1, pair.0));
            }
            return Self::from_parts(marks, None, pairs);
        }
        let graph = graph.underlying();
        let mut order: Vec<u32> = graph.vertices().map(|v| v as u32).collect();
        random.iter_mut().for_each(|random| order.shuffle(random));
        let mut listed = vec![model == Model::AdjacencyList; order.len()];
        let mut pairs = Vec::new();
        for &v in &order {
            let first = pairs.len();
            pairs
                .extend(graph.neighbours(v as usize).filter(|&w| listed[w]).map(|w| (v, w as u32)));
            random.iter_mut().for_each(|random| pairs[first..].shuffle(random));
            listed[v as usize] = true;
        }
        Self::from_parts(marks, Some(order), pairs)
    }

    /// With `vertices`, `pairs` holds each one's list in turn.
    #[doc(hidden)]
    pub fn from_parts(
        marks: Vec<(Mark, usize)>,
        vertices: Option<Vec<u32>>,
        pairs: Vec<(u32, u32)>,
    ) -> Self {
        Stream { marks, vertices, pairs }
    }

    /// The number of edges and list entries.
    pub fn entries(&self) -> usize {
        self.pairs.len()
    }

    /// The number of items.
    pub fn items(&self) -> usize {
        self.marks.len() + self.vertices.as_ref().map_or(self.pairs.len(), Vec::len)
    }

    /// Hands each item to `take`, stopping at its first error.
    pub fn play<E>(&self, mut take: impl FnMut(Item<'_>) -> Result<(), E>) -> Result<(), E> {
        self.marks.iter().try_for_each(|&(mark, v)| take(Item::Mark(mark, v)))?;
        let mut pairs = self.pairs.iter().map(|&(u, v)| (u as usize, v as usize)).peekable();
        let Some(vertices) = &self.vertices else {
            return pairs.try_for_each(|(u, v)| take(Item::Edge(u, v)));
        };
        let mut list = Vec::new();
        vertices.iter().map(|&v| v as usize).try_for_each(|v| {
            list.clear();
            list.extend(
                std::iter::from_fn(|| pairs.next_if(|pair| pair.0 == v)).map(|pair| pair.1),
            );
            take(Item::Vertex(v, &list))
        })
    }
}
