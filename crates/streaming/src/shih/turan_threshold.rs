//! The Turán-threshold algorithm (Shih et al., Section 1): any ex(n, H) + 1 edges contain H, so no
//! more need be stored.
//!
//! The Turán number is rarely known. The store is therefore searched when it passes an upper bound,
//! and also whenever its size doubles, so it never holds more than twice the true number.

use lowbound_graph::Item;
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};
use lowbound_reductions::Paper;

use super::turan_bound::turan_bound;
use crate::parts::{Store, copy_found, pattern, plain_pattern};

pub(super) fn declaration() -> Declaration {
    Declaration::of::<TuranThreshold>("turan-threshold", "Stores edges until they must hold a copy")
        .solves("any subgraph, not induced", |problem| plain_pattern(problem).is_some())
        .space("O(ex(n, H) log n)")
        .source(Paper::Shih.at("Section 1"))
}

pub(super) struct TuranThreshold {
    threshold: usize,
    store: Store,
    copy: Option<Vec<usize>>,
}

impl TuranThreshold {
    fn search(&mut self, public: &Public) {
        if self.copy.is_none() {
            self.copy = pattern(public).find_in(&self.store.graph(), false);
        }
    }
}

impl Algorithm for TuranThreshold {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let threshold = turan_bound(public.vertices, pattern(public)) + 1;
        Ok(TuranThreshold { threshold, store: Store::new(public), copy: None })
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        if self.copy.is_none() {
            self.store.insert(item);
            if self.store.len() == self.threshold || self.store.len().is_power_of_two() {
                self.search(public);
            }
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        self.search(public);
        copy_found(self.copy.take())
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        out.option(self.copy.as_ref(), |out, copy| out.list_below(copy, public.vertices));
        if self.copy.is_none() {
            self.store.encode(out);
        }
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.copy = message.option(|message| message.list_below(public.vertices))?;
        if self.copy.is_none() {
            self.store.decode(message)?;
        }
        Ok(())
    }
}
