//! Evidence for an oracle's answer, and the checker that confirms it without searching.

use std::collections::HashSet;

use petgraph::unionfind::UnionFind;

use crate::{Graph, Mark, Problem, Solution, Value};

/// Evidence for a [`Solution`].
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
pub struct BadWitness(String);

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

    /// What the witness to `problem` is, in a few words.
    pub fn meaning(&self, problem: &Problem) -> &'static str {
        match (self, problem) {
            (Witness::FarPair { .. }, _) => "a shortest path between a farthest pair",
            (Witness::Component(_), _) => "a component",
            (Witness::SpanningTree(_), _) => "a spanning tree",
            (Witness::Clique(_), Problem::Triangles) => "a triangle",
            (Witness::Clique(_), _) => "a clique",
            (Witness::Copy(_), _) => "a copy, in the order of the pattern's vertices",
            (Witness::Edges(_), Problem::Matching) => "a matching",
            (Witness::Edges(_), Problem::IndependentSet) => "an edge inside U",
            (Witness::Edges(_), _) => "the edges",
            (Witness::Path(_), _) => "a path",
            (Witness::Side(_), _) => "one side",
            (Witness::Cover(_), _) => "a cover",
            (Witness::OddCycle(_), _) => "an odd cycle",
        }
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

    /// The edges that the witness to `problem` relies on.
    pub fn edges(&self, problem: &Problem) -> Vec<(usize, usize)> {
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
            Witness::Copy(image) => (problem.pattern().into_iter().flat_map(|h| h.edges()))
                .filter_map(|(a, b)| Some((*image.get(a)?, *image.get(b)?)))
                .collect(),
            Witness::Component(_) | Witness::Side(_) | Witness::Cover(_) => Vec::new(),
        }
    }
}

pub(crate) fn confirm(
    problem: &Problem,
    graph: &Graph,
    solution: &Solution,
) -> Result<(), BadWitness> {
    let value = solution.value;
    let shown = match &solution.witness {
        Some(witness) => shows(problem, graph, value, witness),
        None => match problem {
            Problem::IndependentSet => value == Value::Bool(true),
            Problem::Connectivity | Problem::Bipartite => false,
            _ => value.level() == 0,
        },
    };
    if shown { Ok(()) } else { Err(BadWitness(problem.describe(value))) }
}

fn shows(problem: &Problem, graph: &Graph, value: Value, witness: &Witness) -> bool {
    let directed = problem.minds_directions();
    let joined = |u, v| graph.has_edge(u, v) || !directed && graph.has_edge(v, u);
    let (n, level) = (graph.vertex_count(), value.level());
    let (named, edges) = (witness.vertices(), witness.edges(problem));
    let set: HashSet<usize> = named.iter().copied().collect();
    let crosses = |(u, v): (usize, usize)| set.contains(&u) != set.contains(&v);
    if set.len() < named.len() || named.iter().any(|&v| v >= n) {
        return false;
    }
    if !edges.iter().all(|&(u, v)| joined(u, v)) {
        return false;
    }
    match (problem, witness) {
        (Problem::Diameter, Witness::FarPair { path, levels }) => {
            levels.len() == n
                && path.len() as u64 == level.saturating_add(1)
                && path.iter().zip(0..).all(|(&v, i)| levels[v] == i)
                && graph.edges().all(|(u, v)| levels[u].abs_diff(levels[v]) <= 1)
        }
        (Problem::Diameter | Problem::Connectivity, Witness::Component(_)) => {
            matches!(value, Value::Infinite | Value::Bool(false))
                && (1..n).contains(&set.len())
                && !graph.edges().any(crosses)
        }
        (Problem::Connectivity, Witness::SpanningTree(_)) => {
            let mut parts = UnionFind::new(n);
            level == 1
                && edges.len() + 1 == n.max(1)
                && edges.iter().all(|&(u, v)| parts.union(u, v))
        }
        (Problem::Clique, Witness::Clique(_)) => level == set.len() as u64,
        (Problem::Triangles, Witness::Clique(_)) => level > 0 && set.len() == 3,
        (Problem::Matching, Witness::Edges(_)) => {
            level == edges.len() as u64 && set.len() == 2 * edges.len()
        }
        (Problem::Bipartite, Witness::Side(_)) => level == 1 && graph.edges().all(crosses),
        (Problem::Bipartite, Witness::OddCycle(_)) => level == 0 && set.len() % 2 == 1,
        (Problem::Subgraph(h), Witness::Copy(_)) => level == 1 && set.len() == h.vertex_count(),
        (Problem::InducedSubgraph(h), Witness::Copy(image)) => {
            let agrees = |a| h.vertices().all(|b| h.has_edge(a, b) == joined(image[a], image[b]));
            level == 1 && set.len() == h.vertex_count() && h.vertices().all(agrees)
        }
        (Problem::CrossEdges, Witness::Edges(_)) => {
            level == edges.iter().collect::<HashSet<_>>().len() as u64
                && edges
                    .iter()
                    .all(|&(u, w)| graph.has_mark(Mark::U, u) && graph.has_mark(Mark::W, w))
        }
        (Problem::IndependentSet, Witness::Edges(_)) => {
            level == 0 && !edges.is_empty() && named.iter().all(|&v| graph.has_mark(Mark::U, v))
        }
        (Problem::ShortPath(most), Witness::Path(path)) => {
            level == 1
                && edges.len() <= *most
                && path.first().is_some_and(|&s| graph.has_mark(Mark::Source, s))
                && path.last().is_some_and(|&t| graph.has_mark(Mark::Target, t))
        }
        (Problem::VertexCover(most), Witness::Cover(_)) => {
            level == 1
                && set.len() <= *most
                && graph.edges().all(|(u, v)| set.contains(&u) || set.contains(&v))
        }
        _ => false,
    }
}
