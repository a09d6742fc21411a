//! What nearly every definition uses.

pub(super) use lowbound_logic::Bound::{self, AtLeast, AtMost};
pub(super) use lowbound_logic::{GaveUp, Solver, Sum, Wire};

pub(super) use super::definition::{About, Definition, Evidence, Stray, Weighting};
pub(super) use crate::solution::Clock;
pub(super) use crate::symbolic::Union;
pub(super) use crate::{Graph, Mark, Pattern, Solution, Unsolved, Value, Witness, check, oracle};
