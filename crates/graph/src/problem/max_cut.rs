//! The most weight that a split of the vertices in two can cut.

use super::prelude::*;
use crate::symbolic::cuts;

/// Gates past which a proof goes on with plain clauses.
const CROWDED_GATES: usize = 20_000;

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
        let is_crowded = solver.circuit.node_count() > CROWDED_GATES;
        match stray.bound {
            // Counters over all the edges that a cut may have would by now swamp the solver.
            AtMost(_) if is_crowded && !union.is_weighted() => {
                union.forbid(solver, stray.witness.edges_given(None));
            }
            AtMost(_) => cuts::require_at(solver, union, &stray.witness.vertices(), stray.bound)?,
            AtLeast(_) if union.is_weighted() => self.exclude(solver, union, stray.graph)?,
            AtLeast(_) => union.require_edge(solver, |u, v| !stray.graph.has_edge(u, v)),
        }
        Ok(())
    }
}
