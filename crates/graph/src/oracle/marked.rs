//! The problems about marked vertices: the sets U and W, and the terminals s and t.

use crate::traversal::{Search, UNREACHED};
use crate::{Graph, Mark, Solution, Witness};

fn edges_between(graph: &Graph, from: Mark, to: Mark) -> impl Iterator<Item = (usize, usize)> {
    let leaving = graph.marked(from).flat_map(|u| graph.neighbours(u).map(move |w| (u, w)));
    leaving.filter(move |&(_, w)| graph.has_mark(to, w))
}

pub(crate) fn cross_edges(graph: &Graph) -> Solution {
    let edges: Vec<_> = edges_between(graph, Mark::U, Mark::W).collect();
    Solution::new(edges.len(), Some(Witness::Edges(edges)))
}

pub(crate) fn independent_set(graph: &Graph) -> Solution {
    let inside = edges_between(graph, Mark::U, Mark::U).next();
    Solution::new(inside.is_none(), inside.map(|edge| Witness::Edges(vec![edge])))
}

pub(crate) fn short_path(graph: &Graph, most: usize) -> Option<Vec<usize>> {
    graph.marked(Mark::Source).find_map(|s| {
        let search = Search::from_source(graph, s);
        let near =
            |&t: &usize| search.distance[t] != UNREACHED && search.distance[t] as usize <= most;
        graph.marked(Mark::Target).find(near).map(|t| search.path_to(t))
    })
}
