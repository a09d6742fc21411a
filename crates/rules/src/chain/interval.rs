//! Whether a chain whose blocks meet at cut vertices is an interval graph.
//!
//! Lekkerkerker and Boland (1962) list the least graphs that are not interval graphs. Those that
//! have a cut vertex, which are the subdivided claw, the umbrella and the nets, lie within three
//! edges of it. So once the part behind a cut vertex is an interval graph, only its vertices within
//! that distance can still spoil the whole.

use std::collections::BTreeSet;

use lowbound_graph::{Graph, Property};

use super::search::Summary;
use super::steps::Step;

const REACH: usize = 3;

/// The part of the graph so far that can still matter.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Recent {
    vertices: usize,
    edges: Vec<(usize, usize)>,
    boundary: Vec<usize>,
    is_spoilt: bool,
}

impl Recent {
    fn joined(&self, step: &Step, edges: &[(usize, usize)]) -> Recent {
        let vertices = self.vertices + step.arrivals;
        let places = Vec::from_iter(self.boundary.iter().copied().chain(self.vertices..vertices));
        let added = edges.iter().map(|&(u, v)| (places[u], places[v]));
        let staying = places.iter().zip(&step.stays).filter(|(_, stays)| **stays);
        Recent {
            vertices,
            edges: self.edges.iter().copied().chain(added).collect(),
            boundary: staying.map(|(&v, _)| v).collect(),
            is_spoilt: false,
        }
    }

    /// Without the vertices that are more than `reach` edges from the boundary.
    fn trimmed(self, reach: usize) -> Recent {
        // An edge between two vertices of the boundary may be still to come.
        if self.boundary.len() > 1 {
            return self;
        }
        let graph = Graph::undirected(self.vertices, self.edges);
        if !Property::Interval.holds(&graph) {
            return Recent { is_spoilt: true, ..Recent::default() };
        }
        let mut near = BTreeSet::from_iter(self.boundary.iter().copied());
        for _ in 0..reach {
            near.extend(Vec::from_iter(near.iter().flat_map(|&v| graph.neighbours(v))));
        }
        let near = Vec::from_iter(near);
        Recent {
            vertices: near.len(),
            edges: graph.induced(&near).edges().collect(),
            boundary: self.boundary.iter().map(|v| near.partition_point(|u| u < v)).collect(),
            is_spoilt: false,
        }
    }
}

impl Summary for Recent {
    type Key = Recent;

    fn key(&self) -> Recent {
        self.clone()
    }

    fn after(&self, step: &Step, edges: &[(usize, usize)]) -> Self {
        if self.is_spoilt { self.clone() } else { self.joined(step, edges).trimmed(REACH) }
    }

    fn level(&self) -> u64 {
        (!self.is_spoilt).into()
    }
}

#[cfg(test)]
mod tests {
    use lowbound_graph::seed;
    use rand::Rng;

    use super::*;

    /// Whether a random chain is an interval graph, as seen whole and as seen within `reach`.
    fn verdicts(seed: u64, reach: usize) -> (bool, bool) {
        let mut random = seed::random(seed, 0);
        let mut whole = Recent::default();
        let mut recent = Recent::default();
        for steps_left in (0..random.random_range(2..7)).rev() {
            let arrivals = random.random_range(1..4);
            let present = whole.boundary.len() + arrivals;
            let pairs = (0..present).flat_map(|v| (0..v).map(move |u| (u, v)));
            let edges = Vec::from_iter(pairs.filter(|_| random.random_ratio(3, 5)));
            let staying = [0; 2].map(|_| random.random_range(0..present));
            let staying = &staying[..steps_left.min(1 + usize::from(random.random_ratio(1, 4)))];
            let stays = (0..present).map(|v| staying.contains(&v)).collect();
            let step = Step { arrivals, stays, ..Step::default() };
            whole = whole.joined(&step, &edges);
            if !recent.is_spoilt {
                recent = recent.joined(&step, &edges).trimmed(reach);
            }
        }
        let graph = Graph::undirected(whole.vertices, whole.edges);
        (Property::Interval.holds(&graph), !recent.is_spoilt)
    }

    #[test]
    fn three_edges_from_the_boundary_are_enough_and_two_are_not() {
        let within = |reach| Vec::from_iter((0..20_000).map(|seed| verdicts(seed, reach)));
        let enough = within(REACH);
        assert!(enough.iter().all(|(whole, recent)| whole == recent));
        assert!(enough.contains(&(true, true)) && enough.contains(&(false, false)));
        assert!(within(REACH - 1).contains(&(false, true)));
    }
}
