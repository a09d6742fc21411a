//! The floor that stands beside a memory.

use lowbound_graph::text::counted;
use lowbound_protocol::{Declaration, Floor};
use lowbound_reductions::Gadget;
use serde::Serialize;

#[derive(Debug, Serialize)]
pub(super) struct Beside {
    /// Where to draw it, if it binds this algorithm and its constant is known.
    pub(super) bits: Option<u64>,
    pub(super) words: String,
}

/// The floor for `algorithm` with this many passes, on a gadget whose reduction `holds` or not.
pub(super) fn beside(
    gadget: &Gadget,
    holds: bool,
    algorithm: &Declaration,
    passes: usize,
) -> Beside {
    let game = gadget.game();
    let none = |why: &str| Beside { bits: None, words: format!("No floor is drawn: {why}.") };
    if !holds {
        return none("the reduction has not been shown to hold");
    }
    let Some(total) = Floor::known(game, None).filter(|floor| floor.proved) else {
        let shape = Floor::shape(game);
        return match shape.bits > 0.0 {
            true => none(&format!("for N elements the game needs {}", shape.label)),
            false => none("none is known for this game"),
        };
    };
    let Some(each) = total.per_message(game, passes) else {
        return none("the game does not cover this many passes");
    };
    if algorithm.randomised {
        return none("the one with a known constant is for deterministic algorithms");
    }
    let bits = each.bits.ceil() as u64;
    let least = counted(bits, "bit");
    let messages = game.player_count() * passes - 1;
    let words = match messages {
        1 => format!(
            "Floor: every correct deterministic one-pass algorithm sends {least} or more on some input."
        ),
        _ => format!(
            "Floor: {messages} messages share the game’s {}, so every correct deterministic algorithm \
             with {} sends {least} or more in one of them, on some input.",
            counted(total.bits.ceil() as u64, "bit"),
            counted(passes as u64, "pass"),
        ),
    };
    Beside { bits: Some(bits), words }
}
