//! Whether the graph is connected.

use super::prelude::*;
use crate::symbolic::connection;

pub(super) struct Connectivity;

impl<'a> Definition<'a> for Connectivity {
    fn about(&self) -> About<'a> {
        About {
            along_arcs: Some("strong-connectivity"),
            always_has_witness: true,
            ..About::question("connectivity", "connectivity", ["connected", "disconnected"])
        }
    }

    fn solve(&self, graph: &Graph, _: &Clock) -> Result<Solution, Unsolved> {
        Ok(oracle::connectivity(graph))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        match witness {
            Witness::SpanningTree(edges) => level == 1 && check::is_spanning_tree(graph, edges),
            Witness::Component(part) => level == 0 && check::is_cut_off(graph, part),
            _ => false,
        }
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        match bound {
            AtLeast(_) => connection::require_connected(solver, union)?,
            AtMost(_) => connection::require_cut(solver, union),
        }
        Ok(())
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        match stray.witness {
            Witness::Component(part) => connection::require_exits(solver, union, stray.graph, part),
            _ => self.exclude(solver, union, stray.graph)?,
        }
        Ok(())
    }
}
