//! All small graphs, and all orientations of one, up to isomorphism.

use std::collections::BTreeSet;

use super::canonical::{Rows, canonical, members};
use crate::Graph;

/// Every undirected graph on `n` vertices up to isomorphism, those with fewer edges first. There
/// are 1,044 on 7 vertices and 12,346 on 8, and each further vertex takes over 20 times longer.
///
/// ```
/// assert_eq!(lowbound_graph::all_graphs(4).len(), 11);
/// ```
pub fn all_graphs(n: usize) -> Vec<Graph> {
    let mut forms = BTreeSet::from([Rows::new()]);
    for v in 0..n {
        let extend = |rows: &Rows, neighbours: u32| {
            let old = rows.iter().zip(0..).map(|(row, u)| row | (neighbours >> u & 1) << v);
            let rows: Rows = old.chain([neighbours]).collect();
            // Every graph arises by adding a vertex of least degree last.
            let is_least = rows.iter().all(|row| row.count_ones() >= neighbours.count_ones());
            is_least.then(|| canonical(&rows))
        };
        let extensions =
            forms.iter().flat_map(|rows| (0..1 << v).filter_map(move |set| extend(rows, set)));
        forms = extensions.collect();
    }
    let mut graphs: Vec<Graph> = forms.iter().map(|rows| graph_of(rows, false)).collect();
    graphs.sort_by_key(Graph::edge_count);
    graphs
}

/// Every way to turn the edges of an undirected graph into arcs, up to isomorphism. It tries all
/// 2^m of them.
///
/// # Panics
/// If the graph has more than 32 vertices or 31 edges.
#[doc(hidden)]
pub fn orientations(graph: &Graph) -> Vec<Graph> {
    assert!(graph.vertex_count() <= 32 && graph.edge_count() < 32, "too many orientations");
    let oriented = |flips: u32| {
        let mut rows = vec![0; graph.vertex_count()];
        for ((u, v), k) in graph.edges().zip(0..) {
            let (tail, head) = if flips >> k & 1 == 1 { (v, u) } else { (u, v) };
            rows[tail] |= 1 << head;
        }
        canonical(&rows)
    };
    let forms: BTreeSet<Rows> = (0..1 << graph.edge_count()).map(oriented).collect();
    forms.iter().map(|rows| graph_of(rows, true)).collect()
}

/// The canonical order puts low degrees first, and people expect them last.
fn graph_of(rows: &[u32], directed: bool) -> Graph {
    let last = rows.len().saturating_sub(1);
    let arcs =
        rows.iter().zip(0..).flat_map(|(&row, u)| members(row).map(move |v| (last - u, last - v)));
    Graph::new(rows.len(), directed, arcs)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Pattern;

    #[test]
    fn graphs_are_as_many_as_the_known_counts() {
        let counts: Vec<usize> = (0..=7).map(|n| all_graphs(n).len()).collect();
        assert_eq!(counts, [1, 1, 2, 4, 11, 34, 156, 1044]);
    }

    #[test]
    fn oriented_graphs_and_tournaments_are_as_many_as_the_known_counts() {
        let oriented = |n| all_graphs(n).iter().map(|g| orientations(g).len()).sum::<usize>();
        assert_eq!([2, 3, 4, 5].map(oriented), [2, 7, 42, 582]);
        assert_eq!(orientations(&"K6".parse::<Pattern>().unwrap()).len(), 56);
    }

    #[test]
    fn no_two_listed_graphs_are_isomorphic() {
        let graphs = all_graphs(5);
        for (i, graph) in graphs.iter().enumerate() {
            let pattern = Pattern::new(graph.clone()).unwrap();
            assert!(!graphs[..i].iter().any(|other| pattern.is_isomorphic_to(other)));
        }
    }
}
