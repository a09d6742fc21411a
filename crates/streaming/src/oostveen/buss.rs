//! The rule of Buss and Goldsmith on a stream (Oostveen and van Leeuwen, Theorem 40).
//!
//! A vertex of high degree is in every small cover. Once those are taken, a yes-instance has few
//! edges left. Adjacency lists show the degrees in one pass. Under edge arrival it takes three: a
//! greedy matching, the degrees of its ends, and a count of what is left.

use std::collections::BTreeMap;

use lowbound_graph::{Item, Model};
use lowbound_protocol::{BitReader, BitWriter, DecodeError, Public, width};

pub(super) struct Buss {
    k: usize,
    /// The vertices taken. Under edge arrival, until the second pass ends, the matching's ends with
    /// their degrees.
    chosen: BTreeMap<usize, usize>,
    /// The length of the encoding of those degrees, less one bit for each.
    degree_bits: u64,
    /// The edges left, counted from both ends.
    edge_ends: usize,
    /// The edges at taken vertices, which adjacency lists show before the count is complete.
    removed: usize,
    pub(super) rejected: bool,
}

impl Buss {
    pub(super) fn new(k: usize) -> Self {
        Buss {
            k,
            chosen: BTreeMap::new(),
            degree_bits: 0,
            edge_ends: 0,
            removed: 0,
            rejected: false,
        }
    }

    /// The passes that the rule takes.
    pub(super) fn passes(public: &Public) -> usize {
        if public.model == Model::EdgeArrival { 3 } else { 1 }
    }

    /// The largest degree of a vertex that is not taken.
    fn threshold(&self, public: &Public) -> usize {
        self.k.saturating_mul(if public.model == Model::EdgeArrival { 2 } else { 1 })
    }

    pub(super) fn taken(&self) -> impl ExactSizeIterator<Item = usize> {
        self.chosen.keys().copied()
    }

    /// The size of cover that is left for the rest.
    pub(super) fn remaining(&self) -> usize {
        self.k - self.chosen.len()
    }

    /// The edges of `item` that no chosen vertex touches. Over a pass each comes once.
    pub(super) fn edges_left(&self, item: Item<'_>) -> Vec<(usize, usize)> {
        let is_left =
            |(u, v): &(usize, usize)| !self.chosen.contains_key(u) && !self.chosen.contains_key(v);
        match item {
            Item::Edge(u, v) => [(u, v)].into_iter().filter(is_left).collect(),
            Item::Vertex(v, list) => {
                list.iter().filter(|&&w| v < w).map(|&w| (v, w)).filter(is_left).collect()
            }
            _ => Vec::new(),
        }
    }

    pub(super) fn take(&mut self, public: &Public, item: Item<'_>) {
        match (item, public.pass) {
            (Item::Vertex(v, list), _) => {
                self.edge_ends += list.len();
                if list.len() > self.k {
                    self.removed += list.iter().filter(|w| !self.chosen.contains_key(w)).count();
                    self.chosen.insert(v, 0);
                }
                self.rejected |= self.chosen.len() > self.k;
            }
            (_, 1) => {
                self.chosen
                    .extend(self.edges_left(item).into_iter().flat_map(|(u, v)| [(u, 0), (v, 0)]));
                self.rejected |= self.chosen.len() / 2 > self.k;
            }
            (Item::Edge(u, v), 2) => {
                for end in [u, v] {
                    if let Some(degree) = self.chosen.get_mut(&end) {
                        self.degree_bits +=
                            BitWriter::number_bits(*degree + 1) - BitWriter::number_bits(*degree);
                        *degree += 1;
                    }
                }
            }
            _ => self.edge_ends += 2 * self.edges_left(item).len(),
        }
    }

    pub(super) fn end_pass(&mut self, public: &Public) {
        let threshold = self.threshold(public);
        if public.pass == 2 {
            self.chosen.retain(|_, degree| std::mem::take(degree) > threshold);
            self.degree_bits = 0;
            self.rejected |= self.chosen.len() > self.k;
        } else if public.pass == Self::passes(public) && !self.rejected {
            let left = std::mem::take(&mut self.edge_ends) / 2 - std::mem::take(&mut self.removed);
            self.rejected = left > threshold.saturating_mul(self.remaining());
        }
    }

    pub(super) fn encode(&self, public: &Public, out: &mut BitWriter) {
        out.bit(self.rejected);
        out.number(self.chosen.len());
        let each = u64::from(width(public.vertices as u64)) + 1;
        out.block(each * self.chosen.len() as u64 + self.degree_bits, |out| {
            for (&v, &degree) in &self.chosen {
                out.below(v, public.vertices);
                out.number(degree);
            }
        });
        out.number(self.edge_ends);
        out.number(self.removed);
    }

    pub(super) fn decode(
        &mut self,
        public: &Public,
        message: &mut BitReader<'_>,
    ) -> Result<(), DecodeError> {
        self.rejected = message.bit()?;
        self.chosen.extend(message.list(|m| Ok((m.below(public.vertices)?, m.number()?)))?);
        self.degree_bits =
            self.chosen.values().map(|&degree| BitWriter::number_bits(degree) - 1).sum();
        self.edge_ends = message.number()?;
        self.removed = message.number()?;
        Ok(())
    }
}
