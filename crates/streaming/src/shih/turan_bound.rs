//! Upper bounds with real constants on the Turán number ex(n, H).

use lowbound_graph::traversal::{components, two_colouring};
use lowbound_graph::{Graph, Property};

/// A number of edges (arcs, if `h` is directed) above which every graph on `n` vertices contains `h`.
pub(super) fn turan_bound(n: usize, h: &Graph) -> usize {
    let ends = if h.is_directed() { 1.0 } else { 0.5 };
    let size = h.vertex_count() as f64;
    let n = n as f64;
    let all = ends * n * (n - 1.0);
    let Some(parts) = two_sides(h).filter(|_| n >= size) else { return all as usize };
    if h.edge_count() == 0 {
        return 0;
    }
    // A denser graph has a subgraph of least degree |H| − 1, in which any forest grows greedily.
    let greedy = if Property::Forest.holds(h) { 2.0 * ends * (size - 2.0) * n } else { all };
    // Kővári, Sós and Turán, for a complete bipartite graph that contains H.
    let s = parts.iter().map(|sides| sides[0].len().min(sides[1].len())).sum::<usize>() as f64;
    let t = size - s;
    let biclique = (t - 1.0).powf(1.0 / s) * (n - s + 1.0) * n.powf(1.0 - 1.0 / s) + (s - 1.0) * n;
    // Dependent random choice, where one side of H has no degree above r.
    let top = |side: &Vec<usize>| side.iter().map(|&v| h.degree(v)).max().unwrap_or(0);
    let r = parts.iter().map(|sides| top(&sides[0]).min(top(&sides[1]))).max().unwrap_or(1);
    let bad_sets: f64 = (1..=r).map(|i| size / i as f64).product();
    let dependent = (size + bad_sets).powf(1.0 / r as f64) * n.powf(2.0 - 1.0 / r as f64);
    all.min(greedy).min(ends * biclique.min(dependent)).ceil() as usize
}

/// So many arcs contain `h` even after any `deleted` vertices are deleted.
pub(super) fn surplus_for(n: usize, h: &Graph, deleted: usize) -> usize {
    2 * deleted * n + turan_bound(n, h) + 1
}

/// The two sides of each piece of `h` that can be turned over on its own, if `h` is bipartite and
/// well-oriented.
fn two_sides(h: &Graph) -> Option<Vec<[Vec<usize>; 2]>> {
    let (side, pieces) = if h.is_directed() {
        let is_source: Vec<bool> = h.vertices().map(|v| h.neighbours(v).len() > 0).collect();
        h.edges()
            .all(|(_, head)| !is_source[head])
            .then(|| (is_source, vec![h.vertices().collect()]))?
    } else {
        (two_colouring(h)?, components(h))
    };
    let split = |piece: Vec<usize>| piece.into_iter().partition(|&v| side[v]).into();
    Some(pieces.into_iter().map(split).collect())
}

#[cfg(test)]
#[test]
fn no_small_graph_without_the_pattern_has_more_edges_than_the_bound() {
    use lowbound_graph::{Pattern, all_graphs};

    let graphs = all_graphs(7);
    for text in ["K2", "P3", "2K2", "P4", "claw", "P3+P1", "C4", "K2,3", "C6", "C4+K2", "K3", "3K1"]
    {
        let h: Pattern = text.parse().unwrap();
        let free = graphs.iter().filter(|graph| h.find_in(graph, false).is_none());
        assert!(free.map(Graph::edge_count).max().unwrap_or(0) <= turan_bound(7, &h), "{text}");
    }
    assert!(turan_bound(10_000, &"C4".parse::<Pattern>().unwrap()) < 510_000);
}
