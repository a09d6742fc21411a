//! A game for every n, as a script would call for it.

use lowbound_graph::text::joined;
use lowbound_reductions::guard::Atom;
use lowbound_reductions::{Call, Game, Input};

use crate::fact::{Bit, Condition, Index};

/// An argument of the call.
#[derive(Clone, Copy, Debug)]
enum Size {
    Fixed(usize),
    N,
    Square,
}

impl Size {
    fn at(self, n: usize) -> usize {
        match self {
            Size::Fixed(size) => size,
            Size::N => n,
            Size::Square => n * n,
        }
    }
}

#[derive(Clone, Debug)]
pub struct GameRecipe {
    name: &'static str,
    call: Call,
    /// A call of one size takes the first.
    sizes: [Size; 2],
}

impl GameRecipe {
    /// The call that makes `game` at size `n`, which must be above its number of players.
    pub fn of(game: &Game, n: usize) -> Option<GameRecipe> {
        let sizes = [Size::N, Size::Square, Size::Fixed(1), Size::Fixed(game.player_count())];
        let pairs = sizes.map(|first| sizes.map(|second| [first, second]));
        let calls = game.kind().calls().iter();
        let mut recipes = calls.flat_map(|&(name, call)| {
            pairs.into_iter().flatten().map(move |sizes| GameRecipe { name, call, sizes })
        });
        recipes.find(|recipe| recipe.at(n) == *game)
    }

    /// DISJ on the n indices.
    pub fn disj() -> GameRecipe {
        GameRecipe { name: "disj", call: Call::One(Game::disj), sizes: [Size::N; 2] }
    }

    pub fn at(&self, n: usize) -> Game {
        let [first, second] = self.sizes.map(|size| size.at(n));
        match self.call {
            Call::One(game) => game(first),
            Call::Two(game) => game(first, second),
        }
    }

    /// The indices of an element: 1 on a universe of n, and 2 on one of n².
    pub fn dimensions(&self) -> usize {
        if self.at(2).universe() == 2 { 1 } else { 2 }
    }

    pub(super) fn script(&self) -> String {
        let count = if matches!(self.call, Call::One(_)) { 1 } else { 2 };
        let sizes = self.sizes[..count].iter().map(|size| match size {
            Size::Fixed(size) => size.to_string(),
            Size::N => "n".to_owned(),
            Size::Square => "n * n".to_owned(),
        });
        format!("{}({})", self.name, joined(sizes, ", "))
    }
}

impl Bit {
    /// The atom at these indices, which are numbers up to `n`.
    pub fn atom(self, at: [Index; 2], n: usize) -> Atom {
        let [first, second] = at.map(|index| index.number().map(|k| k as u32));
        let first = first.unwrap_or(1);
        let element = second.map_or(first, |second| (first - 1) * n as u32 + second);
        match self {
            Bit::Holds(player) => Atom::Holds(player, element),
            Bit::Asked => Atom::Index(element),
            Bit::Row => Atom::Row(first),
            Bit::Column => Atom::Column(first),
            Bit::Known => Atom::Known(element),
        }
    }
}

impl Condition {
    /// Whether it holds on an input of size `n`, with these `values` for its variables.
    pub fn holds_on(&self, input: &Input, values: &[i32], n: usize) -> bool {
        self.holds(&|bit, at| input.is_true(bit.atom(at.map(|k| k.with(values, n as i32)), n)))
    }
}
