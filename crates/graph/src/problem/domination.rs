//! The fewest vertices such that every other is adjacent to one of them.

use super::prelude::*;
use crate::symbolic::distance;

pub(super) struct Domination;

impl<'a> Definition<'a> for Domination {
    fn about(&self) -> About<'a> {
        About { always_has_witness: true, ..About::number("domination", "domination number") }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        let set = oracle::dominating_set(graph, clock)?;
        Ok(Solution::new(set.len(), Some(Witness::DominatingSet(set))))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::DominatingSet(set) = witness else { return false };
        let is_chosen = check::members(graph, set);
        let is_dominated = |v| graph.neighbours(v).chain([v]).any(|u| is_chosen[u]);
        level == set.len() as u64 && graph.vertices().all(is_dominated)
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let AtMost(_) = bound else { return Ok(()) };
        let chosen = union.choose_vertices(solver);
        for is_dominated in dominated(solver, union, &chosen)? {
            solver.require([is_dominated]);
        }
        let near = |v| union.graph.neighbours(v).chain([v]).map(|u| chosen[u]).collect();
        let neighbourhoods = union.graph.vertices().map(near).collect();
        solver.require_guided(&Sum::count(chosen), bound, neighbourhoods)
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        let AtLeast(_) = stray.bound else { return self.exclude(solver, union, stray.graph) };
        let set = union.constant_set(&stray.witness.vertices());
        let dominated = dominated(solver, union, &set)?;
        solver.require(dominated.into_iter().map(|is_dominated| !is_dominated));
        Ok(())
    }
}

/// For each vertex, when it is in `set` or next to it.
fn dominated(solver: &mut Solver, union: &Union, set: &[Wire]) -> Result<Vec<Wire>, GaveUp> {
    distance::within_edges(solver, union, set.to_vec(), None, 1)
}
