//! The table behind a live gadget: for every input its graph, value and witness, and the messages
//! of a few algorithms. `assets/live.js` describes the fields and only looks them up.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use lowbound_graph::text::{counted, joined, shell_word};
use lowbound_graph::{Item, Model, Stream};
use lowbound_protocol::{Declaration, Options, Transcript};
use lowbound_reductions::{Answer, Gadget, Gap, Input, Part, Player, Share, Window};
use serde_json::{Value, json};

use super::Context;
use crate::figure::{Scene, brief, witness_name};
use crate::{Error, Figure};

/// The algorithms that can be stepped through, and the turns that each may take.
const MOST_ALGORITHMS: usize = 4;
const MOST_TURNS: usize = 12;
/// The longest message that a page spells out.
const MOST_BITS: u64 = 4_096;
/// Elements whose bits a page shows.
const MOST_ELEMENTS: u64 = 64;

/// Values that are stored once and referred to by number.
#[derive(Default)]
struct Shelf {
    items: Vec<Value>,
    numbers: HashMap<String, usize>,
}

impl Shelf {
    fn number(&mut self, item: Value) -> usize {
        let number = *self.numbers.entry(item.to_string()).or_insert(self.items.len());
        if number == self.items.len() {
            self.items.push(item);
        }
        number
    }
}

/// An algorithm that is played on every input.
struct Contender {
    algorithm: &'static Declaration,
    options: Options,
    /// The number of its run on each input.
    runs: Vec<usize>,
}

struct Table<'a> {
    gadget: &'a Gadget,
    gap: Option<Gap>,
    scene: Scene,
    values: Shelf,
    witnesses: Shelf,
    turns: Shelf,
    /// The turn of a player who holds this share, in this model.
    turn_numbers: HashMap<(Model, Share), usize>,
    runs: Shelf,
    messages: Shelf,
}

/// What `templates/live.html` needs. `gap` is the declared one, or else the one that was seen.
pub(super) fn data(gadget: &Gadget, gap: Option<Gap>, context: Context) -> Result<Value, Error> {
    let game = gadget.game();
    lowbound_graph::limits::check(
        "elements",
        game.universe() as u64,
        MOST_ELEMENTS,
        "choose a smaller --n",
    )?;
    let Window { free, inputs } = Window::of(game, context.seed);
    let scene = Figure::new(gadget).legend(false).scene()?;
    let [values, witnesses, turns, runs, messages] = Default::default();
    let turn_numbers = HashMap::new();
    let mut table =
        Table { gadget, gap, scene, values, witnesses, turns, turn_numbers, runs, messages };
    let contenders = table.contenders(&inputs, context);

    let mut states = BTreeMap::new();
    for (i, input) in inputs.iter().enumerate() {
        let (present, value, witness) = table.solve(input)?;
        let runs: Vec<usize> = contenders.iter().map(|contender| contender.runs[i]).collect();
        states.insert(key(input), json!([input.answer(), present, value, witness, runs]));
    }
    let typical = game.typical(Answer::Hit, context.seed);
    let hits = || inputs.iter().filter(|input| input.answer() == Answer::Hit);
    let start =
        hits().find(|&hit| *hit == typical).or(hits().nth(hits().count() / 3)).or(inputs.first());
    let players: Vec<String> = game.players().map(|player| game.name_of(player)).collect();
    let sides = Answer::BOTH.map(|answer| {
        json!({"answer": answer, "words": game.describe(answer), "values": gap.map(|gap| brief(gadget.describe_side(gap.side(answer)), gadget.problem()))})
    });
    let picture = table.scene.live_picture();
    Ok(json!({
        "n": gadget.settings().n,
        "svg": picture.svg(),
        "width": (2.0 * picture.frame.half.x).round(),
        "players": players,
        "controls": controls(gadget, &inputs),
        "universe": game.universe(),
        "free": free,
        "padded": gadget.padded_to().is_some(),
        "sides": sides,
        "algorithms": Vec::from_iter(contenders.iter().map(Contender::describe)),
        "table": {
            "states": states,
            "start": start.map(key),
            "gadget": gadget.arguments(),
            "players": players,
            "algorithms": Vec::from_iter(contenders.iter().map(Contender::flags)),
            "values": table.values.items,
            "witnesses": table.witnesses.items,
            "turns": table.turns.items,
            "runs": table.runs.items,
            "messages": table.messages.items,
        },
    }))
}

/// The input as the page's address writes it: `sets=101.011`, `perm=2.1&index=2`.
fn key(input: &Input) -> String {
    let (raw, game) = (input.to_raw(), input.game());
    let bits = |(set, player): (&Vec<usize>, _)| {
        joined((1..=game.set_size(player)).map(|k| u8::from(set.contains(&k))), "")
    };
    let parts = [
        ("sets", joined(raw.sets.iter().zip(game.players()).map(bits), ".")),
        ("perm", joined(raw.perm.iter().flatten(), ".")),
        ("index", joined(raw.index, "")),
    ];
    joined(
        parts
            .iter()
            .filter(|part| !part.1.is_empty())
            .map(|(name, value)| format!("{name}={value}")),
        "&",
    )
}

/// A control for each part of the input, with the choices that the window has for it.
fn controls(gadget: &Gadget, inputs: &[Input]) -> Vec<Value> {
    let game = gadget.game();
    let raws: Vec<_> = inputs.iter().map(Input::to_raw).collect();
    let control = |(part, holder, name): (Part, Player, String)| {
        let (kind, choices) = match part {
            Part::Set => {
                let holds = |k| raws.iter().map(move |raw| raw.sets[holder.index()].contains(&k));
                let varies = |k| holds(k).any(|held| held) && !holds(k).all(|held| held);
                ("set", json!(Vec::from_iter((1..=game.set_size(holder)).map(varies))))
            }
            Part::Perm => {
                let images = |i: usize| {
                    BTreeSet::from_iter(raws.iter().filter_map(|raw| Some(raw.perm.as_ref()?[i])))
                };
                ("perm", json!(Vec::from_iter((0..game.universe()).map(images))))
            }
            Part::Index => {
                let has_cells = game.width() > 1 || game.permuter().is_some();
                let indices = BTreeSet::from_iter(raws.iter().filter_map(|raw| raw.index));
                let choice =
                    |index| json!({"index": index, "cell": has_cells.then(|| game.cell(index))});
                ("index", json!(Vec::from_iter(indices.into_iter().map(choice))))
            }
        };
        let mut letters = name.chars();
        let legend: String =
            letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect();
        json!({"kind": kind, "player": holder.index(), "legend": legend, "choices": choices, "cell_names": game.cell_names()})
    };
    game.parts().into_iter().map(control).collect()
}

impl Contender {
    fn describe(&self) -> Value {
        let passes =
            self.options.passes.map(|passes| format!(", {}", counted(passes as u64, "pass")));
        json!({"id": self.algorithm.name, "name": format!("{}{}", self.algorithm, passes.unwrap_or_default())})
    }

    fn flags(&self) -> String {
        let mut flags = format!("--algorithm {}", shell_word(&self.algorithm.to_string()));
        flags.extend(self.options.passes.map(|passes| format!(" --passes {passes}")));
        let seeded = self.options.seed != lowbound_graph::seed::DEFAULT;
        flags.extend(seeded.then(|| format!(" --seed {}", self.options.seed)));
        flags
    }
}

impl Table<'_> {
    /// The graph as hexadecimal digits, and the numbers of its value and its witness.
    fn solve(&mut self, input: &Input) -> Result<(String, usize, usize), Error> {
        let (graph, problem) = (self.gadget.instance(input), self.gadget.problem());
        let solution =
            problem.solve_within(&graph, None).map_err(|why| Error::Unsuitable(why.to_string()))?;
        let unshifted = self.gadget.unshifted(solution.value, input);
        let present: Vec<bool> = self.scene.presence(&graph).collect();
        let digit = |bits: &[bool]| {
            format!("{:x}", bits.iter().rev().fold(0, |sum, &bit| 2 * sum + u8::from(bit)))
        };
        let side = self
            .gap
            .and_then(|gap| Answer::BOTH.into_iter().find(|&a| gap.side(a).contains(unshifted)));
        let witness = solution.witness.filter(|witness| !witness.vertices().is_empty());
        let witness = witness.map_or(json!({"name": "", "vertices": [], "edges": []}), |witness| {
            let edges = self.scene.edges_along(&witness.edges(problem));
            json!({"name": witness_name(&witness, problem), "vertices": witness.highlight(), "edges": edges})
        });
        let mut text = brief(problem.describe(solution.value), problem);
        text.extend(
            self.gadget
                .shift_name()
                .map(|name| format!(", with {name} = {}", self.gadget.shift(input))),
        );
        let value = json!({"text": text, "side": side});
        Ok((
            present.chunks(4).map(digit).collect(),
            self.values.number(value),
            self.witnesses.number(witness),
        ))
    }

    /// The first few algorithms that finish in a few turns on every input.
    fn contenders(&mut self, inputs: &[Input], context: Context) -> Vec<Contender> {
        let mut contenders = Vec::new();
        for algorithm in super::measurements::contenders(self.gadget, context) {
            let passes = if self.gadget.game().covers_passes(2) { 2 } else { 1 };
            let mut options = Options::default()
                .with_seed(context.seed)
                .with_passes(algorithm.trades_passes.then_some(passes));
            options.keep_messages = true;
            let play = |input| lowbound_protocol::run(self.gadget, input, algorithm, &options).ok();
            let short = inputs.iter().map(|input| {
                play(input).filter(|t| {
                    t.turns.len() <= MOST_TURNS.max(t.streams.len())
                        && t.largest_message_bits() <= MOST_BITS
                })
            });
            if let Some(transcripts) = short.collect::<Option<Vec<_>>>() {
                let runs = inputs
                    .iter()
                    .zip(&transcripts)
                    .map(|(input, run)| self.run(input, run))
                    .collect();
                contenders.push(Contender { algorithm, options, runs });
            }
            if contenders.len() == MOST_ALGORITHMS {
                break;
            }
        }
        contenders
    }

    fn run(&mut self, input: &Input, transcript: &Transcript) -> usize {
        let turns = input.shares().iter().zip(&transcript.streams).map(|(share, stream)| {
            let describe = || self.turns.number(turn(self.gadget, &self.scene, stream));
            *self.turn_numbers.entry((transcript.model, share.clone())).or_insert_with(describe)
        });
        let turns: Vec<usize> = turns.collect();
        let contents = transcript.messages().filter_map(|(_, message)| message.content.as_ref());
        let written = contents
            .map(|bits| bits.iter().map(|bit| if bit { '1' } else { '0' }).collect::<String>());
        let messages: Vec<usize> = written.map(|bits| self.messages.number(bits.into())).collect();
        let problem = self.gadget.problem();
        let verdict = format!(
            "The algorithm says “{}”, so the answer given is “{}”. That is {}.",
            brief(transcript.said(self.gadget), problem),
            self.gadget.game().describe(transcript.answer),
            if transcript.correct { "correct" } else { "wrong" },
        );
        self.runs.number(json!({"turns": turns, "messages": messages, "verdict": verdict}))
    }
}

/// What one player streams, in words and as parts of the scene.
fn turn(gadget: &Gadget, scene: &Scene, stream: &Stream) -> Value {
    let (mut items, mut vertices, mut pairs, mut marks) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let link = if gadget.is_directed() { '→' } else { '–' };
    let _ = stream.play(|item| {
        match item {
            Item::Edge(u, v) => {
                items.push(format!("{}{link}{}", gadget.label(u), gadget.label(v)));
                pairs.push((u, v));
            }
            Item::Change(u, v, amount) => {
                items.push(format!("{}{link}{} ({amount:+})", gadget.label(u), gadget.label(v)));
                pairs.push((u, v));
            }
            Item::Vertex(v, neighbours) => {
                let names = neighbours.iter().map(|&u| gadget.label(u));
                items.push(format!("{}: [{}]", gadget.label(v), joined(names, ", ")));
                vertices.push(v);
                pairs.extend(neighbours.iter().map(|&u| (v, u)));
            }
            Item::Mark(mark, v) => {
                items.push(format!("{mark}: {}", gadget.label(v)));
                marks.push((mark, v));
            }
            _ => {}
        }
        Ok::<(), ()>(())
    });
    let mut edges = scene.edges_along(&pairs);
    edges.sort_unstable();
    edges.dedup();
    let counts = [(vertices.len(), "vertex"), (edges.len(), "edge"), (marks.len(), "mark")];
    let counts = counts.iter().filter(|&&(count, noun)| count > 0 || noun == "edge");
    let summary = format!(
        "streams {}",
        joined(counts.map(|&(count, noun)| counted(count as u64, noun)), ", ")
    );
    if vertices.is_empty() {
        vertices = pairs
            .iter()
            .flat_map(|&(u, v)| [u, v])
            .chain(marks.iter().map(|mark| mark.1))
            .collect();
        vertices.sort_unstable();
        vertices.dedup();
    }
    edges.extend(scene.marks_among(&marks));
    json!({"summary": summary, "items": items.join("; "), "vertices": vertices, "edges": edges})
}
