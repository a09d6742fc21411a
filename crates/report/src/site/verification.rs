//! What is checked for a construction's page.

use lowbound_graph::text::joined;
use lowbound_reductions::{Answer, Gadget};
use lowbound_rules::{Rules, Unread};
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
/// The same for each query of a proof for every n.
const ALL_N_EFFORT: u64 = 2_000_000;

pub(super) struct Verification {
    /// At the page's own size.
    pub(super) own: Report,
    /// The largest proof that finished, or a refutation on the way to it.
    pub(super) proof: Option<Report>,
    /// The rules that it follows, or why it has none.
    pub(super) rules: Result<Rules, Unread>,
    /// What became of the proof of those for every n.
    all_n: Option<Report>,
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
        let construction = &subject.construction;
        let settings = gadget.settings();
        let rules = Rules::followed_by(construction, settings);
        let options = Options::default().seed(context.seed).effort(ALL_N_EFFORT);
        let provable = rules.as_ref().ok().filter(|_| proof.is_some());
        let all_n =
            provable.map(|rules| rules.verify(construction, settings, &options)).transpose()?;
        Ok(Verification { own, proof: proof.flatten(), rules, all_n })
    }

    /// The report with the worse verdict.
    pub(super) fn worst(&self) -> &Report {
        let others = self.all_n.iter().filter(|all_n| all_n.verdict == Verdict::Refuted);
        let worse = others.chain(&self.proof).find(|other| other.verdict > self.own.verdict);
        worse.unwrap_or(&self.own)
    }

    /// The proof for every n, if there is one.
    pub(super) fn for_every_n(&self) -> Option<&Report> {
        self.all_n
            .as_ref()
            .filter(|_| self.worst().verdict == Verdict::Holds)
            .filter(|all_n| all_n.verdict == Verdict::Holds)
    }

    /// What was established, in a few words.
    pub(super) fn badge(&self) -> String {
        let what = if self.has_sampled_claim() { "gap proved, claim sampled" } else { "proved" };
        match (self.for_every_n().map(|report| report.coverage.as_str()), self.proved_n()) {
            (Some("all-n"), _) => "proved for every n".to_owned(),
            (Some(_), _) if self.has_sampled_claim() => format!("{what}; the gap for every n"),
            (Some(_), _) => "gap proved for every n".to_owned(),
            (None, Some(n)) if self.worst().verdict == Verdict::Holds => {
                format!("{what} at n = {n}")
            }
            (None, _) => self.worst().verdict.to_string(),
        }
    }

    /// The largest n at which the gap was proved.
    pub(super) fn proved_n(&self) -> Option<usize> {
        self.proof.as_ref().filter(|proof| proof.verdict == Verdict::Holds).map(|proof| proof.n)
    }

    /// Whether that proof left a side claim only sampled.
    pub(super) fn has_sampled_claim(&self) -> bool {
        self.proof.as_ref().unwrap_or(&self.own).has_sampled_claim()
    }

    fn why_not_all_n(&self) -> Option<String> {
        let open = self.all_n.as_ref().filter(|all_n| all_n.verdict == Verdict::Undecided);
        let stopped =
            open.and_then(|report| report.checks.iter().find_map(|check| check.detail.clone()));
        self.rules.as_ref().err().map(Unread::to_string).or(stopped)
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
            "all_n": null,
            "why_not_all_n": self.why_not_all_n(),
            "counterexample": null,
        });
        if let Some(n) = self.proved_n() {
            let command = format!("lowbound verify {} --prove", at(n)?.arguments());
            data["proof"] = json!({"n": n, "inputs": input_count(&at(n)?), "command": command});
        }
        if let Some(report) = self.for_every_n() {
            let weaker = report.checks.iter().filter(|check| check.detail.is_some());
            data["all_n"] = json!({
                "from_n": report.all_n.as_ref().map(|all_n| all_n.from_n),
                "matches_up_to": report.all_n.as_ref().map(|all_n| all_n.matches_up_to),
                "proof": report.all_n.as_ref().map(|all_n| &all_n.proof),
                "weaker": Vec::from_iter(weaker.map(|check| (&check.statement, check.how()))),
                "command": format!("lowbound verify {} --all-n", report.arguments_at_any_n()),
            });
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
