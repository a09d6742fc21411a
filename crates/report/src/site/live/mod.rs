//! A gadget to play with: its graph on every input, its protocol step by step, and an algorithm
//! fooled under a shrinking budget.
//!
//! All of it is worked out here and goes into a table. `assets/live.js` describes the fields, and
//! the page only looks them up.

mod arrivals;
mod contender;
mod controls;
mod floor;
mod graphs;
mod look;
mod runs;
mod shelf;
mod slider;
mod window;

use std::collections::BTreeMap;

use lowbound_reductions::{Answer, Gadget, Gap, Input, Window};
use serde_json::{Value, json};

pub(super) use arrivals::Arrival;
pub(super) use contender::{Contender, Recorder};
use controls::{controls, key};
use graphs::Graphs;
pub(super) use look::Look;
use runs::Runs;
pub(super) use slider::Slider;
pub(super) use window::playable;

use super::Context;
use crate::Error;
use crate::figure::{Scene, brief};
use crate::picture::Picture;

/// Elements whose bits a page shows.
const MOST_ELEMENTS: u64 = 64;
/// The algorithms that can be watched.
const MOST_ALGORITHMS: usize = 4;
/// Past this many inputs times edges and vertices, only the pair is traced item by item.
const MOST_TRACED: usize = 1_500;

pub(super) struct Live {
    pub(super) gadget: Gadget,
    /// The declared gap, or else the one that was seen.
    pub(super) gap: Option<Gap>,
    pub(super) look: Look,
    /// A hit, on which the page opens, and a miss that is much like it.
    pub(super) pair: [Input; 2],
    /// The algorithms to watch. One that takes too long on some input is left out.
    pub(super) contenders: Vec<Contender>,
    /// Whether every input has the memory after each item, and not only the pair.
    pub(super) traces_all: bool,
    pub(super) slider: Option<Slider>,
    /// Whether the reduction was verified, without which the game's floor says nothing of memory.
    pub(super) holds: bool,
    window: Window,
}

impl Live {
    /// The gadget alone, with no algorithm.
    pub(super) fn new(gadget: Gadget, context: Context) -> Result<Live, Error> {
        let game = gadget.game();
        let elements = game.universe() as u64;
        lowbound_graph::limits::check("elements", elements, MOST_ELEMENTS, "choose a smaller --n")?;
        let window = Window::of(game, context.seed);
        let size = gadget.vertex_count() + gadget.guarded_edge_count() as usize;
        Ok(Live {
            gap: gadget.gap(),
            look: Look::default(),
            pair: pair(&gadget, &window.inputs, context),
            contenders: Vec::new(),
            traces_all: window.inputs.len() * size <= MOST_TRACED,
            slider: None,
            holds: true,
            window,
            gadget,
        })
    }

    /// The gadget with whatever algorithms suit it.
    pub(super) fn with_algorithms(
        gadget: Gadget,
        holds: bool,
        context: Context,
    ) -> Result<Live, Error> {
        let mut live = Live { holds, ..Live::new(gadget, context)? };
        let passes = if live.gadget.game().covers_passes(2) { 2 } else { 1 };
        for algorithm in super::measurements::contenders(&live.gadget, context) {
            let model = live.gadget.stream_model();
            live.contenders.push(Contender::new(algorithm.clone(), passes, model, context));
        }
        live.slider = holds.then(|| Slider::new(&live.gadget, context).ok()).flatten();
        Ok(live)
    }

    /// The floor that stands beside the memory of `contender`, in a sentence.
    pub(super) fn floor(&self, contender: &Contender, passes: usize) -> String {
        floor::beside(&self.gadget, self.holds, &contender.algorithm, passes).words
    }

    /// The picture without guards, for the figures that show one input's graph, if it differs from
    /// that of `scene` and numbers its parts alike.
    fn plain_picture(&self, scene: &Scene) -> Result<Option<Picture>, Error> {
        let look = self.look.for_instances(&self.gadget);
        if look == self.look {
            return Ok(None);
        }
        let plain = look.scene(&self.gadget, None)?;
        // A mark that finds no room is left out, and then the later ones have other numbers.
        let mut marks = self.gadget.marks().iter().map(|&(mark, v, _)| [(mark, v)]);
        let is_alike = marks.all(|mark| plain.marks_among(&mark) == scene.marks_among(&mark));
        Ok(is_alike.then(|| look.finish(plain.live_picture())))
    }

    /// What `templates/live.html` needs.
    pub(super) fn data(&self) -> Result<Value, Error> {
        let (gadget, inputs) = (&self.gadget, &self.window.inputs);
        let game = gadget.game();
        let scene = self.look.scene(gadget, None)?;
        let mut runs = Runs::new(self, &scene);
        let played = self.contenders.iter().filter_map(|contender| runs.add(contender, inputs));
        let (algorithms, numbers): (Vec<_>, Vec<_>) = played.take(MOST_ALGORITHMS).unzip();
        let mut graphs = Graphs::new(gadget, self.gap, &scene)?;
        let mut states = BTreeMap::new();
        for (i, input) in inputs.iter().enumerate() {
            let (present, [value, witness, tint]) = graphs.add(input)?;
            let runs: Vec<usize> = numbers.iter().map(|numbers| numbers[i]).collect();
            states.insert(key(input), json!([input.answer(), present, value, witness, tint, runs]));
        }
        let players: Vec<String> = game.players().map(|player| game.name_of(player)).collect();
        let sides = Answer::BOTH.map(|answer| {
            let values = self.gap.map(|gap| gadget.describe_side(gap.side(answer)));
            let values = values.map(|values| brief(values, gadget.problem()));
            json!({"answer": answer, "words": game.describe(answer), "values": values})
        });
        let pair = self.pair.each_ref().map(|input| {
            let truth = game.describe(input.answer());
            json!({"key": key(input), "input": input.to_string(), "truth": truth})
        });
        let picture = self.look.finish(scene.live_picture());
        let plain = self.plain_picture(&scene)?;
        let width = |picture: &Picture| (2.0 * picture.frame.half.x).round();
        let table = json!({
            "states": states,
            "start": key(&self.pair[0]),
            "gadget": gadget.arguments(),
            "players": players,
            "shared": graphs.shared(),
            "values": graphs.values,
            "witnesses": graphs.witnesses,
            "tints": graphs.tints,
            "algorithms": algorithms,
            "items": runs.items,
            "turns": runs.turns,
            "runs": runs.runs,
            "memories": runs.memories,
            "verdicts": runs.verdicts,
            "slider": self.slider,
        });
        Ok(json!({
            "n": gadget.settings().n,
            "svg": picture.svg(),
            "width": width(&picture),
            "plain_svg": plain.as_ref().map(|plain| plain.svg()),
            "plain_width": width(plain.as_ref().unwrap_or(&picture)),
            "players": players,
            "controls": controls(gadget, inputs),
            "universe": game.universe(),
            "free": self.window.free,
            "padded": gadget.padded_to().is_some(),
            "has_shared": !graphs.shared().is_empty(),
            "sides": sides,
            "pair": pair,
            "algorithms": algorithms,
            "slider": self.slider,
            "table": script_safe(&table),
        }))
    }
}

/// JSON that cannot end the `<script>` element that holds it.
fn script_safe(table: &Value) -> String {
    table.to_string().replace('<', r"\u003c")
}

/// A typical hit among `inputs`, and the miss that differs least from it.
fn pair(gadget: &Gadget, inputs: &[Input], context: Context) -> [Input; 2] {
    let side = |answer| inputs.iter().filter(move |input| input.answer() == answer);
    let hits: Vec<&Input> = side(Answer::Hit).collect();
    let typical = gadget.game().typical(Answer::Hit, context.seed);
    let hit = match hits.get(hits.len() / 3) {
        Some(&other) if !hits.contains(&&typical) => other.clone(),
        _ => typical,
    };
    let written = key(&hit);
    let distance =
        |miss: &&Input| key(miss).bytes().zip(written.bytes()).filter(|(a, b)| a != b).count();
    let miss = side(Answer::Miss).min_by_key(distance).cloned();
    [hit, miss.unwrap_or_else(|| gadget.game().typical(Answer::Miss, context.seed))]
}
