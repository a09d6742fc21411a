//! The clauses that a shape adds to its puzzle.

use std::collections::BTreeMap;

use lowbound_graph::Property;
use lowbound_logic::{Allowance, Wire};
use lowbound_rules::blueprint::{Condition, Index, Quantifier, Spot};

use super::family::Family;
use super::shape::Shape;
use crate::engine::{Puzzle, Space};

impl Shape {
    /// Every way to fill its slots, up to the order of vertices that are alike.
    pub(super) fn open_puzzle(self, space: &Space, allowance: Allowance) -> Puzzle {
        let mut puzzle = Puzzle::new(space, allowance);
        let first_alike = self.hubs + self.outlets() % self.block;
        let alike = [space.base.marks.len()..self.hubs, first_alike..self.size()];
        for class in alike.into_iter().flat_map(|classes| classes.skip(1)) {
            prefer_to_swapped(&mut puzzle, space, class - 1, class);
        }
        puzzle
    }

    /// Those ways that belong to its family and can work at every n.
    pub(super) fn puzzle(self, space: &Space, allowance: Allowance) -> Puzzle {
        self.restricted(self.open_puzzle(space, allowance), space)
    }

    pub(super) fn restricted(self, mut puzzle: Puzzle, space: &Space) -> Puzzle {
        if self.family == Family::NarrowChain {
            self.keep_hubs_to_one_end(&mut puzzle, space);
        }
        let mut classes = space.base.claims.iter().filter_map(|claim| claim.0.property());
        if classes.any(|class| matches!(class, Property::MaxDegree(_) | Property::Regular(_))) {
            keep_hubs_from_blocks(&mut puzzle, space);
        }
        puzzle
    }

    fn keep_hubs_to_one_end(self, puzzle: &mut Puzzle, space: &Space) {
        let at_start: Vec<Wire> = (0..self.hubs).map(|_| puzzle.solver.circuit.free()).collect();
        for (slot, wires) in space.slots.iter().zip(&puzzle.guards) {
            if slot.quantifier == Quantifier::All(0) {
                let [one, other] = slot.ends.map(|end| match end.at[0] {
                    Index::Absent => at_start[end.class as usize],
                    index => Wire::TRUE.is(index == Index::At(1)),
                });
                puzzle.solver.require([!wires[0], !one, other]);
                puzzle.solver.require([!wires[0], one, !other]);
            }
        }
    }
}

/// An edge from a hub to every block passes any bound on the degree, if only at an n that no case has.
fn keep_hubs_from_blocks(puzzle: &mut Puzzle, space: &Space) {
    for (slot, wires) in space.slots.iter().zip(&puzzle.guards) {
        if slot.ends[0].is_hub() != slot.ends[1].is_hub() {
            for &wire in wires {
                puzzle.solver.require([!wire]);
            }
        }
    }
}

/// Of a choice and the one with two classes swapped, allows only the first in dictionary order.
fn prefer_to_swapped(puzzle: &mut Puzzle, space: &Space, a: usize, b: usize) {
    let swapped = |end: Spot| match end.class as usize {
        class if class == a || class == b => Spot { class: (a + b - class) as u32, ..end },
        _ => end,
    };
    let key = |quantifier, ends| (quantifier, space.base.link(ends, Condition::Constant(true)));
    let keys = space.slots.iter().map(|slot| key(slot.quantifier, slot.ends));
    let places: BTreeMap<_, usize> = keys.zip(0..).collect();
    let mut pairs = vec![(puzzle.owners[a][0], puzzle.owners[b][0])];
    for (place, slot) in space.slots.iter().enumerate() {
        let image = places[&key(slot.quantifier, slot.ends.map(swapped))];
        if image > place {
            pairs.extend(
                puzzle.guards[place].iter().copied().zip(puzzle.guards[image].iter().copied()),
            );
        }
    }
    let mut are_equal = Wire::TRUE;
    for (ours, theirs) in pairs {
        puzzle.solver.require([!are_equal, ours, !theirs]);
        let is_tie = puzzle.solver.circuit.any([!ours, theirs]);
        are_equal = puzzle.solver.circuit.all([are_equal, is_tie]);
    }
}
