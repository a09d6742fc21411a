//! A proper colouring of the union of all edges, as clauses.

use lowbound_logic::{GaveUp, Solver, Wire};

use super::Union;

/// For each vertex, when it may take each of `k` colours, of the solver's choice.
///
/// Colours can be renamed, so the i-th vertex of `order` is offered only the first i. A clique at
/// the start of the order is thereby coloured outright.
pub(crate) fn choose(
    solver: &mut Solver,
    union: &Union,
    order: &[usize],
    k: usize,
) -> Result<Vec<Vec<Wire>>, GaveUp> {
    let mut has = vec![Vec::new(); union.vertex_count()];
    for (&v, place) in order.iter().zip(1..) {
        has[v] = (0..k.min(place)).map(|_| solver.circuit.free()).collect();
        solver.require(has[v].iter().copied());
    }
    for (u, v, present) in union.edges() {
        solver.allowance().spend(k as u64)?;
        for (&at_u, &at_v) in has[u].iter().zip(&has[v]) {
            solver.require([!present, !at_u, !at_v]);
        }
    }
    Ok(has)
}
