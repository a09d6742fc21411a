//! The rulings so far. Every declared check is on the board from the start, undecided, so that a
//! verification that is abandoned still accounts for each.

use std::sync::{Mutex, MutexGuard, PoisonError};

use lowbound_reductions::{Answer, BoundCheck, Follows, Gadget};

use super::structure;
use crate::inputs::Inputs;
use crate::job::Job;
use crate::ruling::Ruling;
use crate::test::Test;
use crate::{Coverage, Error, Method, Options, Report, Seen, Verdict};

const UNREACHED: &str = "the time ran out before this check ended; raise --timeout or lower --n";

pub(crate) struct Board {
    method: Coverage,
    posted: Mutex<Posted>,
}

#[derive(Default)]
struct Posted {
    rulings: Vec<Ruling>,
    checked: Option<u64>,
    seen: Seen,
    follows: Option<Follows>,
    bound_not_checked: Option<String>,
}

impl Board {
    pub(crate) fn new(gadget: &Gadget, options: &Options) -> Result<Board, Error> {
        let inputs = Inputs::choose(gadget, options)?;
        let method =
            if options.method == Method::Prove { Coverage::Proved } else { inputs.coverage() };
        let of_test = |test| Ruling::of(gadget, test, method, None);
        let mut rulings = structure::declared(gadget);
        match (gadget.gap(), &inputs) {
            (None, _) => {
                let statement = Test::Side(Answer::Hit).statement(gadget, None);
                rulings.push(Ruling::holds("gap", statement, method, None));
            }
            (_, Inputs::One(input)) => rulings.push(of_test(Test::Side(input.answer()))),
            _ => rulings.extend(Answer::BOTH.map(Test::Side).map(of_test)),
        }
        rulings.extend(Test::beside_gap(gadget).into_iter().map(of_test));
        let rulings = rulings.into_iter().map(|ruling| ruling.undecided(UNREACHED.to_owned()));
        Ok(Board {
            method,
            posted: Mutex::new(Posted { rulings: rulings.collect(), ..Posted::default() }),
        })
    }

    fn posted(&self) -> MutexGuard<'_, Posted> {
        self.posted.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Puts each ruling in the place of its check, or else at the end. A claim that is declared
    /// twice has two places.
    pub(super) fn post(&self, rulings: impl IntoIterator<Item = Ruling>) {
        for ruling in rulings {
            let board = &mut self.posted().rulings;
            let is_same = |old: &Ruling| old.check.name == ruling.check.name;
            if !board.iter().any(is_same) {
                board.push(ruling);
                continue;
            }
            for old in board.iter_mut().filter(|old| is_same(old)) {
                old.clone_from(&ruling);
            }
        }
    }

    pub(super) fn post_values(&self, seen: &Seen, checked: Option<u64>) {
        let mut posted = self.posted();
        posted.seen = seen.clone();
        posted.checked = checked;
    }

    /// The theorem that the gadget supports, and the check of the declared bound against it.
    pub(super) fn post_what_follows(&self, job: &Job<'_>) {
        let gadget = job.gadget;
        let follows = gadget.follows();
        self.posted().follows = Some(follows);
        let Some((text, check)) = gadget.check_bound() else { return };
        let ruling =
            Ruling::holds("bound", format!("the bound {text}"), Coverage::Structural, None);
        match check {
            BoundCheck::Holds => self.post([ruling]),
            BoundCheck::NotChecked(why) => {
                self.posted().bound_not_checked =
                    Some(format!("the bound {text} is not checked: {why}"));
            }
            BoundCheck::Refuted(why) => {
                let detail = format!("the bound {text} does not follow: {why}");
                self.post([structure::refuted_on_any_input(job, ruling, detail)]);
            }
        }
    }

    pub(crate) fn report(&self, gadget: &Gadget) -> Report {
        let posted = self.posted();
        let settings = gadget.settings();
        let rulings = &posted.rulings;
        let repaired = gadget.construction().filter(|_| !settings.as_printed);
        Report {
            reduction: gadget.name().to_owned(),
            n: settings.n,
            pattern: settings.pattern.as_ref().map(ToString::to_string),
            params: settings.params.clone(),
            as_printed: settings.as_printed,
            arguments: gadget.arguments(),
            repaired: repaired.and_then(|construction| construction.repair_notice()),
            notes: gadget.notes().to_vec(),
            method: self.method,
            verdict: rulings
                .iter()
                .map(|ruling| ruling.check.verdict)
                .max()
                .unwrap_or(Verdict::Holds),
            checked: posted.checked,
            coverage: String::new(),
            checks: rulings.iter().map(|ruling| ruling.check.clone()).collect(),
            seen: posted.seen.clone(),
            seen_above: gadget.shift_name().map(str::to_owned),
            counterexample: rulings.iter().find_map(|ruling| ruling.counterexample.clone()),
            follows: posted.follows.clone(),
            bound_not_checked: posted.bound_not_checked.clone(),
            all_n: None,
            certificates: Vec::new(),
        }
        .with_coverage()
    }
}
