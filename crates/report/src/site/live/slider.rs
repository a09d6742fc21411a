//! A one-pass algorithm under every budget, from the least up to the first at which `fool` finds nothing.

use lowbound_graph::text::{counted, grouped};
use lowbound_protocol::{Attempt, Collision, Declaration, Options, fool, width};
use lowbound_reductions::{Gadget, Input, Splice, Window};
use serde::Serialize;

use super::contender::{Contender, Memory, Recorder, messages};
use super::controls::key;
use super::floor::{self, Beside};
use crate::Error;
use crate::site::Context;

/// The algorithms that keep to any budget. The first that can be played is taken.
const ALGORITHMS: [&str; 2] = ["gadget-optimal", "truncate"];
/// Both start within this budget, if they can be played at all.
const AMPLE: u64 = 66;
const MOST_STOPS: usize = 40;
/// A few random inputs are tried before all are listed, since the list starts with empty sets.
const RANDOM_TRIES: u64 = 16;

#[derive(Debug, Serialize)]
pub(crate) struct Slider {
    /// The algorithm and what it keeps, in a sentence.
    pub(crate) about: String,
    floor: Beside,
    stops: Vec<Stop>,
    /// The stop with the most memory that is still fooled.
    start: usize,
}

#[derive(Debug, Serialize)]
pub(crate) struct Stop {
    pub(crate) budget: u64,
    /// The inputs that collide and their splice. If none do, those that did with less memory.
    pub(crate) cases: Vec<Case>,
    pub(crate) moral: String,
    pub(crate) command: String,
    collides: bool,
}

/// An input, and what a run on it gave.
#[derive(Debug, Serialize)]
pub(crate) struct Case {
    pub(crate) title: String,
    #[serde(skip)]
    pub(crate) input: Input,
    key: String,
    holding: String,
    pub(crate) messages: Vec<Memory>,
    pub(crate) truth: &'static str,
    pub(crate) said: &'static str,
}

impl Slider {
    pub(crate) fn new(gadget: &Gadget, context: Context) -> Result<Slider, Error> {
        let unsuitable = || Error::Unsuitable(format!("{} cannot be fooled", gadget.name()));
        let game = gadget.game();
        let fooling =
            game.fooling().filter(|_| Window::holds_all_of(game)).ok_or_else(unsuitable)?;
        let members = fooling.member_count().ok_or_else(unsuitable)?;
        let mut playable = ALGORITHMS.iter().filter_map(|name| {
            let algorithm = lowbound_streaming::find(name).ok()?;
            Some((least_budget(gadget, &algorithm)?, algorithm))
        });
        let (least, algorithm) = playable.next().ok_or_else(unsuitable)?;
        let (step, keeps) = match algorithm.one_family {
            true => (
                1,
                format!("keeps as many of Alice’s bits as fit beside {least} bits of bookkeeping"),
            ),
            // One more edge takes about this many bits.
            false => (
                width(gadget.vertex_count().pow(2) as u64 / 2).max(1),
                "keeps the first edges that fit".to_owned(),
            ),
        };
        let mut contender = Contender::new(algorithm, 1, gadget.stream_model(), context);
        let (mut stops, mut cast) = (Vec::new(), Vec::new());
        for budget in (least..).step_by(step as usize).take(MOST_STOPS) {
            contender.options.budget = Some(budget);
            let (attempt, tries) = search(gadget, &contender, members)?;
            if let Some(collision) = &attempt.collision {
                cast = cast_of(collision, fooling.splice());
            }
            let recorder = Recorder::new(gadget, &contender)?;
            let cases = cast.iter().map(|(title, input)| case(&recorder, title, input));
            let (arguments, flags) = (gadget.arguments(), contender.flags());
            stops.push(Stop {
                budget,
                cases: cases.collect::<Result<_, _>>()?,
                moral: moral(gadget, &attempt, fooling.splice()),
                command: format!("lowbound fool {arguments} {flags} --tries {tries}"),
                collides: attempt.collision.is_some(),
            });
            if attempt.collision.is_none() {
                break;
            }
        }
        let start = stops.iter().rposition(|stop| stop.collides).ok_or_else(unsuitable)?;
        let floor = floor::beside(gadget, true, &contender.algorithm, 1);
        let about = format!("The algorithm `{}` {keeps}.", contender.algorithm);
        Ok(Slider { about, floor, stops, start })
    }

    pub(crate) fn last_fooled(&self) -> &Stop {
        &self.stops[self.start]
    }
}

/// The smallest budget under which `algorithm` starts.
fn least_budget(gadget: &Gadget, algorithm: &Declaration) -> Option<u64> {
    let starts = |bits| algorithm.applies_to(gadget, &Options::default().with_budget(bits)).is_ok();
    starts(AMPLE).then(|| (2..AMPLE).find(|&bits| starts(bits)).unwrap_or(AMPLE))
}

/// A collision among a few random members of the fooling set or else among all, with the number of
/// tries that was allowed.
fn search(gadget: &Gadget, contender: &Contender, members: u64) -> Result<(Attempt, u64), Error> {
    let attempt = |tries| fool(gadget, &contender.algorithm, &contender.options, tries, |_| {});
    let few = RANDOM_TRIES.min(members.saturating_sub(1)).max(2);
    let first = attempt(few)?;
    if first.collision.is_some() || first.exhaustive {
        return Ok((first, few));
    }
    Ok((attempt(members)?, members))
}

/// The inputs to show, with their titles.
fn cast_of(collision: &Collision, splice: Splice) -> Vec<(String, Input)> {
    let numbered = collision.donors.iter().zip(1..);
    let mut cast = Vec::from_iter(numbered.map(|(input, i)| (format!("Input {i}"), input.clone())));
    if splice != Splice::Asked {
        cast.push(("Spliced".to_owned(), collision.spliced.clone()));
    }
    cast
}

fn case(recorder: &Recorder<'_>, title: &str, input: &Input) -> Result<Case, Error> {
    let run = recorder.run(input)?;
    Ok(Case {
        title: title.to_owned(),
        input: input.clone(),
        key: key(input),
        holding: input.to_string(),
        messages: messages(&run).map(|(pass, message)| recorder.message(pass, message)).collect(),
        truth: input.game().describe(input.answer()),
        said: input.game().describe(run.answer),
    })
}

fn moral(gadget: &Gadget, attempt: &Attempt, splice: Splice) -> String {
    let game = gadget.game();
    let Some(collision) = &attempt.collision else {
        let tried = grouped(attempt.tried);
        return match splice {
            Splice::Shared => {
                format!("No collision among {tried} inputs tried, so there is nothing to splice.")
            }
            _ => {
                format!("No collision: all {tried} of Alice’s inputs now give different messages.")
            }
        };
    };
    let said = game.describe(collision.answer);
    let sent = match collision.messages.len() {
        1 => "message".to_owned(),
        count => counted(count as u64, "message"),
    };
    let wrong = if collision.wrong == collision.spliced { "the splice" } else { "the others" };
    match splice {
        Splice::Asked => format!(
            "Two of Alice’s inputs give the same {sent}. Bob asks where they differ, says “{said}” \
             both times, and is wrong once."
        ),
        Splice::Crossed(_) => format!(
            "Two inputs give the same {sent}. So does Alice’s set from the first with Bob’s from the \
             second. Bob says “{said}” to all three, which is wrong for {wrong}."
        ),
        Splice::Shared => format!(
            "An element goes round the players, always with the same {sent}. The splice gives it to \
             all, and changes nothing that is sent. So the last player says “{said}” every time, which is wrong for {wrong}."
        ),
    }
}
