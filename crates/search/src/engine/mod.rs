//! What finding and repairing share: a solver chooses rules, and inputs that they fail on teach it.
//!
//! A [`Space`] is a gadget with open slots. A [`Puzzle`] has a variable for each way to fill each. An
//! [`Attempt`] solves it, finds a [`Case`](case::Case) on which the solution fails, adds what that
//! case [needs], and goes round until no case is left or no solution.

mod attempt;
mod case;
mod jobs;
mod needs;
mod puzzle;
mod slot;
mod space;
mod threshold;

pub(crate) use attempt::{Attempt, End, Found, Purpose};
pub(crate) use jobs::in_order;
pub(crate) use puzzle::Puzzle;
pub(crate) use slot::{Choice, Slot};
pub(crate) use space::Space;
pub(crate) use threshold::Threshold;
