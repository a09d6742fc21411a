//! The checks beside the gap. Each needs a graph for every input, so it is first given the inputs
//! that can be afforded. A method that speaks of every input then proves what those left open.

use lowbound_logic::GaveUp;

use super::Board;
use crate::inputs::Inputs;
use crate::job::Job;
use crate::proof::Prover;
use crate::ruling::Ruling;
use crate::test::Test;
use crate::{Coverage, Method, Verdict, limits};

/// Of a large sample a claim gets one input in this many, and never fewer inputs than this.
const SHARE: u64 = 512;
/// Inputs times the gadget's size up to which a claim that has no proof is given every input.
const EXHAUSTIVE_WORK: u64 = 200_000_000;

pub(super) struct Claims<'a> {
    job: &'a Job<'a>,
    /// Those that have not failed, and that a proof would say more of, each with its ruling so far.
    open: Vec<(Test, Ruling)>,
}

impl<'a> Claims<'a> {
    /// Checks each on `inputs`, or on a share of them if they are too many.
    pub(super) fn scan(job: &'a Job<'a>, inputs: &Inputs, board: &Board) -> Self {
        let game = *job.gadget.game();
        let seed = job.options.seed;
        let inputs = match *inputs {
            Inputs::All { count, .. } if count <= limits::CLAIM_INPUTS => inputs,
            Inputs::Sampled { count, .. } | Inputs::All { count, .. } => {
                let share = (count / SHARE).clamp(SHARE, limits::CLAIM_INPUTS);
                &Inputs::Sampled { game, count: count.min(share), seed }
            }
            Inputs::One(_) => inputs,
        };
        let is_proving = job.options.method == Method::Prove;
        let mut open = Vec::new();
        for (test, ruling) in rule(job, &Test::beside_gap(job.gadget), inputs) {
            let is_open = ruling.check.verdict == Verdict::Holds
                && (is_proving || ruling.check.method == Coverage::Sampled);
            if is_open {
                open.push((test, ruling.clone()));
            }
            // Until its proof has been tried, a sample is not the last word.
            if !(is_open && is_proving && ruling.check.method == Coverage::Sampled) {
                board.post([ruling]);
            }
        }
        Claims { job, open }
    }

    pub(super) fn are_open(&self) -> bool {
        !self.open.is_empty()
    }

    pub(super) fn prove(&mut self, prover: &Prover<'_>, board: &Board) {
        let job = self.job;
        for (test, scanned) in self.open.drain(..) {
            let is_settled = scanned.check.method == Coverage::Exhaustive;
            board.post([match prover.test(test) {
                Some(outcome @ Ok(_)) => Ruling::of_proof(job, test, &outcome),
                _ if is_settled => scanned,
                Some(outcome @ Err(GaveUp::OutOfTime)) => Ruling::of_proof(job, test, &outcome),
                // A stated effort is a deadline too.
                Some(outcome) if job.options.effort.is_some() => {
                    Ruling::of_proof(job, test, &outcome)
                }
                _ => exhausted(job, test).unwrap_or(scanned),
            }]);
        }
    }
}

/// The ruling of each test on `inputs`. A failure ends a scan, so the others then start again.
fn rule(job: &Job<'_>, tests: &[Test], inputs: &Inputs) -> Vec<(Test, Ruling)> {
    let tally = job.claims(tests, inputs);
    let has_stopped = tally.checked < inputs.count() && !tally.failures.is_empty();
    let (again, ended): (Vec<Test>, Vec<Test>) =
        tests.iter().partition(|test| has_stopped && !tally.failures.contains_key(test));
    let mut rulings = if again.is_empty() { Vec::new() } else { rule(job, &again, inputs) };
    rulings
        .extend(ended.into_iter().map(|test| (test, Ruling::of_scan(job, test, inputs, &tally))));
    rulings
}

/// The ruling of `test` on every input, if they are few enough.
fn exhausted(job: &Job<'_>, test: Test) -> Option<Ruling> {
    let gadget = job.gadget;
    let game = *job.gadget.game();
    let affordable = EXHAUSTIVE_WORK / (gadget.vertex_count() + gadget.edge_count()).max(1) as u64;
    let most = if job.options.effort.is_some() { 0 } else { affordable.min(limits::CLAIM_INPUTS) };
    let count = game.input_count().filter(|&count| count <= most)?;
    rule(job, &[test], &Inputs::All { game, count }).pop().map(|ruled| ruled.1)
}
