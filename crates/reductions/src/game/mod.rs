//! Communication games. Each is defined in a file of its own under `rules/`, and everything else
//! asks that definition.

mod definition;
mod elementwise;
mod floor;
mod fooling;
mod input;
mod keys;
mod parts;
mod player;
mod read;
mod recipe;
mod rules;
mod sample;
mod validate;
mod variables;
mod window;

use std::fmt;

use lowbound_graph::text::counted;

pub use definition::{Call, Part};
use definition::{Definition, Layout};
pub use elementwise::Elementwise;
pub use floor::{Floor, Growth};
pub use fooling::{Fooling, Pick, Splice};
pub use input::{Input, RawInput, Share};
pub use player::{ALICE, Answer, BOB, Player};
pub use rules::GameKind;
use rules::Rules;
pub use validate::InputError;
pub use variables::{Variables, Wiring};
pub use window::Window;

use crate::guard::Atom;

/// A game at one size. Elements and indices count from 1.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Game {
    rules: Rules,
    layout: Layout,
}

impl Game {
    fn new(rules: impl Into<Rules>) -> Self {
        let rules = rules.into();
        Game { rules, layout: rules.definition().layout() }
    }

    fn definition(&self) -> &dyn Definition {
        self.rules.definition()
    }

    /// Which game this is.
    pub fn kind(&self) -> GameKind {
        self.rules.kind()
    }

    /// The number of players.
    #[inline]
    pub fn player_count(&self) -> usize {
        self.layout.players
    }

    /// The players, in the order in which they speak.
    pub fn players(&self) -> impl DoubleEndedIterator<Item = Player> + Clone + use<> {
        (1..=self.player_count()).map(Player::new)
    }

    /// The player who speaks last, and gives the answer.
    pub fn last_player(&self) -> Player {
        Player::new(self.player_count())
    }

    /// The number of elements in the universe, or of those permuted.
    #[inline]
    pub fn universe(&self) -> usize {
        self.layout.universe
    }

    /// The number of players who hold a set. They are the first ones.
    #[inline]
    pub fn set_count(&self) -> usize {
        self.layout.sets
    }

    /// The largest element that the set of `player` may hold; 0 if the player has no set.
    #[inline]
    pub fn set_size(&self, player: Player) -> usize {
        self.layout.set_size(player.index())
    }

    /// The player who holds a permutation, if one does.
    pub fn permuter(&self) -> Option<Player> {
        self.layout.permuter
    }

    /// The number of values that Bob's index can take; 0 if the game has no index.
    #[inline]
    pub fn index_count(&self) -> usize {
        self.layout.indices
    }

    /// The number of columns when the indices are set out as a grid: L for PERM.
    #[inline]
    pub fn width(&self) -> usize {
        self.layout.width
    }

    /// The row and column of an index: ψ and γ for PERM.
    #[inline]
    pub fn cell(&self, index: usize) -> (usize, usize) {
        ((index - 1) / self.width() + 1, (index - 1) % self.width() + 1)
    }

    /// The element that stands for the pair (`i`, `j`), if the universe is a grid or a square and
    /// the pair lies in it.
    pub fn pair(&self, i: usize, j: usize) -> Option<usize> {
        let (rows, columns) = self.grid()?;
        ((1..=rows).contains(&i) && (1..=columns).contains(&j)).then(|| (i - 1) * columns + j)
    }

    /// The rows and columns of the universe, if it is a grid or a square.
    pub fn grid(&self) -> Option<(usize, usize)> {
        let n = self.universe();
        let side = self.universe().isqrt();
        match self.width() {
            _ if self.set_count() == 0 => None,
            2.. => Some((n / self.width(), self.width())),
            _ => (side * side == n).then_some((side, side)),
        }
    }

    /// Bit `gamma` of `image` − 1, as PERM reads it.
    pub fn bit_of(&self, image: usize, gamma: usize) -> bool {
        (image - 1) >> (self.width() - gamma) & 1 == 1
    }

    /// The most passes for which the game gives a bound, if there is a limit. With more, the
    /// players could speak in an order that makes the game easy.
    pub fn most_passes(&self) -> Option<usize> {
        self.definition().most_passes()
    }

    /// Whether the game gives a bound for algorithms with this many passes.
    pub fn covers_passes(&self, passes: usize) -> bool {
        self.most_passes().is_none_or(|most| passes <= most)
    }

    /// Whether each player speaks only once, so that a bound holds for one pass only.
    pub fn is_one_way(&self) -> bool {
        self.most_passes() == Some(1)
    }

    /// Whether empty sets are excluded.
    pub fn needs_non_empty_sets(&self) -> bool {
        self.definition().needs_non_empty_sets()
    }

    /// Whether `player` can tell if `atom` is true.
    #[inline]
    pub fn knows(&self, player: Player, atom: Atom) -> bool {
        self.definition().knows(player, atom)
    }

    /// Whether the game has the player, the element or the index that `atom` mentions.
    #[inline]
    pub fn has(&self, atom: Atom) -> bool {
        let up_to = |number: u32, most: usize| (1..=most).contains(&(number as usize));
        let n = self.universe();
        let indices = self.index_count();
        match atom {
            Atom::Holds(player, element) => up_to(element, self.set_size(player)),
            Atom::Maps(i, image) | Atom::Places(i, image) => {
                self.permuter() == Some(atom.player()) && up_to(i, n) && up_to(image, n)
            }
            Atom::Index(index) => up_to(index, indices),
            Atom::Row(row) => up_to(row, indices / self.width()),
            Atom::Column(column) => indices > 0 && up_to(column, self.width()),
            Atom::Known(element) => self.layout.shows_prefix && up_to(element, n),
        }
    }

    /// The atom that says that the game's permutation takes `i` to `image`.
    pub(crate) fn maps(&self, i: usize, image: usize) -> crate::Guard {
        match self.permuter() {
            Some(BOB) => crate::guard::places(i, image),
            _ => crate::guard::maps(i, image),
        }
    }

    /// `Alice` or `Bob` when there are two players, otherwise `player 3`.
    pub fn name_of(&self, player: Player) -> String {
        player.name_among(self.player_count())
    }

    /// What an answer means, such as `intersecting` or `bit is 0`.
    pub fn describe(&self, answer: Answer) -> &'static str {
        let about = self.kind().about();
        if answer == Answer::Hit { about.hit } else { about.miss }
    }

    /// The parts of an input, each with the player whose turn it goes with and with its name.
    #[doc(hidden)]
    pub fn parts(&self) -> Vec<(Part, Player, String)> {
        let named = |(part, holder)| (part, holder, self.definition().part_name(part, holder));
        self.layout.parts().map(named).collect()
    }

    /// What papers call the row and the column of Bob's index, if it has them.
    #[doc(hidden)]
    pub fn cell_names(&self) -> [&'static str; 2] {
        self.definition().cell_names()
    }
}

impl fmt::Display for Game {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let elements = counted(self.universe() as u64, "element");
        write!(f, "{} {}", self.kind(), self.definition().size(&elements))
    }
}

impl fmt::Debug for Game {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rules.fmt(f)
    }
}
