//! Dealing elements to the players at random, as most games' samplers do.

use fixedbitset::FixedBitSet;
use lowbound_graph::seed::Random;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, RngCore};

/// Probabilities are in 256ths.
const CERTAIN: u32 = 256;

/// What a random input is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    /// For testing a gadget: any density, with the extreme and the borderline inputs often.
    Varied,
    /// For measuring an algorithm or drawing a figure: hard to compress.
    Typical,
}

/// How the elements are dealt to the players, before one element is made to give the answer.
#[derive(Clone, Copy, Debug)]
pub(super) struct Recipe {
    sets: usize,
    /// The chance that somebody holds an element.
    held: u32,
    /// A player who takes that share of the held elements before the rest is split evenly.
    favourite: Option<(usize, u32)>,
    /// The chance that everybody holds an element.
    common: u32,
}

impl Recipe {
    /// A typical recipe splits three quarters of the elements evenly, or gives one set half. A
    /// varied one has any density from empty sets to all elements held, split evenly or not at all;
    /// and if they `may_meet`, the sets sometimes have many or all elements in common.
    pub(super) fn new(sets: usize, style: Style, may_meet: bool, random: &mut Random) -> Self {
        if style == Style::Typical {
            let held = if sets == 1 { 128 } else { 192 };
            return Recipe { sets, held, favourite: None, common: 0 };
        }
        let mut pick = |chances: &[u32]| *chances.choose(random).unwrap_or(&0);
        let held = pick(&[0, 4, 16, 64, 128, 128, 192, 240, CERTAIN, CERTAIN, CERTAIN]);
        let share = pick(&[0, 0, 0, 0, 192, CERTAIN]);
        let common = if may_meet { pick(&[0, 0, 0, 0, 0, 32, 128, CERTAIN]) } else { 0 };
        let favourite = (share > 0).then(|| (random.random_range(0..sets), share));
        Recipe { sets, held, favourite, common }
    }

    /// The sets of one input.
    pub(super) fn sets(&self, universe: usize, random: &mut Random) -> Vec<FixedBitSet> {
        let mut words = vec![0; self.sets];
        let mut sets = vec![FixedBitSet::with_capacity(universe); self.sets];
        for first in (0..universe).step_by(64) {
            self.deal(random, &mut words);
            for (set, word) in sets.iter_mut().zip(&words) {
                for bit in first..universe.min(first + 64) {
                    set.set(bit, word >> (bit - first) & 1 == 1);
                }
            }
        }
        sets
    }

    /// The sets of 64 inputs: a word for each element of each set.
    pub(super) fn words(&self, universe: usize, random: &mut Random, words: &mut [u64]) {
        let mut dealt = vec![0; self.sets];
        for element in 0..universe {
            self.deal(random, &mut dealt);
            for (set, &word) in dealt.iter().enumerate() {
                words[set * universe + element] = word;
            }
        }
    }

    /// Deals 64 elements at once, a word to each set. The bits are independent, so they can be 64
    /// elements of one input or one element of 64 inputs.
    #[inline]
    fn deal(&self, random: &mut Random, sets: &mut [u64]) {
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

/// One set: of any density if varied, and otherwise uniform.
pub(super) fn one_set(universe: usize, style: Style, random: &mut Random) -> FixedBitSet {
    Recipe::new(1, style, false, random).sets(universe, random).swap_remove(0)
}

/// A uniform permutation of 1..=n.
pub(super) fn permutation(n: usize, random: &mut Random) -> Vec<usize> {
    let mut perm: Vec<usize> = (1..=n).collect();
    perm.shuffle(random);
    perm
}

/// Flips `count` different elements of `set`, chosen at random.
pub(super) fn flip(set: &mut FixedBitSet, count: usize, random: &mut Random) {
    let mut bits: Vec<usize> = (0..set.len()).collect();
    for &mut bit in bits.partial_shuffle(random, count).0 {
        set.toggle(bit);
    }
}

/// Gives every set one more element, the same for all.
pub(super) fn plant(sets: &mut [FixedBitSet], element: usize) {
    for set in sets {
        set.insert(element);
    }
}

/// [`plant`] for each of 64 inputs, with an element of its own.
pub(super) fn plant_in_words(sets: usize, universe: usize, random: &mut Random, words: &mut [u64]) {
    for lane in 0..64 {
        let element = random.random_range(0..universe as u32) as usize;
        for set in 0..sets {
            words[set * universe + element] |= 1 << lane;
        }
    }
}
