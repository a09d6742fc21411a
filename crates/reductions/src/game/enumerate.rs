//! Numbering all the inputs of a game, so that they can be listed or split among threads.

use fixedbitset::FixedBitSet;

use super::input::Holding;
use super::{Game, GameKind, Input};

impl Game {
    /// The number of inputs that meet the promise; `None` if it is 2⁶⁴ or more.
    pub fn input_count(&self) -> Option<u64> {
        let (n, k) = (self.universe as u64, self.players as u64);
        let power = |base: u64, exponent: u64| base.checked_pow(exponent.try_into().ok()?);
        match self.kind {
            GameKind::Disj => power(power(2, n)? - u64::from(self.non_empty), 2),
            GameKind::MultiDisj => power(k + 1, n.checked_sub(1)?)?.checked_mul(k + 1 + n),
            GameKind::Index => power(2, n)?.checked_mul(n),
            GameKind::Perm => (1..=n).try_fold(self.index_count() as u64, u64::checked_mul),
        }
    }

    /// Input number `number`, counting from 0, if there are that many.
    pub fn nth_input(&self, number: u64) -> Option<Input> {
        let count = self.input_count().filter(|&count| number < count)?;
        let (n, k) = (self.universe, self.players);
        let mut rest = number;
        let mut digit = |base: usize| {
            let digit = rest % base as u64;
            rest /= base as u64;
            digit as usize
        };
        let set = |bits: usize| Holding::Set(FixedBitSet::with_capacity_and_blocks(n, [bits]));
        let holdings = match self.kind {
            GameKind::Disj => {
                let least = usize::from(self.non_empty);
                (0..2).map(|_| set(least + digit((1 << n) - least))).collect()
            }
            GameKind::MultiDisj => {
                // The misses come first, then the hits on each common element in turn.
                let per_common = count / (k + 1 + n) as u64;
                let common = ((number / per_common) as usize).checked_sub(k + 1);
                let mut sets = vec![common.map_or(0, |bit| 1 << bit); k];
                for bit in (0..n).filter(|&bit| Some(bit) != common) {
                    if let Some(holder) = digit(k + 1).checked_sub(1) {
                        sets[holder] |= 1 << bit;
                    }
                }
                sets.into_iter().map(set).collect()
            }
            GameKind::Index => {
                let index = Holding::Index(1 + digit(n));
                vec![set(digit(1 << n)), index]
            }
            GameKind::Perm => {
                let index = Holding::Index(1 + digit(self.index_count()));
                let mut unused: Vec<usize> = (1..=n).collect();
                let perm = (0..n).map(|i| unused.remove(digit(n - i))).collect();
                vec![Holding::Perm(perm), index]
            }
        };
        Some(Input::new(self, holdings))
    }

    /// Every input that meets the promise; `None` if there are 2⁶⁴ or more.
    pub fn inputs(&self) -> Option<impl Iterator<Item = Input> + use<>> {
        let game = *self;
        Some((0..self.input_count()?).filter_map(move |number| game.nth_input(number)))
    }
}
