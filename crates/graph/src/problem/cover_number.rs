//! The fewest vertices that touch every edge.

use super::prelude::*;
use crate::symbolic::independent;

pub(super) struct CoverNumber;

impl<'a> Definition<'a> for CoverNumber {
    fn about(&self) -> About<'a> {
        About { always_has_witness: true, ..About::number("cover-number", "vertex cover number") }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        let cover = oracle::least_cover(graph, clock)?;
        Ok(Solution::new(cover.len(), Some(Witness::Cover(cover))))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::Cover(cover) = witness else { return false };
        level == cover.len() as u64 && check::is_cover(graph, cover)
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let AtMost(k) = bound else { return Ok(()) };
        independent::require_set(solver, union, (union.vertex_count() as u64).saturating_sub(k))
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        let AtLeast(_) = stray.bound else { return self.exclude(solver, union, stray.graph) };
        let covered = check::members(stray.graph, &stray.witness.vertices());
        union.require_edge(solver, |u, v| !covered[u] && !covered[v]);
        Ok(())
    }
}
