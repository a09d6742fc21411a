//! What a game's file must say. A method with a default is for the games that differ from it.

use lowbound_graph::seed::Random;
use lowbound_logic::{Circuit, GaveUp, Solver, Wire};
use serde_json::Value;

use super::keys::Keys;
use super::parts::Parts;
use super::recipe::Style;
use super::{Answer, BOB, Floor, Fooling, Game, Player, Variables};
use crate::guard::Atom;

/// What is true of a game at every size.
pub(super) struct About {
    /// As papers write it: `DISJ`.
    pub(super) name: &'static str,
    /// The game, for a reader who has not met it.
    pub(super) rules: &'static str,
    /// What a hit means, in a word or three.
    pub(super) hit: &'static str,
    pub(super) miss: &'static str,
    /// The functions that make it in a script.
    pub(super) calls: &'static [(&'static str, Call)],
    /// Makes it from the keys of a JSON gadget's `game`.
    pub(super) read: fn(&mut Keys) -> Result<Game, String>,
    /// A small game of this kind.
    pub(super) example: fn() -> Game,
}

/// A function from sizes to a game.
#[derive(Clone, Copy, Debug)]
pub enum Call {
    /// Of one size.
    One(fn(usize) -> Game),
    /// Of two.
    Two(fn(usize, usize) -> Game),
}

/// A part of an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// A set.
    Set,
    /// The permutation.
    Perm,
    /// Bob's index.
    Index,
}

/// Which parts an input has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Layout {
    pub(super) players: usize,
    pub(super) universe: usize,
    /// The first so many players hold a set.
    pub(super) sets: usize,
    /// The last set has its elements among the first so many.
    pub(super) last_set_size: usize,
    pub(super) permuter: Option<Player>,
    /// The values of Bob's index, and the columns that they are set out in.
    pub(super) indices: usize,
    pub(super) width: usize,
    /// Whether Bob sees Alice's elements below his index.
    pub(super) shows_prefix: bool,
}

impl Layout {
    /// A set for each player, and nothing else.
    pub(super) fn of_sets(players: usize, universe: usize) -> Layout {
        Layout {
            players,
            universe,
            sets: players,
            last_set_size: universe,
            permuter: None,
            indices: 0,
            width: 1,
            shows_prefix: false,
        }
    }

    #[inline]
    pub(super) fn set_size(&self, set: usize) -> usize {
        match self.sets.checked_sub(set) {
            None | Some(0) => 0,
            Some(1) => self.last_set_size,
            Some(_) => self.universe,
        }
    }

    pub(super) fn parts(&self) -> impl Iterator<Item = (Part, Player)> + use<> {
        let sets = (1..=self.sets).map(|number| (Part::Set, Player::new(number)));
        let perm = self.permuter.map(|player| (Part::Perm, player));
        sets.chain(perm).chain((self.indices > 0).then_some((Part::Index, BOB)))
    }
}

/// A game at one size.
pub(super) trait Definition {
    fn layout(&self) -> Layout;

    /// The words after the game's name, given those for the size of its universe.
    fn size(&self, elements: &str) -> String {
        format!("on {elements}")
    }

    /// The keys of its JSON form, beside `kind`, `players` and `universe`.
    fn keys(&self) -> Vec<(&'static str, Value)> {
        Vec::new()
    }

    /// Says why it cannot be played at this size, such as for want of a miss.
    fn check(&self) -> Result<(), String> {
        Ok(())
    }

    /// The most passes that its floors allow, if the order of speaking matters.
    fn most_passes(&self) -> Option<usize> {
        None
    }

    /// Whether `player` can tell if `atom` is true. A set is seen whole or not at all.
    fn knows(&self, player: Player, atom: Atom) -> bool {
        atom.player() == player
    }

    fn needs_non_empty_sets(&self) -> bool {
        false
    }

    /// Says how an input with the right parts breaks the promise.
    fn check_promise(&self, _parts: &Parts) -> Result<(), String> {
        Ok(())
    }

    /// The answer on an input that keeps the promise.
    fn answer(&self, parts: &Parts) -> Answer;

    /// Demands [`Definition::check_promise`]. The parts themselves are already well formed.
    fn require_promise(&self, _solver: &mut Solver, _variables: Variables) -> Result<(), GaveUp> {
        Ok(())
    }

    /// [`Definition::answer`] as a circuit.
    fn hit(&self, circuit: &mut Circuit, variables: Variables) -> Wire;

    /// Whether the inputs are all lists of sets, numbered so that their bits spell their number.
    fn counts_in_binary(&self) -> bool {
        false
    }

    /// The number of inputs that keep the promise, if they can be listed.
    fn count(&self) -> Option<u64>;

    /// The input with this number, which is below the count.
    fn nth(&self, number: u64) -> Parts;

    /// A random input. It is drawn again unless it keeps the promise and has this answer.
    fn draw(&self, answer: Answer, style: Style, random: &mut Random) -> Parts;

    /// Draws 64 varied inputs with this answer at once, into a cleared word for each variable.
    /// It returns those of the 64 that it left to be drawn one by one.
    fn deal(&self, _answer: Answer, _random: &mut Random, _words: &mut [u64]) -> u64 {
        u64::MAX
    }

    /// The growth of the bits that a randomised protocol needs, if they grow.
    fn shape(&self) -> Option<Floor>;

    /// What a deterministic protocol needs.
    fn deterministic_floor(&self) -> Option<Floor> {
        self.shape()
    }

    /// What a protocol needs that errs with this probability.
    fn randomised_floor(&self, _error: f64) -> Option<Floor> {
        self.shape()
    }

    /// Inputs that no correct protocol can give the same transcript.
    fn fooling(&self) -> Option<&dyn Fooling> {
        None
    }

    /// The same game on the first `free` elements, for a page that cannot offer every input. The
    /// other elements then stay as in a miss.
    fn narrowed(&self, _free: usize) -> Option<Game> {
        None
    }

    /// The game as conditions on one element, which a proof for every n needs.
    fn elementwise(&self, _element: usize) -> Option<super::Elementwise> {
        None
    }

    /// What a page calls a part.
    fn part_name(&self, part: Part, holder: Player) -> String {
        let noun = match part {
            Part::Set => "set",
            Part::Perm => "permutation π",
            Part::Index => "index j",
        };
        format!("{}’s {noun}", holder.name_among(self.layout().players))
    }

    fn cell_names(&self) -> [&'static str; 2] {
        ["row", "col"]
    }
}
