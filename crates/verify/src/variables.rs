//! The bits that spell out an input, and guards as gates over them.

use lowbound_logic::{Circuit, Wire};
use lowbound_reductions::guard::{Atom, Formula};
use lowbound_reductions::{Game, GameKind, Guard, Input, RawInput};

/// The bits that spell out an input. Node 0 is "true"; then come the sets, player by player, or
/// the permutation as a matrix; then one node for each value of the index. All count from 0 here.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Variables {
    pub(crate) game: Game,
}

impl Variables {
    fn rows(self) -> usize {
        if self.game.kind() == GameKind::Perm {
            self.game.universe()
        } else {
            self.game.set_count()
        }
    }

    /// The number of nodes, "true" included.
    pub(crate) fn count(self) -> usize {
        1 + self.rows() * self.game.universe() + self.game.index_count()
    }

    /// Set `row` holds `element`, or the permutation takes `row` to `element`.
    pub(crate) fn bit(self, row: usize, element: usize) -> Wire {
        Wire::of_node(1 + row * self.game.universe() + element)
    }

    pub(crate) fn index(self, index: usize) -> Wire {
        self.bit(self.rows(), index)
    }

    /// Calls `set` with each variable that is true of `input`.
    pub(crate) fn spell(self, input: &Input, mut set: impl FnMut(Wire)) {
        for (row, share) in input.shares().iter().enumerate() {
            share
                .elements()
                .into_iter()
                .flatten()
                .for_each(|element| set(self.bit(row, element - 1)));
            share
                .perm()
                .into_iter()
                .flatten()
                .enumerate()
                .for_each(|(i, image)| set(self.bit(i, image - 1)));
            share.index().into_iter().for_each(|index| set(self.index(index - 1)));
        }
    }

    /// The input that `is_set` spells, if it meets the promise.
    pub(crate) fn read(self, is_set: impl Fn(Wire) -> bool) -> Option<Input> {
        let row = |row| {
            (1..=self.game.universe())
                .filter(|element| is_set(self.bit(row, element - 1)))
                .collect()
        };
        let rows: Vec<Vec<usize>> = (0..self.rows()).map(row).collect();
        let index = (1..=self.game.index_count()).find(|index| is_set(self.index(index - 1)));
        let raw = match self.game.kind() {
            GameKind::Perm => RawInput::new(Vec::new(), Some(rows.concat()), index),
            _ => RawInput::new(rows, None, index),
        };
        self.game.input(&raw).ok()
    }

    pub(crate) fn guard(self, circuit: &mut Circuit, guard: &Guard) -> Wire {
        let (formula, negated) = guard.shape();
        let mut compile = |parts: &[Guard]| {
            parts.iter().map(|part| self.guard(circuit, part)).collect::<Vec<_>>()
        };
        let wire = match formula {
            Formula::True => Wire::TRUE,
            Formula::All(parts) => {
                let parts = compile(&parts.guards);
                circuit.all(parts)
            }
            Formula::Any(parts) => {
                let parts = compile(&parts.guards);
                circuit.any(parts)
            }
            Formula::Atom(atom) => self.atom(circuit, *atom),
        };
        wire.is(!negated)
    }

    fn atom(self, circuit: &mut Circuit, atom: Atom) -> Wire {
        let from_zero = |number: u32| number as usize - 1;
        let (width, indices) = (self.game.width(), self.game.index_count());
        let among = match atom {
            Atom::Holds(player, element) => return self.bit(player.index(), from_zero(element)),
            Atom::Maps(i, image) => return self.bit(from_zero(i), from_zero(image)),
            Atom::Index(index) => return self.index(from_zero(index)),
            Atom::Row(row) => (from_zero(row) * width..row as usize * width).step_by(1),
            Atom::Column(column) => (from_zero(column)..indices).step_by(width),
            _ => unreachable!("every atom of the workspace is listed above"),
        };
        circuit.any(among.map(|index| self.index(index)))
    }
}
