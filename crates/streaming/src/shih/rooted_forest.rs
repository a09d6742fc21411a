//! A forest as the algorithms that assemble it from its leaves see it.

use lowbound_graph::traversal::{Search, components};
use lowbound_graph::{Graph, Problem, Property};

use crate::parts::plain_pattern;

pub(super) const PROBLEM: &str = "a forest, oriented or not, as a subgraph";

pub(super) fn is_forest(h: &Graph) -> bool {
    Property::Forest.holds(h) && h.underlying().edge_count() == h.edge_count()
}

pub(super) fn asks_for_forest(problem: &Problem) -> bool {
    plain_pattern(problem).is_some_and(|h| is_forest(h))
}

/// The ways in which the edge or arc from `tail` to `head` can join node `x` to its parent `y`, each as
/// the image of `x` and then that of `y`.
pub(super) fn ways_to_hang(
    h: &Graph,
    (x, y): (usize, usize),
    (tail, head): (usize, usize),
) -> impl Iterator<Item = (usize, usize)> + use<> {
    let upwards = h.has_edge(x, y).then_some((tail, head));
    let downwards = h.has_edge(y, x).then_some((head, tail));
    upwards.into_iter().chain(downwards)
}

/// A vertex of the pattern, with the subtree below it.
#[derive(Clone, Default)]
pub(super) struct Node {
    pub(super) parent: Option<usize>,
    pub(super) children: Vec<usize>,
    pub(super) height: usize,
    /// The subtree's vertices, in the order in which a copy lists their images.
    pub(super) listed: Vec<usize>,
}

pub(super) fn rooted_at_centres(h: &Graph) -> Vec<Node> {
    let h = h.underlying();
    let mut nodes = vec![Node::default(); h.vertex_count()];
    for tree in components(&h) {
        let searches = tree.iter().map(|&root| Search::from_source(&h, root));
        let depth = |search: &Search| search.farthest().map(|v| search.distance[v]);
        let search = searches.min_by_key(depth).expect("a tree has a vertex");
        for x in search.order.iter().rev().map(|&x| x as usize) {
            nodes[x].listed.insert(0, x);
            nodes[x].parent = search.parent(x);
            if let Some(y) = nodes[x].parent {
                let Node { height, listed, .. } = nodes[x].clone();
                nodes[y].children.push(x);
                nodes[y].height = nodes[y].height.max(height + 1);
                nodes[y].listed.extend(listed);
            }
        }
    }
    nodes
}
