//! One run of a sweep, with all that is needed to plot or repeat it.

use std::fmt;

use lowbound_graph::Model;
use lowbound_graph::text::joined;
use lowbound_reductions::{Gadget, Game, GameKind};
use serde_json::{Map, Value, json};

use crate::{Declaration, Floor, Options};

/// The version of the CSV format that this release writes. It reads the earlier ones too.
pub const FORMAT: u64 = 2;

/// The key among a game's parameters for the bits that its players announce.
const ANNOUNCED: &str = "announced_bits";

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Outcome {
    /// With an answer, right or wrong.
    Answered,
    /// The memory did not fit the budget.
    OverBudget,
    /// The passes allowed were too few.
    OutOfPasses,
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Outcome::Answered => "answered",
            Outcome::OverBudget => "over-budget",
            Outcome::OutOfPasses => "out-of-passes",
        })
    }
}

/// One run. The fields are the columns of the CSV file, which begins with `format`.
///
/// Unless the outcome is [`Outcome::Answered`], the answer is empty and not correct, and the passes
/// used and the bits are 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Row {
    /// Its place in the sweep, counting from 1.
    pub job: usize,
    /// The id of the construction or the random family.
    pub reduction: String,
    /// The pattern, or nothing.
    pub pattern: String,
    /// The parameters, as `r=8 s=2`.
    pub params: String,
    /// Whether the construction followed the printed text.
    pub as_printed: bool,
    /// The question asked of the graph.
    pub problem: String,
    /// The algorithm with its parameters.
    pub algorithm: String,
    /// Whether the algorithm's answer depends on the seed.
    pub randomised: bool,
    /// The model in which the graph was streamed.
    pub model: Model,
    /// The paper's n.
    pub n: usize,
    /// The number of vertices.
    pub vertices: usize,
    /// The passes allowed, if the algorithm was given a number.
    pub passes: Option<usize>,
    /// The bits of memory allowed, if there was a budget.
    pub budget: Option<u64>,
    /// The trial, counting from 1.
    pub trial: usize,
    /// The seed that gives this trial's input and random choices.
    pub seed: u64,
    /// The true answer: `hit` or `miss`, or with no players the problem's value.
    pub expected: String,
    /// The algorithm's answer, in the same words.
    pub answer: String,
    /// Whether the two agree.
    pub correct: bool,
    /// How the run ended.
    pub outcome: Outcome,
    /// The passes made.
    pub passes_used: usize,
    /// The largest size of the memory that was measured.
    pub peak_state_bits: u64,
    /// The length of the longest message; 0 with no players.
    pub largest_message_bits: u64,
    /// The length of all messages together; 0 with no players.
    pub transcript_bits: u64,
    /// The game, unless there were no players.
    pub game: Option<GameKind>,
    /// The number of players.
    pub players: usize,
    /// The size of the game's universe.
    pub universe: usize,
    /// Whether the game excludes empty sets.
    pub non_empty: bool,
    /// Whatever else it takes to name the game, or nothing.
    pub game_params: String,
    /// Whether the memory was measured after every item. If not, as in every row of format 1, the
    /// true peak is at least `peak_state_bits`.
    pub peak_exact: bool,
    /// The length of the vertex set that the algorithm was given for free; 0 if there was none, and
    /// in format 1, which did not record it.
    pub hint_bits: u64,
}

impl Row {
    /// A run that has not been made yet.
    pub(super) fn new(reduction: &str, algorithm: &Declaration, options: &Options) -> Self {
        Row {
            job: 0,
            reduction: reduction.to_owned(),
            pattern: String::new(),
            params: String::new(),
            as_printed: false,
            problem: String::new(),
            algorithm: algorithm.to_string(),
            randomised: algorithm.randomised,
            model: algorithm.model,
            n: 0,
            vertices: 0,
            passes: options.passes,
            budget: options.budget,
            trial: 0,
            seed: options.seed,
            expected: String::new(),
            answer: String::new(),
            correct: false,
            outcome: Outcome::Answered,
            passes_used: 0,
            peak_state_bits: 0,
            largest_message_bits: 0,
            transcript_bits: 0,
            game: None,
            players: 0,
            universe: 0,
            non_empty: false,
            game_params: String::new(),
            peak_exact: false,
            hint_bits: 0,
        }
    }

    /// Fills in the columns from which [`Row::game`] and the floors are worked out.
    pub(super) fn record_game(&mut self, gadget: &Gadget) {
        let game = gadget.game();
        (self.game, self.players) = (Some(game.kind()), game.player_count());
        self.universe = game.universe();
        self.non_empty = game.needs_non_empty_sets();
        let mut keys = game.to_keys();
        // The first four have columns of their own. No floor depends on a grid, or on a formula.
        let elsewhere = ["kind", "players", "universe", "non_empty", "width"];
        keys.retain(|key, value| !elsewhere.contains(&key.as_str()) && !value.is_string());
        if gadget.announced_bits() > 0 {
            keys.insert(ANNOUNCED.to_owned(), json!(gadget.announced_bits()));
        }
        self.game_params = joined(keys.iter().map(|(key, value)| format!("{key}={value}")), " ");
    }

    fn game_keys(&self) -> Map<String, Value> {
        let pairs = self.game_params.split_whitespace().filter_map(|pair| pair.split_once('='));
        pairs.map(|(key, value)| (key.to_owned(), value.parse().unwrap_or(json!(value)))).collect()
    }

    /// The game whose floors apply: none without players, for a custom game, or for a printed text,
    /// whose gap may fail.
    pub fn game(&self) -> Option<Game> {
        let mut keys = self.game_keys();
        keys.remove(ANNOUNCED);
        keys.insert("kind".to_owned(), json!(self.game.filter(|_| !self.as_printed)?));
        keys.insert("players".to_owned(), json!(self.players));
        keys.insert("universe".to_owned(), json!(self.universe));
        keys.insert("non_empty".to_owned(), json!(self.non_empty));
        Game::from_keys(keys).ok()
    }

    /// The floor or shape for this row's transcript, at error 1/3 if the algorithm is randomised.
    /// There is none without players, for more passes than the game covers, or if none is known.
    pub fn transcript_floor(&self) -> Option<Floor> {
        let game = self.game().filter(|game| game.covers_passes(self.most_passes()))?;
        Floor::known(&game, self.randomised.then_some(1.0 / 3.0))
    }

    /// The same for the memory, given the passes allowed or else those made. Announced numbers
    /// are part of the transcript, and not of the memory.
    pub fn state_floor(&self) -> Option<Floor> {
        let (game, mut floor) = (self.game()?, self.transcript_floor()?);
        if let Some(bits) = self.game_keys().get(ANNOUNCED).and_then(Value::as_f64) {
            floor.bits -= bits * (game.player_count() - 1) as f64;
            floor.label = floor.label.replacen(" (", " − announced bits (", 1);
        }
        floor.per_message(&game, self.most_passes()).filter(|floor| floor.bits > 0.0)
    }

    /// The passes that the run was allowed, or else those that it made.
    #[doc(hidden)]
    pub fn most_passes(&self) -> usize {
        self.passes.unwrap_or(self.passes_used).max(1)
    }
}
