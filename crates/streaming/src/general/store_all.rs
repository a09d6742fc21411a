//! Store the whole graph, and solve the problem exactly at the end.

use lowbound_graph::Item;
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};

use crate::parts::Store;

pub(super) fn declaration() -> Declaration {
    let title = "Stores the graph, as the smaller of an edge list and an adjacency bitmap";
    Declaration::of::<StoreAll>("store-all", title).space("O(min(m log n, n²))")
}

struct StoreAll(Store);

impl Algorithm for StoreAll {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        Ok(StoreAll(Store::new(public)))
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        self.0.insert(item);
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        Ok(Next::Answer(public.problem.solve(&self.0.graph())))
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        self.0.encode(out);
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        Ok(self.0.decode(message)?)
    }
}
