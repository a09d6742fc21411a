//! Stored edges with their weights or copies, which a stream may raise and lower.

use std::collections::BTreeMap;

use lowbound_graph::{Graph, Item, Weighting};
use lowbound_protocol::{BitReader, BitWriter, DecodeError, Names, Public};

use super::store::{Store, listed};

/// Written as the set of items that are there, and then the amount of each where that can exceed 1.
pub(crate) struct Amounts {
    /// Numbers the items, and holds none.
    numbering: Store,
    has_amounts: bool,
    amounts: BTreeMap<usize, usize>,
    amount_bits: u64,
}

impl Amounts {
    pub(crate) fn new(public: &Public) -> Self {
        let has_amounts = public.extras.weights || public.extras.parallel_edges;
        Amounts {
            numbering: Store::new(public),
            has_amounts,
            amounts: BTreeMap::new(),
            amount_bits: 0,
        }
    }

    pub(crate) fn change(&mut self, item: Item<'_>) {
        let (item, change) = match item {
            Item::Change(u, v, change) => (Item::Edge(u, v), change as isize),
            other => (other, 1),
        };
        if let Some(number) = self.numbering.number(item) {
            let before = self.amounts.remove(&number);
            self.amount_bits -= before.map_or(0, |amount| self.bits(amount));
            self.put(number, before.unwrap_or(0).saturating_add_signed(change));
        }
    }

    fn put(&mut self, number: usize, amount: usize) {
        if amount > 0 {
            self.amounts.insert(number, amount);
            self.amount_bits += self.bits(amount);
        }
    }

    fn bits(&self, amount: usize) -> u64 {
        if self.has_amounts { BitWriter::number_bits(amount - 1) } else { 0 }
    }

    /// Parallel edges add up to a weight only where they are capacities.
    pub(crate) fn graph(&self, public: &Public) -> Graph {
        let mut store = self.numbering.clone();
        store.held = self.amounts.keys().copied().collect();
        let plain = store.graph();
        if !public.extras.weights && public.problem.weighting() != Weighting::Capacities {
            return plain;
        }
        // The pairs have the lowest numbers, so they come first in both lists.
        let edges = store.edges().zip(self.amounts.values()).map(|((u, v), &w)| (u, v, w as u64));
        Graph::weighted(public.vertices, public.directed, edges)
            .with_marks(plain.marks().iter().copied())
    }

    pub(crate) fn in_words(&self, names: &dyn Names) -> String {
        let items =
            self.amounts.iter().map(|(&number, &amount)| match self.numbering.item(number) {
                Item::Edge(u, v) if amount > 1 => Item::Change(u, v, amount as i64),
                item => item,
            });
        listed(items, names)
    }

    pub(crate) fn encode(&self, out: &mut BitWriter) {
        let universe = self.numbering.universe();
        out.block(BitWriter::set_bits(self.amounts.len(), universe) + self.amount_bits, |out| {
            out.set(&Vec::from_iter(self.amounts.keys().copied()), universe);
            for amount in self.amounts.values().filter(|_| self.has_amounts) {
                out.number(amount - 1);
            }
        });
    }

    pub(crate) fn decode(&mut self, message: &mut BitReader<'_>) -> Result<(), DecodeError> {
        let mut numbers = message.set(self.numbering.universe())?;
        numbers.sort_unstable();
        for number in numbers {
            self.put(number, if self.has_amounts { message.number()? + 1 } else { 1 });
        }
        Ok(())
    }
}
