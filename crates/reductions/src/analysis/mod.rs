//! The structure of a pattern that the proofs speak of, and the choices that they make in it.

pub(crate) mod decomposition;
pub(crate) mod odd_cycles;
pub(crate) mod oriented;

use lowbound_graph::Graph;
use lowbound_graph::traversal::{Search, UNREACHED};

/// A shortest path between two vertices of an undirected graph that does not use `avoided`, a
/// predicate on edges.
pub(crate) fn detour(
    graph: &Graph,
    (from, to): (usize, usize),
    avoided: impl Fn(usize, usize) -> bool,
) -> Option<Vec<usize>> {
    let kept = graph.edges().filter(|&(u, v)| !avoided(u, v) && !avoided(v, u));
    let graph = Graph::undirected(graph.vertex_count(), kept);
    let search = Search::from_source(&graph, from);
    (search.distance[to] != UNREACHED).then(|| search.path_to(to))
}

/// Vertices of a pattern as a user numbers them: `1, 2, 4`.
pub(crate) fn numbered(vertices: &[usize]) -> String {
    lowbound_graph::text::joined(vertices.iter().map(|v| v + 1), ", ")
}
