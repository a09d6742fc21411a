//! A batch of inputs, one to a lane, with the value of every wire on each.

use std::ops::Index;

use lowbound_graph::seed::{self, Random};
use lowbound_logic::{Circuit, Wire};
use lowbound_reductions::{Answer, GameKind, Input, Recipe};
use rand::Rng;

use super::word::{Lanes, WIDTH, WORDS};
use crate::inputs::Inputs;
use crate::variables::Variables;

pub(crate) struct Batch {
    variables: Variables,
    /// Indexed by [`Wire::slot`].
    wires: Vec<Lanes>,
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
        Batch { variables, wires, live: Lanes::NONE, hits: Lanes::NONE }
    }

    /// The input in `lane`.
    pub(crate) fn input(&self, lane: usize) -> Input {
        self.variables.read(|wire| self[wire].contains(lane)).expect("lanes hold valid inputs")
    }

    /// Fills the lanes with batch `number` of `inputs`, and evaluates the circuit.
    pub(crate) fn load(&mut self, circuit: &Circuit, inputs: &Inputs, number: u64) {
        let (game, first) = (self.variables.game, number * WIDTH);
        self.live = Lanes::first(inputs.count() - first);
        let is_disj = game.kind() == GameKind::Disj && !game.needs_non_empty_sets();
        match *inputs {
            Inputs::All { .. } if is_disj => self.count_from(first),
            // The first batch is drawn input by input, for variety however small the sample.
            Inputs::Sampled { seed, .. } if number > 0 && game.kind() != GameKind::Perm => {
                self.deal(&mut seed::random(seed, first));
            }
            _ => {
                self.clear(Lanes::ALL);
                self.live
                    .members()
                    .for_each(|lane| self.put(lane, &inputs.get(first + lane as u64)));
            }
        }
        evaluate(circuit, &mut self.wires);
    }

    fn clear(&mut self, lanes: Lanes) {
        (1..self.variables.count())
            .for_each(|node| self.wires[Wire::of_node(node).slot()] &= !lanes);
    }

    /// Writes `input` into a cleared lane.
    fn put(&mut self, lane: usize, input: &Input) {
        self.variables.spell(input, |wire| self.wires[wire.slot()].set(lane, true));
        self.hits.set(lane, input.answer() == Answer::Hit);
    }

    /// The DISJ inputs from number `first` on: the bits of the number are those of the two sets.
    fn count_from(&mut self, first: u64) {
        let (variables, n) = (self.variables, self.variables.game.universe());
        for place in 0..2 * n {
            let word = |w: usize| match place {
                0..6 => !(u64::MAX / ((1 << (1 << place)) + 1)),
                _ => ((first + 64 * w as u64) >> place & 1).wrapping_neg(),
            };
            self.wires[variables.bit(place / n, place % n).slot()] =
                Lanes(std::array::from_fn(word));
        }
        self.hits = (0..n).fold(Lanes::NONE, |hits, k| {
            hits | self[variables.bit(0, k)] & self[variables.bit(1, k)]
        });
    }

    /// Samples 64 inputs at a time, each word of lanes with its own answer and recipe.
    fn deal(&mut self, random: &mut Random) {
        let (variables, game) = (self.variables, self.variables.game);
        let answer = |word: usize| Answer::from_hit(word.is_multiple_of(2));
        let recipes: [Recipe; WORDS] =
            std::array::from_fn(|w| Recipe::varied(&game, answer(w), random));
        let mut sets = vec![0; game.set_count()];
        for element in 0..game.universe() {
            for (w, recipe) in recipes.iter().enumerate() {
                recipe.deal(random, &mut sets);
                sets.iter().enumerate().for_each(|(row, &word)| {
                    self.wires[variables.bit(row, element).slot()].0[w] = word
                });
            }
        }
        (0..game.index_count())
            .for_each(|index| self.wires[variables.index(index).slot()] = Lanes::NONE);
        self.hits =
            Lanes(std::array::from_fn(|w| if answer(w) == Answer::Hit { u64::MAX } else { 0 }));
        for lane in
            (0..WIDTH as usize).filter(|lane| answer(lane / 64) == Answer::Hit || game.is_one_way())
        {
            let (chosen, hit) = (
                random.random_range(0..game.universe() as u32) as usize,
                answer(lane / 64) == Answer::Hit,
            );
            (0..sets.len())
                .for_each(|row| self.wires[variables.bit(row, chosen).slot()].set(lane, hit));
            if game.is_one_way() {
                self.wires[variables.index(chosen).slot()].set(lane, true);
            }
        }
        if game.needs_non_empty_sets() {
            let empty = |row| {
                (0..game.universe())
                    .fold(Lanes::ALL, |empty, k| empty & !self[variables.bit(row, k)])
            };
            let excluded = empty(0) | empty(1);
            self.clear(excluded);
            excluded
                .members()
                .for_each(|lane| self.put(lane, &game.sample_from(answer(lane / 64), random)));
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
