//! The length of a shortest path from a vertex marked s to one marked t.

use super::prelude::*;
use crate::symbolic::distance;

pub(super) struct Distance;

impl<'a> Definition<'a> for Distance {
    fn about(&self) -> About<'a> {
        About {
            minds_directions: true,
            weighting: Weighting::Lengths,
            marks: &[Mark::Source, Mark::Target],
            always_has_witness: true,
            closed_set: Some("all that s reaches"),
            ..About::number("distance", "s–t distance")
        }
    }

    fn solve(&self, graph: &Graph, _: &Clock) -> Result<Solution, Unsolved> {
        let (distance, witness) = oracle::terminal_distance(graph);
        Ok(Solution::new(Value::of_level(distance), Some(witness)))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        match witness {
            Witness::ShortestPath { path, distances } => {
                check::shortest_length(graph, path, distances) == Some(level)
                    && check::joins_terminals(graph, path)
                    && graph.marked(Mark::Source).all(|s| distances[s] == 0)
                    && graph.marked(Mark::Target).all(|t| distances[t] >= level)
            }
            Witness::Component(part) => level == u64::MAX && check::traps_sources(graph, part),
            _ => false,
        }
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let (most, is_wanted) = match bound {
            AtLeast(k) => (k - 1, false),
            AtMost(k) => (k, true),
        };
        let reached = distance::within(solver, union, union.marked(Mark::Source), most)?;
        let arrives = union.any_marked(&mut solver.circuit, Mark::Target, &reached);
        solver.require([arrives.is(is_wanted)]);
        Ok(())
    }
}
