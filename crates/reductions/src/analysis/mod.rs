//! The structure of a pattern that the proofs speak of, and the choices that they make in it.

pub(crate) mod decomposition;
pub(crate) mod odd_cycles;
pub(crate) mod oriented;
pub(crate) mod two_cuts;

use lowbound_graph::traversal::{Search, UNREACHED, components, two_colouring};
use lowbound_graph::{Graph, Pattern, Property};

use crate::Error;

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

/// Refuses a pattern that has arcs.
pub(crate) fn check_undirected(h: &Pattern) -> Result<(), Error> {
    match h.is_directed() {
        true => {
            Err(Error::NotApplicable(format!("{h} has arcs, and this takes an undirected pattern")))
        }
        false => Ok(()),
    }
}

/// Refuses a pattern that has arcs or an odd cycle.
pub(crate) fn check_bipartite(h: &Pattern) -> Result<(), Error> {
    check_undirected(h)?;
    two_colouring(h).map(drop).ok_or_else(|| Error::NotApplicable(format!("{h} is not bipartite")))
}

/// Whether the graph is one cycle, directions aside.
pub(crate) fn is_cycle(h: &Graph) -> bool {
    Property::Regular(2).holds(h) && Property::Connected.holds(h)
}

/// The cycle on `k` vertices if `k` is even, as the only candidate of that size.
pub(crate) fn even_cycle(k: usize) -> Vec<Graph> {
    Vec::from_iter(
        k.is_multiple_of(2).then(|| Graph::undirected(k, (0..k).map(|v| (v, (v + 1) % k)))),
    )
}

/// Among the components whose graphs pass `test`, the first with the most edges.
pub(crate) fn best_component(h: &Graph, test: impl Fn(&Graph) -> bool) -> Option<Vec<usize>> {
    let parts = components(h).into_iter().filter(|part| test(&h.induced(part)));
    parts.rev().max_by_key(|part| h.induced(part).edge_count())
}
