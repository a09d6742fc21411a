//! Representative families, which do deterministically what colour coding does at random.

use crate::{BitReader, BitWriter, DecodeError, width};

/// Lists of p vertices that stand for all those offered: if any offered list avoids some q vertices,
/// so does one that is kept. At most C(p + q, p) are kept.
#[derive(Clone, Debug, Default)]
pub struct Representatives(Vec<Vec<usize>>);

impl Representatives {
    pub fn only(member: Vec<usize>) -> Self {
        Representatives(vec![member])
    }

    pub fn members(&self) -> impl Iterator<Item = &[usize]> {
        self.0.iter().map(Vec::as_slice)
    }

    /// Keeps `member` if some `q` other vertices meet every list kept so far.
    pub fn offer(&mut self, member: &[usize], q: usize) {
        if self.can_be_blocked(member, &mut Vec::new(), q) {
            self.0.push(member.to_vec());
        }
    }

    /// Whether no `q` vertices meet every list, so that no offer will be kept any more.
    pub fn is_complete(&self, q: usize) -> bool {
        self.0.len() > q && !self.can_be_blocked(&[], &mut Vec::new(), q)
    }

    fn can_be_blocked(&self, spared: &[usize], chosen: &mut Vec<usize>, q: usize) -> bool {
        let Some(unmet) = self.members().find(|member| are_disjoint(member, chosen)) else {
            return true;
        };
        chosen.len() < q
            && unmet.iter().filter(|v| !spared.contains(v)).any(|&v| {
                chosen.push(v);
                let blocked = self.can_be_blocked(spared, chosen, q);
                chosen.pop();
                blocked
            })
    }

    /// Each list followed by a disjoint one of `other`, to be completed to `total` vertices.
    pub fn joined_with(&self, other: &Self, total: usize) -> Self {
        let mut joined = Representatives::default();
        for first in self.members() {
            for second in other.members().filter(|second| are_disjoint(first, second)) {
                joined.offer(&[first, second].concat(), total - first.len() - second.len());
            }
        }
        joined
    }

    /// There is only one empty list, so nothing can follow it and no bit need say so.
    fn is_just_the_empty_list(&self) -> bool {
        self.0.first().is_some_and(Vec::is_empty)
    }

    /// The length of what [`Self::encode`] writes.
    pub fn bits(&self, n: usize) -> u64 {
        let each = self.0.first().map_or(0, Vec::len) as u64 * u64::from(width(n as u64));
        u64::from(!self.is_just_the_empty_list()) + self.0.len() as u64 * (1 + each)
    }

    pub fn encode(&self, out: &mut BitWriter, n: usize) {
        for member in &self.0 {
            out.bit(true);
            for &v in member.iter() {
                out.below(v, n);
            }
        }
        if !self.is_just_the_empty_list() {
            out.bit(false);
        }
    }

    pub fn decode(
        &mut self,
        message: &mut BitReader<'_>,
        n: usize,
        p: usize,
    ) -> Result<(), DecodeError> {
        while !self.is_just_the_empty_list() && message.bit()? {
            self.0.push((0..p).map(|_| message.below(n)).collect::<Result<_, _>>()?);
        }
        Ok(())
    }
}

pub fn are_disjoint(first: &[usize], second: &[usize]) -> bool {
    !first.iter().any(|v| second.contains(v))
}
