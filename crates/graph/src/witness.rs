//! Evidence for an oracle's answer.

use std::collections::HashSet;

use crate::{Graph, Pattern};

/// Evidence for a [`Solution`](crate::Solution).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Witness {
    /// Two vertices far apart.
    FarPair {
        /// A shortest path between them.
        path: Vec<usize>,
        /// A level for every vertex. No edge skips a level, so there is no shorter path.
        levels: Vec<u32>,
    },
    /// Some but not all vertices, with no edge to the rest.
    Component(Vec<usize>),
    /// The edges of a spanning tree.
    SpanningTree(Vec<(usize, usize)>),
    /// Vertices that are all adjacent.
    Clique(Vec<usize>),
    /// The image of each vertex of the pattern.
    Copy(Vec<usize>),
    /// The edges that the problem asks for: a matching, the cross edges, or an edge inside U.
    Edges(Vec<(usize, usize)>),
    /// A path from s to t.
    Path(Vec<usize>),
    /// One side of a two-colouring.
    Side(Vec<usize>),
    /// A cycle of odd length.
    OddCycle(Vec<usize>),
    /// Vertices that touch every edge.
    Cover(Vec<usize>),
}

/// A witness that does not show what its solution says.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the witness does not show \"{0}\"")]
pub struct BadWitness(pub(crate) String);

impl Witness {
    /// The kind of evidence, as JSON names it.
    pub fn kind(&self) -> &'static str {
        match self {
            Witness::FarPair { .. } => "far-pair",
            Witness::Component(_) => "component",
            Witness::SpanningTree(_) => "spanning-tree",
            Witness::Clique(_) => "clique",
            Witness::Copy(_) => "copy",
            Witness::Edges(_) => "edges",
            Witness::Path(_) => "path",
            Witness::Side(_) => "side",
            Witness::OddCycle(_) => "odd-cycle",
            Witness::Cover(_) => "cover",
        }
    }

    /// What it is, unless its problem has a better word.
    pub(crate) fn noun(&self) -> &'static str {
        match self {
            Witness::FarPair { .. } => "a shortest path between a farthest pair",
            Witness::Component(_) => "a component",
            Witness::SpanningTree(_) => "a spanning tree",
            Witness::Clique(_) => "a clique",
            Witness::Copy(_) => "a copy, in the order of the pattern's vertices",
            Witness::Edges(_) => "the edges",
            Witness::Path(_) => "a path",
            Witness::Side(_) => "one side",
            Witness::OddCycle(_) => "an odd cycle",
            Witness::Cover(_) => "a cover",
        }
    }

    /// The edges, if the witness is a list of edges rather than of vertices.
    #[doc(hidden)]
    pub fn listed_edges(&self) -> Option<&[(usize, usize)]> {
        match self {
            Witness::SpanningTree(edges) | Witness::Edges(edges) => Some(edges),
            _ => None,
        }
    }

    /// Whether its vertices are distinct, and they and its edges belong to `graph`.
    pub(crate) fn lies_in(&self, graph: &Graph, pattern: Option<&Pattern>) -> bool {
        let n = graph.vertex_count();
        let mut is_named = vec![false; n];
        let is_new = |v: usize| v < n && !std::mem::replace(&mut is_named[v], true);
        let is_edge = |(u, v): (usize, usize)| u.max(v) < n && graph.has_edge(u, v);
        (self.listed_edges().is_some() || self.vertices().into_iter().all(is_new))
            && self.edges_given(pattern).into_iter().all(is_edge)
    }

    /// The vertices that the witness names, in its own order.
    pub fn vertices(&self) -> Vec<usize> {
        use Witness::*;
        match self {
            FarPair { path: list, .. }
            | Component(list)
            | Clique(list)
            | Copy(list)
            | Path(list)
            | Side(list)
            | Cover(list)
            | OddCycle(list) => list.clone(),
            SpanningTree(edges) | Edges(edges) => {
                let mut seen = HashSet::new();
                edges.iter().flat_map(|&(u, v)| [u, v]).filter(|&v| seen.insert(v)).collect()
            }
        }
    }

    /// The edges that it relies on. A copy has those of `pattern`.
    pub(crate) fn edges_given(&self, pattern: Option<&Pattern>) -> Vec<(usize, usize)> {
        let steps = |list: &[usize], count| {
            (0..count).map(|i| (list[i], list[(i + 1) % list.len()])).collect()
        };
        match self {
            Witness::FarPair { path, .. } | Witness::Path(path) => {
                steps(path, path.len().saturating_sub(1))
            }
            Witness::OddCycle(cycle) => steps(cycle, cycle.len()),
            Witness::SpanningTree(edges) | Witness::Edges(edges) => edges.clone(),
            Witness::Clique(all) => {
                (0..all.len()).flat_map(|j| (0..j).map(move |i| (all[i], all[j]))).collect()
            }
            Witness::Copy(image) => (pattern.into_iter().flat_map(|h| h.edges()))
                .filter_map(|(a, b)| Some((*image.get(a)?, *image.get(b)?)))
                .collect(),
            Witness::Component(_) | Witness::Side(_) | Witness::Cover(_) => Vec::new(),
        }
    }
}
