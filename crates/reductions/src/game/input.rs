//! The players' inputs, checked and unchecked.

use std::fmt;
use std::sync::Arc;

use fixedbitset::FixedBitSet;
use lowbound_graph::text::joined;
use serde::{Deserialize, Serialize, Serializer};

use super::parts::{Parts, set_where};
use super::{ALICE, Answer, BOB, Game, Part, Player};
use crate::guard::Atom;

/// An input as it is written in files and results, not yet checked against a game.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct RawInput {
    /// A set for each player who holds one.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub sets: Vec<Vec<usize>>,
    /// The permutation, as the images of 1, 2, ….
    #[serde(skip_serializing_if = "Option::is_none")]
    pub perm: Option<Vec<usize>>,
    /// Bob's index.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub index: Option<usize>,
}

impl RawInput {
    /// These parts, of which a game needs some.
    pub fn new(sets: Vec<Vec<usize>>, perm: Option<Vec<usize>>, index: Option<usize>) -> Self {
        RawInput { sets, perm, index }
    }
}

/// What one player knows.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Share {
    player: Player,
    /// The sets that the player sees, each with the player whose set it is.
    sets: Vec<(Player, FixedBitSet)>,
    perm: Option<Vec<usize>>,
    index: Option<usize>,
}

impl Share {
    fn of(player: Player, game: &Game, parts: &Parts) -> Share {
        let sets = game.players().zip(&parts.sets);
        let seen = sets.filter(|(holder, _)| game.knows(player, Atom::Holds(*holder, 1)));
        let mut sets: Vec<_> = seen.map(|(holder, set)| (holder, set.clone())).collect();
        let index = parts.index.filter(|_| player == BOB);
        if let Some(index) = index.filter(|_| game.layout.shows_prefix) {
            sets.push((ALICE, set_where(index - 1, |bit| parts.sets[0][bit])));
        }
        let perm = (game.permuter() == Some(player)).then(|| parts.perm.clone());
        Share { player, sets, perm, index }
    }

    /// Whose it is.
    pub fn player(&self) -> Player {
        self.player
    }

    #[inline]
    pub(crate) fn set_of(&self, holder: Player) -> Option<&FixedBitSet> {
        self.sets.iter().find(|seen| seen.0 == holder).map(|seen| &seen.1)
    }

    /// Whether the player has a set that holds `element`.
    #[inline]
    pub fn holds(&self, element: usize) -> bool {
        self.set_of(self.player).is_some_and(|set| set.contains(element.wrapping_sub(1)))
    }

    /// The player's set in increasing order, if the player has one and can see it.
    pub fn elements(&self) -> Option<impl Iterator<Item = usize> + '_> {
        self.set_of(self.player).map(elements)
    }

    /// The player's permutation, if the player has one.
    pub fn perm(&self) -> Option<&[usize]> {
        self.perm.as_deref()
    }

    /// The player's index, if the player has one.
    pub fn index(&self) -> Option<usize> {
        self.index
    }

    /// Whether `atom` is true, as far as the player can tell.
    #[inline]
    pub(crate) fn is_true(&self, game: &Game, atom: Atom) -> bool {
        is_true(game, atom, |holder| self.set_of(holder), self.perm(), self.index)
    }
}

#[inline]
fn is_true<'a>(
    game: &Game,
    atom: Atom,
    set_of: impl Fn(Player) -> Option<&'a FixedBitSet>,
    perm: Option<&[usize]>,
    index: Option<usize>,
) -> bool {
    let holds = |holder, k: u32| set_of(holder).is_some_and(|set| set.contains(k as usize - 1));
    match atom {
        Atom::Holds(holder, element) => holds(holder, element),
        Atom::Known(element) => Some(element as usize) < index && holds(ALICE, element),
        Atom::Maps(i, image) | Atom::Places(i, image) => {
            perm.is_some_and(|perm| perm[i as usize - 1] == image as usize)
        }
        Atom::Index(asked) => index == Some(asked as usize),
        Atom::Row(row) => index.is_some_and(|index| game.cell(index).0 == row as usize),
        Atom::Column(column) => index.is_some_and(|index| game.cell(index).1 == column as usize),
    }
}

fn elements(set: &FixedBitSet) -> impl Iterator<Item = usize> + '_ {
    set.ones().map(|bit| bit + 1)
}

/// The items with commas, shortened if they are many.
fn list(items: impl Iterator<Item = usize>) -> String {
    const SHOWN: usize = 24;
    let items: Vec<usize> = items.collect();
    match items.len() {
        0..=SHOWN => joined(items, ", "),
        count => format!("{}, … {} more", joined(&items[..SHOWN], ", "), count - SHOWN),
    }
}

/// `{1, 3}`, `π = (2, 1)` or `index 2`, shortened if long.
fn written(set: Option<&FixedBitSet>, perm: Option<&[usize]>, index: Option<usize>) -> String {
    let texts = [
        set.map(|set| format!("{{{}}}", list(elements(set)))),
        perm.map(|perm| format!("π = ({})", list(perm.iter().copied()))),
        index.map(|index| format!("index {index}")),
    ];
    joined(texts.into_iter().flatten(), ", ")
}

/// The player's own parts, and then what the player sees of the others' sets.
impl fmt::Display for Share {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let own = written(self.set_of(self.player), self.perm(), self.index);
        let others = self.sets.iter().filter(|seen| seen.0 != self.player);
        let others = others.map(|seen| format!("sees {}", written(Some(&seen.1), None, None)));
        f.write_str(&joined((!own.is_empty()).then_some(own).into_iter().chain(others), ", "))
    }
}

/// Every player's share, known to meet the game's promise. It serialises as its [`RawInput`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Input(Arc<Whole>);

#[derive(Debug, PartialEq, Eq, Hash)]
struct Whole {
    game: Game,
    parts: Parts,
    answer: Answer,
    shares: Vec<Share>,
}

impl Input {
    pub(super) fn new(game: &Game, parts: Parts) -> Self {
        let shares = game.players().map(|player| Share::of(player, game, &parts)).collect();
        let answer = game.definition().answer(&parts);
        Input(Arc::new(Whole { game: *game, parts, answer, shares }))
    }

    pub(super) fn parts(&self) -> &Parts {
        &self.0.parts
    }

    /// The game that it is an input of.
    pub fn game(&self) -> &Game {
        &self.0.game
    }

    /// The shares, in the players' order.
    pub fn shares(&self) -> &[Share] {
        &self.0.shares
    }

    /// One player's share.
    pub fn share(&self, player: Player) -> &Share {
        &self.shares()[player.index()]
    }

    /// The game's answer.
    pub fn answer(&self) -> Answer {
        self.0.answer
    }

    /// Whether `atom`, which must be part of the game, is true of it.
    #[inline]
    pub fn is_true(&self, atom: Atom) -> bool {
        let Parts { sets, perm, index } = self.parts();
        is_true(self.game(), atom, |holder| sets.get(holder.index()), Some(perm), *index)
    }

    pub(crate) fn perm(&self) -> Option<&[usize]> {
        self.game().permuter().map(|_| &self.parts().perm[..])
    }

    /// The input as it is written in files.
    pub fn to_raw(&self) -> RawInput {
        RawInput {
            sets: self.parts().sets.iter().map(|set| elements(set).collect()).collect(),
            perm: self.perm().map(<[usize]>::to_vec),
            index: self.parts().index,
        }
    }

    /// The flags that give this input on the command line, quoted for a shell.
    pub fn arguments(&self) -> String {
        let Parts { sets, perm, index } = self.parts();
        let flags = self.game().layout.parts().map(|(part, holder)| match part {
            Part::Set if sets[holder.index()].is_clear() => "--set ''".to_owned(),
            Part::Set => format!("--set {}", joined(elements(&sets[holder.index()]), ",")),
            Part::Perm => format!("--perm {}", joined(perm, ",")),
            Part::Index => format!("--index {}", joined(*index, "")),
        });
        joined(flags, " ")
    }
}

impl Serialize for Input {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.to_raw().serialize(serializer)
    }
}

/// `Alice {1, 3}; Bob {2}`.
impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shares = self.shares().iter().map(|share| {
            let set = self.parts().sets.get(share.player.index());
            let on = if set.is_some() && share.elements().is_none() { "on " } else { "" };
            let name = self.game().name_of(share.player);
            format!("{on}{name} {}", written(set, share.perm(), share.index))
        });
        f.write_str(&joined(shares, "; "))
    }
}
