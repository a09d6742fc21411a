//! The largest d such that some vertices each have d neighbours among them.

use super::prelude::*;
use crate::traversal::degeneracy_order;

pub(super) struct Degeneracy;

impl<'a> Definition<'a> for Degeneracy {
    fn about(&self) -> About<'a> {
        About::number("degeneracy", "degeneracy")
    }

    fn solve(&self, graph: &Graph, _: &Clock) -> Result<Solution, Unsolved> {
        let (order, numbers) = degeneracy_order(graph);
        let Some(&largest) = numbers.iter().max() else { return Ok(Solution::new(0, None)) };
        let core = graph.vertices().filter(|&v| numbers[v] == largest).collect();
        Ok(Solution::new(largest, Some(Witness::Core { core, order })))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::Core { core, order } = witness else { return false };
        let Some(place) = check::places(graph, order) else { return false };
        let inside = check::members(graph, core);
        let in_core = |v| graph.neighbours(v).filter(|&w| inside[w]).count() as u64;
        let later = |v| graph.neighbours(v).filter(|&w| place[w] > place[v]).count() as u64;
        !core.is_empty()
            && core.iter().all(|&v| in_core(v) >= level)
            && graph.vertices().all(|v| later(v) <= level)
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        match bound {
            AtLeast(k) => union.require_core(solver, k),
            AtMost(_) => Ok(()),
        }
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        let AtMost(k) = stray.bound else { return self.exclude(solver, union, stray.graph) };
        let core = stray.witness.vertices();
        let inside = union.constant_set(&core);
        let mut is_loose = Vec::new();
        for v in core {
            is_loose.push(!union.has_neighbours(solver, v, &inside, k + 1)?);
        }
        solver.require(is_loose);
        Ok(())
    }
}
