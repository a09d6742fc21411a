//! Distances in the union of all edges, as clauses.

use lowbound_logic::{GaveUp, Solver, Wire};

use super::Union;
use super::connection::require_cut;
use crate::traversal::Search;

/// Demands two vertices that are more than `distance` apart: layer 0 holds a source, each layer
/// holds the one before and its neighbours, and the last misses a vertex.
pub(crate) fn require_far_pair(
    solver: &mut Solver,
    union: &Union,
    distance: u64,
) -> Result<(), GaveUp> {
    let n = union.vertex_count();
    if distance + 1 >= n as u64 {
        require_cut(solver, union);
        return Ok(());
    }
    let mut layer: Vec<Wire> = (0..n).map(|_| solver.circuit.free()).collect();
    solver.require(layer.iter().copied());
    for _ in 0..distance {
        solver.reserve(n + union.graph.edge_count())?;
        let next: Vec<Wire> = (0..n).map(|_| solver.circuit.free()).collect();
        for u in 0..n {
            solver.require([!layer[u], next[u]]);
            union.at(u).for_each(|(v, present)| solver.require([!layer[u], !present, next[v]]));
        }
        layer = next;
    }
    solver.require(layer.iter().map(|&reached| !reached));
    Ok(())
}

/// Demands that the ends of `path` are at most `distance` apart.
pub(crate) fn require_near(
    solver: &mut Solver,
    union: &Union,
    path: &[usize],
    distance: u64,
) -> Result<(), GaveUp> {
    let target = path[path.len() - 1];
    let start = union.graph.vertices().map(|v| Wire::TRUE.is(v == path[0])).collect();
    let is_near = within_edges(solver, union, start, Some(target), distance as usize)?[target];
    solver.require([is_near]);
    Ok(())
}

/// For each vertex, when it is at most `distance` edges from a vertex at which `start` is true.
/// With a `target`, only that vertex's entry is meaningful, and hopeless detours are left out.
pub(crate) fn within_edges(
    solver: &mut Solver,
    union: &Union,
    start: Vec<Wire>,
    target: Option<usize>,
    distance: usize,
) -> Result<Vec<Wire>, GaveUp> {
    let n = union.vertex_count();
    let to_target =
        target.map_or(vec![0; n], |target| Search::from_source(&union.graph, target).distance);
    let mut layer = start;
    for left in (0..distance.min(n)).rev() {
        let before = solver.circuit.node_count();
        let mut ways: Vec<Vec<Wire>> = layer.iter().map(|&reached| vec![reached]).collect();
        for u in (0..n).filter(|&u| layer[u] != Wire::FALSE) {
            for (v, present) in union
                .at(u)
                .filter(|&(v, _)| to_target[v] as usize <= left && layer[v] != Wire::TRUE)
            {
                ways[v].push(solver.circuit.all([layer[u], present]));
            }
        }
        layer = ways.into_iter().map(|ways| solver.circuit.any(ways)).collect();
        solver.reserve(solver.circuit.node_count() - before + n / 8)?;
    }
    Ok(layer)
}
