//! Disjoint sets with a compact encoding.

use lowbound_protocol::{BitReader, BitWriter, DecodeError, width};

/// A partition of `0..n`. A part is named by its least member, so parents point downwards and one
/// sweep labels every member.
#[derive(Clone, Debug)]
pub(crate) struct Partition {
    parent: Vec<u32>,
    parts: usize,
    /// Entry j is the member that opens part number 2^j + 1. From there on, naming a part takes one
    /// more bit.
    widenings: Vec<usize>,
    /// The length of the encoding.
    bits: u64,
}

impl Partition {
    pub(crate) fn singletons(n: usize) -> Self {
        let mut partition =
            Partition { parent: Vec::new(), parts: 0, widenings: Vec::new(), bits: 0 };
        partition.grow_to(n);
        partition
    }

    /// The least member of `v`'s part.
    #[inline]
    pub(crate) fn find(&mut self, mut v: usize) -> usize {
        while self.parent[v] as usize != v {
            self.parent[v] = self.parent[self.parent[v] as usize];
            v = self.parent[v] as usize;
        }
        v
    }

    /// Joins two parts, and says whether they were different.
    #[inline]
    pub(crate) fn union(&mut self, u: usize, v: usize) -> bool {
        let (u, v) = (self.find(u), self.find(v));
        if u != v {
            self.parent[u.max(v)] = u.min(v) as u32;
            self.close_part(u.max(v));
        }
        u != v
    }

    /// Adds singletons until there are `n` members.
    pub(crate) fn grow_to(&mut self, n: usize) {
        for v in self.parent.len()..n {
            self.parent.push(v as u32);
            self.open_part(v);
            self.bits += 1;
        }
    }

    fn open_part(&mut self, least: usize) {
        if self.parts == 1 << self.widenings.len() {
            self.widenings.push(least);
        }
        self.parts += 1;
    }

    /// Each later widening moves on to the next part. They only ever move forwards, so all the
    /// searches together take O(n log n) steps.
    fn close_part(&mut self, least: usize) {
        self.parts -= 1;
        self.widenings.truncate(width(self.parts as u64) as usize);
        for place in self.widenings.iter_mut().filter(|place| **place >= least) {
            *place += 1;
            while self.parent[*place] as usize != *place {
                *place += 1;
            }
        }
        self.recount();
    }

    /// A bit for each member, and one for each widening before a member that opens no part.
    fn recount(&mut self) {
        let mut bits = self.parent.len();
        for (j, place) in self.widenings.iter().enumerate() {
            bits += (self.parent.len() - place) - (self.parts - (1 << j));
        }
        self.bits = bits as u64;
    }

    /// The least member of each member's part.
    pub(crate) fn labels(&mut self) -> Vec<usize> {
        (0..self.parent.len()).map(|v| self.find(v)).collect()
    }

    pub(crate) fn part_count(&self) -> usize {
        self.parts
    }

    /// Each member in turn either opens a new part or names one of those already open.
    #[inline]
    pub(crate) fn encode(&self, out: &mut BitWriter) {
        out.block(self.bits, |out| self.write(out));
    }

    fn write(&self, out: &mut BitWriter) {
        let mut labels: Vec<u32> = Vec::with_capacity(self.parent.len());
        let mut parts = 0;
        for (v, &parent) in self.parent.iter().enumerate() {
            let known = (parent as usize != v).then(|| labels[parent as usize]);
            out.option(known, |out, label| out.below(label as usize, parts));
            labels.push(known.unwrap_or(parts as u32));
            parts += usize::from(known.is_none());
        }
    }

    /// Reads a partition of as many members as this one has.
    pub(crate) fn decode(&mut self, message: &mut BitReader<'_>) -> Result<(), DecodeError> {
        let mut least = Vec::new();
        for (v, parent) in (0..).zip(&mut self.parent) {
            *parent = message.option(|m| m.below(least.len()))?.map_or(v, |label| least[label]);
            if *parent == v {
                least.push(v);
            }
        }
        self.parts = 0;
        self.widenings.clear();
        for v in least {
            self.open_part(v as usize);
        }
        self.recount();
        Ok(())
    }
}
