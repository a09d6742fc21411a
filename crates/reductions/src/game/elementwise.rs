//! Games whose promise and answer can be read off one element at a time.

use super::{Answer, Game, Player};
use crate::Guard;
use crate::guard::{asks, holds};

/// A game as conditions on one element. Such a game keeps its answer when elements are dropped, as
/// long as those of its [core](Elementwise::core) stay.
#[derive(Clone, Debug)]
pub struct Elementwise {
    /// The promise asks this of every element,
    pub allowed: Guard,
    /// this of one element at most,
    pub at_most_once: Guard,
    /// and each of these of some element.
    pub needed: Vec<Guard>,
    /// An element of this kind settles the answer. It meets all that is needed.
    pub decisive: Guard,
    /// The answer then. Without such an element it is the other one.
    pub decides: Answer,
}

impl Elementwise {
    /// A game without a promise.
    pub(super) fn settled_by(decisive: Guard, decides: Answer) -> Self {
        Elementwise {
            allowed: Guard::ALWAYS,
            at_most_once: Guard::NEVER,
            needed: Vec::new(),
            decisive,
            decides,
        }
    }

    /// A hit is an element that all the players hold.
    pub(super) fn intersection(players: usize, element: usize) -> Self {
        Elementwise::settled_by(Guard::all(holders(players, element)), Answer::Hit)
    }

    /// A hit is Bob's one index in Alice's set.
    pub(super) fn lookup(element: usize) -> Self {
        let found = asks(element) & holds(super::ALICE, element);
        let game = Elementwise::settled_by(found, Answer::Hit);
        Elementwise { at_most_once: asks(element), needed: vec![asks(element)], ..game }
    }

    /// The kinds of element that every input with this answer has, and that keep it one.
    pub fn core(&self, answer: Answer) -> Vec<Guard> {
        if answer == self.decides { vec![self.decisive.clone()] } else { self.needed.clone() }
    }
}

/// For each player, that they hold the element.
pub(super) fn holders(players: usize, element: usize) -> Vec<Guard> {
    (1..=players).map(|number| holds(Player::new(number), element)).collect()
}

impl Game {
    /// The game as conditions on `element`, if it can be put so.
    #[doc(hidden)]
    pub fn elementwise(&self, element: usize) -> Option<Elementwise> {
        self.definition().elementwise(element)
    }
}
