//! Whether a path leads from a vertex marked s to one marked t.

use super::prelude::*;
use crate::symbolic::{connection, distance};

pub(super) struct Reachability;

impl<'a> Definition<'a> for Reachability {
    fn about(&self) -> About<'a> {
        let answers = ["s reaches t", "s does not reach t"];
        About {
            minds_directions: true,
            marks: &[Mark::Source, Mark::Target],
            always_has_witness: true,
            closed_set: Some("all that s reaches"),
            ..About::question("reachability", "s–t reachability", answers)
        }
    }

    fn solve(&self, graph: &Graph, _: &Clock) -> Result<Solution, Unsolved> {
        Ok(match oracle::terminal_distance(graph).1 {
            Witness::ShortestPath { path, .. } => Solution::new(true, Some(Witness::Path(path))),
            reached => Solution::new(false, Some(reached)),
        })
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        match witness {
            Witness::Path(path) => level == 1 && check::joins_terminals(graph, path),
            Witness::Component(part) => level == 0 && check::traps_sources(graph, part),
            _ => false,
        }
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let sources = union.marked(Mark::Source);
        if let AtLeast(_) = bound {
            let reached = distance::within_edges(solver, union, sources, None, usize::MAX)?;
            let arrives = union.any_marked(&mut solver.circuit, Mark::Target, &reached);
            solver.require([arrives]);
            return Ok(());
        }
        let trap = union.choose_vertices(solver);
        connection::require_closed(solver, union, &trap);
        union.require_between_terminals(solver, &trap);
        Ok(())
    }
}
