//! The number of edges in a shortest cycle, along arcs if there are any.

use super::prelude::*;
use crate::symbolic::cycles;

pub(super) struct Girth;

impl<'a> Definition<'a> for Girth {
    fn about(&self) -> About<'a> {
        About {
            minds_directions: true,
            always_has_witness: true,
            ..About::number("girth", "girth")
        }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        oracle::girth(graph, clock)
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        match witness {
            Witness::Cycle(cycle) => level == cycle.len() as u64 && check::is_cycle(graph, cycle),
            Witness::Order(order) => {
                level == u64::MAX && check::rules_out_cycles(graph, &[], order)
            }
            _ => false,
        }
    }

    fn meaning(&self, witness: &Witness) -> &'static str {
        if matches!(witness, Witness::Cycle(_)) { "a shortest cycle" } else { witness.noun() }
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        match bound {
            AtMost(k) => cycles::require_short_cycle(solver, union, k),
            AtLeast(k) if k > union.vertex_count() as u64 => cycles::forbid_cycles(solver, union),
            AtLeast(_) => Ok(()),
        }
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        match (stray.witness, stray.bound) {
            (cycle, AtLeast(_)) => union.forbid(solver, cycle.edges_given(None)),
            _ => self.exclude(solver, union, stray.graph)?,
        }
        Ok(())
    }
}
