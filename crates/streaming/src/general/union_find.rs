//! Connectivity in one pass: remember only which vertices are connected so far.

use std::collections::BTreeMap;

use lowbound_graph::text::joined;
use lowbound_graph::{Extras, Item, Problem};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Names, Next, Public};

use crate::parts::{Partition, answer};

pub(super) fn declaration() -> Declaration {
    let mut takes = Extras::default();
    takes.parallel_edges = true;
    Declaration::of::<UnionFind>("union-find", "Keeps the components found so far")
        .solves("connectivity", |problem| *problem == Problem::Connectivity)
        .space("O(n log n)")
        .takes(takes)
}

struct UnionFind(Partition);

impl Algorithm for UnionFind {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        Ok(UnionFind(Partition::singletons(public.vertices)))
    }

    #[inline]
    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        if let Item::Edge(u, v) | Item::Change(u, v, _) = item {
            self.0.union(u, v);
        }
        Ok(())
    }

    fn end_pass(&mut self, _: &Public) -> Result<Next, Error> {
        answer(self.0.part_count() <= 1)
    }

    #[inline]
    fn encode(&self, _: &Public, out: &mut BitWriter) {
        self.0.encode(out);
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        Ok(self.0.decode(message)?)
    }

    fn in_words(&self, names: &dyn Names) -> Option<String> {
        let mut parts: BTreeMap<usize, Vec<String>> = BTreeMap::new();
        for (v, least) in self.0.clone().labels().into_iter().enumerate() {
            parts.entry(least).or_default().push(names.vertex(v));
        }
        Some(joined(parts.values().map(|part| format!("{{{}}}", part.join(", "))), " "))
    }
}
