//! Disjoint sets with a compact encoding.

use lowbound_protocol::{BitReader, BitWriter, DecodeError, width};

/// A partition of `0..n`. A part is named by its least member, so parents point downwards and one
/// sweep labels every member.
#[derive(Clone, Debug, Default)]
pub(crate) struct Partition {
    parent: Vec<u32>,
    /// Bit v % 64 of word v / 64 says whether v is the least member of its part.
    openers: Vec<u64>,
    parts: usize,
    /// Entry j is the member that opens part number 2^j + 1. From there on, naming a part takes one
    /// more bit.
    widenings: Vec<usize>,
    /// The sum of `widenings`.
    widening_sum: usize,
}

impl Partition {
    pub(crate) fn singletons(n: usize) -> Self {
        let mut partition = Partition::default();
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
        let first = self.parent.len();
        if n <= first {
            return;
        }
        self.parent.extend(first as u32..n as u32);
        self.openers.resize(n.div_ceil(64), 0);
        for word in first / 64..n.div_ceil(64) {
            let from = first.saturating_sub(64 * word);
            let to = (n - 64 * word).min(64);
            self.openers[word] |= (u64::MAX << from) & (u64::MAX >> (64 - to));
        }
        let earlier = self.parts;
        self.parts += n - first;
        self.widen(|part| first + (part - earlier));
    }

    /// Adds the widenings that new parts call for. `opener` gives a part's least member, by the
    /// part's number from 0.
    fn widen(&mut self, opener: impl Fn(usize) -> usize) {
        for j in self.widenings.len()..width(self.parts as u64) as usize {
            let place = opener(1 << j);
            self.widenings.push(place);
            self.widening_sum += place;
        }
    }

    /// Each later widening moves on to the next part. They only ever move forwards, so all the
    /// searches together take O(n log n) steps.
    #[inline]
    fn close_part(&mut self, least: usize) {
        self.openers[least / 64] &= !(1 << (least % 64));
        self.parts -= 1;
        if self.parts.is_power_of_two() {
            self.widening_sum -= self.widenings.pop().unwrap_or(0);
        }
        let mut moved = 0;
        for place in self.widenings.iter_mut().rev().take_while(|place| **place >= least) {
            let next = first_one(&self.openers, *place + 1);
            moved += next - *place;
            *place = next;
        }
        self.widening_sum += moved;
    }

    /// The length of the encoding: a bit for each member, and one for each widening before a member
    /// that opens no part. From widening j on there are n − place members, of which parts − 2^j
    /// open a part.
    #[inline]
    fn bits(&self) -> u64 {
        let n = self.parent.len();
        let count = self.widenings.len();
        (n + count * (n - self.parts) + ((1 << count) - 1) - self.widening_sum) as u64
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
        out.block(self.bits(), |out| self.write(out));
    }

    fn write(&self, out: &mut BitWriter) {
        let mut labels: Vec<u32> = Vec::with_capacity(self.parent.len());
        let mut parts = 0;
        for (v, &parent) in self.parent.iter().enumerate() {
            if parent as usize == v {
                out.bit(false);
                labels.push(parts);
                parts += 1;
            } else {
                // A 1 and then the label, in one write.
                let label = labels[parent as usize];
                out.fixed(u64::from(label) << 1 | 1, 1 + width(parts.into()));
                labels.push(label);
            }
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
        self.openers.fill(0);
        for &v in &least {
            self.openers[v as usize / 64] |= 1 << (v % 64);
        }
        self.parts = least.len();
        self.widenings.clear();
        self.widening_sum = 0;
        self.widen(|part| least[part] as usize);
        Ok(())
    }
}

/// The first bit that is 1, from bit `from` on. There must be one.
#[inline]
fn first_one(words: &[u64], mut from: usize) -> usize {
    loop {
        let rest = words[from / 64] >> (from % 64);
        if rest != 0 {
            return from + rest.trailing_zeros() as usize;
        }
        from = (from / 64 + 1) * 64;
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use super::*;

    #[test]
    fn the_running_size_is_the_written_length_through_growth_unions_and_decoding() {
        for seed in 0..20 {
            let mut random = lowbound_graph::seed::random(seed, 0);
            let mut n = 1 + 10 * seed as usize;
            let mut partition = Partition::singletons(n);
            for step in 1..600 {
                if step % 150 == 0 {
                    n += random.random_range(0..70);
                    partition.grow_to(n);
                }
                partition.union(random.random_range(0..n), random.random_range(0..n));
                let mut out = BitWriter::new();
                partition.encode(&mut out);
                assert_eq!(partition.bits(), out.written());
                if step % 40 == 0 {
                    partition = Partition::singletons(n);
                    out.finish().decode(|message| partition.decode(message)).unwrap();
                }
            }
        }
    }
}
