//! The record of one run among players.

use lowbound_graph::{Model, Solution, Stream};
use lowbound_reductions::{Answer, Gadget, Player};

use crate::Bits;

/// What is not counted. Whatever shows a number of bits should say so.
pub const FREE: &str =
    "The number of vertices, the pass number, the parameters and the seed are public and free.";

/// A peak as it is printed: `words` themselves if it is exact, and otherwise "at least" that.
pub fn peak_in_words(words: &str, exact: bool) -> String {
    if exact { words.to_owned() } else { format!("at least {words}") }
}

/// Everything that happened when an algorithm was played on one input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Transcript {
    /// The model in which the players streamed.
    pub model: Model,
    /// What each player streams, the same in every pass.
    pub streams: Vec<Stream>,
    /// The edges with which the last player then pads the graph.
    pub padding: Stream,
    /// The turns in order. Each but the last ends with a message.
    pub turns: Vec<Turn>,
    /// What the algorithm said of the graph.
    pub solution: Solution,
    /// What the last player concluded about the game.
    pub answer: Answer,
    /// Whether that is the game's answer.
    pub correct: bool,
    /// Whether it took more passes than the game covers, so that the game's bound does not apply.
    pub outside_bound: bool,
    /// How far the announced numbers moved the gap, as the last player worked it out.
    pub shift: i64,
    /// The vertices of the algorithm's hint, which were public.
    pub hint: Vec<usize>,
    /// The length of the hint, written as a set. It is no part of the memory or the messages.
    pub hint_bits: u64,
    /// Whether the memory was measured after every item. If not, the true peak may be higher.
    pub peak_exact: bool,
    /// Whether the algorithm found just the side of the gap, so that its value is only a stand-in.
    pub side_only: bool,
}

/// One player's turn in one pass.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Turn {
    /// The pass, counting from 1.
    pub pass: usize,
    /// Whose turn it is.
    pub player: Player,
    /// The number of items streamed: marks, and edges or vertices.
    pub items: usize,
    /// The largest size of the memory that was measured in the turn.
    pub peak_state_bits: u64,
    /// What the player then sent.
    pub message: Option<Message>,
}

/// What one player sends to the next.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Message {
    /// The receiver.
    pub to: Player,
    /// Its length.
    pub bits: u64,
    /// How many of its first bits are the running edge count that a padded gadget needs.
    pub count_bits: u64,
    /// How many of its next bits are announced numbers.
    pub announced_bits: u64,
    /// The bits themselves, if they are few or [`Options::keep_messages`](crate::Options) is set.
    pub content: Option<Bits>,
}

impl Transcript {
    /// What the algorithm said of the graph of `gadget`, in words.
    pub fn said(&self, gadget: &Gadget) -> String {
        match gadget.gap().filter(|_| self.side_only) {
            Some(gap) => gadget.describe_side(gap.side(self.answer)),
            None => gadget.problem().describe(self.solution.value),
        }
    }

    /// The number of passes made.
    pub fn passes(&self) -> usize {
        self.turns.last().map_or(0, |turn| turn.pass)
    }

    /// Each message, with the turn that it ends.
    pub fn messages(&self) -> impl Iterator<Item = (&Turn, &Message)> {
        self.turns.iter().filter_map(|turn| Some((turn, turn.message.as_ref()?)))
    }

    /// The length of all messages together.
    pub fn transcript_bits(&self) -> u64 {
        self.messages().map(|(_, message)| message.bits).sum()
    }

    /// The length of the longest message.
    pub fn largest_message_bits(&self) -> u64 {
        self.messages().map(|(_, message)| message.bits).max().unwrap_or(0)
    }

    /// The largest size of the memory that was measured, inside a turn or at its end. See
    /// [`Transcript::peak_exact`].
    pub fn peak_state_bits(&self) -> u64 {
        self.turns.iter().map(|turn| turn.peak_state_bits).max().unwrap_or(0)
    }
}
