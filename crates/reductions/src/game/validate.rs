//! Checking that a game can be played, and that an input meets its rules.

use fixedbitset::FixedBitSet;
use lowbound_graph::limits::check;
use lowbound_graph::text::{counted, joined};

use super::parts::Parts;
use super::{Game, Input, RawInput};
use crate::{Error, limits};

/// Why something is not an input of a game.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InputError {
    /// The text or the file cannot be read as an input.
    #[error("{0}")]
    Unreadable(String),
    /// It has the wrong parts, or a wrong number of players.
    #[error("{0}")]
    WrongShape(String),
    /// An element or the index is out of range.
    #[error("{0}")]
    OutOfRange(String),
    /// The list is not a permutation.
    #[error("not a permutation: {0}")]
    NotPermutation(String),
    /// The sets break the promise or a precondition.
    #[error("the promise is broken: {0}")]
    BrokenPromise(String),
}

impl Game {
    /// Refuses a game that has no hit, has no miss, or is past a limit.
    pub(crate) fn check(&self) -> Result<(), Error> {
        let players = self.player_count();
        check("players", players as u64, limits::PLAYERS, "use fewer")?;
        let bits = self.universe().saturating_mul(self.set_count().max(1)) as u64;
        check("input bits", bits, limits::INPUT_BITS, "choose a smaller --n")?;
        let fault = match (players, self.universe()) {
            (0 | 1, _) => Err(format!("a game needs two players, not {players}")),
            (_, 0) => Err("the universe needs at least one element".to_owned()),
            _ => self.definition().check(),
        };
        fault.map_err(Error::NotApplicable)
    }

    /// `raw` as an input of this game.
    pub fn input(&self, raw: &RawInput) -> Result<Input, InputError> {
        self.check_shape(raw)?;
        let mut parts = Parts::default();
        for (player, elements) in self.players().zip(&raw.sets) {
            let size = self.set_size(player);
            if let Some(element) = elements.iter().find(|k| !(1..=size).contains(k)) {
                return Err(InputError::OutOfRange(format!(
                    "{}'s element {element} is outside the universe, which runs from 1 to {size}; --n sets the size",
                    self.name_of(player),
                )));
            }
            let mut set = FixedBitSet::with_capacity(size);
            set.extend(elements.iter().map(|element| element - 1));
            parts.sets.push(set);
        }
        if let Some(perm) = &raw.perm {
            self.check_permutation(perm)?;
            parts.perm = perm.clone();
        }
        let count = self.index_count();
        if let Some(index) = raw.index.filter(|index| !(1..=count).contains(index)) {
            return Err(InputError::OutOfRange(format!("index {index} is outside 1 to {count}")));
        }
        self.checked(Parts { index: raw.index, ..parts })
    }

    /// The input with these well-formed parts, if they keep the promise.
    pub(super) fn checked(&self, parts: Parts) -> Result<Input, InputError> {
        self.definition().check_promise(&parts).map_err(InputError::BrokenPromise)?;
        Ok(Input::new(self, parts))
    }

    /// The input in which the players hold these sets.
    pub fn input_of_sets(&self, sets: &[&[usize]]) -> Result<Input, InputError> {
        self.input(&RawInput::new(sets.iter().map(|set| set.to_vec()).collect(), None, None))
    }

    fn check_shape(&self, raw: &RawInput) -> Result<(), InputError> {
        let parts = |sets: usize, perm: bool, index: bool| {
            let sets = (sets > 0).then(|| counted(sets as u64, "set"));
            let others = [(perm, "a permutation"), (index, "an index")];
            let others = others.into_iter().filter(|part| part.0).map(|part| part.1.to_owned());
            joined(sets.into_iter().chain(others), " and ")
        };
        let needed = parts(self.set_count(), self.permuter().is_some(), self.index_count() > 0);
        match parts(raw.sets.len(), raw.perm.is_some(), raw.index.is_some()) {
            given if given == needed => Ok(()),
            given => Err(InputError::WrongShape(format!(
                "{} has {} players here and needs {needed}, but the input has {}",
                self.kind(),
                self.player_count(),
                if given.is_empty() { "none of these" } else { &given }
            ))),
        }
    }

    fn check_permutation(&self, perm: &[usize]) -> Result<(), InputError> {
        let n = self.universe();
        if perm.len() != n {
            let why = format!(
                "the permutation lists {} images, but n is {n}; --n sets the size",
                perm.len()
            );
            return Err(InputError::WrongShape(why));
        }
        let mut seen = FixedBitSet::with_capacity(n + 1);
        let fault = perm.iter().find_map(|&image| match image {
            _ if !(1..=n).contains(&image) => Some(format!("{image} is outside 1 to {n}")),
            _ => seen.put(image).then(|| format!("{image} appears twice")),
        });
        fault.map_or(Ok(()), |why| Err(InputError::NotPermutation(why)))
    }
}
