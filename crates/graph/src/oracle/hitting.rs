//! A smallest set of vertices that meets each of some sets, by the SAT solver.

use lowbound_logic::{Cheapest, Circuit, Sum, Wire};

use crate::Unsolved;
use crate::solution::{Clock, late};

/// Whether each of so many `vertices` is in it.
pub(super) fn hitting_set<S: IntoIterator<Item = usize>>(
    vertices: usize,
    sets: impl Iterator<Item = S>,
    clock: &Clock,
) -> Result<Vec<bool>, Unsolved> {
    let is_taken = Circuit::input;
    let demands: Vec<Vec<Wire>> = sets.map(|set| set.into_iter().map(is_taken).collect()).collect();
    let mut solver = clock.solver(vertices);
    for demand in &demands {
        solver.require(demand.iter().copied());
    }
    let mut cheapest = Cheapest::new(Sum::count((0..vertices).map(is_taken)));
    cheapest.suggest(demands);
    cheapest.search(&mut solver, u64::MAX).map_err(late)?;
    Ok((0..vertices).map(|v| solver.value(is_taken(v))).collect())
}
