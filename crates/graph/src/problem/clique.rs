//! The size of a largest clique.

use super::prelude::*;
use crate::symbolic::copies::Shape;
use crate::symbolic::listing;

pub(super) struct Clique;

impl<'a> Definition<'a> for Clique {
    fn about(&self) -> About<'a> {
        About::number("clique", "clique number")
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        let clique = oracle::clique(graph, clock)?;
        Ok(Solution::new(clique.len(), Some(Witness::Clique(clique))))
    }

    fn shows(&self, &Evidence { level, witness, .. }: &Evidence<'_>) -> bool {
        matches!(witness, Witness::Clique(clique) if level == clique.len() as u64)
    }

    fn legend(&self, _: &Witness) -> String {
        "a largest clique".to_owned()
    }

    fn pose(&self, solver: &mut Solver, union: &Union, bound: Bound) -> Result<(), GaveUp> {
        match bound {
            AtLeast(k) if k > union.vertex_count() as u64 => solver.require([]),
            AtLeast(k) => listing::require_copy(solver, union, &Shape::clique(k as usize))?,
            AtMost(_) => {}
        }
        Ok(())
    }

    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        match (stray.witness, stray.bound) {
            (Witness::Clique(clique), AtMost(k)) => {
                let too_large = Witness::Clique(clique[..=k as usize].to_vec());
                union.forbid(solver, too_large.edges_given(None));
            }
            _ => self.exclude(solver, union, stray.graph)?,
        }
        Ok(())
    }
}
