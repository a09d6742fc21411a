//! Connection and disconnection in the union of all edges, as clauses.

use std::collections::{BTreeMap, BTreeSet};

use lowbound_logic::{GaveUp, Solver, Wire};

use super::Union;
use crate::Graph;
use crate::traversal::components;

/// Demands a split of the vertices in two that no present edge crosses.
pub(crate) fn require_cut(solver: &mut Solver, union: &Union) {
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
pub(crate) fn require_connected(solver: &mut Solver, union: &Union) -> Result<(), GaveUp> {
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

/// Demands an edge out of each component of the disconnected `graph`.
pub(crate) fn require_exits(solver: &mut Solver, union: &Union, graph: &Graph) {
    for part in components(graph) {
        let edges = part.iter().flat_map(|&u| union.at(u));
        solver.require(edges.filter(|(v, _)| part.binary_search(v).is_err()).map(|edge| edge.1));
    }
}
