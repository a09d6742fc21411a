//! The largest distance between two vertices.

use super::prelude::*;
use crate::symbolic::{connection, distance};

pub(super) struct Diameter;

impl<'a> Definition<'a> for Diameter {
    fn about(&self) -> About<'a> {
        About {
            weighting: Weighting::Lengths,
            along_arcs: Some("directed-diameter"),
            ..About::number("diameter", "diameter")
        }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        oracle::diameter(graph, clock)
    }

    fn by_component(&self, graph: &Graph, clock: &Clock) -> Result<Option<Vec<u64>>, Unsolved> {
        oracle::diameters(graph, clock).map(Some)
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        match witness {
            Witness::FarPair { path, levels } => {
                let distances: Vec<u64> = levels.iter().map(|&level| level.into()).collect();
                check::shortest_length(graph, path, &distances) == Some(level)
            }
            Witness::ShortestPath { path, distances } => {
                check::shortest_length(graph, path, distances) == Some(level)
            }
            Witness::Component(part) => level == u64::MAX && check::is_cut_off(graph, part),
            _ => false,
        }
    }

    fn meaning(&self, witness: &Witness) -> &'static str {
        match witness {
            Witness::ShortestPath { .. } => "a shortest path between a farthest pair",
            _ => witness.noun(),
        }
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        match bound {
            AtLeast(k) => distance::require_far_pair(solver, union, k - 1),
            AtMost(_) => Ok(()),
        }
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        match (stray.witness, stray.bound) {
            (Witness::Component(part), _) => {
                connection::require_exits(solver, union, stray.graph, part)
            }
            (Witness::FarPair { path, .. } | Witness::ShortestPath { path, .. }, AtMost(k)) => {
                distance::require_near(solver, union, path, k)?;
            }
            _ => self.exclude(solver, union, stray.graph)?,
        }
        Ok(())
    }
}
