//! A large independent set in the union of all edges, as clauses.

use lowbound_logic::{Bound, GaveUp, Solver, Sum};

use super::Union;
use crate::Graph;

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
    solver.require_guided(&Sum::count(met), Bound::AtLeast(size), Vec::new())
}

/// A partition of the vertices into few cliques of edges that are always present.
pub(crate) fn fixed_cliques(union: &Union) -> Vec<Vec<usize>> {
    let fixed = union.fixed_graph();
    let mut seeds: Vec<usize> = fixed.vertices().collect();
    // Neither low nor high degrees are always the better start.
    seeds.sort_by_key(|&v| fixed.degree(v));
    let from_low = grown(&fixed, &seeds);
    seeds.reverse();
    std::cmp::min_by_key(grown(&fixed, &seeds), from_low, Vec::len)
}

/// Grows a clique from each seed that is still free, first by the neighbours most like it.
fn grown(graph: &Graph, seeds: &[usize]) -> Vec<Vec<usize>> {
    let mut is_free = vec![true; graph.vertex_count()];
    let mut cliques = Vec::new();
    for &seed in seeds {
        if !is_free[seed] {
            continue;
        }
        let mut candidates: Vec<usize> = graph.neighbours(seed).filter(|&v| is_free[v]).collect();
        let shared =
            |v| graph.neighbours(v).filter(|&w| is_free[w] && graph.has_edge(seed, w)).count();
        candidates.sort_by_cached_key(|&v| shared(v));
        let mut clique = vec![seed];
        while let Some(v) = candidates.pop() {
            clique.push(v);
            candidates.retain(|&w| graph.has_edge(v, w));
        }
        for &v in &clique {
            is_free[v] = false;
        }
        cliques.push(clique);
    }
    cliques
}
