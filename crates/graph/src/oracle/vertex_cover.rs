//! Vertex covers. What is left when the obvious vertices are taken is covered greedily, by König's
//! theorem if it is bipartite, or else by a search for the independent set outside the cover.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::independent::largest_independent;
use super::matching::matching;
use crate::solution::Clock;
use crate::traversal::{Search, UNREACHED, component_graphs, two_colouring};
use crate::{Graph, Unsolved, check};

/// A cover of at most `k` vertices in increasing order, if there is one.
pub(crate) fn vertex_cover(
    graph: &Graph,
    k: usize,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    let greedy = greedy_cover(graph);
    if greedy.len() <= k {
        return Ok(Some(greedy));
    }
    cover_within(graph, k, Wanted::Any, clock)
}

/// A smallest cover, in increasing order.
pub(crate) fn least_cover(graph: &Graph, clock: &Clock) -> Result<Vec<usize>, Unsolved> {
    let greedy = greedy_cover(graph);
    let smaller = cover_within(graph, greedy.len().saturating_sub(1), Wanted::Least, clock)?;
    Ok(smaller.unwrap_or(greedy))
}

/// Which cover will do, among those that are small enough.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Any,
    Least,
}

/// A cover of at most `k` vertices.
fn cover_within(
    graph: &Graph,
    k: usize,
    wanted: Wanted,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    let mut rest = Uncovered::new(graph);
    // Without such a vertex, a cover needs all its neighbours.
    for v in graph.vertices().filter(|&v| graph.degree(v) > k) {
        rest.take(v);
    }
    rest.take_neighbours_of_leaves();
    let Uncovered { mut cover, degree, .. } = rest;
    let kernel: Vec<usize> = graph.vertices().filter(|&v| degree[v] > 0).collect();
    let mut parts: Vec<_> = component_graphs(&graph.induced(&kernel)).collect();
    parts.sort_by_key(|part| Reverse(part.0.len()));
    while let Some((names, part)) = parts.pop() {
        // Only the last component can spend all that is left.
        let wanted = if parts.is_empty() { wanted } else { Wanted::Least };
        let Some(left) = k.checked_sub(cover.len()) else { break };
        let Some(found) = in_component(&part, left, wanted, clock)? else { return Ok(None) };
        cover.extend(found.into_iter().map(|v| kernel[names[v]]));
    }
    cover.sort_unstable();
    Ok((cover.len() <= k).then_some(cover))
}

fn in_component(
    graph: &Graph,
    k: usize,
    wanted: Wanted,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    let busiest = graph.vertices().map(|v| graph.degree(v)).max().unwrap_or(0);
    if graph.edge_count() > k.saturating_mul(busiest) {
        return Ok(None);
    }
    if let Some(side) = two_colouring(graph) {
        return Ok(Some(bipartite_cover(graph, &side)));
    }
    let greedy = Some(greedy_cover(graph)).filter(|cover| cover.len() <= k);
    let most = greedy.as_ref().map_or(k, |cover| cover.len() - 1);
    let needed = graph.vertex_count().saturating_sub(most);
    let outside = match wanted {
        Wanted::Any if greedy.is_some() => None,
        Wanted::Any => largest_independent(graph, needed, needed, clock)?,
        Wanted::Least => largest_independent(graph, needed, usize::MAX, clock)?,
    };
    Ok(outside.map(|set| check::others(graph, &set)).or(greedy))
}

/// One end of each edge of a largest matching: the one that the alternating paths from unmatched
/// vertices on the first side enter, and where there is none, the end on the first side.
fn bipartite_cover(graph: &Graph, is_first: &[bool]) -> Vec<usize> {
    let mut mate = vec![None; graph.vertex_count()];
    for (u, v) in matching(graph) {
        mate[u] = Some(v);
        mate[v] = Some(u);
    }
    let along =
        |(u, v): (usize, usize)| if is_first[u] == (mate[u] == Some(v)) { (v, u) } else { (u, v) };
    let alternating = Graph::directed(graph.vertex_count(), graph.edges().map(along));
    let mut search = Search::new(&alternating);
    for v in graph.vertices().filter(|&v| is_first[v] && mate[v].is_none()) {
        search.grow(v);
    }
    graph.vertices().filter(|&v| is_first[v] == (search.distance[v] == UNREACHED)).collect()
}

/// Takes the neighbour of a leaf where there is one, and otherwise a vertex with the most edges.
fn greedy_cover(graph: &Graph) -> Vec<usize> {
    let mut rest = Uncovered::new(graph);
    let mut queue: BinaryHeap<_> =
        graph.vertices().map(|v| (graph.degree(v), Reverse(v))).collect();
    rest.take_neighbours_of_leaves();
    while let Some((degree, Reverse(v))) = queue.pop() {
        match rest.degree[v] {
            0 => {}
            now if now < degree => queue.push((now, Reverse(v))),
            _ => {
                rest.take(v);
                rest.take_neighbours_of_leaves();
            }
        }
    }
    rest.cover.sort_unstable();
    rest.cover
}

/// The edges that are not covered yet. A vertex that is taken has degree 0.
struct Uncovered<'g> {
    graph: &'g Graph,
    degree: Vec<usize>,
    cover: Vec<usize>,
    /// Vertices that have had exactly one edge.
    leaves: Vec<usize>,
}

impl<'g> Uncovered<'g> {
    fn new(graph: &'g Graph) -> Self {
        let degree: Vec<usize> = graph.vertices().map(|v| graph.degree(v)).collect();
        let leaves = graph.vertices().filter(|&v| degree[v] == 1).collect();
        Uncovered { graph, degree, cover: Vec::new(), leaves }
    }

    fn take(&mut self, v: usize) {
        self.cover.push(v);
        self.degree[v] = 0;
        for w in self.graph.neighbours(v) {
            self.degree[w] = self.degree[w].saturating_sub(1);
            self.leaves.extend((self.degree[w] == 1).then_some(w));
        }
    }

    /// Some least cover holds the neighbour of a leaf.
    fn take_neighbours_of_leaves(&mut self) {
        while let Some(leaf) = self.leaves.pop() {
            let neighbour = self.graph.neighbours(leaf).find(|&v| self.degree[v] > 0);
            if let Some(v) = neighbour.filter(|_| self.degree[leaf] == 1) {
                self.take(v);
            }
        }
    }
}
