//! A large independent set in the union of all edges, as clauses.

use lowbound_logic::{Bound, GaveUp, Solver, Sum};

use super::Union;
use crate::cliques::partition;

/// Demands an independent set of `size` vertices.
///
/// It has at most one vertex in a clique, so cliques are counted instead of vertices. A solver
/// would need exponentially many steps to find that argument by itself.
pub(crate) fn require_set(solver: &mut Solver, union: &Union, size: u64) -> Result<(), GaveUp> {
    let chosen = union.choose_vertices(solver);
    for (u, v, present) in union.edges() {
        solver.require([!present, !chosen[u], !chosen[v]]);
    }
    let mut met = Vec::new();
    for clique in partition(&union.fixed_graph()) {
        met.push(solver.circuit.any(clique.into_iter().map(|v| chosen[v])));
    }
    solver.require_guided(&Sum::count(met), Bound::AtLeast(size), Vec::new())
}
