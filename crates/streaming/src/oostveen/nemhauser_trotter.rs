//! A largest matching and a least cover of the bipartite double of a streamed graph (Oostveen and van
//! Leeuwen, Lemma 42, Theorem 43 and Lemma 44).
//!
//! In place of the paper's depth-first search, each pass extends alternating paths from all unmatched
//! left copies at once, keeping one parent for each right copy reached. That needs no stable order
//! of edges, and O(k²) passes in either model.

use std::collections::{BTreeMap, HashMap};

use lowbound_protocol::{BitReader, BitWriter, DecodeError, width};

#[derive(Default)]
pub(crate) struct DoubleMatching {
    right_of: BTreeMap<usize, usize>,
    /// The same pairs the other way round.
    left_of: HashMap<usize, usize>,
    /// The left copy from which an alternating path reached each right one.
    parent: HashMap<usize, usize>,
    changed: bool,
}

impl DoubleMatching {
    pub(crate) fn len(&self) -> usize {
        self.right_of.len()
    }

    fn is_reached(&self, left: usize) -> bool {
        self.right_of.get(&left).is_none_or(|right| self.parent.contains_key(right))
    }

    pub(crate) fn take(&mut self, (u, v): (usize, usize)) {
        for (left, right) in [(u, v), (v, u)] {
            if self.is_reached(left) && !self.parent.contains_key(&right) {
                self.changed = true;
                self.parent.insert(right, left);
                if !self.left_of.contains_key(&right) {
                    self.augment(right);
                }
            }
        }
    }

    fn augment(&mut self, unmatched: usize) {
        let parent = std::mem::take(&mut self.parent);
        let mut next = Some(unmatched);
        while let Some(right) = next {
            self.left_of.insert(right, parent[&right]);
            next = self.right_of.insert(parent[&right], right);
        }
    }

    /// Ends a pass, and says whether the matching is largest.
    pub(crate) fn is_settled(&mut self) -> bool {
        !std::mem::take(&mut self.changed)
    }

    /// How many of the two copies of `v` are in the least cover: 2 puts it in C₀, and 1 in V₀.
    pub(crate) fn copies_in_cover(&self, v: usize) -> usize {
        usize::from(!self.is_reached(v)) + usize::from(self.parent.contains_key(&v))
    }

    /// C₀.
    pub(crate) fn taken(&self) -> impl Iterator<Item = usize> {
        self.right_of.keys().copied().filter(|&v| self.copies_in_cover(v) == 2)
    }

    pub(super) fn encode(&self, n: usize, out: &mut BitWriter) {
        out.bit(self.changed);
        out.number(self.len());
        // Only matched right copies keep a parent, since reaching any other one augments.
        let vertices = 2 * self.len() + self.parent.len();
        out.block((self.len() + vertices * width(n as u64) as usize) as u64, |out| {
            for (&left, &right) in &self.right_of {
                out.below(left, n);
                out.below(right, n);
                out.option(self.parent.get(&right), |out, &parent| out.below(parent, n));
            }
        });
    }

    pub(super) fn decode(
        &mut self,
        n: usize,
        message: &mut BitReader<'_>,
    ) -> Result<(), DecodeError> {
        self.changed = message.bit()?;
        let pairs = message.list(|m| Ok((m.below(n)?, m.below(n)?, m.option(|m| m.below(n))?)))?;
        for (left, right, parent) in pairs {
            self.right_of.insert(left, right);
            self.left_of.insert(right, left);
            self.parent.extend(parent.map(|parent| (right, parent)));
        }
        Ok(())
    }
}
