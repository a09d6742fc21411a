//! The exact diameter in O(n) rounds, by a breadth-first search from every node at once.
//!
//! In each exchange a node passes on the least pair (distance, source) that it has not passed on yet.
//! The pair that is ℓ-th in a node's final list, at distance d, is passed on by exchange d + ℓ, so
//! 2n exchanges settle all distances. In n more, the largest of them reaches every node.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use lowbound_graph::limits::check;
use lowbound_graph::{Solution, Value};
use lowbound_protocol::{BitWriter, DecodeError};

use super::{id_bits, read_id, write_id};
use crate::{Error, Inbox, Local, Node, Program, limits};

const UNKNOWN: u16 = u16::MAX;

pub(crate) struct Diameter {
    n: usize,
}

struct Surveyor {
    n: usize,
    distances: Vec<u16>,
    /// Pairs to pass on, among them some that a shorter distance has since replaced.
    unsent: BinaryHeap<Reverse<(u16, u16)>>,
    largest: u16,
    is_news: bool,
}

impl Diameter {
    pub(crate) fn new(n: usize) -> Result<Self, Error> {
        check("nodes", n as u64, limits::DIAMETER_NODES, "use `lowbound solve diameter`")?;
        Ok(Diameter { n })
    }
}

fn is_search(exchange: u64, n: usize) -> bool {
    exchange < 2 * n as u64
}

impl Program for Diameter {
    fn exchanges(&self) -> u64 {
        3 * self.n as u64
    }

    fn longest(&self, exchange: u64) -> u64 {
        id_bits(self.n) * if is_search(exchange, self.n) { 2 } else { 1 }
    }

    fn node(&self, Local { id, .. }: Local) -> Box<dyn Node + '_> {
        let mut distances = vec![UNKNOWN; self.n];
        distances[id] = 0;
        let unsent = [Reverse((0, id as u16))].into();
        Box::new(Surveyor { n: self.n, distances, unsent, largest: 0, is_news: true })
    }
}

impl Node for Surveyor {
    fn send(&mut self, exchange: u64, out: &mut BitWriter) {
        if is_search(exchange, self.n) {
            let mut pairs = std::iter::from_fn(|| self.unsent.pop()).map(|Reverse(pair)| pair);
            if let Some((distance, source)) =
                pairs.find(|pair| self.distances[usize::from(pair.1)] == pair.0)
            {
                [distance, source]
                    .into_iter()
                    .for_each(|number| write_id(out, number.into(), self.n));
            }
        } else if std::mem::take(&mut self.is_news) {
            write_id(out, self.largest.into(), self.n);
        }
    }

    fn receive(&mut self, exchange: u64, inbox: &Inbox<'_>) -> Result<(), DecodeError> {
        inbox.read(|_, message| {
            let distance = read_id(message, self.n)? as u16;
            if !is_search(exchange, self.n) {
                self.is_news |= distance > self.largest;
                self.largest = self.largest.max(distance);
                return Ok(());
            }
            let source = read_id(message, self.n)?;
            if distance + 1 < self.distances[source] {
                self.distances[source] = distance + 1;
                self.unsent.push(Reverse((distance + 1, source as u16)));
            }
            Ok(())
        })?;
        if is_search(exchange, self.n) && !is_search(exchange + 1, self.n) {
            self.largest =
                self.distances.iter().copied().filter(|&d| d != UNKNOWN).fold(0, u16::max);
        }
        Ok(())
    }

    fn output(&mut self) -> Solution {
        let is_cut_off = self.distances.contains(&UNKNOWN);
        Solution::new(
            if is_cut_off { Value::Infinite } else { Value::Number(self.largest.into()) },
            None,
        )
    }
}
