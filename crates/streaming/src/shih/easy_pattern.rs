//! The patterns that one pass can find in subquadratic space (Shih et al., Theorem 7): every
//! component is well-oriented, or is a tree with one vertex that has arcs both in and out.
//!
//! The trees are found in a sparse certificate. For an oriented pattern it is taken in the bipartite
//! graph that has an out-copy and an in-copy of each vertex, where each tree is well-oriented. The
//! components with cycles are found among a surplus of the first arcs (Corollary 45).

use lowbound_graph::traversal::components;
use lowbound_graph::{Graph, Item, Problem, Property};
use lowbound_protocol::{Error, Next, Public};

use super::turan_bound::surplus_for;
use crate::parts::{Store, copy_found, pattern, plain_pattern};

pub(super) const PROBLEM: &str = "a forest, or an oriented pattern whose components are \
                                  well-oriented or trees with one non-well-oriented vertex";

pub(super) fn is_easy(problem: &Problem) -> bool {
    plain_pattern(problem).is_some_and(|h| {
        components(h).iter().all(|part| {
            let both_ways = |&&v: &&usize| h.neighbours(v).len() > 0 && h.predecessors(v).len() > 0;
            let part_graph = h.induced(part);
            let mixed = part.iter().filter(both_ways).count();
            let is_tree = part_graph.edge_count() + 1 == part.len();
            if h.is_directed() { mixed <= usize::from(is_tree) } else { is_tree }
        })
    })
}

/// What both kinds of certificate share.
pub(super) struct EasyPattern {
    n: usize,
    /// Whether the pattern is oriented. One that is not reads any arcs as edges.
    directed: bool,
    /// The number of vertices in the pattern's trees.
    pub(super) tree_vertices: usize,
    room: usize,
    pub(super) surplus: Store,
}

impl EasyPattern {
    pub(super) fn new(public: &Public) -> Self {
        let (h, n) = (pattern(public), public.vertices);
        let cyclic =
            components(h).into_iter().filter(|part| !Property::Tree.holds(&h.induced(part)));
        let cyclic = cyclic.collect::<Vec<_>>().concat();
        let tree_vertices = h.vertex_count() - cyclic.len();
        // With this many arcs, the rest survives the deletion of any copy of the trees.
        let room = match cyclic.is_empty() {
            true => 0,
            false => surplus_for(n, &h.induced(&cyclic), tree_vertices),
        };
        EasyPattern {
            n,
            directed: h.is_directed(),
            tree_vertices,
            room,
            surplus: Store::new(public),
        }
    }

    /// The number of vertices of the undirected graph in which the certificate is taken.
    pub(super) fn copies(&self) -> usize {
        if self.directed { 2 * self.n } else { self.n }
    }

    /// The edge of that graph for an edge or arc of the stream.
    pub(super) fn lift(&self, (u, v): (usize, usize)) -> (usize, usize) {
        (u, self.copies() - self.n + v)
    }

    /// The reverse of [`Self::lift`].
    pub(super) fn lower(&self, (u, v): (usize, usize)) -> (usize, usize) {
        (u.min(v) % self.n, u.max(v) % self.n)
    }

    pub(super) fn take(&mut self, item: Item<'_>) {
        if self.surplus.len() < self.room {
            self.surplus.insert(item);
        }
    }

    /// Searches the certificate and the surplus together.
    pub(super) fn search(
        &self,
        public: &Public,
        certificate: impl Iterator<Item = (usize, usize)>,
    ) -> Result<Next, Error> {
        let kept = Graph::new(self.n, self.directed, certificate.chain(self.surplus.edges()));
        copy_found(pattern(public).find_in(&kept, false))
    }
}
