//! One run of a sweep, with all that is needed to plot or repeat it.

use std::fmt;

use lowbound_graph::Model;
use lowbound_reductions::{Game, GameKind};

use crate::{Declaration, Floor, Options};

/// The version of the CSV format that this release writes. It reads the earlier ones too.
pub const FORMAT: u64 = 2;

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

    /// The game whose floors apply: none without players, or for a printed text, whose gap may fail.
    pub fn game(&self) -> Option<Game> {
        Some(match self.game.filter(|_| !self.as_printed)? {
            GameKind::Disj if self.non_empty => Game::non_empty_disj(self.universe),
            GameKind::Disj => Game::disj(self.universe),
            GameKind::MultiDisj => Game::multi_disj(self.players, self.universe),
            GameKind::Index => Game::index(self.universe),
            GameKind::Perm => Game::perm(self.universe),
            _ => return None,
        })
    }

    /// The floor or shape for this row's transcript, at error 1/3 if the algorithm is randomised.
    /// There is none without players, or for several passes on a one-way game.
    pub fn transcript_floor(&self) -> Option<Floor> {
        let game = self.game().filter(|game| !game.is_one_way() || self.most_passes() == 1)?;
        Some(if self.randomised {
            Floor::randomised(&game, 1.0 / 3.0)
        } else {
            Floor::deterministic(&game)
        })
    }

    /// The same for the memory, given the passes allowed or else those made.
    pub fn state_floor(&self) -> Option<Floor> {
        self.transcript_floor()?.per_message(&self.game()?, self.most_passes())
    }

    fn most_passes(&self) -> usize {
        self.passes.unwrap_or(self.passes_used).max(1)
    }
}
