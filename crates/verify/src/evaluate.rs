//! Evaluating the gap and the side claims on a set of inputs.

use std::time::Instant;

use lowbound_graph::limits::check;
use lowbound_reductions::{Answer, Gadget, Gap};

use crate::inputs::Inputs;
use crate::lanes::{self, Engine};
use crate::scan::{Tally, scan};
use crate::test::{Test, measure};
use crate::{Error, Method, Options, limits};

/// A gadget under verification.
pub(crate) struct Job<'a> {
    pub(crate) gadget: &'a Gadget,
    pub(crate) options: &'a Options,
    pub(crate) deadline: Option<Instant>,
}

impl Job<'_> {
    /// The problem's value on each input, held against `gap`. Lanes do it where they can.
    pub(crate) fn values(&self, inputs: &Inputs, gap: Option<Gap>) -> Result<Tally, Error> {
        let (gadget, count) = (self.gadget, inputs.count());
        let worthwhile =
            count >= lanes::WORTHWHILE && self.options.method != Method::ExhaustivePlain;
        let engine = worthwhile.then(|| Engine::new(gadget, count)).flatten();
        let limit = if engine.is_some() { limits::INPUTS } else { limits::PLAIN_INPUTS };
        check("inputs", count, limit, "use --prove, fewer --trials or a smaller --n")?;
        let advance =
            |step| self.options.progress.iter().for_each(|progress| progress(step, count));
        let Some(engine) = engine else {
            return Ok(scan(
                count,
                64,
                self.deadline,
                || (),
                |(), number, tally| {
                    let input = inputs.get(number);
                    let (answer, value) =
                        (input.answer(), measure(gadget, &gadget.instance(&input)));
                    tally.checked += 1;
                    tally.hits += u64::from(answer == Answer::Hit);
                    tally.seen.insert(answer, value);
                    if gap.is_some_and(|gap| !gap.side(answer).contains(value)) {
                        tally.failures.entry(Test::of_side(answer)).or_insert(input);
                    }
                    advance(1);
                },
            ));
        };
        Ok(scan(
            count.div_ceil(lanes::WIDTH),
            1,
            self.deadline,
            || engine.scratch(),
            |scratch, number, tally| {
                let before = tally.checked;
                engine.run(scratch, inputs, number, gap, tally);
                advance(tally.checked - before);
            },
        ))
    }

    /// Every test but the two sides, each on its own graph.
    pub(crate) fn claims(&self, inputs: &Inputs) -> Tally {
        let tests = Test::all(self.gadget);
        let others = || tests.iter().enumerate().filter(|(_, test)| !matches!(test, Test::Side(_)));
        let count = if others().next().is_some() { inputs.count() } else { 0 };
        scan(
            count,
            64,
            self.deadline,
            || (),
            |(), number, tally| {
                let input = inputs.get(number);
                let (graph, answer) = (self.gadget.instance(&input), input.answer());
                tally.checked += 1;
                for (i, _) in others()
                    .filter(|(_, test)| test.fault(self.gadget, None, &graph, answer).is_some())
                {
                    tally.failures.entry(i).or_insert_with(|| input.clone());
                }
            },
        )
    }
}
