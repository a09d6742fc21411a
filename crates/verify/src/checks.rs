//! Every check of one gadget, put together as a report.

use std::time::Instant;

use lowbound_graph::text::{counted, grouped, joined};
use lowbound_reductions::{Answer, Gadget, Input};

use crate::evaluate::Job;
use crate::inputs::Inputs;
use crate::proof::{self, Outcome};
use crate::ruling::{Ruling, out_of_time};
use crate::scan::Tally;
use crate::shrink::shrink;
use crate::test::{Test, measure};
use crate::{Coverage, Error, Method, Options, Report, Seen, Verdict, limits};

/// Inputs times the gadget's size that [`Method::Auto`] spends.
const AUTO_WORK: u64 = 10_000_000;
/// The largest sample that [`Method::Auto`] draws, and the least.
const AUTO_TRIALS: (u64, u64) = (10_000, 8);
/// The sample that precedes a proof, to show values and to refute cheaply.
const PROOF_TRIALS: u64 = 64;
/// A side claim needs a graph for each input, so of a large sample it gets one input in so many,
/// and at least so many.
const CLAIM_SHARE: u64 = 512;

/// Checks the vertex count, locality in the declared model, both sides of the gap and the side
/// claims. If no gap is declared, it checks that the values on the two sides lie apart.
pub fn verify(gadget: &Gadget, options: &Options) -> Result<Report, Error> {
    let deadline = options.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
    let job = Job { gadget, options, deadline };
    let inputs = choose_inputs(gadget, options)?;
    let mut values = job.values(&inputs, gadget.gap())?;
    let mut rulings = structure(gadget);
    // The claims go before a proof, which may use up the time.
    let claims = if options.claims { claims(&job, &inputs) } else { Vec::new() };
    rulings.extend(gap(&job, &inputs, &mut values));
    rulings.extend(claims);

    let proved = options.method == Method::Prove;
    let (method, checked) =
        if proved { (Coverage::Proved, None) } else { (inputs.coverage(), Some(values.checked)) };
    Ok(report(gadget, method, checked, values.seen, rulings))
}

/// The report of a verification that was abandoned in the middle of one graph.
pub(crate) fn abandoned(gadget: &Gadget, options: &Options) -> Result<Report, Error> {
    let method = if options.method == Method::Prove {
        Coverage::Proved
    } else {
        choose_inputs(gadget, options)?.coverage()
    };
    let statement = Test::Side(Answer::Hit).statement(gadget, None);
    let why = "the time ran out inside one search; raise --timeout or lower --n".to_owned();
    let ruling = Ruling::holds("gap", statement, method, None).undecided(why);
    Ok(report(gadget, method, None, Seen::default(), vec![ruling]))
}

fn report(
    gadget: &Gadget,
    method: Coverage,
    checked: Option<u64>,
    seen: Seen,
    rulings: Vec<Ruling>,
) -> Report {
    let settings = gadget.settings();
    Report {
        reduction: gadget.name().to_owned(),
        n: settings.n,
        pattern: settings.pattern.as_ref().map(ToString::to_string),
        params: settings.params.clone(),
        as_printed: settings.as_printed,
        arguments: gadget.arguments(),
        notes: gadget.notes().to_vec(),
        method,
        verdict: rulings.iter().map(|ruling| ruling.check.verdict).max().unwrap_or(Verdict::Holds),
        checked,
        seen,
        counterexample: rulings.iter().find_map(|ruling| ruling.counterexample.clone()),
        checks: rulings.into_iter().map(|ruling| ruling.check).collect(),
    }
}

fn choose_inputs(gadget: &Gadget, options: &Options) -> Result<Inputs, Error> {
    let game = *gadget.game();
    let sample = |count| Inputs::Sampled { game, count, seed: options.seed };
    let affordable = AUTO_WORK / (gadget.edge_count() + gadget.vertex_count()).max(100) as u64;
    Ok(match (&options.method, game.input_count()) {
        (Method::Input(input), _) if input.game() == &game => Inputs::One(input.clone()),
        (Method::Input(input), _) => {
            return Err(Error::Unusable(format!(
                "the input is one of {}, not of {game}",
                input.game()
            )));
        }
        (Method::Sample(0), _) => {
            return Err(Error::Unusable("a sample needs at least one trial".into()));
        }
        (Method::Sample(count), _) => sample(*count),
        (Method::Prove, _) => sample(affordable.clamp(AUTO_TRIALS.1, PROOF_TRIALS)),
        (Method::Auto, Some(count)) if count <= affordable => Inputs::All { game, count },
        (Method::Auto, _) => sample(affordable.clamp(AUTO_TRIALS.1, AUTO_TRIALS.0)),
        (_, Some(count)) => Inputs::All { game, count },
        (_, None) => {
            return Err(Error::Unusable(format!(
                "{game} has over 2⁶⁴ inputs, more than the limit of {}; use --prove, --trials or a smaller --n",
                grouped(limits::INPUTS)
            )));
        }
    })
}

/// The checks that need no input.
fn structure(gadget: &Gadget) -> Vec<Ruling> {
    let samples =
        (0..64u64).map(|seed| gadget.game().sample(Answer::from_hit(seed % 2 == 0), seed));
    let showing = |shows: &dyn Fn(&Input) -> bool| {
        let input =
            samples.clone().find(shows).unwrap_or_else(|| gadget.game().sample(Answer::Miss, 0));
        shrink(gadget, &input, shows)
    };
    let mut rulings = Vec::new();
    if let Some(declared) = gadget.declared_vertex_count() {
        let ruling = Ruling::holds(
            "vertices",
            counted(declared as u64, "vertex"),
            Coverage::Structural,
            None,
        );
        rulings.push(match gadget.vertex_count() {
            count if count == declared => ruling,
            count => ruling.refuted(
                gadget,
                showing(&|_| true),
                format!("the graph has {count} vertices, not {declared}"),
            ),
        });
    }
    let ruling = Ruling::holds(
        "locality",
        format!("local in the {} model", gadget.model()),
        Coverage::Structural,
        None,
    );
    rulings.push(match gadget.check_locality() {
        Ok(()) => ruling,
        Err(fault) => {
            let has_it = |input: &Input| match fault.vertices[..] {
                [u, v] => gadget.instance(input).has_edge(u, v),
                _ => true,
            };
            ruling.refuted(gadget, showing(&has_it), fault.to_string())
        }
    });
    rulings
}

/// The checks of the gap. A proof adds what it sees to `values`.
fn gap(job: &Job<'_>, inputs: &Inputs, values: &mut Tally) -> Vec<Ruling> {
    let gadget = job.gadget;
    let Some(gap) = gadget.gap() else { return vec![undeclared_gap(job, inputs, values)] };
    let sampled =
        |answer| Ruling::of_test(gadget, Some(gap), Test::of_side(answer), inputs, values);
    if let Inputs::One(input) = inputs {
        return vec![sampled(input.answer())];
    }
    if job.options.method != Method::Prove || !values.failures.is_empty() {
        return Answer::BOTH.map(sampled).into();
    }
    let sides = Answer::BOTH.into_iter().zip(proof::prove(job, gap)).map(|(answer, outcome)| {
        let test = Test::Side(answer);
        let ruling = Ruling::holds(
            &test.name(gadget),
            test.statement(gadget, Some(gap)),
            Coverage::Proved,
            None,
        );
        match outcome {
            Outcome::Proved => ruling,
            Outcome::Undecided(why) => ruling.undecided(why),
            Outcome::Refuted(input, value) => {
                values.seen.insert(answer, value);
                ruling.refuted_by(gadget, Some(gap), test, &input, false)
            }
        }
    });
    sides.collect()
}

/// Finds the gap that the values allow. A proof widens the sides until they are proved or meet.
fn undeclared_gap(job: &Job<'_>, inputs: &Inputs, values: &mut Tally) -> Ruling {
    let (gadget, proving) = (job.gadget, job.options.method == Method::Prove);
    let mut undecided = (values.checked < inputs.count()).then(|| out_of_time(inputs, values));
    let mut examples = Vec::new();
    while let Some(gap) = values.seen.gap().filter(|_| proving && undecided.is_none()) {
        let known = examples.len();
        for outcome in proof::prove(job, gap) {
            match outcome {
                Outcome::Proved => {}
                Outcome::Undecided(why) => undecided = Some(why),
                Outcome::Refuted(input, value) => {
                    values.seen.insert(input.answer(), value);
                    examples.push(input);
                }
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
    let (method, checked) =
        if proving { (Coverage::Proved, None) } else { (inputs.coverage(), Some(values.checked)) };
    let ruling = Ruling::holds("gap", statement, method, checked);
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
        let (others, value) =
            (seen.side(input.answer().opposite()), measure(gadget, &gadget.instance(input)));
        others.first() <= Some(&value) && Some(&value) <= others.last()
    };
    let mut tried = examples
        .into_iter()
        .chain((0..inputs.count().min(limits::CLAIM_INPUTS)).map(|number| inputs.get(number)));
    let example = tried
        .find(intrudes)
        .map_or_else(|| (inputs.get(0), false), |input| shrink(gadget, &input, intrudes));
    let detail = format!(
        "there is no gap: hits give {} and misses give {}",
        joined(&seen.hit, ", "),
        joined(&seen.miss, ", ")
    );
    let mut ruling = ruling.refuted(gadget, example, detail);
    // One input cannot show that two sides meet, so the replay repeats the whole check.
    let method = match inputs {
        _ if job.options.method == Method::Prove => format!("--prove --seed {}", job.options.seed),
        Inputs::Sampled { count, seed, .. } => format!("--trials {count} --seed {seed}"),
        _ => "--exhaustive".to_owned(),
    };
    ruling.counterexample.iter_mut().for_each(|example| {
        example.replay = format!("lowbound verify {} {method}", gadget.arguments())
    });
    ruling
}

fn claims(job: &Job<'_>, inputs: &Inputs) -> Vec<Ruling> {
    let (game, seed) = (*job.gadget.game(), job.options.seed);
    let inputs = match *inputs {
        Inputs::Sampled { count, .. } | Inputs::All { count, .. }
            if count > limits::CLAIM_INPUTS || inputs.coverage() == Coverage::Sampled =>
        {
            let share = (count / CLAIM_SHARE).clamp(CLAIM_SHARE, limits::CLAIM_INPUTS);
            &Inputs::Sampled { game, count: count.min(share), seed }
        }
        _ => inputs,
    };
    let tally = job.claims(inputs);
    let numbers = Answer::BOTH.len()..Test::all(job.gadget).len();
    numbers.map(|number| Ruling::of_test(job.gadget, None, number, inputs, &tally)).collect()
}
