//! A matching of ℓ edges in one pass and a constant number of words (Shih et al., Proposition 51).
//!
//! A vertex with 2ℓ − 1 stored edges can always be matched, so it needs no more. With degrees so
//! bounded, more than (ℓ − 1)(4ℓ − 3) edges hold the matching.

use std::collections::HashMap;

use lowbound_graph::{Graph, Item, Problem, Property};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use crate::parts::{Store, copy_among, copy_found, pattern, plain_pattern};

pub(super) fn declaration() -> Declaration {
    Declaration::of::<Matching>("small-matching", "Stores a few edges at each of a few vertices")
        .solves("a matching of ℓ edges as a subgraph", |problem| {
            plain_pattern(problem)
                .is_some_and(|h| !h.is_directed() && Property::Regular(1).holds(h))
        })
        .space("O(ℓ² log n)")
        .counts_edges()
        .source(Paper::Shih.at("Proposition 51"))
}

struct Matching {
    /// ℓ.
    wanted: usize,
    store: Store,
    /// The degrees in `store`.
    degree: HashMap<usize, usize>,
}

impl Algorithm for Matching {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let wanted = pattern(public).edge_count();
        Ok(Matching { wanted, store: Store::new(public), degree: HashMap::new() })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(u, v) = item else { return Ok(()) };
        let has_room = |v| self.degree.get(&v).unwrap_or(&0) + 1 < 2 * self.wanted;
        if self.store.len() <= (self.wanted - 1) * (4 * self.wanted - 3)
            && has_room(u)
            && has_room(v)
        {
            self.store.insert(item);
            for end in [u, v] {
                *self.degree.entry(end).or_insert(0) += 1;
            }
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let largest = Problem::Matching.solve(&self.store.graph()).witness;
        let ends = largest.map_or(Vec::new(), |matching| matching.vertices());
        let shape =
            Graph::undirected(2 * self.wanted, (0..self.wanted).map(|i| (2 * i, 2 * i + 1)));
        copy_found(ends.get(..2 * self.wanted).and_then(|ends| copy_among(public, ends, &shape)))
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        self.store.encode(out);
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.store.decode(message)?;
        let ends = self.store.edges().flat_map(|(u, v)| [u, v]);
        for end in ends {
            *self.degree.entry(end).or_insert(0) += 1;
        }
        Ok(())
    }
}
