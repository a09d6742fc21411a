//! The smallest facts about an input that a guard can mention.

use std::fmt;

use crate::{ALICE, BOB, Game, GameKind, Player, Share};

/// One fact about one player's input. All numbers count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Atom {
    /// The player holds the element: `x[k]`, `y[k]` or `S[player][k]`.
    Holds(Player, u32),
    /// Alice's permutation takes the first number to the second: `pi[i][j]`.
    Maps(u32, u32),
    /// Bob's index is this one: `index[k]`.
    Index(u32),
    /// Bob's index lies in this row: `row[i]`.
    Row(u32),
    /// Bob's index lies in this column: `column[j]`.
    Column(u32),
}

impl Atom {
    /// The player who knows whether it is true.
    pub fn player(self) -> Player {
        match self {
            Atom::Holds(player, _) => player,
            Atom::Maps(..) => ALICE,
            Atom::Index(_) | Atom::Row(_) | Atom::Column(_) => BOB,
        }
    }

    /// Whether it is true of `share`, which must be its player's.
    #[inline]
    pub(crate) fn is_true(self, game: &Game, share: &Share) -> bool {
        let cell = || share.index().map(|index| game.cell(index));
        match self {
            Atom::Holds(_, element) => share.holds(element as usize),
            Atom::Maps(i, image) => {
                share.perm().is_some_and(|perm| perm[i as usize - 1] == image as usize)
            }
            Atom::Index(index) => share.index() == Some(index as usize),
            Atom::Row(row) => cell().is_some_and(|cell| cell.0 == row as usize),
            Atom::Column(column) => cell().is_some_and(|cell| cell.1 == column as usize),
        }
    }

    /// Whether `game` has the player, the element or the index that it mentions.
    pub(crate) fn is_in(self, game: &Game) -> bool {
        let up_to = |number: u32, most: usize| (1..=most).contains(&(number as usize));
        let n = game.universe();
        match self {
            Atom::Holds(player, element) => player.index() < game.set_count() && up_to(element, n),
            Atom::Maps(i, image) => game.kind() == GameKind::Perm && up_to(i, n) && up_to(image, n),
            Atom::Index(index) => up_to(index, game.index_count()),
            Atom::Row(row) => up_to(row, game.index_count() / game.width()),
            Atom::Column(column) => game.is_one_way() && up_to(column, game.width()),
        }
    }
}

impl fmt::Display for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Atom::Holds(ALICE, element) => write!(f, "x[{element}]"),
            Atom::Holds(BOB, element) => write!(f, "y[{element}]"),
            Atom::Holds(player, element) => write!(f, "S[{}][{element}]", player.number()),
            Atom::Maps(i, image) => write!(f, "pi[{i}][{image}]"),
            Atom::Index(index) => write!(f, "index[{index}]"),
            Atom::Row(row) => write!(f, "row[{row}]"),
            Atom::Column(column) => write!(f, "column[{column}]"),
        }
    }
}
