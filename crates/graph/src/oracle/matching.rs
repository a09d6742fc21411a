//! Maximum matching, by petgraph's implementation of Gabow's algorithm, in O(n³) time.

use crate::Graph;

pub(crate) fn matching(graph: &Graph) -> Vec<(usize, usize)> {
    let graph = graph.to_petgraph::<petgraph::Undirected>();
    let matching = petgraph::algo::maximum_matching(&graph);
    matching.edges().map(|(u, v)| (u.index(), v.index())).collect()
}
