//! Solving under assumptions, which bind for one call only.

use std::collections::BTreeSet;

use batsat::{Lit, SolverInterface, lbool};

use super::Solver;
use crate::allowance::GaveUp;
use crate::circuit::Wire;

/// What became of some assumptions.
pub(crate) enum Assumed {
    /// They and every demand are met, and [`Solver::value`] tells how.
    Met,
    /// Those at these places, no two of them equal, cannot be met together.
    Clash(Vec<usize>),
    /// The conflicts ran out.
    Unknown,
}

impl Solver {
    /// Whether it is easy to see that the demands leave `wires` at most `most` sets of values.
    pub fn leaves_few(&mut self, wires: &[Wire], most: u64) -> Result<bool, GaveUp> {
        // The clauses that count are switched off afterwards, and so demand nothing.
        let is_counting = self.circuit.free();
        let mut conflicts = 50 * most;
        let mut outcome = Assumed::Met;
        for _ in 0..=most {
            outcome = self.solve_assuming(&[is_counting], &mut conflicts)?;
            let Assumed::Met = outcome else { break };
            let others: Vec<Wire> = wires.iter().map(|&wire| wire.is(!self.value(wire))).collect();
            self.require(others.into_iter().chain([!is_counting]));
        }
        self.require([!is_counting]);
        Ok(matches!(outcome, Assumed::Clash(_)))
    }

    /// Tries to make every one of `assumed` true, and takes what that cost from `conflicts`.
    pub(crate) fn solve_assuming(
        &mut self,
        assumed: &[Wire],
        conflicts: &mut u64,
    ) -> Result<Assumed, GaveUp> {
        if *conflicts == 0 {
            return Ok(Assumed::Unknown);
        }
        self.encode_new_gates();
        let literal =
            |wire: &Wire| Lit::new(self.sat.var_of_int(wire.node() as u32), !wire.is_negated());
        let literals: Vec<Lit> = assumed.iter().map(literal).collect();
        let before = self.sat.num_propagations();
        self.sat.cb_mut().conflicts = *conflicts;
        let result = self.sat.solve_limited(&literals);
        *conflicts = self.sat.cb_mut().conflicts.saturating_sub(1);
        let spent = self.sat.num_propagations() - before;
        self.allowance().spend(spent)?;
        Ok(if result == lbool::TRUE {
            Assumed::Met
        } else if result == lbool::FALSE {
            // The solver gives a clause, and so the negations of the assumptions.
            let mut blamed: BTreeSet<Lit> = self.sat.unsat_core().iter().map(|&l| !l).collect();
            Assumed::Clash((0..literals.len()).filter(|&i| blamed.remove(&literals[i])).collect())
        } else {
            Assumed::Unknown
        })
    }
}
