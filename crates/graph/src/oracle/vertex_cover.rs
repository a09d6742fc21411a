//! A vertex cover of at most k vertices, by a search tree with O(1.62^k) nodes.

use std::cmp::Reverse;

use crate::solution::Clock;
use crate::{Graph, Unsolved};

/// A cover in increasing order, if there is one.
pub(crate) fn vertex_cover(
    graph: &Graph,
    k: usize,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    // Each open branch is the vertices taken so far.
    let mut branches = vec![Vec::new()];
    while let Some(mut cover) = branches.pop() {
        clock.spend(graph.vertex_count() + graph.edge_count())?;
        let mut rest = Uncovered::after(graph, &cover);
        rest.take_neighbours_of_leaves(&mut cover);
        let Some(left) = k.checked_sub(cover.len()) else { continue };
        let busiest = graph.vertices().max_by_key(|&v| (rest.degree[v], Reverse(v)));
        let Some(v) = busiest.filter(|&v| rest.degree[v] > 0) else {
            cover.sort_unstable();
            return Ok(Some(cover));
        };
        if rest.degree.iter().sum::<usize>() / 2 <= left.saturating_mul(rest.degree[v]) {
            branches.push(cover.iter().copied().chain(rest.neighbours(v)).collect());
            cover.push(v);
            branches.push(cover);
        }
    }
    Ok(None)
}

/// The edges that are not covered yet. A vertex that is taken has degree 0.
struct Uncovered<'g> {
    graph: &'g Graph,
    degree: Vec<usize>,
}

impl<'g> Uncovered<'g> {
    fn after(graph: &'g Graph, taken: &[usize]) -> Self {
        let mut rest =
            Uncovered { graph, degree: graph.vertices().map(|v| graph.degree(v)).collect() };
        taken.iter().for_each(|&v| drop(rest.take(v)));
        rest
    }

    fn neighbours(&self, v: usize) -> impl Iterator<Item = usize> {
        self.graph.neighbours(v).filter(|&w| self.degree[w] > 0)
    }

    /// Takes `v`, and returns the neighbours that this leaves with one edge.
    fn take(&mut self, v: usize) -> Vec<usize> {
        let mut neighbours: Vec<usize> = self.neighbours(v).collect();
        self.degree[v] = 0;
        neighbours.iter().for_each(|&w| self.degree[w] -= 1);
        neighbours.retain(|&w| self.degree[w] == 1);
        neighbours
    }

    /// Some least cover holds the neighbour of a leaf.
    fn take_neighbours_of_leaves(&mut self, cover: &mut Vec<usize>) {
        let mut leaves: Vec<usize> =
            self.graph.vertices().filter(|&v| self.degree[v] == 1).collect();
        while let Some(leaf) = leaves.pop() {
            let neighbour = self.neighbours(leaf).next().filter(|_| self.degree[leaf] == 1);
            if let Some(v) = neighbour {
                cover.push(v);
                leaves.extend(self.take(v));
            }
        }
    }
}

#[cfg(test)]
#[test]
fn a_cover_exists_exactly_when_the_rest_can_be_independent() {
    use crate::{Problem, Value};

    for code in 0u32..1 << 15 {
        let pairs = (0..6).flat_map(|v| (0..v).map(move |u| (u, v)));
        let graph =
            Graph::undirected(6, pairs.zip(0..).filter(|p| code >> p.1 & 1 == 1).map(|p| p.0));
        let least = 6 - Problem::Clique.solve(&graph.complement()).value.level() as usize;
        for k in least.saturating_sub(1)..=least {
            let solution = Problem::VertexCover(k).solve(&graph);
            assert_eq!(solution.value, Value::Bool(k == least), "{graph:?}");
            assert!(Problem::VertexCover(k).confirm(&graph, &solution).is_ok());
        }
    }
}
