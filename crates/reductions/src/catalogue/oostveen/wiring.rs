//! The edges of the 2-regular gadgets, laid whole or with a midpoint each.

use crate::End;
use crate::catalogue::prelude::*;

/// A builder that may subdivide every edge. The midpoint m_{i,k} belongs to the k-th edge of block
/// i, wherever the input leads that edge, so the vertices do not depend on the input.
pub(super) struct Wiring {
    pub(super) g: Builder,
    subdivided: bool,
    /// The block, and how many edges it has so far.
    next: (usize, usize),
}

impl Wiring {
    /// For a gadget that has `vertices` and at most `edges` before any subdivision.
    pub(super) fn new(
        game: Game,
        vertices: usize,
        edges: usize,
        subdivided: bool,
    ) -> Result<Self, Error> {
        let midpoints = if subdivided { vertices } else { 0 };
        let spec = Spec::new(game, Model::AdjacencyList, Problem::Connectivity).gap(false, true);
        let mut g =
            Builder::new(spec.vertices(vertices + midpoints).edges_at_most(edges + midpoints))?;
        g.claim(Property::Regular(2));
        if subdivided {
            g.claim(Property::Bipartite);
        }
        Ok(Wiring { g, subdivided, next: (0, 0) })
    }

    /// Starts on the edges of block `i`.
    pub(super) fn block(&mut self, i: usize) {
        self.block_from(i, 0);
    }

    /// Returns to block `i`, of which so many edges are `done`.
    pub(super) fn block_from(&mut self, i: usize, done: usize) {
        self.next = (i, done);
    }

    /// An edge, whose midpoint would be `owner`'s.
    pub(super) fn join(&mut self, owner: Player, u: impl Into<End>, v: impl Into<End>) {
        let u = self.leave(owner, u.into());
        self.g.edge(u, v);
    }

    /// The edges 1–2 and 3–4, which turn both strands back, when `one` holds; otherwise 1–3 and 2–4.
    pub(super) fn turn_or_cross(&mut self, [v1, v2, v3, v4]: [Vertex; 4], one: &Guard) {
        self.switch(v1, one, v2, v3);
        self.switch(v4, one, v3, v2);
    }

    /// The edges 1–2 and 3–4 when `one` holds; otherwise 1–4 and 2–3.
    pub(super) fn turn_or_pass(&mut self, [v1, v2, v3, v4]: [Vertex; 4], one: &Guard) {
        self.switch(v1, one, v2, v4);
        self.switch(v3, one, v4, v2);
    }

    fn switch(&mut self, from: Vertex, one: &Guard, if_one: Vertex, if_zero: Vertex) {
        let from = self.leave(self.g.owner(from), from.into());
        self.g.edge_if(one, from, if_one);
        self.g.edge_if(!one, from, if_zero);
    }

    /// Where the rest of an edge out of `u` starts: at its midpoint, or at `u` itself.
    fn leave(&mut self, owner: Player, u: End) -> End {
        if !self.subdivided {
            return u;
        }
        self.next.1 += 1;
        let midpoint = self.g.vertex(owner, ("m", self.next.0, self.next.1));
        self.g.edge(u, midpoint);
        midpoint.into()
    }
}
