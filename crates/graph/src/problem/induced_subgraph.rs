//! Whether the graph contains an induced copy of a pattern.

use super::prelude::*;
use crate::symbolic::copies::Shape;
use crate::symbolic::listing;

pub(super) struct InducedSubgraph<'a>(pub(super) &'a Pattern);

impl<'a> Definition<'a> for InducedSubgraph<'a> {
    fn about(&self) -> About<'a> {
        About {
            pattern: Some(self.0),
            is_induced: true,
            minds_directions: self.0.is_directed(),
            ..About::question("subgraph", "induced subgraph", ["contains an", "no"])
        }
    }

    fn name(&self) -> String {
        format!("induced subgraph {}", self.0)
    }

    fn describe(&self, value: Value) -> String {
        format!("{} induced {}", self.about().answer(value), self.0)
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        Ok(Solution::found(oracle::find_copy(self.0, graph, true, clock)?.map(Witness::Copy)))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::Copy(image) = witness else { return false };
        let agrees = |(a, b)| self.0.has_edge(a, b) == graph.has_edge(image[a], image[b]);
        level == 1 && image.len() == self.0.vertex_count() && self.pairs().all(agrees)
    }

    fn legend(&self, _: &Witness) -> String {
        format!("a copy of {}", self.0)
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        match bound {
            AtLeast(_) => listing::require_copy(solver, union, &Shape::of(self.0, true)),
            AtMost(_) => Ok(()),
        }
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        let image = stray.witness.vertices();
        let differs = |(a, b)| union.wire(image[a], image[b]).is(!self.0.has_edge(a, b));
        solver.require(self.pairs().map(differs));
        Ok(())
    }
}

impl InducedSubgraph<'_> {
    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        self.0.vertices().flat_map(|a| self.0.vertices().map(move |b| (a, b)))
    }
}
