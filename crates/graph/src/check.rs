//! The checks that the witnesses of several problems share. Each takes about one pass over the
//! graph, and is given only vertices and edges that the graph has.

use petgraph::unionfind::UnionFind;

use crate::{Graph, Mark};

/// For each vertex, whether it is in `set`.
pub(crate) fn members(graph: &Graph, set: &[usize]) -> Vec<bool> {
    let mut is_member = vec![false; graph.vertex_count()];
    for &v in set {
        is_member[v] = true;
    }
    is_member
}

/// Whether `part` is some but not all vertices, and no edge or arc leaves it.
pub(crate) fn is_cut_off(graph: &Graph, part: &[usize]) -> bool {
    let inside = members(graph, part);
    (1..graph.vertex_count()).contains(&part.len())
        && part.iter().all(|&u| graph.neighbours(u).all(|v| inside[v]))
}

pub(crate) fn is_spanning_tree(graph: &Graph, edges: &[(usize, usize)]) -> bool {
    let mut trees = UnionFind::new(graph.vertex_count());
    edges.len() + 1 == graph.vertex_count().max(1) && edges.iter().all(|&(u, v)| trees.union(u, v))
}

pub(crate) fn is_cover(graph: &Graph, cover: &[usize]) -> bool {
    let covered = members(graph, cover);
    graph.edges().all(|(u, v)| covered[u] || covered[v])
}

/// Whether `path` starts at a vertex marked s and ends at one marked t.
pub(crate) fn joins_terminals(graph: &Graph, path: &[usize]) -> bool {
    path.first().is_some_and(|&s| graph.has_mark(Mark::Source, s))
        && path.last().is_some_and(|&t| graph.has_mark(Mark::Target, t))
}

/// The length of `path`, if `distances` show that no path between its ends is shorter: they rise
/// from 0 along it by the full length of each edge, and along no edge by more.
pub(crate) fn shortest_length(graph: &Graph, path: &[usize], distances: &[u64]) -> Option<u64> {
    if distances.len() != graph.vertex_count() || distances[*path.first()?] != 0 {
        return None;
    }
    let is_tight = |step: &[usize]| {
        distances[step[1]].checked_sub(distances[step[0]]) == graph.weight(step[0], step[1])
    };
    let has_no_shortcut = |u: usize| {
        let mut edges = graph.weighted_neighbours(u);
        edges.all(|(v, length)| distances[v] <= distances[u].saturating_add(length))
    };
    let is_shortest = path.windows(2).all(is_tight) && graph.vertices().all(has_no_shortcut);
    is_shortest.then_some(distances[*path.last()?])
}
