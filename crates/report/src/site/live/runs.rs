//! The part of the table that gives each algorithm's run on each input.

use std::collections::HashMap;

use lowbound_graph::Model;
use lowbound_protocol::{Bits, Transcript};
use lowbound_reductions::{Input, Share};
use serde::Serialize;
use serde_json::{Value, json};

use super::arrivals::Arrival;
use super::contender::{Contender, Recorder, messages};
use super::shelf::Shelf;
use super::{Live, floor};
use crate::figure::Scene;

/// The turns that a run may take.
const MOST_TURNS: usize = 12;
/// The longest message that a page spells out.
const MOST_BITS: u64 = 4_096;

/// A run, by the numbers of its parts.
#[derive(PartialEq, Eq, Hash, Serialize)]
pub(super) struct Run {
    /// What each player streams, in every pass.
    turns: Vec<usize>,
    messages: Vec<usize>,
    verdict: usize,
    /// For each turn, the memory before each item and after the last.
    #[serde(skip_serializing_if = "Option::is_none")]
    traces: Option<Vec<Vec<usize>>>,
}

pub(super) struct Runs<'a> {
    live: &'a Live,
    scene: &'a Scene,
    /// The number of contenders so far. The same bits mean something else to each.
    contenders: usize,
    pub(super) items: Shelf<Arrival>,
    pub(super) turns: Shelf<Vec<usize>>,
    turn_numbers: HashMap<(Model, Share), usize>,
    pub(super) runs: Shelf<Run>,
    /// By contender, pass, bits of header and bits.
    pub(super) memories: Shelf<(usize, usize, u64, Bits)>,
    pub(super) verdicts: Shelf<String>,
}

impl<'a> Runs<'a> {
    pub(super) fn new(live: &'a Live, scene: &'a Scene) -> Self {
        let (items, turns, turn_numbers, runs, memories, verdicts) = Default::default();
        Runs { live, scene, contenders: 0, items, turns, turn_numbers, runs, memories, verdicts }
    }

    /// What the page says of `contender`, and the number of its run on each input, unless one of
    /// those is too long to show.
    pub(super) fn add(
        &mut self,
        contender: &Contender,
        inputs: &[Input],
    ) -> Option<(Value, Vec<usize>)> {
        let recorder = Recorder::new(&self.live.gadget, contender).ok()?;
        let is_short = |run: &Transcript| {
            run.turns.len() <= MOST_TURNS.max(run.streams.len())
                && run.largest_message_bits() <= MOST_BITS
        };
        let transcripts = inputs.iter().map(|input| recorder.run(input).ok().filter(is_short));
        let transcripts = transcripts.collect::<Option<Vec<_>>>()?;
        self.contenders += 1;
        let played = inputs.iter().zip(&transcripts);
        let numbers =
            played.map(|(input, run)| self.run(contender, &recorder, input, run)).collect();
        Some((self.describe(contender, &transcripts), numbers))
    }

    fn describe(&self, contender: &Contender, transcripts: &[Transcript]) -> Value {
        let Contender { algorithm, model, .. } = contender;
        let passes = transcripts.iter().map(Transcript::passes).max().unwrap_or(1);
        let mut id = algorithm.name.clone();
        let mut name = contender.name();
        let same = || self.live.contenders.iter().filter(|c| c.algorithm.name == algorithm.name);
        if same().any(|other| other.model != *model) {
            id += &format!(".{}", model.code());
            name += &format!(", {model}");
        } else if same().count() > 1 {
            id += &format!(".{passes}");
        }
        json!({
            "id": id,
            "name": name,
            "title": algorithm.title,
            "flags": contender.flags(),
            "model": model.to_string(),
            "waits": *model >= Model::AdjacencyList && algorithm.model < *model,
            "passes": passes,
            "peak": transcripts.iter().map(Transcript::peak_state_bits).max(),
            "floor": floor::beside(&self.live.gadget, self.live.holds, algorithm, passes),
        })
    }

    fn run(
        &mut self,
        contender: &Contender,
        recorder: &Recorder<'_>,
        input: &Input,
        run: &Transcript,
    ) -> usize {
        let shares = input.shares().iter();
        let turns = shares.map(|share| self.turn(contender.model, recorder, share)).collect();
        let sent = messages(run).map(|(pass, message)| {
            let header = message.count_bits + message.announced_bits;
            let key = (self.contenders, pass, header, message.content.clone().unwrap_or_default());
            self.memories.number(key, |_| json!(recorder.message(pass, message)))
        });
        let messages = sent.collect();
        let verdict = self.verdicts.number(recorder.verdict(run), |words| json!(words));
        let is_traced = self.live.traces_all || self.live.pair.contains(input);
        let traces = is_traced.then(|| self.traces(recorder, input, run)).flatten();
        self.runs.number(Run { turns, messages, verdict, traces }, |run| json!(run))
    }

    fn turn(&mut self, model: Model, recorder: &Recorder<'_>, share: &Share) -> usize {
        let key = (model, share.clone());
        if let Some(&number) = self.turn_numbers.get(&key) {
            return number;
        }
        let items = recorder.arrivals(share).into_iter().map(|item| self.item(item)).collect();
        let number = self.turns.number(items, |items| json!(items));
        self.turn_numbers.insert(key, number);
        number
    }

    fn item(&mut self, item: Arrival) -> usize {
        self.items.number(item, |item| {
            let edges = match *item {
                Arrival::Mark(mark, v) => self.scene.marks_among(&[(mark, v)]),
                _ => self.scene.edges_along(&item.pairs()),
            };
            let text = item.text(&self.live.gadget);
            json!({"text": text, "vertices": item.vertices(), "edges": edges})
        })
    }

    fn traces(
        &mut self,
        recorder: &Recorder<'_>,
        input: &Input,
        run: &Transcript,
    ) -> Option<Vec<Vec<usize>>> {
        let mut traces = Vec::new();
        for (number, turn) in run.turns.iter().enumerate() {
            let arrivals = recorder.arrivals(input.share(turn.player));
            let trace = recorder.trace(run, number, &arrivals).ok()?.into_iter().map(|bits| {
                let key = (self.contenders, turn.pass, 0, bits);
                self.memories.number(key, |(.., bits)| json!(recorder.memory(turn.pass, bits)))
            });
            traces.push(trace.collect());
        }
        Some(traces)
    }
}
