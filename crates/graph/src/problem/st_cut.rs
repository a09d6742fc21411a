//! The least weight whose removal leaves no path from a vertex marked s to one marked t. It is
//! infinite if one vertex has both marks.

use super::prelude::*;
use crate::symbolic::cuts;

pub(super) struct StCut;

impl<'a> Definition<'a> for StCut {
    fn about(&self) -> About<'a> {
        About {
            minds_directions: true,
            weighting: Weighting::Capacities,
            marks: &[Mark::Source, Mark::Target],
            ..About::number("st-cut", "minimum s–t cut")
        }
    }

    fn solve(&self, graph: &Graph, _: &Clock) -> Result<Solution, Unsolved> {
        Ok(oracle::terminal_cut(graph))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::Cut { side, edges } = witness else { return false };
        check::separates_terminals(graph, side)
            && check::cut_weight(graph, side, edges) == Some(level)
    }

    fn needs_no_witness(&self, graph: &Graph, value: Value) -> bool {
        value == Value::Infinite
            && graph.marked(Mark::Source).any(|s| graph.has_mark(Mark::Target, s))
    }

    fn meaning(&self, _: &Witness) -> &'static str {
        "the side of s"
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let AtMost(_) = bound else { return Ok(()) };
        let side = union.choose_vertices(solver);
        union.require_between_terminals(solver, &side);
        let weight = cuts::weight(solver, union, &side)?;
        solver.require_guided(&weight, bound, Vec::new())
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        let AtLeast(_) = stray.bound else { return self.exclude(solver, union, stray.graph) };
        // The cut must be heavy enough, unless the marks have moved across it.
        let side = union.constant_set(&stray.witness.vertices());
        let outside: Vec<Wire> = side.iter().map(|&inside| !inside).collect();
        let weight = cuts::weight(solver, union, &side)?;
        let ways = [
            solver.circuit.within(&weight, stray.bound),
            union.any_marked(&mut solver.circuit, Mark::Source, &outside),
            union.any_marked(&mut solver.circuit, Mark::Target, &side),
        ];
        solver.require(ways);
        Ok(())
    }
}
