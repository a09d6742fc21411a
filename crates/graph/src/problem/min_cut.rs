//! The least weight whose removal disconnects the graph, or 0 if it has fewer than two vertices.

use super::prelude::*;
use crate::symbolic::cuts;

pub(super) struct MinCut;

impl<'a> Definition<'a> for MinCut {
    fn about(&self) -> About<'a> {
        About { weighting: Weighting::Capacities, ..About::number("min-cut", "minimum cut") }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        oracle::min_cut(graph, clock)
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::Cut { side, edges } = witness else { return false };
        (1..graph.vertex_count()).contains(&side.len())
            && check::cut_weight(graph, side, edges) == Some(level)
    }

    fn needs_no_witness(&self, graph: &Graph, value: Value) -> bool {
        graph.vertex_count() < 2 && value.level() == 0
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        if matches!(bound, AtLeast(_)) || union.vertex_count() < 2 {
            return Ok(());
        }
        cuts::require_chosen(solver, union, bound)
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        match stray.bound {
            AtLeast(_) => cuts::require_at(solver, union, &stray.witness.vertices(), stray.bound),
            AtMost(_) => self.exclude(solver, union, stray.graph),
        }
    }
}
