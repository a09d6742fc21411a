//! The order in which a search places a pattern's vertices, and how it skips symmetric copies.

use crate::{Graph, oracle};

/// The arcs between a step's vertex and an earlier one. An edge is an arc each way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    /// There is an arc from the earlier vertex.
    pub from: bool,
    /// There is an arc to the earlier vertex.
    pub to: bool,
}

/// One vertex of the pattern, as a search meets it.
#[derive(Clone, Debug)]
pub struct Step {
    /// The pattern's vertex.
    pub vertex: usize,
    /// Its arcs to the vertex of each earlier step.
    pub links: Vec<Link>,
    /// Earlier steps whose image must be smaller. Of the copies that differ only by a symmetry of
    /// the pattern, exactly one meets these conditions.
    pub above: Vec<usize>,
    /// Its number of successors.
    pub out_degree: usize,
    /// Its number of predecessors.
    pub in_degree: usize,
}

/// After `first`, places next the vertex most tied to those already placed, so that dead ends show early.
fn steps(pattern: &Graph, first: &[usize]) -> Vec<Step> {
    let mut steps: Vec<Step> = Vec::new();
    let mut left: Vec<usize> = pattern.vertices().collect();
    let joined = |u, v| pattern.has_edge(u, v) || pattern.has_edge(v, u);
    while let Some(vertex) = left.iter().copied().rev().max_by_key(|&v| {
        let ties = steps.iter().filter(|step| joined(step.vertex, v)).count();
        let latest = steps.iter().rposition(|step| joined(step.vertex, v));
        (first.get(steps.len()) == Some(&v), ties, pattern.degree(v), latest)
    }) {
        left.retain(|&v| v != vertex);
        let link = |earlier: &Step| Link {
            from: pattern.has_edge(earlier.vertex, vertex),
            to: pattern.has_edge(vertex, earlier.vertex),
        };
        steps.push(Step {
            vertex,
            links: steps.iter().map(link).collect(),
            above: Vec::new(),
            out_degree: pattern.neighbours(vertex).len(),
            in_degree: pattern.predecessors(vertex).len(),
        });
    }
    steps
}

/// [`steps`], with the conditions that skip the copies that differ by a symmetry fixing `first`.
pub(super) fn plan(pattern: &Graph, first: &[usize]) -> Vec<Step> {
    let steps = steps(pattern, first);
    let order: Vec<usize> = steps.iter().map(|step| step.vertex).collect();
    // Whether a symmetry fixes the steps before i and takes step i to step j.
    let moves = |i: usize, j: usize| {
        let pinned = [&order[..i], &[order[j]]].concat();
        pattern.degree(order[i]) == pattern.degree(order[j])
            && oracle::embed(&steps, pattern, true, &pinned).is_some()
    };
    let above: Vec<Vec<usize>> =
        (0..order.len()).map(|j| (first.len()..j).filter(|&i| moves(i, j)).collect()).collect();
    steps.into_iter().zip(above).map(|(step, above)| Step { above, ..step }).collect()
}
