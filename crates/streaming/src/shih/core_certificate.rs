//! A deterministic form of the certificate of Shih et al.'s Lemma 44. It is not in the paper.
//!
//! An edge is dropped only if both its ends stay in the k-core of what is stored, where k is one less
//! than the size of the forest. A branch of a copy that enters the core can then be grown again
//! inside it, greedily. To keep the time linear, edges are dropped in batches: at k + 1 edges a
//! vertex, the store is cut back to the edges outside the core and k at each vertex inside.

use std::collections::BTreeSet;

use lowbound_graph::traversal::degeneracy_order;
use lowbound_graph::{Graph, Item};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};

use super::easy_pattern::{EasyPattern, PROBLEM, is_easy};
use crate::parts::Store;

pub(super) fn declaration() -> Declaration {
    Declaration::of::<CoreCertificate>(
        "core-certificate",
        "Drops edges inside the core of what it has stored",
    )
    .solves(PROBLEM, is_easy)
    .space("O(n log n) for a forest, otherwise Õ(n^(2 − 1/Δ'))")
}

pub(super) struct CoreCertificate {
    pattern: EasyPattern,
    store: Store,
}

impl CoreCertificate {
    fn k(&self) -> usize {
        self.pattern.tree_vertices.saturating_sub(1)
    }

    fn cut_back(&mut self) {
        let k = self.k();
        let pattern = &self.pattern;
        let graph =
            Graph::undirected(pattern.copies(), self.store.edges().map(|edge| pattern.lift(edge)));
        let (_, core) = degeneracy_order(&graph);
        let mut kept = BTreeSet::new();
        for v in graph.vertices() {
            let inside = core[v] >= k;
            let neighbours = graph.neighbours(v).filter(|&w| !inside || core[w] >= k);
            kept.extend(
                neighbours.take(if inside { k } else { usize::MAX }).map(|w| pattern.lower((v, w))),
            );
        }
        self.store.held.clear();
        for (u, v) in kept {
            self.store.insert(Item::Edge(u, v));
        }
    }
}

impl Algorithm for CoreCertificate {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        Ok(CoreCertificate { pattern: EasyPattern::new(public), store: Store::new(public) })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        self.pattern.take(item);
        self.store.insert(item);
        if self.store.len() >= (self.k() + 1) * self.pattern.copies() {
            self.cut_back();
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        self.cut_back();
        self.pattern.search(public, self.store.edges())
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        self.pattern.surplus.encode(out);
        self.store.encode(out);
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.pattern.surplus.decode(message)?;
        Ok(self.store.decode(message)?)
    }
}
