//! Whether a path of at most k edges leads from a vertex marked s to one marked t.

use super::prelude::*;
use crate::symbolic::distance;

pub(super) struct ShortPath<'a>(pub(super) &'a usize);

impl<'a> Definition<'a> for ShortPath<'a> {
    fn about(&self) -> About<'a> {
        About {
            k: Some(*self.0),
            minds_directions: true,
            marks: &[Mark::Source, Mark::Target],
            ..About::question("short-path", "s–t path", ["an", "no"])
        }
    }

    fn name(&self) -> String {
        format!("s–t path of at most {} edges", self.0)
    }

    fn describe(&self, value: Value) -> String {
        format!("{} {}", self.about().answer(value), self.name())
    }

    fn solve(&self, graph: &Graph, _: &Clock) -> Result<Solution, Unsolved> {
        Ok(Solution::found(oracle::short_path(graph, *self.0).map(Witness::Path)))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::Path(path) = witness else { return false };
        level == 1 && check::joins_terminals(graph, path) && path.len() - 1 <= *self.0
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let sources = union.marked(Mark::Source);
        let reached = distance::within_edges(solver, union, sources, None, *self.0)?;
        let arrives = union.any_marked(&mut solver.circuit, Mark::Target, &reached);
        solver.require_sum(&Sum::count([arrives]), bound)
    }
}
