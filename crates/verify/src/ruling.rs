//! The outcome of one check, from a scan's tally or a proof to a shrunk and confirmed counterexample.

use lowbound_graph::Value;
use lowbound_graph::text::{counted, grouped};
use lowbound_reductions::{Answer, Gadget, Gap, Input};

use crate::inputs::Inputs;
use crate::job::Job;
use crate::proof::Outcome;
use crate::scan::Tally;
use crate::shrink::shrink;
use crate::test::{Test, replay};
use crate::{Check, Counterexample, Coverage, Verdict};

/// A check, with its counterexample if it is refuted.
#[derive(Clone)]
pub(crate) struct Ruling {
    pub(crate) check: Check,
    pub(crate) counterexample: Option<Counterexample>,
}

impl Ruling {
    pub(crate) fn holds(
        name: &str,
        statement: String,
        method: Coverage,
        checked: Option<u64>,
    ) -> Self {
        let check = Check {
            name: name.to_owned(),
            statement,
            verdict: Verdict::Holds,
            method,
            checked,
            detail: None,
        };
        Ruling { check, counterexample: None }
    }

    pub(crate) fn of(gadget: &Gadget, test: Test, method: Coverage, checked: Option<u64>) -> Self {
        Ruling::holds(&test.name(gadget), test.statement(gadget, gadget.gap()), method, checked)
    }

    pub(crate) fn undecided(mut self, why: String) -> Self {
        self.check.verdict = Verdict::Undecided;
        self.check.detail = Some(why);
        self
    }

    pub(crate) fn refuted(
        mut self,
        job: &Job<'_>,
        (input, smallest): (Input, bool),
        detail: String,
    ) -> Self {
        self.counterexample = Some(Counterexample {
            check: self.check.name.clone(),
            answer: input.answer(),
            // If the oracle fails, the job ends in an error and this is never seen.
            value: job.measure(&input).unwrap_or(Value::Infinite),
            replay: replay(job.gadget, &input),
            inputs: input,
            detail: detail.clone(),
            smallest,
        });
        self.check.verdict = Verdict::Refuted;
        self.check.detail = Some(detail);
        self
    }

    /// The ruling of `test` after a scan of `inputs`.
    pub(crate) fn of_scan(job: &Job<'_>, test: Test, inputs: &Inputs, tally: &Tally) -> Self {
        let is_partial = tally.checked < inputs.count();
        let has_stopped = is_partial && !tally.failures.is_empty();
        let checked = match test {
            Test::Side(Answer::Hit) => tally.hits,
            Test::Side(Answer::Miss) => tally.checked - tally.hits,
            _ => tally.checked,
        };
        let coverage = if has_stopped { Coverage::Sampled } else { inputs.coverage() };
        let ruling = Ruling::of(job.gadget, test, coverage, Some(checked));
        match tally.failures.get(&test) {
            Some(input) => ruling.refuted_by(job, test, input, matches!(inputs, Inputs::One(_))),
            None if has_stopped && checked == 0 => ruling
                .undecided("the scan stopped at a failure before it reached this side".to_owned()),
            None if is_partial && !has_stopped => ruling.undecided(out_of_time(inputs, tally)),
            None if checked == 0 => {
                ruling.undecided("one side was not sampled; use at least 2 trials".to_owned())
            }
            None => ruling,
        }
    }

    /// The ruling of `test` after a proof.
    pub(crate) fn of_proof(job: &Job<'_>, test: Test, outcome: &Outcome) -> Self {
        let ruling = Ruling::of(job.gadget, test, Coverage::Proved, None);
        match outcome {
            Ok(None) => ruling,
            Ok(Some(input)) => ruling.refuted_by(job, test, input, false),
            Err(why) => ruling.undecided(why.to_string()),
        }
    }

    /// Refuted by `input`, shrunk unless the user gave it, once the plain oracle confirms it.
    fn refuted_by(self, job: &Job<'_>, test: Test, input: &Input, is_given: bool) -> Self {
        let gap: Option<Gap> = job.gadget.gap();
        let fails = |input: &Input| job.fault(test, gap, input).is_some();
        let small = if is_given { (input.clone(), false) } else { shrink(job, input, fails) };
        match job.fault(test, gap, &small.0) {
            Some(detail) => self.refuted(job, small, detail),
            None => self.undecided(format!(
                "the plain oracle does not confirm a failure on {input}; this is a bug in lowbound"
            )),
        }
    }
}

pub(crate) fn out_of_time(inputs: &Inputs, tally: &Tally) -> String {
    format!(
        "the time ran out after {} of {}",
        grouped(tally.checked),
        counted(inputs.count(), "input")
    )
}
