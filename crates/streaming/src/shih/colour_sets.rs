//! The cells of the tables of colour coding.

use std::ops::{BitAnd, BitOrAssign};

use lowbound_protocol::{BitReader, BitWriter, DecodeError};

/// Some sets of up to 7 colours. A set is a bit mask S, and bit S says that it is among them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct ColourSets(u128);

/// For each colour, all the sets without it.
const WITHOUT: [u128; 7] = {
    let mut masks = [0; 7];
    let mut colour = 0;
    while colour < 7 {
        // Runs of 2^colour ones and as many zeros, in turn.
        masks[colour] = u128::MAX / ((1 << (1 << colour)) + 1);
        colour += 1;
    }
    masks
};

impl ColourSets {
    pub(super) fn only(set: usize) -> Self {
        ColourSets(1 << set)
    }

    /// Every set of the first `k` colours that passes `test`.
    pub(super) fn all_such_that(k: usize, test: impl Fn(usize) -> bool) -> Self {
        ColourSets((0..1 << k).filter(|&set| test(set)).fold(0, |sets, set| sets | 1 << set))
    }

    pub(super) fn contains(self, set: usize) -> bool {
        self.0 >> set & 1 == 1
    }

    pub(super) fn len(self) -> u64 {
        self.0.count_ones().into()
    }

    pub(super) fn sets(self) -> impl Iterator<Item = usize> {
        let mut left = self.0;
        std::iter::from_fn(move || {
            let set = (left != 0).then(|| left.trailing_zeros() as usize);
            left &= left.wrapping_sub(1);
            set
        })
    }

    /// Those that lack `colour`.
    #[inline]
    pub(super) fn without(self, colour: u8) -> Self {
        ColourSets(self.0 & WITHOUT[usize::from(colour)])
    }

    /// Those that lack `colour`, each with it added.
    #[inline]
    pub(super) fn adding(self, colour: u8) -> Self {
        ColourSets(self.without(colour).0 << (1u32 << colour))
    }

    /// The unions of one of these with a disjoint one of `other`.
    pub(super) fn joined_with(self, other: Self) -> Self {
        let mut unions = ColourSets::default();
        for first in self.sets() {
            for second in other.sets().filter(|second| first & second == 0) {
                unions |= ColourSets::only(first | second);
            }
        }
        unions
    }

    /// One set from each of `choices`, disjoint and with the union `whole`.
    pub(super) fn split(whole: usize, choices: &[ColourSets]) -> Option<Vec<usize>> {
        let Some((last, others)) = choices.split_last() else {
            return (whole == 0).then(Vec::new);
        };
        last.sets().filter(|set| set & !whole == 0).find_map(|set| {
            let mut parts = Self::split(whole & !set, others)?;
            parts.push(set);
            Some(parts)
        })
    }

    /// A bit for each of the `possible` sets, which include all of these.
    pub(super) fn encode(self, possible: Self, out: &mut BitWriter) {
        for set in possible.sets() {
            out.bit(self.contains(set));
        }
    }

    pub(super) fn decode(possible: Self, message: &mut BitReader<'_>) -> Result<Self, DecodeError> {
        let mut sets = 0;
        for set in possible.sets() {
            sets |= u128::from(message.bit()?) << set;
        }
        Ok(ColourSets(sets))
    }
}

impl BitAnd for ColourSets {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        ColourSets(self.0 & other.0)
    }
}

impl BitOrAssign for ColourSets {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}
