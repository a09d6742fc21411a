//! The checks of the gap, declared or not.

use lowbound_graph::text::joined;
use lowbound_reductions::{Answer, Input};

use crate::inputs::Inputs;
use crate::job::Job;
use crate::proof::Prover;
use crate::ruling::{Ruling, out_of_time};
use crate::scan::Tally;
use crate::shrink::shrink;
use crate::test::Test;
use crate::{Coverage, Method, Seen, limits};

/// The rulings after `values` were seen on `inputs`. A proof adds what it sees to them.
pub(super) fn rulings(
    job: &Job<'_>,
    inputs: &Inputs,
    values: &mut Tally,
    prover: Option<&Prover<'_>>,
) -> Vec<Ruling> {
    let Some(gap) = job.gadget.gap() else { return vec![undeclared(job, inputs, values, prover)] };
    let scanned = |answer| Ruling::of_scan(job, Test::Side(answer), inputs, values);
    if let Inputs::One(input) = inputs {
        return vec![scanned(input.answer())];
    }
    let Some(prover) = prover.filter(|_| values.failures.is_empty()) else {
        return Answer::BOTH.map(scanned).into();
    };
    let mut rulings = Vec::new();
    for (answer, outcome) in Answer::BOTH.into_iter().zip(prover.gap(gap)) {
        if let Ok(Some(input)) = &outcome {
            see(job, &mut values.seen, input);
        }
        rulings.push(Ruling::of_proof(job, Test::Side(answer), &outcome));
    }
    rulings
}

/// Adds the value on `input`, and says whether there was one.
fn see(job: &Job<'_>, seen: &mut Seen, input: &Input) -> bool {
    let value = job.measure(input).map(|value| job.gadget.unshifted(value, input));
    value.map(|value| seen.insert(input.answer(), value)).is_some()
}

/// Finds the gap that the values allow. A proof widens the sides until they are proved or meet.
fn undeclared(
    job: &Job<'_>,
    inputs: &Inputs,
    values: &mut Tally,
    prover: Option<&Prover<'_>>,
) -> Ruling {
    let gadget = job.gadget;
    let is_cut_short =
        values.checked < inputs.count() && (prover.is_none() || values.seen.gap().is_none());
    let mut undecided = is_cut_short.then(|| out_of_time(inputs, values));
    let mut examples = Vec::new();
    while let Some((gap, prover)) = values.seen.gap().zip(prover).filter(|_| undecided.is_none()) {
        let known = examples.len();
        for outcome in prover.gap(gap) {
            match outcome {
                Ok(None) => {}
                Ok(Some(input)) if see(job, &mut values.seen, &input) => examples.push(input),
                Ok(Some(_)) => undecided = Some("the oracle failed".to_owned()),
                Err(why) => undecided = Some(why.to_string()),
            }
        }
        if examples.len() == known {
            break;
        }
    }
    let sides = |gap| {
        joined(Answer::BOTH.map(|answer| Test::Side(answer).statement(gadget, Some(gap))), "; ")
    };
    let statement =
        values.seen.gap().map_or_else(|| Test::Side(Answer::Hit).statement(gadget, None), sides);
    let ruling = match prover {
        Some(_) => Ruling::holds("gap", statement, Coverage::Proved, None),
        None => Ruling::holds("gap", statement, inputs.coverage(), Some(values.checked)),
    };
    let Seen { hit, miss } = &values.seen;
    match (values.seen.gap(), undecided) {
        (None, _) if !hit.is_empty() && !miss.is_empty() => {
            no_gap(job, ruling, &values.seen, inputs, examples)
        }
        (_, Some(why)) => ruling.undecided(why),
        (None, None) => {
            ruling.undecided("no gap is declared, and only one side of it was seen".to_owned())
        }
        (Some(_), None) => ruling,
    }
}

/// Refuted by an input whose value lies among those of the other side.
fn no_gap(
    job: &Job<'_>,
    ruling: Ruling,
    seen: &Seen,
    inputs: &Inputs,
    examples: Vec<Input>,
) -> Ruling {
    let gadget = job.gadget;
    let intrudes = |input: &Input| {
        let others = seen.side(input.answer().opposite());
        let value = job.measure(input).map(|value| gadget.unshifted(value, input));
        others.first() <= value.as_ref() && value.as_ref() <= others.last()
    };
    let scanned = (0..inputs.count().min(limits::CLAIM_INPUTS)).map(|number| inputs.get(number));
    let example = match examples.into_iter().chain(scanned).find(intrudes) {
        Some(input) => shrink(job, &input, intrudes),
        None => (inputs.get(0), false),
    };
    let detail = format!(
        "there is no gap: hits give {} and misses give {}",
        joined(&seen.hit, ", "),
        joined(&seen.miss, ", ")
    );
    let mut ruling = ruling.refuted(job, example, detail);
    // One input cannot show that two sides meet, so the replay repeats the whole check.
    let method = match inputs {
        _ if job.options.method == Method::Prove => format!("--prove --seed {}", job.options.seed),
        Inputs::Sampled { count, seed, .. } => format!("--trials {count} --seed {seed}"),
        _ => "--exhaustive".to_owned(),
    };
    if let Some(example) = &mut ruling.counterexample {
        example.replay = format!("lowbound verify {} {method}", gadget.arguments());
    }
    ruling
}
