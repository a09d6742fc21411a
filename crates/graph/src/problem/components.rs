//! The number of components.

use petgraph::unionfind::UnionFind;

use super::prelude::*;
use crate::symbolic::elimination::Elimination;
use crate::traversal::Search;

pub(super) struct Components;

impl<'a> Definition<'a> for Components {
    fn about(&self) -> About<'a> {
        About { always_has_witness: true, ..About::number("components", "component count") }
    }

    fn solve(&self, graph: &Graph, _: &Clock) -> Result<Solution, Unsolved> {
        let forest = Search::everywhere(graph).forest();
        Ok(Solution::new(graph.vertex_count() - forest.len(), Some(Witness::Forest(forest))))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::Forest(forest) = witness else { return false };
        let mut trees = UnionFind::new(graph.vertex_count());
        forest.iter().all(|&(u, v)| trees.union(u, v))
            && graph.edges().all(|(u, v)| trees.equiv(u, v))
            && level == (graph.vertex_count() - forest.len()) as u64
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let Some(plan) = Elimination::if_possible(solver, union)? else { return Ok(()) };
        let components = Sum::count(plan.dead_ends(&mut solver.circuit, union));
        solver.require_sum(&components, bound)
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        let forest = stray.witness.edges_given(None);
        match stray.bound {
            AtLeast(k) => {
                // With this many edges of a forest there are fewer than k components.
                let enough = (union.vertex_count() as u64 + 1).saturating_sub(k);
                let kept = Sum::count(forest.into_iter().map(|(u, v)| union.wire(u, v)));
                let has_enough = solver.circuit.within(&kept, AtLeast(enough));
                solver.require([!has_enough]);
            }
            AtMost(_) => {
                let mut trees = UnionFind::new(union.vertex_count());
                for (u, v) in forest {
                    trees.union(u, v);
                }
                union.require_edge(solver, |u, v| !trees.equiv(u, v));
            }
        }
        Ok(())
    }
}
