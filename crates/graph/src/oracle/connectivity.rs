//! Connectivity by one breadth-first search, in O(n + m) time.

use crate::traversal::{Search, each_component, sorted};
use crate::{Graph, Solution, Witness};

/// A spanning tree, or else a smallest component.
pub(crate) fn connectivity(graph: &Graph) -> Solution {
    let tree = Search::everywhere(graph).forest();
    if tree.len() + 1 >= graph.vertex_count() {
        return Solution::new(true, Some(Witness::SpanningTree(tree)));
    }
    Solution::new(false, smallest_component(graph))
}

pub(crate) fn smallest_component(graph: &Graph) -> Option<Witness> {
    let mut smallest: Option<Vec<usize>> = None;
    each_component(graph, |part| {
        if smallest.as_ref().is_none_or(|smallest| part.len() < smallest.len()) {
            smallest = Some(sorted(part));
        }
    });
    smallest.map(Witness::Component)
}
