//! A large independent set in the union of all edges, as clauses.

use lowbound_logic::{Bound, GaveUp, Solver, Sum, Wire};

use super::Union;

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
    for clique in fixed_cliques(union) {
        met.push(solver.circuit.any(clique.into_iter().map(|v| chosen[v])));
    }
    solver.require_sum(&Sum::count(met), Bound::AtLeast(size))
}

/// A partition of the vertices into few cliques of edges that are always present.
pub(crate) fn fixed_cliques(union: &Union) -> Vec<Vec<usize>> {
    let fixed = union.fixed_graph();
    let mut is_free = vec![true; fixed.vertex_count()];
    let mut cliques = Vec::new();
    let mut seeds: Vec<usize> = fixed.vertices().collect();
    // A vertex of low degree has few cliques to choose from, so it chooses first.
    seeds.sort_by_key(|&v| fixed.degree(v));
    for seed in seeds {
        if !is_free[seed] {
            continue;
        }
        let mut clique = vec![seed];
        let mut candidates: Vec<usize> = fixed.neighbours(seed).filter(|&v| is_free[v]).collect();
        let shared = |v: usize| candidates.iter().filter(|&&w| fixed.has_edge(v, w)).count();
        let mut ranked = candidates.clone();
        ranked.sort_by_cached_key(|&v| shared(v));
        candidates = ranked;
        while let Some(v) = candidates.pop() {
            clique.push(v);
            candidates.retain(|&w| union.wire(v, w) == Wire::TRUE);
        }
        for &v in &clique {
            is_free[v] = false;
        }
        cliques.push(clique);
    }
    cliques
}
