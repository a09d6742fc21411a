//! The numbered inputs of one verification.

use lowbound_graph::seed;
use lowbound_graph::text::grouped;
use lowbound_reductions::{Answer, Gadget, Game, Input};

use crate::{Coverage, Error, Method, Options, limits};

/// Inputs times the gadget's size that [`Method::Auto`] spends.
const AUTO_WORK: u64 = 10_000_000;
/// The largest sample that [`Method::Auto`] draws, and the least.
const AUTO_TRIALS: (u64, u64) = (10_000, 8);
/// The sample before a proof of limited effort, to show values and to refute cheaply.
const BRIEF_TRIALS: u64 = 64;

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
    /// The inputs of the method. Those of a proof are the ones that it is tried on first: all that
    /// [`Method::Auto`] would try, so that a proof that gives up has found no less.
    pub(crate) fn choose(gadget: &Gadget, options: &Options) -> Result<Inputs, Error> {
        let game = *gadget.game();
        let sample = |count| Inputs::Sampled { game, count, seed: options.seed };
        let affordable = AUTO_WORK / (gadget.edge_count() + gadget.vertex_count()).max(100) as u64;
        let refuse = |why: String| Err(Error::Unusable(why));
        Ok(match &options.method {
            Method::Input(input) if input.game() == &game => Inputs::One(input.clone()),
            Method::Input(input) => {
                return refuse(format!("the input is one of {}, not of {game}", input.game()));
            }
            Method::Sample(0) => return refuse("a sample needs at least one trial".to_owned()),
            Method::Sample(count) => sample(*count),
            Method::Prove if options.effort.is_some() => {
                sample(affordable.clamp(AUTO_TRIALS.1, BRIEF_TRIALS))
            }
            Method::Auto | Method::Prove => match game.input_count() {
                Some(count) if count <= affordable => Inputs::All { game, count },
                _ => sample(affordable.clamp(AUTO_TRIALS.1, AUTO_TRIALS.0)),
            },
            Method::Exhaustive | Method::ExhaustivePlain => match game.input_count() {
                Some(count) => Inputs::All { game, count },
                None => {
                    return refuse(format!(
                        "{game} has too many inputs to list, and the limit is {}; use --prove, --trials or a smaller --n",
                        grouped(limits::INPUTS)
                    ));
                }
            },
        })
    }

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
