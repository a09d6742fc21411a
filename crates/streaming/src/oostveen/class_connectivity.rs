//! Connectivity in one pass (Oostveen and van Leeuwen, Observations 32 and 33).
//!
//! Disjoint sets over X and one name for each clique: a vertex's list joins all that it touches.

use std::collections::HashMap;

use lowbound_graph::{Item, Problem};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use super::modulator::{GivenCover, GivenDeletionSet, GreedyCover, Modulator, Setting};
use crate::parts::{Partition, answer};

pub(super) fn declarations() -> Vec<Declaration> {
    fn with<S: Setting>(name: &str, over: &str) -> Declaration {
        let title = format!("Keeps the components of {over}");
        S::declare(Declaration::of::<ClassConnectivity<S>>(name, &title))
            .solves("connectivity", |problem| *problem == Problem::Connectivity)
    }
    vec![
        with::<GivenCover>("cover-connectivity", "a given cover")
            .space("O(k log n)")
            .source(Paper::Oostveen.at("Observation 32")),
        with::<GreedyCover>("greedy-cover-connectivity", "a cover that it builds")
            .space("O(k log n)")
            .source(Paper::Oostveen.at("Observation 32")),
        with::<GivenDeletionSet>("cliques-connectivity", "a deletion set and its cliques")
            .space("O((k + ℓ) log n)")
            .source(Paper::Oostveen.at("Observation 33")),
    ]
}

struct ClassConnectivity<S> {
    set: Modulator<S>,
    /// The place of each clique met, after those of X. X does not grow when there are cliques.
    cliques: HashMap<usize, usize>,
    /// The same cliques, in order.
    met: Vec<usize>,
    components: Partition,
    isolated_vertex: bool,
}

impl<S: Setting> ClassConnectivity<S> {
    fn places(&self) -> usize {
        self.set.len() + self.cliques.len()
    }

    fn place_of(&mut self, clique: usize) -> usize {
        let next = self.places();
        *self.cliques.entry(clique).or_insert_with(|| {
            self.met.push(clique);
            next
        })
    }
}

impl<S: Setting> Algorithm for ClassConnectivity<S> {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let set = Modulator::new(public)?;
        let components = Partition::singletons(public.hint.len());
        Ok(ClassConnectivity {
            set,
            cliques: HashMap::new(),
            met: Vec::new(),
            components,
            isolated_vertex: false,
        })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Vertex(v, list) = item else { return Ok(()) };
        let class = self.set.classify(v, list)?;
        let own = class.place.or(class.clique.map(|least| self.place_of(least)));
        self.components.grow_to(self.places());
        self.isolated_vertex |= list.is_empty();
        for &place in &class.neighbours {
            self.components.union(own.unwrap_or(class.neighbours[0]), place);
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        answer(public.vertices <= 1 || !self.isolated_vertex && self.components.part_count() == 1)
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        self.set.encode(public, out);
        out.list_below(&self.met, public.vertices);
        self.components.encode(out);
        out.bit(self.isolated_vertex);
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.set.decode(public, message)?;
        for least in message.list_below(public.vertices)? {
            self.place_of(least);
        }
        self.components.grow_to(self.places());
        self.components.decode(message)?;
        self.isolated_vertex = message.bit()?;
        Ok(())
    }
}
