//! The smallest facts about an input that a guard can mention.

use std::fmt;

use crate::{ALICE, BOB, Player};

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
    /// In augmented INDEX, the element is below Bob's index and Alice holds it: `known[k]`.
    Known(u32),
    /// In hidden matching, Bob's order has the second number in the first place: `slot[i][k]`.
    Places(u32, u32),
}

impl Atom {
    /// The player whose input it is about. [`Game::knows`](crate::Game::knows) says who can see it.
    pub fn player(self) -> Player {
        match self {
            Atom::Holds(player, _) => player,
            Atom::Maps(..) => ALICE,
            Atom::Index(_) | Atom::Row(_) | Atom::Column(_) => BOB,
            Atom::Known(_) | Atom::Places(..) => BOB,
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
            Atom::Known(element) => write!(f, "known[{element}]"),
            Atom::Places(slot, element) => write!(f, "slot[{slot}][{element}]"),
        }
    }
}
