//! Distances in the union of all edges, along arcs and by length, as clauses.

use std::collections::BTreeMap;

use lowbound_logic::{GaveUp, Solver, Wire};

use super::Union;
use super::connection::require_cut;
use crate::traversal::Search;

/// Demands two vertices that are more than `distance` apart.
pub(crate) fn require_far_pair(
    solver: &mut Solver,
    union: &Union,
    distance: u64,
) -> Result<(), GaveUp> {
    if distance >= longest_path(union) {
        require_cut(solver, union);
        return Ok(());
    }
    let mut layer = union.choose_vertices(solver);
    solver.require(layer.iter().copied());
    if union.is_weighted() {
        layer = within(solver, union, layer, distance)?;
    } else {
        // Layer 0 holds a source, and each layer holds the one before and its neighbours.
        for _ in 0..distance {
            solver.reserve(union.vertex_count() + union.graph.edge_count())?;
            let next = union.choose_vertices(solver);
            for u in union.graph.vertices() {
                solver.require([!layer[u], next[u]]);
                for (v, present) in union.at(u) {
                    solver.require([!layer[u], !present, next[v]]);
                }
            }
            layer = next;
        }
    }
    solver.require(layer.iter().map(|&reached| !reached));
    Ok(())
}

/// Demands that the end of `path` is at most `distance` from its start.
pub(crate) fn require_near(
    solver: &mut Solver,
    union: &Union,
    path: &[usize],
    distance: u64,
) -> Result<(), GaveUp> {
    let start = union.constant_set(&path[..1]);
    let target = path[path.len() - 1];
    let reached = match union.is_weighted() {
        true => within(solver, union, start, distance)?,
        false => within_edges(solver, union, start, Some(target), distance as usize)?,
    };
    solver.require([reached[target]]);
    Ok(())
}

/// A length that no path exceeds.
fn longest_path(union: &Union) -> u64 {
    let heaviest = union.edges().map(|(u, v, _)| union.weight(u, v).most().max(1) as u64).max();
    heaviest.unwrap_or(1).saturating_mul(union.vertex_count().saturating_sub(1) as u64)
}

/// For each vertex, when it is at most `distance` from a vertex at which `start` is true.
///
/// This is Dijkstra's algorithm on every input at once, with a gate for each vertex and each time
/// at which a path may arrive there. It is small when the lengths have few different sums.
pub(crate) fn within(
    solver: &mut Solver,
    union: &Union,
    start: Vec<Wire>,
    distance: u64,
) -> Result<Vec<Wire>, GaveUp> {
    let n = union.vertex_count();
    if !union.is_weighted() || distance >= longest_path(union) {
        return within_edges(solver, union, start, None, distance.min(n as u64) as usize);
    }
    let mut exits = vec![Vec::new(); n];
    for (u, exits) in exits.iter_mut().enumerate() {
        for (v, _) in union.at(u) {
            let lengths = union.weights_up_to(solver, u, v, distance)?;
            exits.extend(lengths.into_iter().map(|(length, when)| (v, length, when)));
        }
    }
    // For each time and vertex, the fewest edges that arrive just then, and when any do.
    let mut arrivals: BTreeMap<(u64, usize), (usize, Vec<Wire>)> =
        (0..n).map(|v| ((0, v), (0, vec![start[v]]))).collect();
    let mut reached = vec![Wire::FALSE; n];
    while let Some(((time, u), (edges, ways))) = arrivals.pop_first() {
        let by_now = solver.circuit.any(ways.into_iter().chain([reached[u]]));
        if std::mem::replace(&mut reached[u], by_now) == by_now || edges + 1 >= n {
            continue;
        }
        solver.reserve(1 + exits[u].len())?;
        for &(v, length, when) in &exits[u] {
            if time + length <= distance && reached[v] != Wire::TRUE {
                let arrival = arrivals.entry((time + length, v)).or_insert((n, Vec::new()));
                arrival.0 = arrival.0.min(edges + 1);
                arrival.1.push(solver.circuit.all([by_now, when]));
            }
        }
    }
    Ok(reached)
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
    let undirected = union.graph.underlying();
    let to_target =
        target.map_or(vec![0; n], |target| Search::from_source(&undirected, target).distance);
    let mut earlier = vec![Wire::FALSE; n];
    let mut layer = start;
    for left in (0..distance.min(n)).rev() {
        if layer == earlier {
            break;
        }
        let before = solver.circuit.node_count();
        let mut ways: Vec<Vec<Wire>> = layer.iter().map(|&reached| vec![reached]).collect();
        // A vertex whose wire has not changed has nothing new to pass on.
        for u in (0..n).filter(|&u| layer[u] != earlier[u]) {
            for (v, present) in union.at(u) {
                if to_target[v] as usize <= left && layer[v] != Wire::TRUE {
                    ways[v].push(solver.circuit.all([layer[u], present]));
                }
            }
        }
        earlier = layer;
        layer = ways.into_iter().map(|ways| solver.circuit.any(ways)).collect();
        solver.reserve(solver.circuit.node_count() - before + n / 8)?;
    }
    Ok(layer)
}
