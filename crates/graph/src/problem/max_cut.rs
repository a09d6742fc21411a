//! The most weight that a split of the vertices in two can cut.

use super::prelude::*;
use crate::symbolic::cuts;

pub(super) struct MaxCut;

impl<'a> Definition<'a> for MaxCut {
    fn about(&self) -> About<'a> {
        About { weighting: Weighting::Capacities, ..About::number("max-cut", "maximum cut") }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        oracle::max_cut(graph, clock)
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        matches!(witness, Witness::Cut { side, edges } if check::cut_weight(graph, side, edges) == Some(level))
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        match bound {
            AtLeast(k) => cuts::require_heavy(solver, union, k),
            AtMost(_) => Ok(()),
        }
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        match stray.bound {
            AtMost(_) => cuts::require_at(solver, union, &stray.witness.vertices(), stray.bound),
            AtLeast(_) => self.exclude(solver, union, stray.graph),
        }
    }
}
