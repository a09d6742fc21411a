//! Store the whole graph, and solve the problem exactly at the end.

use lowbound_graph::{Extras, Item};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Names, Next, Public};

use crate::parts::{Amounts, Store, answer_on};

pub(super) fn declaration() -> Declaration {
    let title = "Stores the graph, as the smaller of an edge list and an adjacency bitmap";
    Declaration::of::<StoreAll>("store-all", title).space("O(min(m log n, n²))").takes(Extras::ALL)
}

enum StoreAll {
    Plain(Store),
    Counted(Amounts),
}

impl Algorithm for StoreAll {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        Ok(match public.extras.any() {
            true => StoreAll::Counted(Amounts::new(public)),
            false => StoreAll::Plain(Store::new(public)),
        })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        match self {
            StoreAll::Plain(store) => store.insert(item),
            StoreAll::Counted(amounts) => amounts.change(item),
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let graph = match self {
            StoreAll::Plain(store) => store.graph(),
            StoreAll::Counted(amounts) => amounts.graph(public),
        };
        answer_on(public, &graph)
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        match self {
            StoreAll::Plain(store) => store.encode(out),
            StoreAll::Counted(amounts) => amounts.encode(out),
        }
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        match self {
            StoreAll::Plain(store) => Ok(store.decode(message)?),
            StoreAll::Counted(amounts) => Ok(amounts.decode(message)?),
        }
    }

    fn in_words(&self, names: &dyn Names) -> Option<String> {
        Some(match self {
            StoreAll::Plain(store) => store.in_words(names),
            StoreAll::Counted(amounts) => amounts.in_words(names),
        })
    }
}
