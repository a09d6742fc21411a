//! The outcome of one check, from a scan's tally to a shrunk and confirmed counterexample.

use lowbound_graph::text::{counted, grouped};
use lowbound_reductions::{Answer, Gadget, Gap, Input};

use crate::inputs::Inputs;
use crate::scan::Tally;
use crate::shrink::shrink;
use crate::test::{Test, measure, replay};
use crate::{Check, Counterexample, Coverage, Verdict};

/// A check, with its counterexample if it is refuted.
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

    pub(crate) fn undecided(mut self, why: String) -> Self {
        (self.check.verdict, self.check.detail) = (Verdict::Undecided, Some(why));
        self
    }

    pub(crate) fn refuted(
        mut self,
        gadget: &Gadget,
        (input, smallest): (Input, bool),
        detail: String,
    ) -> Self {
        self.counterexample = Some(Counterexample {
            check: self.check.name.clone(),
            answer: input.answer(),
            value: measure(gadget, &gadget.instance(&input)),
            replay: replay(gadget, &input),
            inputs: input,
            detail: detail.clone(),
            smallest,
        });
        (self.check.verdict, self.check.detail) = (Verdict::Refuted, Some(detail));
        self
    }

    /// The ruling of test `number` after a scan of `inputs`.
    pub(crate) fn of_test(
        gadget: &Gadget,
        gap: Option<Gap>,
        number: usize,
        inputs: &Inputs,
        tally: &Tally,
    ) -> Self {
        let test = Test::all(gadget)[number];
        let partial = tally.checked < inputs.count();
        let coverage = if partial && !tally.failures.is_empty() {
            Coverage::Sampled
        } else {
            inputs.coverage()
        };
        let checked = match test {
            Test::Side(Answer::Hit) => tally.hits,
            Test::Side(Answer::Miss) => tally.checked - tally.hits,
            _ => tally.checked,
        };
        let ruling =
            Ruling::holds(&test.name(gadget), test.statement(gadget, gap), coverage, Some(checked));
        match tally.failures.get(&number) {
            Some(input) => {
                ruling.refuted_by(gadget, gap, test, input, matches!(inputs, Inputs::One(_)))
            }
            None if partial && tally.failures.is_empty() => {
                ruling.undecided(out_of_time(inputs, tally))
            }
            None if checked == 0 => {
                ruling.undecided("one side was not sampled; use at least 2 trials".to_owned())
            }
            None => ruling,
        }
    }

    /// Refuted by `input`, shrunk unless the user gave it, once the plain oracle confirms it.
    pub(crate) fn refuted_by(
        self,
        gadget: &Gadget,
        gap: Option<Gap>,
        test: Test,
        input: &Input,
        given: bool,
    ) -> Self {
        let fault = |input: &Input| test.fault_on(gadget, gap, input);
        let small = if given {
            (input.clone(), false)
        } else {
            shrink(gadget, input, |input| fault(input).is_some())
        };
        match fault(&small.0) {
            Some(detail) => self.refuted(gadget, small, detail),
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
