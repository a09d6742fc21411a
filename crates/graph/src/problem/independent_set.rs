//! Whether no edge joins two vertices marked U.

use super::prelude::*;

pub(super) struct IndependentSet;

impl<'a> Definition<'a> for IndependentSet {
    fn about(&self) -> About<'a> {
        let answers = ["U is independent", "U is not independent"];
        About {
            marks: &[Mark::U],
            ..About::question("independent-set", "independence of U", answers)
        }
    }

    fn solve(&self, graph: &Graph, _: &Clock) -> Result<Solution, Unsolved> {
        let inside = oracle::edges_between(graph, Mark::U, Mark::U).next();
        Ok(Solution::new(inside.is_none(), inside.map(|edge| Witness::Edges(vec![edge]))))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::Edges(edges) = witness else { return false };
        let is_in_u = |v| graph.has_mark(Mark::U, v);
        level == 0 && !edges.is_empty() && witness.vertices().into_iter().all(is_in_u)
    }

    fn needs_no_witness(&self, _: &Graph, value: Value) -> bool {
        value == Value::Bool(true)
    }

    fn meaning(&self, _: &Witness) -> &'static str {
        "an edge inside U"
    }

    fn legend(&self, _: &Witness) -> String {
        "the edges that count".to_owned()
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let inside = union.edges_between(&mut solver.circuit, Mark::U, Mark::U);
        let is_independent = !solver.circuit.any(inside);
        solver.require_sum(&Sum::count([is_independent]), bound)
    }
}
