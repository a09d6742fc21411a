//! Bipartiteness by the parity of breadth-first levels, in O(n + m) time.

use crate::traversal::Search;
use crate::{Graph, Solution, Witness};

/// One side of a two-colouring, or else an odd cycle.
pub(crate) fn bipartite(graph: &Graph) -> Solution {
    let search = Search::everywhere(graph);
    let level = &search.distance;
    let Some((u, v)) = graph.edges().find(|&(u, v)| level[u] == level[v]) else {
        let even = graph.vertices().filter(|&v| level[v].is_multiple_of(2));
        return Solution::new(true, Some(Witness::Side(even.collect())));
    };
    let (down, up) = (search.path_to(u), search.path_to(v));
    let shared = down.iter().zip(&up).take_while(|(a, b)| a == b).count();
    let cycle = down[shared - 1..].iter().chain(up[shared..].iter().rev());
    Solution::new(false, Some(Witness::OddCycle(cycle.copied().collect())))
}
