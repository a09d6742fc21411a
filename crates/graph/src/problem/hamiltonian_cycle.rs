//! Whether a cycle visits every vertex, along arcs if there are any.

use super::prelude::*;
use crate::symbolic::tour;

pub(super) struct HamiltonianCycle;

impl<'a> Definition<'a> for HamiltonianCycle {
    fn about(&self) -> About<'a> {
        let answers = ["a Hamiltonian cycle", "no Hamiltonian cycle"];
        About {
            minds_directions: true,
            ..About::question("hamiltonian-cycle", "Hamiltonian cycle", answers)
        }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        Ok(Solution::found(oracle::hamiltonian_cycle(graph, clock)?.map(Witness::Cycle)))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::Cycle(cycle) = witness else { return false };
        level == 1 && cycle.len() == graph.vertex_count() && check::is_cycle(graph, cycle)
    }

    fn meaning(&self, _: &Witness) -> &'static str {
        "a cycle through every vertex"
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        match bound {
            AtLeast(_) if union.vertex_count() < union.graph.least_cycle() => solver.require([]),
            AtLeast(_) => tour::require_tour(solver, &tour::arcs(union, false))?,
            AtMost(_) => {}
        }
        Ok(())
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        union.forbid(solver, stray.witness.edges_given(None));
        Ok(())
    }
}
