//! Keep the first edges that fit the budget, and pretend that they are the whole graph.

use lowbound_graph::Item;
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Names, Next, Public};

use crate::parts::{Store, answer_on, budget};

pub(super) fn declaration() -> Declaration {
    Declaration::of::<Truncate>(
        "truncate",
        "Keeps the first edges that fit the budget, and may err",
    )
    .lossy()
    .space("the budget")
}

struct Truncate {
    store: Store,
    capacity: usize,
}

impl Algorithm for Truncate {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let store = Store::new(public);
        Ok(Truncate { capacity: store.capacity(budget(public)?)?, store })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        if self.store.len() < self.capacity {
            self.store.insert(item);
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        answer_on(public, &self.store.graph())
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        self.store.encode(out);
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        Ok(self.store.decode(message)?)
    }

    fn in_words(&self, names: &dyn Names) -> Option<String> {
        Some(self.store.in_words(names))
    }
}
