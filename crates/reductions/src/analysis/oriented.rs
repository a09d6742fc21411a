//! Oriented patterns (Shih et al., Definitions 9 and 37). A vertex is well-oriented (WO) if it is a
//! source or a sink, and NWO otherwise.

use lowbound_graph::traversal::{components, two_colouring};
use lowbound_graph::{Graph, Pattern};

use super::detour;
use crate::Error;

pub(crate) fn is_nwo(h: &Graph, v: usize) -> bool {
    h.neighbours(v).len() > 0 && h.predecessors(v).len() > 0
}

/// The NWO vertices among `part`.
pub(crate) fn nwo_among(h: &Graph, part: &[usize]) -> Vec<usize> {
    part.iter().copied().filter(|&v| is_nwo(h, v)).collect()
}

/// Refuses a pattern with a pair of opposite arcs, which is not an orientation of a graph.
pub fn check_simple(h: &Pattern) -> Result<(), Error> {
    match h.edges().find(|&(u, v)| h.is_directed() && h.has_edge(v, u)) {
        Some((u, v)) => Err(Error::NotApplicable(format!(
            "{h} has arcs both ways between {} and {}, so it is not an oriented graph",
            u + 1,
            v + 1
        ))),
        None => Ok(()),
    }
}

/// Refuses a pattern that is not oriented.
pub(crate) fn check_oriented(h: &Pattern) -> Result<(), Error> {
    if !h.is_directed() {
        let why = format!("{h} is undirected, and this takes arcs such as '1>2,2>3'");
        return Err(Error::NotApplicable(why));
    }
    check_simple(h)
}

/// Refuses a pattern that is not an oriented bipartite graph with an NWO vertex.
pub(crate) fn check_nwo_bipartite(h: &Pattern) -> Result<(), Error> {
    check_oriented(h)?;
    let fault = match two_colouring(h) {
        None => "is not bipartite",
        Some(_) if h.vertices().any(|v| is_nwo(h, v)) => return Ok(()),
        Some(_) => "is well-oriented: every vertex is a source or a sink",
    };
    Err(Error::NotApplicable(format!("{h} {fault}")))
}

/// Whether some component has two NWO vertices.
pub(crate) fn has_two_nwo(h: &Graph) -> bool {
    components(h).iter().any(|part| nwo_among(h, part).len() >= 2)
}

/// A shortest cycle that does not alternate in direction, starting at a vertex that is NWO in it.
pub(crate) fn shortest_nwo_cycle(h: &Graph) -> Option<Vec<usize>> {
    let turns = h.vertices().flat_map(|w| {
        h.neighbours(w)
            .flat_map(move |after| h.predecessors(w).map(move |before| (w, after, before)))
    });
    let closed =
        |(w, after, before)| Some([vec![w], detour(h, (after, before), |u, _| u == w)?].concat());
    turns.filter_map(closed).min_by_key(Vec::len)
}

/// A longest directed path of a graph without directed cycles.
pub(crate) fn longest_directed_path(h: &Graph) -> Vec<usize> {
    let mut from: Vec<Vec<usize>> = h.vertices().map(|v| vec![v]).collect();
    for (u, v) in h.vertices().flat_map(|_| h.edges()) {
        if from[v].len() >= from[u].len() {
            from[u] = [&[u], &from[v][..]].concat();
        }
    }
    from.into_iter().rev().max_by_key(Vec::len).unwrap_or_default()
}

/// A shortest path between two NWO vertices. Without NWO cycles and directed paths of three arcs,
/// it is a shortest critical path less its two ends.
pub(crate) fn closest_nwo_pair(h: &Graph) -> Option<Vec<usize>> {
    let nwo = nwo_among(h, &h.vertices().collect::<Vec<_>>());
    let pairs = nwo.iter().flat_map(|&u| nwo.iter().filter(move |&&v| u < v).map(move |&v| (u, v)));
    pairs.filter_map(|pair| detour(h, pair, |_, _| false)).min_by_key(Vec::len)
}
