//! A game of the user's own: a formula for the hits and one for the misses. An input that meets
//! neither is outside the promise. Nothing is known of its cost.

use std::collections::HashSet;
use std::hash::{Hash, Hasher};
use std::sync::{LazyLock, Mutex, OnceLock, PoisonError};

use lowbound_logic::Allowance;

use super::prelude::*;
use crate::game::{Input, Wiring};
use crate::guard::Atom;
use crate::{Error, Guard, limits};

pub(super) const ABOUT: About = About {
    name: "CUSTOM",
    rules: "Each player holds a set. One formula says which inputs are hits and another which are \
            misses, and every input is promised to be one or the other.",
    hit: "hit",
    miss: "miss",
    calls: &[],
    read: |keys| {
        let is_one_way = keys.flag("one_way")?;
        let sides = [keys.formula("hit")?, keys.formula("miss")?];
        Game::custom(keys.players, keys.universe, is_one_way, sides).map_err(|why| why.to_string())
    },
    example: || {
        let sides =
            ["x[1] & (x[2] ^ y[2])", "!x[1] & y[1]"].map(|text| text.parse().expect("valid"));
        Game::custom(2, 2, false, sides).expect("two sides that lie apart")
    },
};

/// The solver's steps for finding one input.
const STEPS: u64 = 50_000_000;

/// A [`Game`] is `Copy`, so the formulas are stored once for good and it points at them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::game) struct Custom(&'static Formulas);

#[derive(Debug)]
struct Formulas {
    players: usize,
    n: usize,
    is_one_way: bool,
    /// For hits, then for misses.
    sides: [Guard; 2],
    /// An input of each side, once the game is checked.
    examples: OnceLock<[Parts; 2]>,
    /// The numbers that spell the inputs, once they are asked for.
    listed: OnceLock<Vec<u32>>,
}

impl Formulas {
    fn identity(&self) -> impl Hash + Eq + '_ {
        (self.players, self.n, self.is_one_way, &self.sides)
    }
}

impl PartialEq for Formulas {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || self.identity() == other.identity()
    }
}

impl Eq for Formulas {}

impl Hash for Formulas {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.players, self.n, self.sides.each_ref().map(Guard::extent)).hash(state);
    }
}

impl Game {
    /// The game in which each player holds a set, and `sides` say which inputs are hits and which
    /// are misses. If it `is_one_way`, each player speaks once. It is refused if a side is empty
    /// or an input is on both.
    pub fn custom(
        players: usize,
        universe: usize,
        is_one_way: bool,
        sides: [Guard; 2],
    ) -> Result<Game, Error> {
        static KNOWN: LazyLock<Mutex<HashSet<&'static Formulas>>> = LazyLock::new(Mutex::default);
        let (examples, listed) = (OnceLock::new(), OnceLock::new());
        let formulas = Formulas { players, n: universe, is_one_way, sides, examples, listed };
        let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
        let stored = known.get(&formulas).copied().unwrap_or_else(|| Box::leak(Box::new(formulas)));
        known.insert(stored);
        drop(known);
        let game = Game::new(Custom(stored));
        game.check()?;
        if stored.examples.get().is_none() {
            let _ = stored.examples.set(Custom(stored).check_sides(&game)?);
        }
        Ok(game)
    }
}

impl Custom {
    fn side(&self, answer: Answer) -> &Guard {
        &self.0.sides[usize::from(answer == Answer::Miss)]
    }

    fn meets(&self, answer: Answer, parts: &Parts) -> bool {
        let holds = |atom| match atom {
            Atom::Holds(player, k) => parts.sets[player.index()][k as usize - 1],
            _ => false,
        };
        self.side(answer).evaluate(&holds)
    }

    /// An input of each side.
    fn check_sides(&self, game: &Game) -> Result<[Parts; 2], Error> {
        let bits = game.variables().count() as u64;
        let advice = "use a built-in game, or a smaller one";
        lowbound_graph::limits::check("bits in a custom game", bits, limits::CUSTOM_BITS, advice)?;
        for side in &self.0.sides {
            side.check_extent()?;
            if let Some(atom) = side.find_atom(&|atom| !game.has(atom)) {
                return Err(Error::Malformed(format!("{atom} is not part of an input to {game}")));
            }
        }
        let empty = Parts::of_sets(vec![FixedBitSet::with_capacity(self.0.n); self.0.players]);
        let find = |answers: &[Answer]| {
            self.nearest(answers, &empty, 1).map_err(|_| {
                Error::Malformed("the custom game's formulas are too hard to satisfy".to_owned())
            })
        };
        if let Some(both) = find(&Answer::BOTH)? {
            return Err(Error::Malformed(format!(
                "the custom game's hit and miss overlap: {} meets both formulas",
                Input::new(game, both)
            )));
        }
        let example = |answer| {
            let why =
                format!("the custom game's {answer} side is empty: no input meets its formula");
            find(&[answer])?.ok_or(Error::Malformed(why))
        };
        Ok([example(Answer::Hit)?, example(Answer::Miss)?])
    }

    /// An input on all these sides, which follows `wish` where the formulas leave a choice.
    fn nearest(&self, sides: &[Answer], wish: &Parts, seed: u32) -> Result<Option<Parts>, GaveUp> {
        let Formulas { players, n, .. } = *self.0;
        let variables = Game::new(*self).variables();
        let wishes: Vec<bool> = (0..players * n).map(|bit| wish.sets[bit / n][bit % n]).collect();
        let allowance = Allowance { steps: STEPS, ..Allowance::UNLIMITED };
        let mut solver = Solver::wishing(&wishes, seed, allowance);
        for &answer in sides {
            let is_met = Wiring::new(variables).guard(&mut solver.circuit, self.side(answer));
            solver.require([is_met]);
        }
        let is_found = solver.solve()?;
        let set = |set| set_where(n, |k| solver.value(variables.holds(set, k)));
        Ok(is_found.then(|| Parts::of_sets((0..players).map(set).collect())))
    }

    /// The numbers of the inputs within the promise, found 64 at a time.
    fn listed(&self) -> Option<&[u32]> {
        let bits = self.0.players * self.0.n;
        let list = || {
            let mut circuit = Circuit::new(bits);
            let is_promised = self.promise_wire(&mut circuit, Game::new(*self).variables());
            let mut listed = Vec::new();
            for first in (0..1u32 << bits).step_by(64) {
                let word = circuit.evaluate_counting(first.into())[is_promised.slot()];
                let lanes = (0..64.min(1 << bits)).filter(|lane| word >> lane & 1 == 1);
                listed.extend(lanes.map(|lane| first + lane));
            }
            listed
        };
        (bits as u64 <= limits::LISTED_CUSTOM_BITS).then(|| &self.0.listed.get_or_init(list)[..])
    }

    fn promise_wire(&self, circuit: &mut Circuit, variables: Variables) -> Wire {
        let sides = self.0.sides.each_ref().map(|side| Wiring::new(variables).guard(circuit, side));
        circuit.any(sides)
    }
}

impl Definition for Custom {
    fn layout(&self) -> Layout {
        Layout::of_sets(self.0.players, self.0.n)
    }

    fn size(&self, elements: &str) -> String {
        let way = if self.0.is_one_way { ", one way" } else { "" };
        format!("among {} players on {elements}{way}", self.0.players)
    }

    fn keys(&self) -> Vec<(&'static str, Value)> {
        let [hit, miss] = self.0.sides.each_ref().map(|side| json!(side.to_string()));
        vec![("one_way", json!(self.0.is_one_way)), ("hit", hit), ("miss", miss)]
    }

    fn most_passes(&self) -> Option<usize> {
        self.0.is_one_way.then_some(1)
    }

    fn check_promise(&self, parts: &Parts) -> Result<(), String> {
        if !Answer::BOTH.into_iter().any(|answer| self.meets(answer, parts)) {
            return Err("the input meets neither the game's hit formula nor its miss".to_owned());
        }
        Ok(())
    }

    fn answer(&self, parts: &Parts) -> Answer {
        Answer::from_hit(self.meets(Answer::Hit, parts))
    }

    fn require_promise(&self, solver: &mut Solver, variables: Variables) -> Result<(), GaveUp> {
        let is_promised = self.promise_wire(&mut solver.circuit, variables);
        solver.require([is_promised]);
        Ok(())
    }

    fn hit(&self, circuit: &mut Circuit, variables: Variables) -> Wire {
        Wiring::new(variables).guard(circuit, self.side(Answer::Hit))
    }

    fn count(&self) -> Option<u64> {
        Some(self.listed()?.len() as u64)
    }

    fn nth(&self, number: u64) -> Parts {
        let spelling = self.listed().map_or(0, |listed| listed[number as usize]);
        Parts::spelling(spelling.into(), self.0.players, self.0.n)
    }

    /// The hard inputs lie next to the other side, so half of the varied ones start from there.
    fn draw(&self, answer: Answer, style: Style, random: &mut Random) -> Parts {
        let sets = (0..self.0.players).map(|_| recipe::one_set(self.0.n, style, random));
        let mut parts = Parts::of_sets(sets.collect());
        let is_borderline = style == Style::Varied && random.random();
        for side in is_borderline.then_some(answer.opposite()).into_iter().chain([answer]) {
            if !self.meets(side, &parts) {
                let found = self.nearest(&[side], &parts, random.random()).ok().flatten();
                let example =
                    || Some(self.0.examples.get()?[usize::from(side == Answer::Miss)].clone());
                parts = found.or_else(example).unwrap_or(parts);
            }
        }
        parts
    }

    fn shape(&self) -> Option<Floor> {
        None
    }
}
