//! Disjoint sets with a compact encoding.

use lowbound_protocol::{BitReader, BitWriter, DecodeError};

/// A partition of `0..n`. A part is named by its least member, so parents point downwards and one
/// sweep labels every member.
#[derive(Clone, Debug)]
pub(crate) struct Partition {
    parent: Vec<u32>,
}

impl Partition {
    pub(crate) fn singletons(n: usize) -> Self {
        Partition { parent: (0..n as u32).collect() }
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
        self.parent[u.max(v)] = u.min(v) as u32;
        u != v
    }

    /// Adds singletons until there are `n` members.
    pub(crate) fn grow_to(&mut self, n: usize) {
        self.parent.extend(self.parent.len() as u32..n as u32);
    }

    /// The least member of each member's part.
    pub(crate) fn labels(&mut self) -> Vec<usize> {
        (0..self.parent.len()).map(|v| self.find(v)).collect()
    }

    pub(crate) fn part_count(&self) -> usize {
        self.parent.iter().zip(0..).filter(|&(&parent, v)| parent == v).count()
    }

    /// Each member in turn either opens a new part or names one of those already open.
    pub(crate) fn encode(&self, out: &mut BitWriter) {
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
        Ok(())
    }
}
