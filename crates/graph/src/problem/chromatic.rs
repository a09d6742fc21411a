//! The fewest colours with which no edge has both ends alike.

use std::cmp::Reverse;

use super::prelude::*;
use crate::cliques::partition;
use crate::symbolic::colours;

pub(super) struct Chromatic;

impl<'a> Definition<'a> for Chromatic {
    fn about(&self) -> About<'a> {
        About { always_has_witness: true, ..About::number("chromatic", "chromatic number") }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        let classes = oracle::colouring(graph, clock)?;
        Ok(Solution::new(classes.len(), Some(Witness::Colouring(classes))))
    }

    fn shows(&self, &Evidence { graph, level, witness }: &Evidence<'_>) -> bool {
        let Witness::Colouring(classes) = witness else { return false };
        let colour = colour_of(graph, classes);
        level == classes.len() as u64
            && !colour.contains(&None)
            && graph.edges().all(|(u, v)| colour[u] != colour[v])
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        let AtMost(k) = bound else { return Ok(()) };
        let k = k.min(union.vertex_count() as u64) as usize;
        solver.reserve(k.saturating_mul(union.vertex_count() + union.graph.edge_count()) / 2)?;
        let mut cliques = partition(&union.fixed_graph());
        cliques.sort_by_key(|clique| Reverse(clique.len()));
        colours::choose(solver, union, &cliques.concat(), k).map(drop)
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        match (stray.witness, stray.bound) {
            (Witness::Colouring(classes), AtLeast(_)) => {
                let colour = colour_of(stray.graph, classes);
                union.require_edge(solver, |u, v| colour[u] == colour[v]);
            }
            _ => self.exclude(solver, union, stray.graph)?,
        }
        Ok(())
    }
}

fn colour_of(graph: &Graph, classes: &[Vec<usize>]) -> Vec<Option<usize>> {
    let mut colour = vec![None; graph.vertex_count()];
    for (i, class) in classes.iter().enumerate() {
        for &v in class {
            colour[v] = Some(i);
        }
    }
    colour
}
