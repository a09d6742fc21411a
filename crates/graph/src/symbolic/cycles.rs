//! Cycles in the union of all edges, as clauses. They follow any arcs.

use lowbound_logic::{GaveUp, Solver, Wire};

use super::Union;
use super::distance::within_edges;
use super::elimination::Elimination;

/// Demands a cycle.
pub(crate) fn require_cycle(solver: &mut Solver, union: &Union) -> Result<(), GaveUp> {
    if let Some(plan) = Elimination::if_cheap(solver, union)? {
        let has_cycle = plan.has_cycle(&mut solver.circuit, union);
        solver.require([has_cycle]);
        return Ok(());
    }
    // A walk can go on for ever where each vertex has a successor, or two neighbours.
    union.require_core(solver, if union.graph.is_directed() { 1 } else { 2 })
}

/// Demands that there is no cycle, if the union is sparse enough for few gates to say so.
pub(crate) fn forbid_cycles(solver: &mut Solver, union: &Union) -> Result<(), GaveUp> {
    if let Some(plan) = Elimination::if_cheap(solver, union)? {
        let has_cycle = plan.has_cycle(&mut solver.circuit, union);
        solver.require([!has_cycle]);
    }
    Ok(())
}

/// Demands a cycle of at most `length` edges: one edge, and a short way back without it.
pub(crate) fn require_short_cycle(
    solver: &mut Solver,
    union: &Union,
    length: u64,
) -> Result<(), GaveUp> {
    let n = union.vertex_count();
    if length >= n as u64 {
        return require_cycle(solver, union);
    }
    let tail = union.choose_vertices(solver);
    let head = union.choose_vertices(solver);
    solver.exactly_one(&tail);
    solver.exactly_one(&head);
    for u in union.graph.vertices() {
        let mut ways = vec![!tail[u]];
        ways.extend(union.at(u).map(|(v, present)| solver.circuit.all([present, head[v]])));
        solver.require(ways);
    }
    let rest = union.keeping(&mut solver.circuit, |circuit, u, v| {
        let forwards = circuit.all([tail[u], head[v]]);
        let backwards = circuit.all([tail[v], head[u], Wire::TRUE.is(!union.graph.is_directed())]);
        !circuit.any([forwards, backwards])
    });
    let reached = within_edges(solver, &rest, head, None, length.saturating_sub(1) as usize)?;
    for v in union.graph.vertices() {
        solver.require([!tail[v], reached[v]]);
    }
    Ok(())
}
