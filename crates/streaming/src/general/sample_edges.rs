//! Keep a uniform sample of as many edges as fit the budget, and pretend that it is the whole graph.
//!
//! Every pair has a public random rank, and the edges of least rank are kept. The ranks follow from
//! the seed, so only the edges are memory.

use std::collections::BinaryHeap;

use lowbound_graph::Item;
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};

use crate::parts::{Store, answer_on, budget};

pub(super) fn declaration() -> Declaration {
    let title = "Keeps a random share of the edges that fits the budget, and may err";
    Declaration::of::<SampleEdges>("sample-edges", title).space("the budget").randomised()
}

struct SampleEdges {
    /// Stays empty, and numbers the items.
    numbering: Store,
    capacity: usize,
    /// Each kept item's rank and number.
    kept: BinaryHeap<(u64, usize)>,
}

impl SampleEdges {
    fn offer(&mut self, public: &Public, number: usize) {
        self.kept.push((public.random_word(&[number as u64]), number));
        if self.kept.len() > self.capacity {
            self.kept.pop();
        }
    }

    fn sample(&self) -> Store {
        let mut store = self.numbering.clone();
        store.held.extend(self.kept.iter().map(|kept| kept.1));
        store.held.sort_unstable();
        store
    }
}

impl Algorithm for SampleEdges {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let numbering = Store::new(public);
        let capacity = numbering.capacity(budget(public)?)?;
        Ok(SampleEdges { numbering, capacity, kept: BinaryHeap::new() })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        if let Some(number) = self.numbering.number(item) {
            self.offer(public, number);
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        answer_on(public, &self.sample().graph())
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        let bits = BitWriter::set_bits(self.kept.len(), self.numbering.universe());
        out.block(bits, |out| self.sample().encode(out));
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        let mut store = self.numbering.clone();
        store.decode(message)?;
        for number in store.held {
            self.offer(public, number);
        }
        Ok(())
    }
}
