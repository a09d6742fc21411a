//! A smallest dominating set, by the SAT solver, one component at a time.

use super::hitting::hitting_set;
use crate::solution::Clock;
use crate::traversal::component_graphs;
use crate::{Graph, Unsolved};

/// Its vertices, in increasing order.
pub(crate) fn dominating_set(graph: &Graph, clock: &Clock) -> Result<Vec<usize>, Unsolved> {
    let mut set = Vec::new();
    for (names, part) in component_graphs(graph) {
        set.extend(in_component(&part, clock)?.into_iter().map(|v| names[v]));
    }
    set.sort_unstable();
    Ok(set)
}

fn in_component(graph: &Graph, clock: &Clock) -> Result<Vec<usize>, Unsolved> {
    if let Some(hub) = graph.vertices().find(|&v| graph.degree(v) + 1 == graph.vertex_count()) {
        return Ok(vec![hub]);
    }
    let neighbourhoods = graph.vertices().map(|v| graph.neighbours(v).chain([v]));
    let is_taken = hitting_set(graph.vertex_count(), neighbourhoods, clock)?;
    Ok(graph.vertices().filter(|&v| is_taken[v]).collect())
}
