//! Whether a path visits every vertex, along arcs if there are any.

use super::prelude::*;
use crate::symbolic::tour;

pub(super) struct HamiltonianPath;

impl<'a> Definition<'a> for HamiltonianPath {
    fn about(&self) -> About<'a> {
        let answers = ["a Hamiltonian path", "no Hamiltonian path"];
        About {
            minds_directions: true,
            ..About::question("hamiltonian-path", "Hamiltonian path", answers)
        }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        Ok(Solution::found(oracle::hamiltonian_path(graph, clock)?.map(Witness::Path)))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        level == 1 && matches!(witness, Witness::Path(path) if path.len() == graph.vertex_count())
    }

    fn meaning(&self, _: &Witness) -> &'static str {
        "a path through every vertex"
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        match bound {
            AtLeast(_) => tour::require_tour(solver, &tour::arcs(union, true)),
            AtMost(_) => Ok(()),
        }
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        union.forbid(solver, stray.witness.edges_given(None));
        Ok(())
    }
}
