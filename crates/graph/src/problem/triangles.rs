//! The number of triangles.

use super::prelude::*;

pub(super) struct Triangles;

impl<'a> Definition<'a> for Triangles {
    fn about(&self) -> About<'a> {
        About::number("triangles", "triangle count")
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        oracle::triangles(graph, clock)
    }

    fn shows(&self, &Evidence { level, witness, .. }: &Evidence<'_>) -> bool {
        level > 0 && matches!(witness, Witness::Clique(corners) if corners.len() == 3)
    }

    fn meaning(&self, _: &Witness) -> &'static str {
        "a triangle"
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let mut triangles = Vec::new();
        for (u, v, base) in union.edges() {
            solver.reserve(union.graph.degree(v))?;
            for (w, side) in union.at(v).filter(|&(w, _)| w > v && union.graph.has_edge(u, w)) {
                triangles.push(solver.circuit.all([base, side, union.wire(u, w)]));
            }
        }
        solver.require_sum(&Sum::count(triangles), bound)
    }
}
