//! A greedy partition of the vertices into cliques, which bounds every independent set.

use crate::Graph;

/// Few cliques that hold each vertex once.
pub(crate) fn partition(graph: &Graph) -> Vec<Vec<usize>> {
    let mut seeds: Vec<usize> = graph.vertices().collect();
    // Neither low nor high degrees are always the better start.
    seeds.sort_by_key(|&v| graph.degree(v));
    let from_low = grown(graph, &seeds);
    seeds.reverse();
    std::cmp::min_by_key(grown(graph, &seeds), from_low, Vec::len)
}

/// Grows a clique from each seed that is still free, first by the neighbours most like it.
fn grown(graph: &Graph, seeds: &[usize]) -> Vec<Vec<usize>> {
    let mut is_free = vec![true; graph.vertex_count()];
    // The latest seed that each vertex was a candidate for.
    let mut offered_to = vec![usize::MAX; graph.vertex_count()];
    let mut cliques = Vec::new();
    for &seed in seeds {
        if !is_free[seed] {
            continue;
        }
        let mut candidates: Vec<usize> = graph.neighbours(seed).filter(|&v| is_free[v]).collect();
        for &v in &candidates {
            offered_to[v] = seed;
        }
        let shared = |v| graph.neighbours(v).filter(|&w| offered_to[w] == seed).count();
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
