//! Shortest odd cycle components (Shih et al., Definition 12).

use lowbound_graph::Graph;
use lowbound_graph::traversal::{Search, UNREACHED, components};

/// A component of the graph of the edges that lie on shortest odd cycles.
pub(crate) struct OddComponent {
    /// The length of a shortest odd cycle.
    pub(crate) length: usize,
    pub(crate) vertices: Vec<usize>,
    /// Every edge of the pattern that lies on a shortest odd cycle.
    pub(crate) on_cycles: Graph,
}

/// The component that induces the most edges in an undirected graph, unless that is bipartite.
pub(crate) fn largest_component(graph: &Graph) -> Option<OddComponent> {
    // A shortest odd closed walk is a cycle, and walks of even length stay in one half of the double cover.
    let k = graph.vertex_count();
    let cover = Graph::undirected(2 * k, graph.edges().flat_map(|(u, v)| [(u, k + v), (k + u, v)]));
    let back = |(u, v): (usize, usize)| Search::from_source(&cover, u).distance[v];
    let shortest = graph.edges().map(back).min().filter(|&steps| steps != UNREACHED)?;
    let on_cycles = Graph::undirected(k, graph.edges().filter(|&edge| back(edge) == shortest));
    let parts = components(&on_cycles).into_iter().rev();
    let vertices = parts.max_by_key(|part| graph.induced(part).edge_count())?;
    Some(OddComponent { length: shortest as usize + 1, vertices, on_cycles })
}
