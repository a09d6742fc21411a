//! What the rules alone say of the paths and cycles that they allow.

use std::collections::BTreeSet;

use lowbound_graph::Graph;
use lowbound_graph::traversal::two_colouring;

use crate::fact::{Index, Spot};
use crate::rule::Rule;

/// The graph in which each class is one vertex, with the hubs; `None` if a class has inner edges.
fn outline(rules: &[Rule], directed: bool) -> Option<(Graph, Vec<bool>)> {
    let blur = |index| if let Index::Variable(..) = index { Index::Variable(0, 0) } else { index };
    let links = rules.iter().filter(|rule| rule.fact.is_link());
    let links: Vec<[Spot; 2]> =
        links.map(|rule| rule.fact.ends.map(|end| Spot { at: end.at.map(blur), ..end })).collect();
    let spots = Vec::from_iter(BTreeSet::from_iter(links.iter().flatten().copied()));
    let number = |spot: Spot| spots.partition_point(|&other| other < spot);
    let graph =
        Graph::new(spots.len(), directed, links.iter().map(|&[u, v]| (number(u), number(v))));
    links
        .iter()
        .all(|[u, v]| u != v)
        .then(|| (graph, spots.iter().map(|spot| spot.is_hub()).collect()))
}

pub(super) fn has_two_colours(rules: &[Rule]) -> bool {
    outline(rules, false).is_some_and(|(graph, _)| two_colouring(&graph).is_some())
}

/// The most vertices with different indices on a path or cycle, if there is a most.
pub(super) fn most_indices(rules: &[Rule], along_arcs: bool) -> Option<usize> {
    let links = || rules.iter().filter(|rule| rule.fact.is_link());
    if links().all(|rule| rule.variables() < 2) {
        // A path gets from one block to another only through a hub, and through each but once.
        let gates = links().filter(|rule| rule.variables() == 1).flat_map(|rule| rule.fact.ends);
        return Some(BTreeSet::from_iter(gates.filter(|end| end.is_hub())).len() + 1);
    }
    let (graph, is_hub) = outline(rules, true).filter(|_| along_arcs)?;
    let mut depths = vec![0; graph.vertex_count()];
    // Between two hubs it passes no class twice, unless the depths never settle.
    for _ in 0..=graph.vertex_count() {
        let before = depths.clone();
        for v in graph.vertices().filter(|&v| !is_hub[v]) {
            depths[v] = 1 + graph.neighbours(v).map(|w| depths[w]).max().unwrap_or(0);
        }
        if depths == before {
            let is_passed = |&v: &usize| {
                is_hub[v] && graph.neighbours(v).len() * graph.predecessors(v).len() > 0
            };
            return Some(
                (graph.vertices().filter(is_passed).count() + 1) * depths.into_iter().max()?,
            );
        }
    }
    None
}
