//! Whether the graph contains a copy of a pattern.

use super::prelude::*;
use crate::symbolic::copies::Shape;
use crate::symbolic::listing;

pub(super) struct Subgraph<'a>(pub(super) &'a Pattern);

impl<'a> Definition<'a> for Subgraph<'a> {
    fn about(&self) -> About<'a> {
        About {
            pattern: Some(self.0),
            minds_directions: self.0.is_directed(),
            ..About::question("subgraph", "subgraph", ["contains", "no"])
        }
    }

    fn name(&self) -> String {
        format!("subgraph {}", self.0)
    }

    fn describe(&self, value: Value) -> String {
        format!("{} {}", self.about().answer(value), self.0)
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        Ok(Solution::found(oracle::find_copy(self.0, graph, false, clock)?.map(Witness::Copy)))
    }

    fn shows(&self, &Evidence { level, witness, .. }: &Evidence<'_>) -> bool {
        level == 1
            && matches!(witness, Witness::Copy(image) if image.len() == self.0.vertex_count())
    }

    fn legend(&self, _: &Witness) -> String {
        format!("a copy of {}", self.0)
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        match bound {
            AtLeast(_) => listing::require_copy(solver, union, &Shape::of(self.0, false)),
            AtMost(_) => Ok(()),
        }
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        union.forbid(solver, stray.witness.edges_given(Some(self.0)));
        Ok(())
    }
}
