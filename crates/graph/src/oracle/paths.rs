//! Shortest paths along arcs and by length, by Dijkstra's algorithm in O(m log n) time.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::traversal::Search;
use crate::{Graph, Mark, Witness};

/// The distance of a vertex that no path leads to.
pub(crate) const NO_PATH: u64 = u64::MAX;

/// Each vertex's distance from the nearest of `sources`.
pub(super) fn distances(graph: &Graph, sources: &[usize]) -> Vec<u64> {
    if let (&[source], false) = (sources, graph.is_weighted()) {
        let search = Search::from_source(graph, source);
        let mut distances = vec![NO_PATH; graph.vertex_count()];
        for &v in &search.order {
            distances[v as usize] = search.distance[v as usize].into();
        }
        return distances;
    }
    let mut distances = vec![NO_PATH; graph.vertex_count()];
    let mut queue = BinaryHeap::new();
    for &source in sources {
        distances[source] = 0;
        queue.push((Reverse(0), source));
    }
    while let Some((Reverse(distance), u)) = queue.pop() {
        if distance > distances[u] {
            continue;
        }
        for (v, length) in graph.weighted_neighbours(u) {
            let through_u = u64::saturating_add(distance, length);
            if through_u < distances[v] {
                distances[v] = through_u;
                queue.push((Reverse(through_u), v));
            }
        }
    }
    distances
}

/// The vertex before the reached vertex `v` on a shortest path, unless `v` is a source.
fn parent(graph: &Graph, distances: &[u64], v: usize) -> Option<usize> {
    graph.predecessors(v).find(|&u| distances[v].checked_sub(distances[u]) == graph.weight(u, v))
}

/// A shortest path to the reached vertex `end`.
pub(super) fn path_to(graph: &Graph, distances: Vec<u64>, end: usize) -> Witness {
    let backwards = std::iter::successors(Some(end), |&v| parent(graph, &distances, v));
    let mut path: Vec<usize> = backwards.collect();
    path.reverse();
    Witness::ShortestPath { path, distances }
}

/// The vertices that are reached, in increasing order.
pub(super) fn reached(distances: &[u64]) -> Vec<usize> {
    (0..distances.len()).filter(|&v| distances[v] != NO_PATH).collect()
}

/// The last edge of a shortest path from `root` to each vertex that it reaches, the nearest first.
pub(super) fn tree_from(graph: &Graph, root: usize) -> Vec<(usize, usize)> {
    let distances = distances(graph, &[root]);
    let mut order = reached(&distances);
    order.sort_by_key(|&v| distances[v]);
    order.into_iter().filter_map(|v| Some((parent(graph, &distances, v)?, v))).collect()
}

/// The distance from the vertices marked s to those marked t, with a shortest path; or else
/// [`NO_PATH`], with all that s reaches.
pub(crate) fn terminal_distance(graph: &Graph) -> (u64, Witness) {
    let sources: Vec<usize> = graph.marked(Mark::Source).collect();
    let distances = distances(graph, &sources);
    match graph.marked(Mark::Target).min_by_key(|&t| distances[t]) {
        Some(t) if distances[t] != NO_PATH => (distances[t], path_to(graph, distances, t)),
        _ => (NO_PATH, Witness::Component(reached(&distances))),
    }
}

/// The graph with every arc turned round.
pub(super) fn reversed(graph: &Graph) -> Graph {
    let n = graph.vertex_count();
    if graph.is_weighted() {
        let turned = graph.weighted_edges().map(|(u, v, length)| (v, u, length));
        Graph::weighted(n, graph.is_directed(), turned)
    } else {
        Graph::new(n, graph.is_directed(), graph.edges().map(|(u, v)| (v, u)))
    }
}
