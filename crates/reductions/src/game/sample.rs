//! Seeded random inputs with a chosen answer.

use fixedbitset::FixedBitSet;
use lowbound_graph::seed::{self, Random};
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, RngCore};

use super::input::Holding;
use super::{Answer, Game, GameKind, Input};

/// Probabilities are in 256ths.
const CERTAIN: u32 = 256;

/// How the elements are dealt to the players, before one element is made to give the answer.
#[derive(Clone, Copy, Debug)]
pub struct Recipe {
    /// The chance that somebody holds an element.
    held: u32,
    /// A player who takes that share of the held elements before the rest is split evenly.
    favourite: Option<(usize, u32)>,
    /// The chance that everybody holds an element.
    common: u32,
}

impl Recipe {
    /// Any density from empty sets to maximal misses, split evenly or not at all; on a hit usually
    /// exactly one common element, and where the game allows sometimes many or all.
    pub fn varied(game: &Game, answer: Answer, random: &mut Random) -> Self {
        let mut pick = |chances: &[u32]| *chances.choose(random).unwrap_or(&0);
        let held = pick(&[0, 4, 16, 64, 128, 128, 192, 240, CERTAIN, CERTAIN, CERTAIN]);
        let share = pick(&[0, 0, 0, 0, 192, CERTAIN]);
        let many = game.kind == GameKind::Disj && answer == Answer::Hit;
        let common = if many { pick(&[0, 0, 0, 0, 0, 32, 128, CERTAIN]) } else { 0 };
        let favourite =
            (share > 0).then(|| (random.random_range(0..game.set_count().max(1)), share));
        Recipe { held, favourite, common }
    }

    /// Deals 64 elements at once, a word to each set. The bits are independent, so they can be 64
    /// elements of one input or one element of 64 inputs.
    #[inline]
    pub fn deal(&self, random: &mut Random, sets: &mut [u64]) {
        let common = coins(self.common, random);
        let mut left = coins(self.held, random);
        let count = sets.len() as u32;
        sets.fill(common);
        if let Some((favourite, share)) = self.favourite {
            let taken = left & coins(share, random);
            sets[favourite] |= taken;
            left &= !taken;
        }
        for (set, served) in sets.iter_mut().zip(0..) {
            let taken = left & coins((CERTAIN / (count - served)).max(1), random);
            *set |= taken;
            left &= !taken;
        }
    }
}

/// 64 independent bits, each set with probability `chance` / 256.
#[inline]
fn coins(chance: u32, random: &mut Random) -> u64 {
    if chance >= CERTAIN {
        return u64::MAX;
    }
    (chance.trailing_zeros()..8).fold(0, |word, place| match chance >> place & 1 {
        1 => word | random.next_u64(),
        _ => word & random.next_u64(),
    })
}

impl Game {
    /// A random input with this answer, for testing a gadget. Over many seeds the densities vary,
    /// and the hard cases come up: one common element, maximal misses, empty and full sets.
    pub fn sample(&self, answer: Answer, seed: u64) -> Input {
        self.sample_from(answer, &mut seed::random(seed, 0))
    }

    /// [`Game::sample`] from a running generator.
    #[doc(hidden)]
    pub fn sample_from(&self, answer: Answer, random: &mut Random) -> Input {
        self.draw(answer, random, |random| Recipe::varied(self, answer, random))
    }

    /// A random input with this answer that is hard to compress, for measuring an algorithm or
    /// drawing a figure: uniform for INDEX and PERM; otherwise three quarters of the elements are
    /// split evenly, and a hit has exactly one common element.
    pub fn typical(&self, answer: Answer, seed: u64) -> Input {
        let held = if self.is_one_way() { 128 } else { 192 };
        self.draw(answer, &mut seed::random(seed, 0), |_| Recipe {
            held,
            favourite: None,
            common: 0,
        })
    }

    fn draw(
        &self,
        answer: Answer,
        random: &mut Random,
        recipe: impl Fn(&mut Random) -> Recipe,
    ) -> Input {
        // Only empty sets and the wrong answer to PERM are drawn again, so this ends quickly.
        loop {
            let mut holdings = if self.kind == GameKind::Perm {
                let mut perm: Vec<usize> = (1..=self.universe).collect();
                perm.shuffle(random);
                vec![Holding::Perm(perm)]
            } else {
                self.deal(recipe(random), random)
            };
            let chosen = random.random_range(0..self.index_count().max(self.universe));
            for holding in &mut holdings {
                match holding {
                    Holding::Set(set) if answer == Answer::Hit => set.insert(chosen),
                    Holding::Set(set) if self.is_one_way() => set.remove(chosen),
                    _ => {}
                }
            }
            holdings.extend(self.is_one_way().then_some(Holding::Index(chosen + 1)));
            let input = Input::new(self, holdings);
            if input.answer() == answer && (!self.non_empty || self.check_promise(&input).is_ok()) {
                return input;
            }
        }
    }

    fn deal(&self, recipe: Recipe, random: &mut Random) -> Vec<Holding> {
        let mut words = vec![0; self.set_count()];
        let mut sets = vec![FixedBitSet::with_capacity(self.universe); words.len()];
        for first in (0..self.universe).step_by(64) {
            recipe.deal(random, &mut words);
            for (set, word) in sets.iter_mut().zip(&words) {
                (first..self.universe.min(first + 64))
                    .for_each(|bit| set.set(bit, word >> (bit - first) & 1 == 1));
            }
        }
        sets.into_iter().map(Holding::Set).collect()
    }
}
