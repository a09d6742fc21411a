//! A cycle or path through every vertex of the union of all edges, as clauses.

use lowbound_logic::{Circuit, GaveUp, Solver, Wire};

use super::Union;
use super::elimination::Elimination;

/// `union` with each edge as two arcs. A hub is a last vertex with arcs to and from all others,
/// which closes a path to a cycle.
pub(crate) fn arcs(union: &Union, with_hub: bool) -> Union {
    let n = union.vertex_count();
    let mut arcs = Vec::new();
    for u in 0..n {
        arcs.extend(union.at(u).map(|(v, present)| ((u, v), present)));
        if with_hub {
            arcs.extend([((u, n), Wire::TRUE), ((n, u), Wire::TRUE)]);
        }
    }
    // No pair comes twice, so no gate is made.
    Union::new(n + usize::from(with_hub), true, &arcs, &mut Circuit::new(0))
}

/// Present arcs of the solver's choice, one into and one out of every vertex.
pub(crate) fn choose_successors(solver: &mut Solver, arcs: &Union) -> Union {
    let n = arcs.vertex_count();
    let chosen = arcs.keeping(&mut solver.circuit, |circuit, _, _| circuit.free());
    for v in 0..n {
        let leaving: Vec<Wire> = chosen.at(v).map(|arc| arc.1).collect();
        let entering: Vec<Wire> = chosen.graph.predecessors(v).map(|u| chosen.wire(u, v)).collect();
        solver.exactly_one(&leaving);
        solver.exactly_one(&entering);
    }
    for (u, v, forwards) in chosen.edges() {
        if n > 2 && u < v && chosen.graph.has_edge(v, u) {
            solver.require([!forwards, !chosen.wire(v, u)]);
        }
    }
    chosen
}

/// Demands a cycle of `arcs` through every vertex: successors whose every cycle has the last one.
pub(crate) fn require_tour(solver: &mut Solver, arcs: &Union) -> Result<(), GaveUp> {
    solver.reserve(4 * arcs.graph.edge_count())?;
    let chosen = choose_successors(solver, arcs);
    let last = arcs.vertex_count() - 1;
    let rest = chosen.keeping(&mut solver.circuit, |_, u, v| Wire::TRUE.is(u != last && v != last));
    let plan = Elimination::if_possible(solver, &rest)?.ok_or(GaveUp::Because(
        "the gadget is too dense to prove that it has no tour; lower --n".to_owned(),
    ))?;
    let has_cycle = plan.has_cycle(&mut solver.circuit, &rest);
    solver.require([!has_cycle]);
    Ok(())
}
