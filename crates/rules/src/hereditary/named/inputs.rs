//! The inputs that a certificate must serve, as the solver sees them.

use lowbound_logic::{Allowance, Circuit, GaveUp, Solver, Wire};
use lowbound_reductions::guard::{asks, holds};
use lowbound_reductions::{Answer, Gadget, Guard, Input, Wiring};

use crate::rule::tuples;

/// The inputs that one certificate must serve.
pub(super) struct Case<'a> {
    /// Which of the core's indices make up the game's elements.
    pub(super) roles: &'a [i32],
    /// The values of the core's bits, or none if any will do.
    pub(super) bits: Vec<bool>,
}

/// All inputs of `gadget` that have this `answer`.
pub(super) struct Inputs<'a> {
    pub(super) gadget: &'a Gadget,
    pub(super) answer: Answer,
    /// The number of indices in the core, and in one element.
    pub(super) core: usize,
    pub(super) dimensions: usize,
    /// It has a wire for each of the gadget's guards.
    pub(super) circuit: Circuit,
    pub(super) allowance: Allowance,
}

impl Inputs<'_> {
    /// The element whose indices are those of the core with these `ranks`.
    fn element(&self, ranks: &[i32], place: &[i32]) -> usize {
        let indices = ranks.iter().map(|&rank| place[rank as usize - 1] as usize);
        indices.fold(0, |sum, k| sum * self.gadget.settings().n + k - 1) + 1
    }

    /// What the players know of the elements that lie within the core.
    pub(super) fn core_bits(&self, place: &[i32]) -> Vec<Guard> {
        let game = self.gadget.game();
        let mut bits = Vec::new();
        for ranks in tuples(self.dimensions, self.core as i32) {
            let element = self.element(&ranks, place);
            bits.extend(game.players().take(game.set_count()).map(|player| holds(player, element)));
            bits.extend((game.index_count() > 0).then(|| asks(element)));
        }
        bits
    }

    pub(super) fn wires(&self, circuit: &mut Circuit, guards: &[Guard]) -> Vec<Wire> {
        let mut wiring = Wiring::new(self.gadget.game().variables());
        guards.iter().map(|guard| wiring.guard(circuit, guard)).collect()
    }

    /// A solver for the inputs of `case`, with the core at `place`.
    pub(super) fn solver(&self, case: &Case<'_>, place: &[i32]) -> Result<Solver, GaveUp> {
        let game = self.gadget.game();
        let mut solver = Solver::new(self.circuit.clone(), self.allowance);
        game.variables().require(&mut solver, Some(self.answer))?;
        let mut demands = Vec::new();
        for (role, ranks) in case.roles.chunks(self.dimensions).enumerate() {
            let element = self.element(ranks, place);
            demands
                .extend(game.elementwise(element).map(|game| game.core(self.answer)[role].clone()));
        }
        demands.extend(
            self.core_bits(place).into_iter().zip(&case.bits).map(|(bit, &value)| bit ^ !value),
        );
        for wire in self.wires(&mut solver.circuit, &demands) {
            solver.require([wire]);
        }
        Ok(solver)
    }

    pub(super) fn solution(&self, solver: &mut Solver) -> Result<Option<Input>, GaveUp> {
        if !solver.solve()? {
            return Ok(None);
        }
        let input = self.gadget.game().variables().read(|wire| solver.value(wire));
        input.map(Some).ok_or_else(|| GaveUp::Because("the solver broke the promise".to_owned()))
    }
}
