//! Whether there is no cycle, along arcs if there are any.

use super::prelude::*;
use crate::symbolic::cycles;

pub(super) struct Acyclic;

impl<'a> Definition<'a> for Acyclic {
    fn about(&self) -> About<'a> {
        About {
            minds_directions: true,
            always_has_witness: true,
            ..About::question("acyclic", "acyclicity", ["acyclic", "has a cycle"])
        }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        oracle::acyclic(graph, clock)
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        match witness {
            Witness::Cycle(cycle) => level == 0 && check::is_cycle(graph, cycle),
            Witness::Order(order) => level == 1 && check::rules_out_cycles(graph, &[], order),
            _ => false,
        }
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        match bound {
            AtLeast(_) => cycles::forbid_cycles(solver, union),
            AtMost(_) => cycles::require_cycle(solver, union),
        }
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        match stray.witness {
            Witness::Cycle(_) => union.forbid(solver, stray.witness.edges_given(None)),
            _ => self.exclude(solver, union, stray.graph)?,
        }
        Ok(())
    }
}
