//! An input before it is shared out, and the ways to number its parts.

use fixedbitset::FixedBitSet;

/// Bit k − 1 of a set stands for element k. The permutation and the index count from 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Parts {
    pub(super) sets: Vec<FixedBitSet>,
    pub(super) perm: Vec<usize>,
    pub(super) index: Option<usize>,
}

impl Parts {
    pub(super) fn of_sets(sets: Vec<FixedBitSet>) -> Parts {
        Parts { sets, ..Parts::default() }
    }

    /// The sets whose bits, one after the other, spell `number`.
    pub(super) fn spelling(number: u64, sets: usize, universe: usize) -> Parts {
        let mut digits = Digits(number);
        Parts::of_sets((0..sets).map(|_| digits.set(universe)).collect())
    }

    /// The elements that every set holds.
    pub(super) fn common(&self) -> FixedBitSet {
        let mut common = self.sets[0].clone();
        for set in &self.sets[1..] {
            common.intersect_with(set);
        }
        common
    }
}

/// The set of the elements, counting from 0, that pass `test`.
pub(super) fn set_where(universe: usize, mut test: impl FnMut(usize) -> bool) -> FixedBitSet {
    let mut set = FixedBitSet::with_capacity(universe);
    set.extend((0..universe).filter(|&bit| test(bit)));
    set
}

/// `base` to the power `exponent`, unless that is 2⁶⁴ or more.
pub(super) fn power(base: usize, exponent: usize) -> Option<u64> {
    (base as u64).checked_pow(exponent.try_into().ok()?)
}

/// n!, unless that is 2⁶⁴ or more.
pub(super) fn factorial(n: usize) -> Option<u64> {
    (1..=n as u64).try_fold(1, u64::checked_mul)
}

/// A number, read off digit by digit from the lowest, each in a base of its own.
pub(super) struct Digits(pub(super) u64);

impl Digits {
    pub(super) fn below(&mut self, base: usize) -> usize {
        let digit = self.0 % base as u64;
        self.0 /= base as u64;
        digit as usize
    }

    pub(super) fn set(&mut self, universe: usize) -> FixedBitSet {
        FixedBitSet::with_capacity_and_blocks(universe, [self.below(1 << universe)])
    }

    pub(super) fn permutation(&mut self, n: usize) -> Vec<usize> {
        let mut unused: Vec<usize> = (1..=n).collect();
        (0..n).map(|i| unused.remove(self.below(n - i))).collect()
    }
}
