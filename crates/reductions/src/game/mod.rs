//! The four communication games.

mod enumerate;
mod input;
mod read;
mod sample;
mod validate;

use std::fmt;

use serde::{Deserialize, Serialize};

pub use input::{Input, RawInput, Share};
pub use sample::Recipe;
pub use validate::InputError;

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
}

/// A game's answer. The papers disagree on which is "yes", so lowbound says neither. There will
/// always be just these two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Answer {
    /// The sets intersect, or the queried bit is 1.
    Hit,
    /// The sets are disjoint, or the queried bit is 0.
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

/// Which game is played.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum GameKind {
    /// Two players hold sets. Do they intersect?
    Disj,
    /// Several players hold sets that are pairwise disjoint, apart from at most one element that
    /// all of them hold. Is there such an element?
    MultiDisj,
    /// Alice holds a set and Bob an index, and only Alice speaks. Is the index in the set?
    Index,
    /// Alice holds a permutation π of 1..=n and Bob an index j up to nL, where L = log₂ n, and only
    /// Alice speaks. With ψ = ⌈j/L⌉ and γ = j − (ψ−1)L, is bit γ of π(ψ) − 1 set? Bit 1 is the most
    /// significant.
    Perm,
}

impl fmt::Display for GameKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            GameKind::Disj => "DISJ",
            GameKind::MultiDisj => "MULTI-DISJ",
            GameKind::Index => "INDEX",
            GameKind::Perm => "PERM",
        })
    }
}

/// A game at one size. Elements and indices count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Game {
    kind: GameKind,
    players: usize,
    universe: usize,
    width: usize,
    non_empty: bool,
}

impl Game {
    fn new(kind: GameKind, players: usize, universe: usize, width: usize) -> Self {
        Game { kind, players, universe, width, non_empty: false }
    }

    /// DISJ on `universe` elements.
    pub fn disj(universe: usize) -> Self {
        Game::new(GameKind::Disj, 2, universe, 1)
    }

    /// DISJ in which neither set is empty.
    pub fn non_empty_disj(universe: usize) -> Self {
        Game { non_empty: true, ..Game::disj(universe) }
    }

    /// Promise MULTI-DISJ among `players` on `universe` elements.
    pub fn multi_disj(players: usize, universe: usize) -> Self {
        Game::new(GameKind::MultiDisj, players, universe, 1)
    }

    /// INDEX on `universe` elements.
    pub fn index(universe: usize) -> Self {
        Game::index_grid(universe, 1)
    }

    /// INDEX on a grid, whose element (row − 1)·`width` + column lies in that row and column.
    pub fn index_grid(rows: usize, width: usize) -> Self {
        Game::new(GameKind::Index, 2, rows.saturating_mul(width), width)
    }

    /// PERM on `n` elements. A builder refuses it unless `n` is a power of two from 2 up.
    pub fn perm(n: usize) -> Self {
        Game::new(GameKind::Perm, 2, n, n.max(2).ilog2() as usize)
    }

    /// Which game this is.
    pub fn kind(&self) -> GameKind {
        self.kind
    }

    /// The number of players.
    pub fn player_count(&self) -> usize {
        self.players
    }

    /// The players, in the order in which they speak.
    pub fn players(&self) -> impl DoubleEndedIterator<Item = Player> + Clone + use<> {
        (1..=self.players).map(Player::new)
    }

    /// The number of elements in the universe, or of those permuted.
    pub fn universe(&self) -> usize {
        self.universe
    }

    /// The number of players who hold a set. They are the first ones.
    pub fn set_count(&self) -> usize {
        match self.kind {
            GameKind::Disj | GameKind::MultiDisj => self.players,
            GameKind::Index => 1,
            GameKind::Perm => 0,
        }
    }

    /// The number of values that Bob's index can take; 0 if the game has no index.
    pub fn index_count(&self) -> usize {
        match self.kind {
            GameKind::Disj | GameKind::MultiDisj => 0,
            GameKind::Index => self.universe,
            GameKind::Perm => self.universe * self.width,
        }
    }

    /// The number of columns when the indices are set out as a grid: L for PERM.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The row and column of an index: ψ and γ for PERM.
    pub fn cell(&self, index: usize) -> (usize, usize) {
        ((index - 1) / self.width + 1, (index - 1) % self.width + 1)
    }

    /// Bit `gamma` of `image` − 1, as PERM reads it.
    pub fn bit_of(&self, image: usize, gamma: usize) -> bool {
        (image - 1) >> (self.width - gamma) & 1 == 1
    }

    /// Whether only Alice speaks, so that a bound holds for one pass only.
    pub fn is_one_way(&self) -> bool {
        self.index_count() > 0
    }

    /// Whether empty sets are excluded.
    pub fn needs_non_empty_sets(&self) -> bool {
        self.non_empty
    }

    /// `Alice` or `Bob` when there are two players, otherwise `player 3`.
    pub fn name_of(&self, player: Player) -> String {
        match (self.players, player) {
            (2, ALICE) => "Alice".to_owned(),
            (2, BOB) => "Bob".to_owned(),
            _ => format!("player {}", player.number()),
        }
    }

    /// `intersecting`, `disjoint`, `bit is 1` or `bit is 0`.
    pub fn describe(&self, answer: Answer) -> &'static str {
        match (self.is_one_way(), answer) {
            (false, Answer::Hit) => "intersecting",
            (false, Answer::Miss) => "disjoint",
            (true, Answer::Hit) => "bit is 1",
            (true, Answer::Miss) => "bit is 0",
        }
    }
}

impl fmt::Display for Game {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.kind)?;
        if self.kind == GameKind::MultiDisj {
            write!(f, " among {} players", self.players)?;
        }
        write!(f, " on {}", lowbound_graph::text::counted(self.universe as u64, "element"))?;
        if self.non_empty {
            f.write_str(", with no empty set")?;
        }
        Ok(())
    }
}
