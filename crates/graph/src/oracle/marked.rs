//! The problems about marked vertices: the sets U and W, and the terminals s and t.

use crate::traversal::{Search, UNREACHED};
use crate::{Graph, Mark};

/// The edges from a vertex with one mark to a vertex with the other.
pub(crate) fn edges_between(
    graph: &Graph,
    from: Mark,
    to: Mark,
) -> impl Iterator<Item = (usize, usize)> {
    let leaving = graph.marked(from).flat_map(|u| graph.neighbours(u).map(move |w| (u, w)));
    leaving.filter(move |&(_, w)| graph.has_mark(to, w))
}

pub(crate) fn short_path(graph: &Graph, most: usize) -> Option<Vec<usize>> {
    graph.marked(Mark::Source).find_map(|s| {
        let search = Search::from_source(graph, s);
        let near =
            |&t: &usize| search.distance[t] != UNREACHED && search.distance[t] as usize <= most;
        graph.marked(Mark::Target).find(near).map(|t| search.path_to(t))
    })
}
