//! The bits that spell out an input, and guards as gates over them.

use std::collections::HashMap;

use lowbound_logic::{Circuit, GaveUp, Solver, Wire};

use super::parts::Parts;
use super::{Answer, Game, Input, RawInput};
use crate::Guard;
use crate::guard::{Atom, Formula};

/// The inputs of a circuit: the sets, player by player; the permutation as a matrix; and one for
/// each value of the index. All count from 0 here.
#[derive(Clone, Copy, Debug)]
pub struct Variables {
    game: Game,
}

impl Game {
    /// The bits that spell out its inputs.
    #[doc(hidden)]
    pub fn variables(&self) -> Variables {
        Variables { game: *self }
    }
}

impl Variables {
    /// The game.
    pub fn game(&self) -> &Game {
        &self.game
    }

    #[inline]
    fn rows(&self) -> usize {
        self.game.set_count() + self.game.permuter().map_or(0, |_| self.game.universe())
    }

    /// Their number.
    pub fn count(&self) -> usize {
        self.rows() * self.game.universe() + self.game.index_count()
    }

    /// Set number `set` holds `element`.
    #[inline]
    pub fn holds(&self, set: usize, element: usize) -> Wire {
        Circuit::input(set * self.game.universe() + element)
    }

    /// The permutation takes `i` to `image`.
    #[inline]
    pub fn maps(&self, i: usize, image: usize) -> Wire {
        self.holds(self.game.set_count() + i, image)
    }

    /// Bob's index is this one.
    #[inline]
    pub fn index(&self, index: usize) -> Wire {
        self.holds(self.rows(), index)
    }

    /// For each set, whether it holds `element`.
    pub(super) fn holders(&self, element: usize) -> Vec<Wire> {
        (0..self.game.set_count()).map(|set| self.holds(set, element)).collect()
    }

    /// For each element, whether every set holds it.
    pub(super) fn common(&self, circuit: &mut Circuit) -> Vec<Wire> {
        (0..self.game.universe()).map(|element| circuit.all(self.holders(element))).collect()
    }

    /// For each element, whether the first two sets differ in it.
    pub(super) fn differences(&self, circuit: &mut Circuit) -> Vec<Wire> {
        let differs = |k| circuit.differ(self.holds(0, k), self.holds(1, k));
        (0..self.game.universe()).map(differs).collect()
    }

    /// Calls `set` with each variable that is true of `input`.
    pub fn spell(&self, input: &Input, set: impl FnMut(Wire)) {
        self.spell_parts(input.parts(), set);
    }

    pub(super) fn spell_parts(&self, parts: &Parts, mut set: impl FnMut(Wire)) {
        for (number, elements) in parts.sets.iter().enumerate() {
            for element in elements.ones() {
                set(self.holds(number, element));
            }
        }
        for (i, image) in parts.perm.iter().enumerate() {
            set(self.maps(i, image - 1));
        }
        if let Some(index) = parts.index {
            set(self.index(index - 1));
        }
    }

    /// The input that `is_set` spells, if it meets the promise.
    pub fn read(&self, is_set: impl Fn(Wire) -> bool) -> Option<Input> {
        let game = &self.game;
        let row = |row| (1..=game.universe()).filter(|k| is_set(self.holds(row, k - 1))).collect();
        let mut sets: Vec<Vec<usize>> = (0..self.rows()).map(row).collect();
        let perm = game.permuter().map(|_| sets.split_off(game.set_count()).concat());
        let index = (1..=game.index_count()).find(|index| is_set(self.index(index - 1)));
        game.input(&RawInput::new(sets, perm, index)).ok()
    }

    /// When an input that keeps the promise is a hit.
    pub fn hit(&self, circuit: &mut Circuit) -> Wire {
        self.game.definition().hit(circuit, *self)
    }

    /// Demands an input that keeps the promise, and has `answer` if one is given.
    pub fn require(&self, solver: &mut Solver, answer: Option<Answer>) -> Result<(), GaveUp> {
        let game = &self.game;
        let n = self.game.universe();
        solver.reserve(self.count())?;
        for player in game.players().take(game.set_count()) {
            for element in game.set_size(player)..n {
                solver.require([!self.holds(player.index(), element)]);
            }
        }
        if game.index_count() > 0 {
            self.require_one_index(solver);
        }
        if game.permuter().is_some() {
            for i in 0..n {
                solver.exactly_one(&Vec::from_iter((0..n).map(|image| self.maps(i, image))));
                solver.exactly_one(&Vec::from_iter((0..n).map(|other| self.maps(other, i))));
            }
        }
        game.definition().require_promise(solver, *self)?;
        if let Some(answer) = answer {
            let hit = self.hit(&mut solver.circuit);
            solver.require([hit.is(answer == Answer::Hit)]);
        }
        Ok(())
    }

    /// One row and one column of a grid. Choosing a row then rules out all others at once, which a
    /// chain through every index would do only index by index.
    fn require_one_index(&self, solver: &mut Solver) {
        let count = self.game.index_count();
        let width = if self.game.width() > 1 { self.game.width() } else { count.isqrt() };
        let mut among = |indices: &mut dyn Iterator<Item = usize>| {
            solver.circuit.any(indices.map(|index| self.index(index)))
        };
        let starts = (0..count).step_by(width);
        let rows =
            Vec::from_iter(starts.map(|first| among(&mut (first..count.min(first + width)))));
        let columns = Vec::from_iter((0..width).map(|j| among(&mut (j..count).step_by(width))));
        solver.exactly_one(&rows);
        solver.exactly_one(&columns);
        for index in 0..count {
            solver.require([!rows[index / width], !columns[index % width], self.index(index)]);
        }
    }
}

/// Turns guards into the wires of one circuit.
#[derive(Clone, Debug)]
pub struct Wiring {
    variables: Variables,
    /// The atoms that took a gate.
    atoms: HashMap<Atom, Wire>,
}

impl Wiring {
    /// For a circuit whose inputs are these.
    pub fn new(variables: Variables) -> Self {
        Wiring { variables, atoms: HashMap::new() }
    }

    /// When `guard` holds.
    pub fn guard(&mut self, circuit: &mut Circuit, guard: &Guard) -> Wire {
        let (formula, negated) = guard.shape();
        let parts: Vec<Wire> = guard.parts().iter().map(|part| self.guard(circuit, part)).collect();
        let wire = match formula {
            Formula::True => Wire::TRUE,
            Formula::Atom(atom) => self.atom(circuit, *atom),
            Formula::All(_) => circuit.all(parts),
            Formula::Any(_) => circuit.any(parts),
            Formula::Odd(_) => parts.into_iter().fold(Wire::FALSE, |a, b| circuit.differ(a, b)),
        };
        wire.is(!negated)
    }

    fn atom(&mut self, circuit: &mut Circuit, atom: Atom) -> Wire {
        let variables = &self.variables;
        let from_zero = |number: u32| number as usize - 1;
        let width = variables.game.width();
        let indices = variables.game.index_count();
        let (among, also) = match atom {
            Atom::Holds(player, k) => return variables.holds(player.index(), from_zero(k)),
            Atom::Maps(i, image) | Atom::Places(i, image) => {
                return variables.maps(from_zero(i), from_zero(image));
            }
            Atom::Index(index) => return variables.index(from_zero(index)),
            Atom::Row(i) => ((from_zero(i) * width..i as usize * width).step_by(1), Wire::TRUE),
            Atom::Column(j) => ((from_zero(j)..indices).step_by(width), Wire::TRUE),
            Atom::Known(k) => ((k as usize..indices).step_by(1), variables.holds(0, from_zero(k))),
        };
        *self.atoms.entry(atom).or_insert_with(|| {
            let is_asked = circuit.any(among.map(|index| variables.index(index)));
            circuit.all([is_asked, also])
        })
    }
}
