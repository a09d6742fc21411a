//! The fewest vertices that meet every cycle, along arcs if there are any.

use super::prelude::*;
use crate::symbolic::cycles;
use crate::symbolic::elimination::Elimination;

pub(super) struct FeedbackVertexSet;

impl<'a> Definition<'a> for FeedbackVertexSet {
    fn about(&self) -> About<'a> {
        About {
            minds_directions: true,
            always_has_witness: true,
            ..About::number("feedback-vertex-set", "feedback vertex number")
        }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        oracle::feedback_set(graph, clock)
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::FeedbackSet { set, order } = witness else { return false };
        level == set.len() as u64 && check::rules_out_cycles(graph, set, order)
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let AtMost(_) = bound else { return Ok(()) };
        let Some(plan) = Elimination::if_possible(solver, union)? else { return Ok(()) };
        let chosen = union.choose_vertices(solver);
        let rest = without(solver, union, &chosen);
        let has_cycle = plan.has_cycle(&mut solver.circuit, &rest);
        solver.require([!has_cycle]);
        solver.require_guided(&Sum::count(chosen), bound, Vec::new())
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        let AtLeast(_) = stray.bound else { return self.exclude(solver, union, stray.graph) };
        let rest = without(solver, union, &union.constant_set(&stray.witness.vertices()));
        cycles::require_cycle(solver, &rest)
    }
}

fn without(solver: &mut Solver, union: &Union, set: &[Wire]) -> Union {
    union.keeping(&mut solver.circuit, |circuit, u, v| circuit.all([!set[u], !set[v]]))
}
