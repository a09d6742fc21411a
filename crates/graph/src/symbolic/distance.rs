//! Distances and cuts in the union of all edges, as clauses.

use std::collections::{BTreeMap, BTreeSet};

use lowbound_logic::{GaveUp, Solver, Wire};

use super::Union;
use crate::traversal::Search;

/// Demands a split of the vertices in two that no present edge crosses.
pub fn require_cut(solver: &mut Solver, union: &Union) {
    let side: Vec<Wire> = union
        .graph
        .vertices()
        .map(|v| if v == 0 { Wire::TRUE } else { solver.circuit.free() })
        .collect();
    for (u, v, present) in union.edges() {
        solver.require([!present, !side[u], side[v]]);
        solver.require([!present, side[u], !side[v]]);
    }
    solver.require(side.iter().map(|&side| !side));
}

/// Gates that [`require_connected`] may spend for each vertex and edge.
const ELIMINATION_GATES: usize = 8;

/// Demands that the graph is connected, if the union is sparse enough for few gates to say so.
///
/// A vertex of least degree must have a neighbour left. It is then deleted, and each two of its
/// neighbours are joined when both edges were present, which keeps the rest as connected as it was.
pub fn require_connected(solver: &mut Solver, union: &Union) -> Result<(), GaveUp> {
    let mut circuit = solver.circuit.clone();
    let mut edges: Vec<BTreeMap<usize, Wire>> =
        union.graph.vertices().map(|v| union.at(v).collect()).collect();
    let mut queue: BTreeSet<(usize, usize)> = edges.iter().map(BTreeMap::len).zip(0..).collect();
    let allowed = ELIMINATION_GATES * (union.vertex_count() + union.graph.edge_count());
    let (mut gates, mut demands) = (0, Vec::new());
    while let Some((degree, v)) = queue.pop_first().filter(|_| !queue.is_empty()) {
        gates += degree * degree;
        if gates > allowed {
            return Ok(());
        }
        let around = std::mem::take(&mut edges[v]);
        demands.push(circuit.any(around.values().copied()));
        for (&a, &first) in &around {
            queue.remove(&(edges[a].len(), a));
            edges[a].remove(&v);
            for (&b, &second) in around.iter().filter(|other| *other.0 != a) {
                let (through, joined) =
                    (circuit.all([first, second]), edges[a].entry(b).or_insert(Wire::FALSE));
                *joined = circuit.any([*joined, through]);
            }
            queue.insert((edges[a].len(), a));
        }
    }
    solver.reserve(gates)?;
    solver.circuit = circuit;
    demands.into_iter().for_each(|has_neighbour| solver.require([has_neighbour]));
    Ok(())
}

/// Demands two vertices that are more than `distance` apart: layer 0 holds a source, each layer
/// holds the one before and its neighbours, and the last misses a vertex.
pub fn require_far_pair(solver: &mut Solver, union: &Union, distance: usize) -> Result<(), GaveUp> {
    let n = union.vertex_count();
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

/// For each vertex, when it is at most `distance` edges from a vertex at which `start` is true.
/// With a `target`, only that vertex's entry is meaningful, and hopeless detours are left out.
pub fn within(
    solver: &mut Solver,
    union: &Union,
    start: impl Fn(usize) -> Wire,
    target: Option<usize>,
    distance: usize,
) -> Result<Vec<Wire>, GaveUp> {
    let n = union.vertex_count();
    let to_target =
        target.map_or(vec![0; n], |target| Search::from_source(&union.graph, target).distance);
    let mut layer: Vec<Wire> = (0..n).map(start).collect();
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
