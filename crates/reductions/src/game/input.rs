//! The players' inputs, checked and unchecked.

use std::fmt;

use fixedbitset::FixedBitSet;
use lowbound_graph::text::joined;
use serde::{Deserialize, Serialize, Serializer};

use super::{Answer, Game, Player};

/// An input as it is written in files and results, not yet checked against a game.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct RawInput {
    /// A set for each player who holds one.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub sets: Vec<Vec<usize>>,
    /// Alice's permutation, as the images of 1, 2, ….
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
    pub(super) player: Player,
    pub(super) holding: Holding,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Holding {
    /// Bit k − 1 stands for element k.
    Set(FixedBitSet),
    Perm(Vec<usize>),
    Index(usize),
}

impl Share {
    /// Whose it is.
    pub fn player(&self) -> Player {
        self.player
    }

    /// Whether the player has a set that holds `element`.
    #[inline]
    pub fn holds(&self, element: usize) -> bool {
        matches!(&self.holding, Holding::Set(set) if set.contains(element.wrapping_sub(1)))
    }

    /// The player's set in increasing order, if the player has one.
    pub fn elements(&self) -> Option<impl Iterator<Item = usize> + '_> {
        let Holding::Set(set) = &self.holding else { return None };
        Some(set.ones().map(|bit| bit + 1))
    }

    /// The player's permutation, if the player has one.
    pub fn perm(&self) -> Option<&[usize]> {
        if let Holding::Perm(perm) = &self.holding { Some(perm) } else { None }
    }

    /// The player's index, if the player has one.
    pub fn index(&self) -> Option<usize> {
        if let Holding::Index(index) = self.holding { Some(index) } else { None }
    }
}

/// `{1, 3}`, `π = (2, 1)` or `index 2`, shortened if long.
impl fmt::Display for Share {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 24;
        let list = |items: Vec<usize>| match items.len() {
            0..=SHOWN => joined(items, ", "),
            count => format!("{}, … {} more", joined(&items[..SHOWN], ", "), count - SHOWN),
        };
        match &self.holding {
            Holding::Set(set) => write!(f, "{{{}}}", list(set.ones().map(|bit| bit + 1).collect())),
            Holding::Perm(perm) => write!(f, "π = ({})", list(perm.clone())),
            Holding::Index(index) => write!(f, "index {index}"),
        }
    }
}

/// Every player's share, known to meet the game's promise. It serialises as its [`RawInput`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Input {
    game: Game,
    shares: Vec<Share>,
}

impl Input {
    pub(super) fn new(game: &Game, holdings: impl IntoIterator<Item = Holding>) -> Self {
        let shares =
            game.players().zip(holdings).map(|(player, holding)| Share { player, holding });
        Input { game: *game, shares: shares.collect() }
    }

    /// The game that it is an input of.
    pub fn game(&self) -> &Game {
        &self.game
    }

    /// The shares, in the players' order.
    pub fn shares(&self) -> &[Share] {
        &self.shares
    }

    /// One player's share.
    pub fn share(&self, player: Player) -> &Share {
        &self.shares[player.index()]
    }

    /// The game's answer.
    pub fn answer(&self) -> Answer {
        let [first, others @ ..] = &self.shares[..] else { return Answer::Miss };
        Answer::from_hit(match (&first.holding, others.first().map(|share| &share.holding)) {
            (Holding::Set(x), Some(Holding::Set(y))) => !x.is_disjoint(y),
            (Holding::Set(_), Some(&Holding::Index(index))) => first.holds(index),
            (Holding::Perm(perm), Some(&Holding::Index(index))) => {
                let (psi, gamma) = self.game.cell(index);
                self.game.bit_of(perm[psi - 1], gamma)
            }
            _ => false,
        })
    }

    /// The input as it is written in files.
    pub fn to_raw(&self) -> RawInput {
        RawInput {
            sets: self
                .shares
                .iter()
                .filter_map(|share| Some(share.elements()?.collect()))
                .collect(),
            perm: self.shares.iter().find_map(Share::perm).map(<[usize]>::to_vec),
            index: self.shares.iter().find_map(Share::index),
        }
    }

    /// The flags that give this input on the command line, quoted for a shell.
    pub fn arguments(&self) -> String {
        let flags = self.shares.iter().map(|share| match &share.holding {
            Holding::Set(set) if set.is_clear() => "--set ''".to_owned(),
            Holding::Set(set) => format!("--set {}", joined(set.ones().map(|bit| bit + 1), ",")),
            Holding::Perm(perm) => format!("--perm {}", joined(perm, ",")),
            Holding::Index(index) => format!("--index {index}"),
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
        let shares =
            self.shares.iter().map(|share| format!("{} {share}", self.game.name_of(share.player)));
        f.write_str(&joined(shares, "; "))
    }
}
