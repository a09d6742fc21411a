//! A lightest spanning forest, by Kruskal's algorithm in O(m log m) time.

use petgraph::unionfind::UnionFind;

use crate::Graph;

/// The edges of a lightest spanning tree of each component.
pub(crate) fn spanning_forest(graph: &Graph) -> Vec<(usize, usize)> {
    let mut edges: Vec<_> = graph.weighted_edges().collect();
    edges.sort_by_key(|edge| edge.2);
    let mut trees = UnionFind::new(graph.vertex_count());
    edges.into_iter().map(|(u, v, _)| (u, v)).filter(|&(u, v)| trees.union(u, v)).collect()
}
