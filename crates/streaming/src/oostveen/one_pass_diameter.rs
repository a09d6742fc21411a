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
    /// For each shape of class, one that has it and how many do. They take equally many bits.
    shapes: BTreeMap<(bool, usize), (Class, u64)>,
    /// The length of the encoding of all classes.
    bits: u64,
}

impl<S: Setting> OnePassDiameter<S> {
    fn bits_of(&self, public: &Public, class: &Class) -> u64 {
        1 + BitWriter::count(|out| self.set.encode_class(public, class, out))
    }

    fn add(&mut self, public: &Public, class: Class, several: bool) {
        self.bits += self.bits_of(public, &class);
        let shape = (class.place.is_some(), class.neighbours.len());
        self.shapes.entry(shape).or_insert_with(|| (class.clone(), 0)).1 += 1;
        self.classes.insert(class, several);
    }
}

impl<S: Setting> Algorithm for OnePassDiameter<S> {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let set = Modulator::new(public)?;
        Ok(OnePassDiameter { set, classes: BTreeMap::new(), shapes: BTreeMap::new(), bits: 0 })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Vertex(v, list) = item else { return Ok(()) };
        let size = self.set.len();
        let class = self.set.classify(v, list)?;
        if self.set.len() > size {
            // A place in a larger X may take more bits.
            let shapes = self.shapes.values();
            self.bits = shapes.map(|(class, count)| count * self.bits_of(public, class)).sum();
        }
        match self.classes.get_mut(&class) {
            Some(several) => *several = true,
            None => self.add(public, class, false),
        }
        Ok(())
    }

    fn end_pass(&mut self, _: &Public) -> Result<Next, Error> {
        let mut n = self.set.len();
        let mut edges = Vec::new();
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
        out.number(self.classes.len());
        out.block(self.bits, |out| {
            for (class, &several) in &self.classes {
                self.set.encode_class(public, class, out);
                out.bit(several);
            }
        });
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.set.decode(public, message)?;
        for _ in 0..message.number()? {
            let class = self.set.decode_class(public, message)?;
            self.add(public, class, message.bit()?);
        }
        Ok(())
    }
}
