//! The numbered inputs of one verification.

use lowbound_graph::seed;
use lowbound_reductions::{Answer, Game, Input};

use crate::Coverage;

#[derive(Clone, Debug)]
pub(crate) enum Inputs {
    /// Hits and misses in turn.
    Sampled {
        game: Game,
        count: u64,
        seed: u64,
    },
    All {
        game: Game,
        count: u64,
    },
    One(Input),
}

impl Inputs {
    pub(crate) fn count(&self) -> u64 {
        match self {
            Inputs::Sampled { count, .. } | Inputs::All { count, .. } => *count,
            Inputs::One(_) => 1,
        }
    }

    pub(crate) fn coverage(&self) -> Coverage {
        match self {
            Inputs::Sampled { .. } => Coverage::Sampled,
            Inputs::All { .. } => Coverage::Exhaustive,
            Inputs::One(_) => Coverage::Input,
        }
    }

    /// Input `number`, which must be below the count.
    pub(crate) fn get(&self, number: u64) -> Input {
        match self {
            Inputs::Sampled { game, seed, .. } => game.sample_from(
                Answer::from_hit(number.is_multiple_of(2)),
                &mut seed::random(*seed, number),
            ),
            Inputs::All { game, .. } => game.nth_input(number).expect("a number below the count"),
            Inputs::One(input) => input.clone(),
        }
    }
}
