//! The players, and the two answers.

use std::fmt;

use serde::{Deserialize, Serialize};

/// A player. Players speak in order, and are numbered from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub struct Player(u16);

/// The first player.
pub const ALICE: Player = Player(1);
/// The second player.
pub const BOB: Player = Player(2);

impl Player {
    /// Player `number`, counting from 1. A builder refuses a player that its game does not have.
    pub fn new(number: usize) -> Self {
        Player(number.try_into().unwrap_or(u16::MAX))
    }

    /// The player's number, counting from 1.
    pub fn number(self) -> usize {
        self.0.into()
    }

    /// The player's place in a list, counting from 0.
    pub fn index(self) -> usize {
        self.number().wrapping_sub(1)
    }

    /// `Alice` or `Bob` when there are two players, otherwise `player 3`.
    pub(super) fn name_among(self, players: usize) -> String {
        match (players, self) {
            (2, ALICE) => "Alice".to_owned(),
            (2, BOB) => "Bob".to_owned(),
            _ => format!("player {}", self.number()),
        }
    }
}

/// A game's answer. The papers disagree on which is "yes", so lowbound says neither. There will
/// always be just these two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Answer {
    /// The sets intersect, the queried bit is 1, or the like; each game says.
    Hit,
    /// The other answer.
    Miss,
}

impl Answer {
    /// Both answers.
    pub const BOTH: [Answer; 2] = [Answer::Hit, Answer::Miss];

    /// A hit if `hit`, otherwise a miss.
    pub fn from_hit(hit: bool) -> Self {
        if hit { Answer::Hit } else { Answer::Miss }
    }

    /// The other answer.
    #[must_use]
    pub fn opposite(self) -> Self {
        Answer::from_hit(self == Answer::Miss)
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Answer::Hit { "hit" } else { "miss" })
    }
}
