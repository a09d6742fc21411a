//! Maximum matching, by petgraph's implementation of Gabow's algorithm, in O(n³) time.

use crate::{Graph, Solution, Witness};

pub(crate) fn matching(graph: &Graph) -> Solution {
    let graph = graph.to_petgraph::<petgraph::Undirected>();
    let matching = petgraph::algo::maximum_matching(&graph);
    let edges: Vec<_> = matching.edges().map(|(u, v)| (u.index(), v.index())).collect();
    Solution::new(edges.len(), Some(Witness::Edges(edges)))
}
