//! Diameter in one pass (Oostveen and van Leeuwen, Theorems 12 and 16).
//!
//! Remember the edges inside X, and for each class of twins whether it has one vertex or more. The
//! graph with at most two vertices of each class has the same diameter. Only classes that occur are
//! held, each with its k bits and the name of its clique.

use std::collections::BTreeMap;

use lowbound_graph::{Graph, Item, Problem};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use super::modulator::{Class, GivenCover, GivenDeletionSet, GreedyCover, Modulator, Setting};
use crate::parts::answer;

pub(super) fn declarations() -> Vec<Declaration> {
    fn with<S: Setting>(name: &str, around: &str) -> Declaration {
        let title = format!("Counts the classes of twins around {around}");
        S::declare(Declaration::of::<OnePassDiameter<S>>(name, &title))
            .solves("diameter", |problem| *problem == Problem::Diameter)
    }
    vec![
        with::<GivenCover>("cover-diameter-one-pass", "a given cover")
            .space("O(2^k + k log n)")
            .source(Paper::Oostveen.at("Theorem 12")),
        with::<GreedyCover>("greedy-cover-diameter", "a cover that it builds")
            .space("O(4^k + k log n)")
            .source(Paper::Oostveen.at("Theorem 12")),
        with::<GivenDeletionSet>("cliques-diameter-one-pass", "a deletion set")
            .space("O(2^k ℓ + (k + ℓ) log n)")
            .source(Paper::Oostveen.at("Theorem 16")),
    ]
}

struct OnePassDiameter<S> {
    set: Modulator<S>,
    /// Whether each class has several vertices. Every vertex of X is a class of its own.
    classes: BTreeMap<Class, bool>,
}

impl<S: Setting> Algorithm for OnePassDiameter<S> {
    fn start(public: &Public) -> Result<Self, Error> {
        Ok(OnePassDiameter { set: Modulator::new(public)?, classes: BTreeMap::new() })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        if let Item::Vertex(v, list) = item {
            let class = self.classes.entry(self.set.classify(v, list)?);
            class.and_modify(|several| *several = true).or_insert(false);
        }
        Ok(())
    }

    fn end_pass(&mut self, _: &Public) -> Result<Next, Error> {
        let (mut n, mut edges) = (self.set.len(), Vec::new());
        let mut cliques: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for (class, &several) in &self.classes {
            for _ in 0..=usize::from(several) {
                let v = class.place.unwrap_or(n);
                n = n.max(v + 1);
                edges.extend(class.neighbours.iter().map(|&place| (v, place)));
                if let Some(least) = class.clique {
                    let clique = cliques.entry(least).or_default();
                    edges.extend(clique.iter().map(|&member| (v, member)));
                    clique.push(v);
                }
            }
        }
        answer(Problem::Diameter.solve(&Graph::undirected(n, edges)).value)
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        self.set.encode(public, out);
        out.list(&self.classes, |out, (class, &several)| {
            self.set.encode_class(public, class, out);
            out.bit(several);
        });
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.set.decode(public, message)?;
        self.classes.extend(message.list(|m| Ok((self.set.decode_class(public, m)?, m.bit()?)))?);
        Ok(())
    }
}
