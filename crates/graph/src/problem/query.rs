//! A bound on a problem's value, put to the solver.

use lowbound_logic::{Bound, GaveUp, Solver};

use super::definition::Stray;
use crate::symbolic::Union;
use crate::{Graph, Problem, Witness};

/// "The value is at least k" or "at most k", as clauses. "At least" is never 0.
///
/// Where a witness shows the bound, the solver chooses the witness along with the input. The
/// opposite bound says that there is no witness, and goes by refinement: the solver offers an
/// input, the plain oracle finds a witness there, and a clause rules that witness out for good.
pub struct Query<'a> {
    /// Whose value it is.
    pub problem: &'a Problem,
    /// Directed only if the problem minds directions.
    pub union: &'a Union,
    /// A bound on the [level](crate::Value::level) of the value.
    pub bound: Bound,
}

impl Query<'_> {
    /// Adds clauses that every input within the bound can meet. The game's promise should be
    /// there already, since some encodings try the solver out to choose their shape.
    pub fn pose(&self, solver: &mut Solver) -> Result<(), GaveUp> {
        self.problem.ask(|definition| definition.pose(solver, self.union, self.bound))
    }

    /// Rules out `graph`, whose value is not within the bound, and with the oracle's `witness`
    /// as many other such graphs as it can.
    pub fn refine(
        &self,
        solver: &mut Solver,
        graph: &Graph,
        witness: Option<&Witness>,
    ) -> Result<(), GaveUp> {
        let graph = &*self.problem.view(graph);
        self.problem.ask(|definition| match witness {
            Some(witness) => {
                definition.refine(solver, self.union, &Stray { graph, witness, bound: self.bound })
            }
            None => definition.exclude(solver, self.union, graph),
        })
    }
}
