//! The least distance within which one vertex has all others.

use super::prelude::*;
use crate::symbolic::{connection, distance};

pub(super) struct Radius;

impl<'a> Definition<'a> for Radius {
    fn about(&self) -> About<'a> {
        About { weighting: Weighting::Lengths, ..About::number("radius", "radius") }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        oracle::radius(graph, clock)
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        match witness {
            Witness::Centre { centre, tree } => {
                let with_length =
                    |&(u, v): &(usize, usize)| (u, v, graph.weight(u, v).unwrap_or(0));
                check::tree_depth(graph, *centre, tree.iter().map(with_length)) == Some(level)
            }
            Witness::Component(part) => level == u64::MAX && check::is_cut_off(graph, part),
            _ => false,
        }
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        match bound {
            AtLeast(u64::MAX) => connection::require_cut(solver, union),
            AtMost(k) if union.vertex_count() > 0 => {
                let centre = union.choose_vertices(solver);
                solver.exactly_one(&centre);
                for is_near in distance::within(solver, union, centre, k)? {
                    solver.require([is_near]);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        match (stray.witness, stray.bound) {
            (&Witness::Centre { centre, .. }, AtLeast(k)) => {
                let near = distance::within(solver, union, union.constant_set(&[centre]), k - 1)?;
                solver.require(near.into_iter().map(|is_near| !is_near));
            }
            _ => self.exclude(solver, union, stray.graph)?,
        }
        Ok(())
    }
}
