//! The number of edges in a largest matching.

use super::prelude::*;

pub(super) struct Matching;

impl<'a> Definition<'a> for Matching {
    fn about(&self) -> About<'a> {
        About::number("matching", "matching number")
    }

    fn solve(&self, graph: &Graph, _: &Clock) -> Result<Solution, Unsolved> {
        let edges = oracle::matching(graph);
        Ok(Solution::new(edges.len(), Some(Witness::Edges(edges))))
    }

    fn shows(&self, &Evidence { level, witness, .. }: &Evidence<'_>) -> bool {
        let Witness::Edges(edges) = witness else { return false };
        level == edges.len() as u64 && witness.vertices().len() == 2 * edges.len()
    }

    fn meaning(&self, _: &Witness) -> &'static str {
        "a matching"
    }

    fn legend(&self, _: &Witness) -> String {
        "the edges that count".to_owned()
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let AtLeast(_) = bound else { return Ok(()) };
        let mut at = vec![Vec::new(); union.vertex_count()];
        // Each chosen edge is counted at its first end.
        let mut led = at.clone();
        for (u, v, present) in union.edges() {
            let chosen = solver.circuit.free();
            solver.require([!chosen, present]);
            at[u].push(chosen);
            at[v].push(chosen);
            led[u].push(chosen);
        }
        for edges in &at {
            solver.at_most_one(edges);
        }
        let leaders = Sum::count(led.into_iter().map(|edges| solver.circuit.any(edges)));
        solver.require_sum(&leaders, bound)
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        match (stray.witness, stray.bound) {
            (Witness::Edges(edges), AtMost(k)) => {
                union.forbid(solver, edges[..=k as usize].iter().copied());
            }
            _ => self.exclude(solver, union, stray.graph)?,
        }
        Ok(())
    }
}
