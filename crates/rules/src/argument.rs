//! What an argument for every n comes to.

use lowbound_logic::GaveUp;
use lowbound_reductions::RawInput;

/// A goal holds at every size, if it does at each up to the cut-off.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Argument {
    pub(crate) cut_off: usize,
    /// Why, in a sentence or two.
    pub(crate) reason: String,
}

/// The size up to which these arguments leave their goals to the solver.
pub(crate) fn cut_off(arguments: &[Argument]) -> usize {
    arguments.iter().map(|argument| argument.cut_off).max().unwrap_or(0)
}

/// Why there is no argument.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Obstacle {
    /// The rules miss the goal on this input. Beyond the size given first, no smaller n does.
    Fails { beyond: usize, n: usize, input: RawInput },
    /// No method reaches it, for this reason.
    Open(String),
}

impl From<GaveUp> for Obstacle {
    fn from(why: GaveUp) -> Self {
        Obstacle::Open(why.to_string())
    }
}

pub(crate) fn open<T>(why: impl Into<String>) -> Result<T, Obstacle> {
    Err(Obstacle::Open(why.into()))
}
