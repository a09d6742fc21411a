//! Whether the graph is bipartite.

use super::prelude::*;
use crate::symbolic::elimination::Elimination;

pub(super) struct Bipartite;

impl<'a> Definition<'a> for Bipartite {
    fn about(&self) -> About<'a> {
        About {
            always_has_witness: true,
            ..About::question("bipartite", "bipartiteness", ["bipartite", "not bipartite"])
        }
    }

    fn solve(&self, graph: &Graph, _: &Clock) -> Result<Solution, Unsolved> {
        Ok(oracle::bipartite(graph))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        match witness {
            Witness::Side(side) => {
                let on_side = check::members(graph, side);
                level == 1 && graph.edges().all(|(u, v)| on_side[u] != on_side[v])
            }
            Witness::OddCycle(cycle) => level == 0 && cycle.len() % 2 == 1,
            _ => false,
        }
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        if let AtMost(_) = bound {
            if let Some(plan) = Elimination::if_cheap(solver, union)? {
                let has_odd_cycle = plan.has_odd_cycle(&mut solver.circuit, union);
                solver.require([has_odd_cycle]);
            }
            return Ok(());
        }
        let side = union.choose_vertices(solver);
        for (u, v, present) in union.edges() {
            solver.require([!present, side[u], side[v]]);
            solver.require([!present, !side[u], !side[v]]);
        }
        Ok(())
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        match stray.witness {
            Witness::Side(side) => {
                let on_side = check::members(stray.graph, side);
                union.require_edge(solver, |u, v| on_side[u] == on_side[v]);
            }
            _ => self.exclude(solver, union, stray.graph)?,
        }
        Ok(())
    }
}
