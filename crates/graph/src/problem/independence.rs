//! The most vertices of which no two are adjacent.

use super::prelude::*;
use crate::symbolic::independent;

pub(super) struct Independence;

impl<'a> Definition<'a> for Independence {
    fn about(&self) -> About<'a> {
        About::number("independence", "independence number")
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        let set = check::others(graph, &oracle::least_cover(graph, clock)?);
        Ok(Solution::new(set.len(), Some(Witness::IndependentSet(set))))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::IndependentSet(set) = witness else { return false };
        level == set.len() as u64 && check::is_cover(graph, &check::others(graph, set))
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        match bound {
            AtLeast(k) => independent::require_set(solver, union, k),
            AtMost(_) => Ok(()),
        }
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        let AtMost(k) = stray.bound else { return self.exclude(solver, union, stray.graph) };
        let too_large = check::members(stray.graph, &stray.witness.vertices()[..=k as usize]);
        union.require_edge(solver, |u, v| too_large[u] && too_large[v]);
        Ok(())
    }
}
