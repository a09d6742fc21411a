//! Proving the two sides of the gap.

use lowbound_logic::{GaveUp, Solver, Sum, Wire};
use lowbound_reductions::{Answer, Gadget, Gap, Side};

use super::search::{Excess, Outcome, Prover, Scope, outside};
use crate::job::Job;
use crate::union::Wired;
use crate::{Options, Verdict, limits};

/// Whether the inputs with this answer all have values on `side`, by the solver with no sample
/// before it. It is there to test the solver.
#[doc(hidden)]
pub fn prove_side(gadget: &Gadget, answer: Answer, side: Side) -> Verdict {
    let options = Options::default();
    match Prover::new(&Job::new(gadget, &options)).side(answer, side) {
        Ok(None) => Verdict::Holds,
        Ok(Some(_)) => Verdict::Refuted,
        Err(_) => Verdict::Undecided,
    }
}

impl Prover<'_> {
    /// The outcomes for hits and for misses.
    pub(crate) fn gap(&self, gap: Gap) -> [Outcome; 2] {
        rayon::join(|| self.side(Answer::Hit, gap.hit), || self.side(Answer::Miss, gap.miss)).into()
    }

    /// A gap that moves is proved apart for each amount by which it can.
    fn side(&self, answer: Answer, side: Side) -> Outcome {
        let gadget = self.job.gadget;
        let mut wired = self.wired()?;
        let mut scope = self.scope(format!("gap-{answer}"), Some(answer), u64::MAX);
        let sum = wired.shift();
        let shifts = self.shifts(&mut scope, &wired, &sum)?;
        let problem = gadget.problem();
        let union = &wired.union();
        for shift in shifts {
            for (bound, suffix, what) in outside(problem, (side.min, side.max), shift) {
                let (suffix, what) = match gadget.shift_name() {
                    Some(name) => {
                        (format!("-at-{shift}{suffix}"), format!("with {name} = {shift} {what}"))
                    }
                    None => (suffix.to_owned(), what),
                };
                let excess =
                    Excess { problem, union, bound, graph: &|input| gadget.instance(input) };
                let restrict = |solver: &mut Solver| {
                    let is_there = equals(solver, &sum, shift)?;
                    solver.require([is_there]);
                    Ok(())
                };
                let found = self.search_excess(
                    &mut scope,
                    (&suffix, what),
                    &wired.circuit,
                    &excess,
                    restrict,
                )?;
                if found.is_some() {
                    return Ok(found);
                }
            }
        }
        Ok(None)
    }

    /// Every value that `sum` takes on the inputs of `scope`.
    fn shifts(&self, scope: &mut Scope, wired: &Wired<'_>, sum: &Sum) -> Result<Vec<i64>, GaveUp> {
        if sum.terms().is_empty() {
            return Ok(vec![sum.least()]);
        }
        let mut shifts = Vec::new();
        let words = ("-moves", "moves the gap by an amount that no other query covers".to_owned());
        self.search(
            scope,
            words,
            &wired.circuit,
            |_| Ok(()),
            |solver, input| {
                let shift = self.job.gadget.shift(input);
                shifts.push(shift);
                let count = shifts.len() as u64;
                let advice = "choose a smaller --n";
                lowbound_graph::limits::check("places of a gap", count, limits::SHIFTS, advice)?;
                let is_there = equals(solver, sum, shift)?;
                solver.require([!is_there]);
                Ok(false)
            },
        )?;
        shifts.sort_unstable();
        Ok(shifts)
    }
}

fn equals(solver: &mut Solver, sum: &Sum, value: i64) -> Result<Wire, GaveUp> {
    let faults = solver.out_of_range(sum, value, value)?;
    Ok(!solver.circuit.any(faults))
}
