//! Checking that a game can be played, and that an input meets its rules.

use fixedbitset::FixedBitSet;
use lowbound_graph::limits::check;
use lowbound_graph::text::{counted, joined};

use super::input::Holding;
use super::{Game, GameKind, Input, RawInput, Share};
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
    /// Alice's list is not a permutation.
    #[error("not a permutation: {0}")]
    NotPermutation(String),
    /// The sets break the promise or a precondition.
    #[error("the promise is broken: {0}")]
    BrokenPromise(String),
}

impl Game {
    /// Refuses a game that has no hit, has no miss, or is past a limit.
    pub(crate) fn check(&self) -> Result<(), Error> {
        let refuse = |why: String| Err(Error::NotApplicable(why));
        check("players", self.players as u64, limits::PLAYERS, "use fewer")?;
        let bits = self.universe.saturating_mul(self.set_count().max(1)) as u64;
        check("input bits", bits, limits::INPUT_BITS, "choose a smaller --n")?;
        let n = self.universe;
        match self.kind {
            _ if self.players < 2 => {
                refuse(format!("a game needs two players, not {}", self.players))
            }
            _ if n == 0 => refuse("the universe needs at least one element".to_owned()),
            _ if self.non_empty && n == 1 => {
                refuse("two non-empty sets need n ≥ 2 to be disjoint".into())
            }
            GameKind::Perm if n < 2 || !n.is_power_of_two() => {
                let next = n.max(2).next_power_of_two();
                refuse(format!("PERM needs n to be a power of two from 2 up, not {n}; try {next}"))
            }
            _ => Ok(()),
        }
    }

    /// `raw` as an input of this game.
    pub fn input(&self, raw: &RawInput) -> Result<Input, InputError> {
        self.check_shape(raw)?;
        let mut holdings = Vec::new();
        for (player, elements) in self.players().zip(&raw.sets) {
            let mut set = FixedBitSet::with_capacity(self.universe);
            for &element in elements {
                if !(1..=self.universe).contains(&element) {
                    return Err(InputError::OutOfRange(format!(
                        "{}'s element {element} is outside the universe, which runs from 1 to {}; --n sets the size",
                        self.name_of(player),
                        self.universe
                    )));
                }
                set.insert(element - 1);
            }
            holdings.push(Holding::Set(set));
        }
        if let Some(perm) = &raw.perm {
            self.check_permutation(perm)?;
            holdings.push(Holding::Perm(perm.clone()));
        }
        if let Some(index) = raw.index {
            let count = self.index_count();
            if !(1..=count).contains(&index) {
                return Err(InputError::OutOfRange(format!(
                    "index {index} is outside 1 to {count}"
                )));
            }
            holdings.push(Holding::Index(index));
        }
        let input = Input::new(self, holdings);
        self.check_promise(&input)?;
        Ok(input)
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
        let needed = parts(self.set_count(), self.kind == GameKind::Perm, self.is_one_way());
        match parts(raw.sets.len(), raw.perm.is_some(), raw.index.is_some()) {
            given if given == needed => Ok(()),
            given => Err(InputError::WrongShape(format!(
                "{} has {} players here and needs {needed}, but the input has {}",
                self.kind,
                self.players,
                if given.is_empty() { "none of these" } else { &given }
            ))),
        }
    }

    fn check_permutation(&self, perm: &[usize]) -> Result<(), InputError> {
        let n = self.universe;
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

    pub(super) fn check_promise(&self, input: &Input) -> Result<(), InputError> {
        let broken = |why: String| Err(InputError::BrokenPromise(why));
        let shares = input.shares();
        let is_empty =
            |share: &&Share| share.elements().is_some_and(|mut set| set.next().is_none());
        if let Some(share) = shares.iter().find(is_empty).filter(|_| self.non_empty) {
            return broken(format!("{}'s set must not be empty", self.name_of(share.player)));
        }
        if self.kind != GameKind::MultiDisj {
            return Ok(());
        }
        let mut common = None;
        for element in 1..=self.universe {
            let holders = shares.iter().filter(|share| share.holds(element));
            match holders.clone().count() {
                0 | 1 => {}
                count if count < self.players => {
                    let holders = joined(holders.map(|share| share.player.number()), " and ");
                    return broken(format!(
                        "element {element} is held by players {holders}, but MULTI-DISJ allows only \
                         one holder or all {}",
                        self.players
                    ));
                }
                _ => {
                    if let Some(first) = common.replace(element) {
                        return broken(format!(
                            "every player holds both {first} and {element}, but MULTI-DISJ allows \
                             one common element at most"
                        ));
                    }
                }
            }
        }
        Ok(())
    }
}
