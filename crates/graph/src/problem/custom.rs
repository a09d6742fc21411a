//! The number that a program of the user's gives. It comes with no witness, so a proof has to
//! rule out one graph at a time.

use super::prelude::*;
use crate::Oracle;

pub(super) struct Custom<'a>(pub(super) &'a Oracle);

impl<'a> Definition<'a> for Custom<'a> {
    fn about(&self) -> About<'a> {
        About {
            minds_directions: true,
            weighting: Weighting::Capacities,
            reads_every_mark: true,
            ..About::number("custom", "custom value")
        }
    }

    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved> {
        Ok(Solution::new(self.0.value(graph, clock.deadline)?, None))
    }

    fn shows(&self, _: &Evidence<'_>) -> bool {
        false
    }

    fn needs_no_witness(&self, _: &Graph, _: Value) -> bool {
        true
    }
}
