//! Fooling sets: inputs that no correct protocol can give the same transcript.
//!
//! If several inputs share a transcript, so does the splice that takes each player's part from one
//! of them. In a fooling set such a splice has the other answer.

use fixedbitset::FixedBitSet;
use lowbound_graph::seed::{self, Random};
use rand::Rng;

use super::parts::{Parts, set_where};
use super::{Game, Input};

/// Which member of a fooling set to try. If they are few, all are tried in order. Otherwise first
/// comes a random one, then its nearest neighbours, which catch an algorithm that forgets part of
/// the input, and then more random ones, which catch one that hashes it.
#[derive(Clone, Copy, Debug)]
pub struct Pick {
    /// Its place among the tries.
    pub number: u64,
    /// Whether all members are tried.
    pub is_listed: bool,
    /// How many neighbours are tried.
    pub neighbours: u64,
    /// The seed of the random members.
    pub seed: u64,
}

impl Pick {
    /// The generator for a random member, and the place among `n` in which a neighbour differs.
    pub(super) fn start(self, n: usize) -> (Random, Option<usize>) {
        let is_near = self.number <= self.neighbours;
        let random = seed::random(self.seed, if is_near { 0 } else { self.number });
        // The last elements tend to be streamed last, so they are changed first.
        (random, (is_near && self.number > 0).then(|| n - self.number as usize))
    }

    /// Alice's set.
    pub(super) fn set(self, n: usize) -> FixedBitSet {
        if self.is_listed {
            return set_where(n, |bit| self.number >> bit & 1 == 1);
        }
        let (mut random, changed) = self.start(n);
        set_where(n, |bit| random.random::<bool>() != (changed == Some(bit)))
    }
}

/// How the argument goes, for whoever tells it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Splice {
    /// Two of Alice's inputs give one message, and Bob asks where they differ.
    Asked,
    /// Two inputs are crossed. The words say what Bob is given beside Alice's set.
    Crossed(&'static str),
    /// One element goes round all the players, and then all get it.
    Shared,
}

/// A game's fooling set.
pub trait Fooling {
    /// The kind of argument.
    fn splice(&self) -> Splice;

    /// The members in words, such as `2^8 sets`.
    fn describe(&self) -> String;

    /// The number of members, if it is below 2⁶⁴.
    fn member_count(&self) -> Option<u64>;

    /// A member, which may break the promise and is then passed over.
    fn member(&self, pick: Pick) -> Parts;

    /// Given members with one transcript, the input from which each player's part is to come.
    fn donors(&self, alike: &[&Parts]) -> Option<Vec<Parts>>;
}

/// The two inputs, in each of which Bob asks for the first index where they `differ`.
pub(super) fn asked_where(
    alike: &[&Parts],
    indices: usize,
    differ: impl Fn(&Parts, &Parts, usize) -> bool,
) -> Option<Vec<Parts>> {
    let &[a, b] = alike.last_chunk()?;
    let index = (1..=indices).find(|&index| differ(a, b, index))?;
    Some([a, b].map(|parts| Parts { index: Some(index), ..parts.clone() }).into())
}

impl Game {
    /// Its fooling set, if it has one.
    #[doc(hidden)]
    pub fn fooling(&self) -> Option<&dyn Fooling> {
        self.definition().fooling()
    }

    /// A member of the fooling set, unless the game excludes it.
    #[doc(hidden)]
    pub fn fooling_input(&self, pick: Pick) -> Option<Input> {
        let parts = self.fooling()?.member(pick);
        self.definition().check_promise(&parts).is_ok().then(|| Input::new(self, parts))
    }

    /// Given members with one transcript, an input for each player and their splice, whose answer
    /// is not that of the last player's input.
    #[doc(hidden)]
    pub fn splice(&self, alike: &[Input]) -> Option<(Vec<Input>, Input)> {
        let alike: Vec<&Parts> = alike.iter().map(Input::parts).collect();
        let donors = self.fooling()?.donors(&alike)?;
        let spliced = Parts {
            sets: (0..self.set_count()).map(|i| donors[i].sets[i].clone()).collect(),
            perm: self.permuter().map_or(Vec::new(), |who| donors[who.index()].perm.clone()),
            index: donors.last()?.index,
        };
        let donors = Vec::from_iter(donors.into_iter().map(|parts| Input::new(self, parts)));
        let spliced = Input::new(self, spliced);
        // A member that was drawn twice shares a transcript with itself, and fools nobody.
        (spliced.answer() != donors.last()?.answer()).then_some((donors, spliced))
    }
}
