//! What `scheme` prints for one proof.

use anyhow::Result;
use lowbound_annotated::{Form, Outcome, Scheme, Setup, UpdateStream};
use lowbound_graph::text::{counted, grouped};
use lowbound_reductions::Answer;
use serde_json::json;

use super::Args;
use crate::args::Subject;
use crate::{output, witness};

pub(super) struct Played<'a> {
    pub(super) args: &'a Args,
    pub(super) subject: &'a Subject,
    pub(super) scheme: &'a Scheme,
    pub(super) stream: &'a UpdateStream,
    pub(super) setup: &'a Setup<'a>,
    pub(super) field: u64,
    pub(super) outcome: Outcome,
    /// How many of the `--trials` accepted.
    pub(super) accepted: Option<u64>,
    /// For proving, streaming and checking.
    pub(super) seconds: [f64; 3],
}

impl Played<'_> {
    fn answer(&self) -> Option<Answer> {
        let Subject::Gadget(gadget, _) = self.subject else { return None };
        self.scheme.answer(gadget, self.outcome.verdict.as_ref().ok()?.solution.value)
    }

    pub(super) fn print_json(&self) -> Result<()> {
        let Played { args, subject, stream, setup, outcome, .. } = self;
        let accepted = outcome.verdict.as_ref().ok();
        let mut result = json!({
            "scheme": self.scheme.to_string(), "value": accepted.map(|it| it.solution.value),
            "accepted": accepted.is_some(), "vertices": stream.graph().vertex_count(),
            "edges": stream.edge_count(), "updates": stream.update_count(), "help_bits": outcome.help_bits,
            "verifier_bits": outcome.verifier_bits, "passes": setup.passes(),
            "t": setup.shape().map(|shape| shape.0), "s": setup.shape().map(|shape| shape.1),
            "field": self.field, "error_bound": setup.error_bound(), "cheat": args.cheat.map(|it| it.to_string()),
        });
        if let Err(why) = &outcome.verdict {
            result["rejection"] = json!(why.to_string());
        }
        if let Some(found) = accepted.and_then(|it| it.solution.witness.as_ref()) {
            result["witness"] =
                json!(witness::json(found, &self.scheme.witnessed(), &|v| subject.name(v).into()));
        }
        if let Some((_, count)) = accepted.and_then(|it| it.count) {
            result["count"] = json!(count);
        }
        if let Some(count) = self.accepted {
            result["trials"] = json!(args.trials);
            result["trials_accepted"] = json!(count);
        }
        if args.timings {
            let [proving, streaming, checking] = self.seconds;
            result["seconds"] =
                json!({"proving": proving, "streaming": streaming, "checking": checking});
        }
        if !outcome.hand_offs.is_empty() {
            let messages = outcome.hand_offs.iter().map(|message| {
                json!({"pass": message.pass, "from": message.from.number(), "to": message.to.number(), "bits": message.bits})
            });
            result["messages"] = messages.collect();
            result["transcript_bits"] =
                json!(outcome.hand_offs.iter().map(|message| message.bits).sum::<u64>());
        }
        subject.add_keys(&mut result, self.answer());
        output::json(&result)
    }

    pub(super) fn print(&self) -> Result<()> {
        let Played { args, subject, scheme, stream, setup, outcome, .. } = self;
        let noun = if stream.graph().is_directed() { "arc" } else { "edge" };
        let size = subject.describe(stream.graph().vertex_count(), stream.edge_count(), noun);
        let mut facts = Vec::new();
        match &outcome.verdict {
            Ok(accepted) => {
                say!("{} ({size})", scheme.describe(accepted.solution.value));
                facts.extend(accepted.count.map(|(noun, count)| ("counted", counted(count, noun))));
                let text =
                    |found| witness::text(found, &self.scheme.witnessed(), &|v| subject.name(v));
                facts.extend(
                    accepted.solution.witness.as_ref().map(|found| ("witness", text(found))),
                );
                facts.extend(subject.conclusion(self.answer()).map(|text| ("game", text)));
            }
            Err(why) => {
                say!("the verifier rejects the proof ({size})");
                facts.push(("reason", why.to_string()));
            }
        }
        let luck = if outcome.verdict.is_ok() { ", and got past the verifier" } else { "" };
        facts.extend(args.cheat.map(|cheat| ("prover", format!("cheated by {cheat}{luck}"))));
        let shape = setup
            .shape()
            .map_or(String::new(), |(t, s)| format!(", with the vertices in t = {t} rows of {s}"));
        let order = if setup.form() == Some(Form::Ordered) { " with the sets first" } else { "" };
        let passes = counted(setup.passes() as u64, "pass");
        facts.push(("scheme", format!("{}{shape}, {passes}{order}", scheme.about().source)));
        facts.extend(self.costs());
        let (field, bound) = (grouped(self.field), setup.error_bound());
        let bound = if bound < 1e-3 && bound > 0.0 {
            format!("{bound:.1e}")
        } else {
            format!("{bound:.4}")
        };
        facts.push((
            "error",
            format!(
                "a wrong value passes with probability at most {bound}, working modulo {field}"
            ),
        ));
        if let Some((count, trials)) = self.accepted.zip(args.trials) {
            let rate = count as f64 / trials as f64;
            facts.push((
                "trials",
                format!(
                    "{} of {} accepted: {rate:.4}",
                    grouped(count),
                    counted(trials, "verifier")
                ),
            ));
        }
        if args.timings {
            let [proving, streaming, checking] = self.seconds;
            facts.push((
                "seconds",
                format!("{proving:.3} proving, {streaming:.3} streaming, {checking:.3} checking"),
            ));
        }
        facts.push((
            "free",
            "not counted, since both sides know them: n, the settings, the ends of a path, and the \
             most copies of one edge".to_owned(),
        ));
        Ok(output::facts(&facts)?)
    }

    /// The bits of prover and verifier, or on a gadget of Merlin and the players.
    fn costs(&self) -> Vec<(&'static str, String)> {
        let Outcome { help_bits, verifier_bits, hand_offs, .. } = &self.outcome;
        let [proof, peak] = [help_bits, verifier_bits].map(|&bits| counted(bits, "bit"));
        let mut facts = vec![("proof", proof.clone()), ("verifier", format!("{peak} at its peak"))];
        let Subject::Gadget(gadget, _) = self.subject else { return facts };
        let name = |player| gadget.game().name_of(player);
        for message in hand_offs {
            let from = name(message.from);
            let to = name(message.to);
            let bits = counted(message.bits, "bit");
            facts.push(("messages", format!("{from} → {to}: {bits}")));
        }
        facts.extend(
            gadget
                .game()
                .players()
                .last()
                .map(|last| ("messages", format!("Merlin → {}: {proof}", name(last)))),
        );
        let total =
            counted(help_bits + hand_offs.iter().map(|message| message.bits).sum::<u64>(), "bit");
        let kind = match (gadget.game().is_one_way(), hand_offs.len()) {
            (true, 1) => "an online Merlin–Arthur protocol, as only Bob is sent anything",
            (true, _) => "not online Merlin–Arthur, since Bob speaks too",
            _ => "a Merlin–Arthur protocol",
        };
        facts.push((
            "in all",
            format!(
                "{total} for a game on {}: {kind}",
                counted(gadget.game().universe() as u64, "element")
            ),
        ));
        facts
    }
}
