//! The largest distance from one vertex to another along arcs. All but its name is the diameter's.

use super::diameter::Diameter;
use super::prelude::*;

pub(super) struct DirectedDiameter;

impl<'a> Definition<'a> for DirectedDiameter {
    fn about(&self) -> About<'a> {
        About {
            minds_directions: true,
            weighting: Weighting::Lengths,
            closed_set: Some("vertices that no arc leaves"),
            ..About::number("directed-diameter", "directed diameter")
        }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        Diameter.solve(graph, clock)
    }

    fn shows(&self, evidence: &Evidence<'_>) -> bool {
        Diameter.shows(evidence)
    }

    fn meaning(&self, witness: &Witness) -> &'static str {
        Diameter.meaning(witness)
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        Diameter.pose(solver, union, bound)
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        Diameter.refine(solver, union, stray)
    }
}
