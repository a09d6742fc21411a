//! A batch of inputs, one to a lane, with the value of every wire on each.

use std::ops::Index;

use lowbound_graph::seed::{self, Random};
use lowbound_logic::{Circuit, Wire};
use lowbound_reductions::{Answer, Input, Variables};

use super::word::{Lanes, WIDTH, WORDS};
use crate::inputs::Inputs;

pub(crate) struct Batch {
    variables: Variables,
    /// Indexed by [`Wire::slot`].
    wires: Vec<Lanes>,
    /// A word for each variable, as the game deals them.
    dealt: Vec<u64>,
    /// The lanes that hold an input.
    pub(crate) live: Lanes,
    /// The lanes that hold a hit.
    pub(crate) hits: Lanes,
}

impl Index<Wire> for Batch {
    type Output = Lanes;

    #[inline(always)]
    fn index(&self, wire: Wire) -> &Lanes {
        &self.wires[wire.slot()]
    }
}

impl Batch {
    pub(crate) fn new(variables: Variables, circuit: &Circuit) -> Self {
        let mut wires = vec![Lanes::NONE; 2 * circuit.node_count()];
        wires[Wire::TRUE.slot()] = Lanes::ALL;
        Batch {
            variables,
            wires,
            dealt: vec![0; variables.count()],
            live: Lanes::NONE,
            hits: Lanes::NONE,
        }
    }

    /// The input in `lane`.
    pub(crate) fn input(&self, lane: usize) -> Input {
        self.variables.read(|wire| self[wire].contains(lane)).expect("lanes hold valid inputs")
    }

    /// Fills the lanes with batch `number` of `inputs`, and evaluates the circuit. With a wire that
    /// tells a `hit`, the inputs are the numbers themselves.
    pub(crate) fn load(
        &mut self,
        circuit: &Circuit,
        hit: Option<Wire>,
        inputs: &Inputs,
        number: u64,
    ) {
        let first = number * WIDTH;
        self.live = Lanes::first(inputs.count() - first);
        match *inputs {
            _ if hit.is_some() => self.count_from(first),
            // The first batch is drawn input by input, for variety however small the sample.
            Inputs::Sampled { seed, .. } if number > 0 => self.deal(&mut seed::random(seed, first)),
            _ => self.spell(inputs, first),
        }
        evaluate(circuit, &mut self.wires);
        if let Some(hit) = hit {
            self.hits = self[hit];
        }
    }

    fn spell(&mut self, inputs: &Inputs, first: u64) {
        for variable in 0..self.variables.count() {
            self.wires[Circuit::input(variable).slot()] = Lanes::NONE;
        }
        for lane in self.live.members() {
            let input = inputs.get(first + lane as u64);
            self.variables.spell(&input, |wire| self.wires[wire.slot()].set(lane, true));
            self.hits.set(lane, input.answer() == Answer::Hit);
        }
    }

    fn count_from(&mut self, first: u64) {
        for place in 0..self.variables.count() {
            let word = |w: usize| Circuit::counting_word(first + 64 * w as u64, place);
            self.wires[Circuit::input(place).slot()] = Lanes(std::array::from_fn(word));
        }
    }

    /// Samples 64 inputs at a time, each word of lanes with its own answer.
    fn deal(&mut self, random: &mut Random) {
        for w in 0..WORDS {
            let is_hit = w.is_multiple_of(2);
            self.variables.game().sample_words(Answer::from_hit(is_hit), random, &mut self.dealt);
            for (variable, &word) in self.dealt.iter().enumerate() {
                self.wires[Circuit::input(variable).slot()].0[w] = word;
            }
            self.hits.0[w] = if is_hit { u64::MAX } else { 0 };
        }
    }
}

vectorised! {
    /// Fills in the negations of the variables, and then every gate.
    fn evaluate(circuit: &Circuit, wires: &mut [Lanes]) {
        for pair in wires[..2 * circuit.first_gate()].chunks_exact_mut(2) {
            pair[1] = !pair[0];
        }
        for (gate, inputs) in circuit.gates_from(0) {
            let mut all = Lanes::ALL;
            for input in inputs {
                all &= wires[input.slot()];
            }
            (wires[gate.slot()], wires[(!gate).slot()]) = (all, !all);
        }
    }
}
