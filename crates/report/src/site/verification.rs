//! What is checked for a construction's page.

use lowbound_graph::text::joined;
use lowbound_reductions::{Answer, Gadget};
use lowbound_verify::{Options, Report, Verdict, largest_proved, verify};
use serde_json::{Value, json};

use super::exhibit::Exhibit;
use super::{Context, Files, Subject};
use crate::figure::brief;
use crate::{Error, Figure};

/// Proofs are tried up to this n, each side within this many steps of the solver. Steps, unlike
/// seconds, give the same page on every machine.
const PROOF_SIZE: usize = 64;
const PROOF_EFFORT: u64 = 1_000_000;

pub(super) struct Verification {
    /// At the page's own size.
    pub(super) own: Report,
    /// The largest proof that finished, or a refutation on the way to it.
    pub(super) proof: Option<Report>,
}

impl Verification {
    pub(super) fn of(subject: &Subject, gadget: &Gadget, context: Context) -> Result<Self, Error> {
        let own = verify(gadget, &Options::default().seed(context.seed))?;
        let from = if gadget.settings().n > PROOF_SIZE {
            subject.construction.settings().n
        } else {
            gadget.settings().n
        };
        let from = gadget.settings().clone().with_n(from);
        let proof = (own.verdict == Verdict::Holds && gadget.gap().is_some())
            .then(|| largest_proved(&subject.construction, &from, PROOF_SIZE, PROOF_EFFORT));
        Ok(Verification { own, proof: proof.flatten() })
    }

    /// The report with the worse verdict.
    pub(super) fn worst(&self) -> &Report {
        self.proof.as_ref().filter(|proof| proof.verdict > self.own.verdict).unwrap_or(&self.own)
    }

    /// The largest n at which the gap was proved.
    pub(super) fn proved_n(&self) -> Option<usize> {
        self.proof.as_ref().filter(|proof| proof.verdict == Verdict::Holds).map(|proof| proof.n)
    }

    /// Whether that proof left a side claim only sampled.
    pub(super) fn has_sampled_claim(&self) -> bool {
        self.proof.as_ref().unwrap_or(&self.own).has_sampled_claim()
    }

    pub(super) fn data(
        &self,
        subject: &Subject,
        gadget: &Gadget,
        context: Context,
        files: &mut Files,
    ) -> Result<Value, Error> {
        let at = |n: usize| subject.construction.build(&gadget.settings().clone().with_n(n));
        let checks = self.own.checks.iter().map(|check| {
            json!({"statement": check.statement, "verdict": check.verdict, "how": check.how()})
        });
        let seen =
            Answer::BOTH.into_iter().filter(|&answer| !self.own.seen.side(answer).is_empty());
        let problem = gadget.problem();
        let seen = seen.map(|answer| {
            let values =
                self.own.seen.side(answer).iter().map(|&value| match &self.own.seen_above {
                    Some(name) if value != lowbound_graph::Value::Infinite => {
                        format!("{name} + {value}")
                    }
                    _ => brief(problem.describe(value), problem),
                });
            format!("{} ({})", joined(values, ", "), gadget.game().describe(answer))
        });
        let mut data = json!({
            "n": self.own.n,
            "verdict": self.worst().verdict,
            "checks": Vec::from_iter(checks),
            "seen": joined(seen, "; "),
            "command": context.command(&format!("verify {}", gadget.arguments())),
            "most_n": PROOF_SIZE,
            "proof": null,
            "counterexample": null,
        });
        if let Some(n) = self.proved_n() {
            let command = format!("lowbound verify {} --prove", at(n)?.arguments());
            data["proof"] = json!({"n": n, "inputs": input_count(&at(n)?), "command": command});
        }
        if let Some(example) = &self.worst().counterexample {
            let faulty = at(self.worst().n)?;
            let figure = Figure::new(&faulty).input(&example.inputs);
            data["counterexample"] = json!({
                "n": self.worst().n,
                "input": example.inputs.to_string(),
                "detail": example.detail,
                "replay": example.replay,
                "figure": Exhibit::figure(&format!("{}.counterexample", subject.slug), figure, files).ok(),
            });
        }
        Ok(data)
    }
}

fn input_count(gadget: &Gadget) -> String {
    gadget.game().input_count().map_or("2⁶⁴ or more".to_owned(), lowbound_graph::text::grouped)
}
