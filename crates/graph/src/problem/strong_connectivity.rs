//! Whether a path along arcs leads from every vertex to every other.

use super::connectivity::Connectivity;
use super::prelude::*;

pub(super) struct StrongConnectivity;

impl<'a> Definition<'a> for StrongConnectivity {
    fn about(&self) -> About<'a> {
        let answers = ["strongly connected", "not strongly connected"];
        About {
            minds_directions: true,
            closed_set: Some("vertices that no arc leaves"),
            ..About::question("strong-connectivity", "strong connectivity", answers)
        }
    }

    fn solve(&self, graph: &Graph, _: &Clock) -> Result<Solution, Unsolved> {
        Ok(oracle::strong_connectivity(graph))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        match witness {
            Witness::RoundTrips { root, outwards, inwards } => {
                let there = outwards.iter().map(|&(u, v)| (u, v, 1));
                let back = inwards.iter().map(|&(u, v)| (v, u, 1));
                level == 1
                    && check::tree_depth(graph, *root, there).is_some()
                    && check::tree_depth(graph, *root, back).is_some()
            }
            Witness::Component(part) => level == 0 && check::is_cut_off(graph, part),
            _ => false,
        }
    }

    fn needs_no_witness(&self, graph: &Graph, value: Value) -> bool {
        graph.vertex_count() == 0 && value == Value::Bool(true)
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        Connectivity.pose(solver, union, bound)
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        Connectivity.refine(solver, union, stray)
    }
}
