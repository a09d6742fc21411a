//! The number of subgraphs that are isomorphic to a pattern.

use super::prelude::*;
use crate::symbolic::listing;

pub(super) struct Copies<'a>(pub(super) &'a Pattern);

impl<'a> Definition<'a> for Copies<'a> {
    fn about(&self) -> About<'a> {
        About {
            pattern: Some(self.0),
            minds_directions: self.0.is_directed(),
            ..About::number("copies", "count")
        }
    }

    fn name(&self) -> String {
        format!("{} count", self.0)
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        let (count, example) = oracle::count_copies(self.0, graph, clock)?;
        Ok(Solution::new(Value::Number(count), example.map(Witness::Copy)))
    }

    fn shows(&self, &Evidence { level, witness, .. }: &Evidence<'_>) -> bool {
        level > 0 && matches!(witness, Witness::Copy(image) if image.len() == self.0.vertex_count())
    }

    fn legend(&self, _: &Witness) -> String {
        format!("a copy of {}", self.0)
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let count = listing::count_copies(solver, union, self.0)?;
        solver.require_sum(&count, bound)
    }
}
