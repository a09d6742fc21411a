//! The number of ordered pairs (u, w) with u marked U, w marked W and an edge from u to w.

use std::collections::HashSet;

use super::prelude::*;

pub(super) struct CrossEdges;

impl<'a> Definition<'a> for CrossEdges {
    fn about(&self) -> About<'a> {
        About {
            minds_directions: true,
            marks: &[Mark::U, Mark::W],
            ..About::number("cross-edges", "cross-edge count")
        }
    }

    fn solve(&self, graph: &Graph, _: &Clock) -> Result<Solution, Unsolved> {
        let edges: Vec<_> = oracle::edges_between(graph, Mark::U, Mark::W).collect();
        Ok(Solution::new(edges.len(), Some(Witness::Edges(edges))))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::Edges(edges) = witness else { return false };
        level == edges.iter().collect::<HashSet<_>>().len() as u64
            && edges.iter().all(|&(u, w)| graph.has_mark(Mark::U, u) && graph.has_mark(Mark::W, w))
    }

    fn legend(&self, _: &Witness) -> String {
        "the edges that count".to_owned()
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        // This follows from the count, but spares the solver from trying each edge to see it.
        if let AtLeast(least @ 2..) = bound {
            let root = AtLeast((least - 1).isqrt() + 1);
            let sets = [Mark::U, Mark::W].map(|mark| Sum::count(union.marked(mark)));
            let is_large = sets.map(|set| solver.circuit.within(&set, root));
            solver.require(is_large);
        }
        let crossing = union.edges_between(&mut solver.circuit, Mark::U, Mark::W);
        solver.require_sum(&Sum::count(crossing), bound)
    }
}
