//! Whether at most k vertices touch every edge.

use super::prelude::*;
use crate::symbolic::independent;

pub(super) struct VertexCover<'a>(pub(super) &'a usize);

impl<'a> Definition<'a> for VertexCover<'a> {
    fn about(&self) -> About<'a> {
        About { k: Some(*self.0), ..About::question("vertex-cover", "vertex cover", ["a", "no"]) }
    }

    fn name(&self) -> String {
        format!("vertex cover of size at most {}", self.0)
    }

    fn describe(&self, value: Value) -> String {
        format!("{} {}", self.about().answer(value), self.name())
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        Ok(Solution::found(oracle::vertex_cover(graph, *self.0, clock)?.map(Witness::Cover)))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::Cover(cover) = witness else { return false };
        level == 1 && cover.len() <= *self.0 && check::is_cover(graph, cover)
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let rest = union.vertex_count().saturating_sub(*self.0);
        match bound {
            AtLeast(_) => independent::require_set(solver, union, rest as u64),
            AtMost(_) => Ok(()),
        }
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        let covered = check::members(stray.graph, &stray.witness.vertices());
        union.require_edge(solver, |u, v| !covered[u] && !covered[v]);
        Ok(())
    }
}
