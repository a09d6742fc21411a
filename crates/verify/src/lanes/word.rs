//! A wide word with one input to a bit.

use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Not};

/// The machine words in a set of lanes.
pub(crate) const WORDS: usize = 8;
/// The number of lanes, and so of inputs in a batch.
pub(crate) const WIDTH: u64 = 64 * WORDS as u64;

/// A set of lanes. The compiler turns its operations into the widest vector instructions that the
/// calling function is compiled for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(64))]
pub(crate) struct Lanes(pub(crate) [u64; WORDS]);

impl Lanes {
    pub(crate) const NONE: Lanes = Lanes([0; WORDS]);
    pub(crate) const ALL: Lanes = Lanes([u64::MAX; WORDS]);

    /// The lanes below `count`.
    pub(crate) fn first(count: u64) -> Lanes {
        Lanes(std::array::from_fn(|w| match count.saturating_sub(64 * w as u64) {
            64.. => u64::MAX,
            bits => (1 << bits) - 1,
        }))
    }

    #[inline(always)]
    pub(crate) fn any(self) -> bool {
        let mut all = 0;
        for w in 0..WORDS {
            all |= self.0[w];
        }
        all != 0
    }

    pub(crate) fn count(self) -> u64 {
        self.0.iter().map(|word| u64::from(word.count_ones())).sum()
    }

    pub(crate) fn contains(&self, lane: usize) -> bool {
        self.0[lane / 64] >> (lane % 64) & 1 == 1
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, lane: usize, value: bool) {
        self.0[lane / 64] =
            self.0[lane / 64] & !(1 << (lane % 64)) | u64::from(value) << (lane % 64);
    }

    pub(crate) fn members(self) -> impl Iterator<Item = usize> {
        (0..WORDS)
            .filter(move |&w| self.0[w] != 0)
            .flat_map(|w| 64 * w..64 * w + 64)
            .filter(move |&lane| self.contains(lane))
    }
}

macro_rules! bitwise {
    ($operator:ident $method:ident $assigning:ident $assign:ident) => {
        impl $assigning for Lanes {
            #[inline(always)]
            fn $assign(&mut self, other: Lanes) {
                for w in 0..WORDS {
                    self.0[w].$assign(other.0[w]);
                }
            }
        }

        impl $operator for Lanes {
            type Output = Lanes;

            #[inline(always)]
            fn $method(mut self, other: Lanes) -> Lanes {
                self.$assign(other);
                self
            }
        }
    };
}

bitwise!(BitAnd bitand BitAndAssign bitand_assign);
bitwise!(BitOr bitor BitOrAssign bitor_assign);

impl Not for Lanes {
    type Output = Lanes;

    #[inline(always)]
    fn not(mut self) -> Lanes {
        for w in 0..WORDS {
            self.0[w] = !self.0[w];
        }
        self
    }
}
