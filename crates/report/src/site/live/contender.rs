//! An algorithm to watch, and what can be seen of one of its runs.

use lowbound_graph::Model;
use lowbound_graph::text::counted;
use lowbound_protocol::{Bits, Declaration, Message, Options, Snapshots, Transcript};
use lowbound_reductions::{Gadget, Input, Share};
use serde::Serialize;

use super::arrivals::{Arrival, Labels};
use crate::Error;
use crate::figure::brief;
use crate::site::Context;

#[derive(Clone, Debug)]
pub(crate) struct Contender {
    pub(crate) algorithm: Declaration,
    pub(super) options: Options,
    /// The model in which the stream is shown, which may tell more than the algorithm uses.
    pub(crate) model: Model,
}

impl Contender {
    /// `passes` counts only for an algorithm that trades them against space.
    pub(crate) fn new(
        algorithm: Declaration,
        passes: usize,
        model: Model,
        context: Context,
    ) -> Self {
        let passes = algorithm.trades_passes.then_some(passes);
        let mut options = Options::default().with_seed(context.seed).with_passes(passes);
        options.keep_messages = true;
        Contender { algorithm, options, model }
    }

    pub(crate) fn name(&self) -> String {
        match self.options.passes {
            Some(passes) => format!("{}, {}", self.algorithm, counted(passes as u64, "pass")),
            None => self.algorithm.to_string(),
        }
    }

    /// The flags of `lowbound run` and `lowbound fool` that choose it.
    pub(crate) fn flags(&self) -> String {
        self.algorithm.arguments(&self.options)
    }
}

/// An encoded memory.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Memory {
    pub(crate) bits: String,
    /// What the bits say, if the algorithm puts its memory into words.
    pub(crate) words: Option<String>,
}

/// A contender on one gadget.
pub(crate) struct Recorder<'a> {
    gadget: &'a Gadget,
    contender: &'a Contender,
    snapshots: Snapshots<'a>,
}

impl<'a> Recorder<'a> {
    pub(crate) fn new(gadget: &'a Gadget, contender: &'a Contender) -> Result<Self, Error> {
        let Contender { algorithm, options, .. } = contender;
        let snapshots = Snapshots::new(gadget, algorithm, options)?;
        Ok(Recorder { gadget, contender, snapshots })
    }

    pub(crate) fn run(&self, input: &Input) -> Result<Transcript, Error> {
        let Contender { algorithm, options, .. } = self.contender;
        Ok(lowbound_protocol::run(self.gadget, input, algorithm, options)?)
    }

    /// What the holder of `share` streams, in the model that is shown.
    pub(crate) fn arrivals(&self, share: &Share) -> Vec<Arrival> {
        let stream = self.gadget.stream(share, self.contender.model);
        stream.map(|stream| Arrival::all_of(&stream)).unwrap_or_default()
    }

    /// The memory before each of `arrivals` and after the last, in turn number `turn` from 0.
    pub(crate) fn trace(
        &self,
        run: &Transcript,
        turn: usize,
        arrivals: &[Arrival],
    ) -> Result<Vec<Bits>, Error> {
        let sent = turn.checked_sub(1).and_then(|earlier| run.turns[earlier].message.as_ref());
        let received = sent.map(without_header);
        let items = Arrival::all_of(&run.streams[run.turns[turn].player.index()]);
        let after = |count: usize| {
            let has_come = |item: &&Arrival| arrivals[..count].iter().any(|a| a.brings(item));
            let part = Arrival::stream(items.iter().filter(has_come));
            Ok(self.snapshots.after(run.turns[turn].pass, received.as_ref(), &part)?)
        };
        (0..=arrivals.len()).map(after).collect()
    }

    /// A memory that is read in this pass.
    pub(crate) fn memory(&self, pass: usize, bits: &Bits) -> Memory {
        let words = self.snapshots.in_words(pass, bits, &Labels(self.gadget));
        Memory { bits: bits.to_string(), words }
    }

    /// A message that is read in this pass: a memory, after any numbers that are announced.
    pub(crate) fn message(&self, pass: usize, message: &Message) -> Memory {
        let words = self.memory(pass, &without_header(message)).words;
        let announced = match message.count_bits + message.announced_bits {
            0 => String::new(),
            bits => format!("{} announced, then ", counted(bits, "bit")),
        };
        let bits = message.content.as_ref().map(Bits::to_string).unwrap_or_default();
        Memory { bits, words: words.map(|words| format!("{announced}{words}")) }
    }

    pub(crate) fn verdict(&self, run: &Transcript) -> String {
        format!(
            "The algorithm says “{}”, so the answer given is “{}”. That is {}.",
            brief(run.said(self.gadget), self.gadget.problem()),
            self.gadget.game().describe(run.answer),
            if run.correct { "correct" } else { "wrong" },
        )
    }
}

/// Each message of a run, with the pass in which it is read.
pub(super) fn messages(run: &Transcript) -> impl Iterator<Item = (usize, &Message)> {
    run.turns.windows(2).filter_map(|turns| Some((turns[1].pass, turns[0].message.as_ref()?)))
}

fn without_header(message: &Message) -> Bits {
    let header = (message.count_bits + message.announced_bits) as usize;
    message.content.iter().flat_map(Bits::iter).skip(header).collect()
}

#[cfg(test)]
mod tests {
    use lowbound_reductions::{Answer, catalogue, user};

    use super::*;

    const CONTEXT: Context = Context { seed: lowbound_graph::seed::DEFAULT };

    /// Alice adds to a weight and announces a number, and Bob takes the weight down.
    const WEIGHTED: &str = r#"{"format": 2, "model": "EA", "problem": {"kind": "min-cut"},
        "game": {"kind": "disj", "players": 2, "universe": 1}, "hit": 3, "miss": {"min": 0, "max": 2},
        "announced": [{"name": "d", "sum": ["x[1]"]}],
        "vertices": [{"label": "u", "owner": 1}, {"label": "v", "owner": 1}, {"label": "w", "owner": 2}],
        "edges": [{"ends": ["u", "v"], "weight": 3}, {"ends": ["u", "v"], "when": "x[1]", "weight": 2},
                  {"ends": ["u", "v"], "when": "!y[1]", "delete": true, "weight": 2},
                  {"ends": ["v", "w"], "weight": 9}]}"#;

    fn gadget(id: &str) -> Gadget {
        let construction = match id {
            "weighted" => user::from_json(id, WEIGHTED).unwrap(),
            _ => catalogue::find(id).unwrap().clone(),
        };
        construction.build(&construction.settings()).unwrap()
    }

    fn contender(gadget: &Gadget, name: &str, passes: usize) -> Contender {
        let algorithm = lowbound_streaming::find(name).unwrap();
        Contender::new(algorithm, passes, gadget.stream_model(), CONTEXT)
    }

    /// The words for Alice's first message when the players hold these sets.
    fn words(id: &str, name: &str, passes: usize, sets: [&[usize]; 2]) -> String {
        let gadget = gadget(id);
        let contender = contender(&gadget, name, passes);
        let recorder = Recorder::new(&gadget, &contender).unwrap();
        let run = recorder.run(&gadget.game().input_of_sets(&sets).unwrap()).unwrap();
        let (pass, message) = messages(&run).next().unwrap();
        recorder.message(pass, message).words.unwrap()
    }

    #[test]
    fn the_words_for_a_memory_say_what_alice_streamed() {
        let sets: [&[usize]; 2] = [&[1, 4], &[2]];
        assert_eq!(words("split-conn", "store-all", 1, sets), "v₂–a, v₃–a");
        assert_eq!(words("split-conn", "union-find", 1, sets), "{v₁} {v₂, v₃, a} {v₄} {b}");
        assert_eq!(
            words("split-conn", "isolated-vertex", 2, sets),
            "watched, with no edge yet: {v₁}"
        );
        assert_eq!(
            words("weighted", "store-all", 1, [&[1], &[]]),
            "1 bit announced, then u–v (+5)"
        );
        for id in ["split-conn", "simple-va"] {
            assert_eq!(
                words(id, "gadget-optimal", 2, sets),
                "candidates: {1}; not watched: {3, 4}"
            );
        }
    }

    #[test]
    fn a_trace_in_the_gadgets_model_ends_in_the_real_message_and_can_be_read_throughout() {
        for (id, name, passes) in [
            ("simple-al-conn", "union-find", 1),
            ("split-conn", "isolated-vertex", 2),
            ("split", "store-all", 1),
            ("cycles-perm", "gadget-optimal", 1),
            ("index-cross-edge", "store-all", 1),
            ("two-nwo", "store-all", 1),
            ("weighted", "store-all", 1),
        ] {
            let gadget = gadget(id);
            let contender = contender(&gadget, name, passes);
            let recorder = Recorder::new(&gadget, &contender).unwrap();
            let input = gadget.game().typical(Answer::Miss, 1);
            let run = recorder.run(&input).unwrap();
            for (number, turn) in run.turns.iter().enumerate() {
                let arrivals = recorder.arrivals(input.share(turn.player));
                let trace = recorder.trace(&run, number, &arrivals).unwrap();
                assert!(
                    trace.iter().all(|m| recorder.memory(turn.pass, m).words.is_some()),
                    "{id}"
                );
                if turn.player != gadget.game().last_player() {
                    let sent = turn.message.as_ref().map(without_header);
                    assert_eq!(trace.last(), sent.as_ref(), "{id}");
                    assert_ne!(trace.first(), trace.last(), "{id}");
                }
            }
        }
    }
}
