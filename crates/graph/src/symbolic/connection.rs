//! Connection and disconnection in the union of all edges, as clauses. Both follow any arcs.

use lowbound_logic::{GaveUp, Solver, Wire};

use super::Union;
use super::elimination::Elimination;
use crate::traversal::components;
use crate::{Graph, check};

/// Some but not all vertices, of the solver's choice.
pub(crate) fn choose_side(solver: &mut Solver, union: &Union) -> Vec<Wire> {
    // Without directions, it does not matter which side is which.
    let is_pinned = |v| v == 0 && !union.graph.is_directed();
    let side = |v| if is_pinned(v) { Wire::TRUE } else { solver.circuit.free() };
    let side: Vec<Wire> = union.graph.vertices().map(side).collect();
    solver.require(side.iter().copied());
    solver.require(side.iter().map(|&inside| !inside));
    side
}

/// Demands that no present edge or arc leaves `side`.
pub(crate) fn require_closed(solver: &mut Solver, union: &Union, side: &[Wire]) {
    for (u, v, present) in union.edges() {
        solver.require([!present, !side[u], side[v]]);
        if !union.graph.is_directed() {
            solver.require([!present, side[u], !side[v]]);
        }
    }
}

/// Demands some but not all vertices that no present edge or arc leaves.
pub(crate) fn require_cut(solver: &mut Solver, union: &Union) {
    let side = choose_side(solver, union);
    require_closed(solver, union, &side);
}

/// Demands paths between all vertices, if the union is sparse enough for few gates to say so.
pub(crate) fn require_connected(solver: &mut Solver, union: &Union) -> Result<(), GaveUp> {
    if let Some(plan) = Elimination::if_cheap(solver, union)? {
        let is_connected = plan.is_connected(&mut solver.circuit, union);
        solver.require([is_connected]);
    }
    Ok(())
}

/// Demands an edge or arc out of `part`, which none leaves in `graph`. Without directions it
/// demands one out of every component.
pub(crate) fn require_exits(solver: &mut Solver, union: &Union, graph: &Graph, part: &[usize]) {
    if union.graph.is_directed() {
        let inside = check::members(graph, part);
        return union.require_edge(solver, |u, v| inside[u] && !inside[v]);
    }
    for part in components(graph) {
        let edges = part.iter().flat_map(|&u| union.at(u));
        solver.require(edges.filter(|(v, _)| part.binary_search(v).is_err()).map(|edge| edge.1));
    }
}
