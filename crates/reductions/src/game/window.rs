//! The inputs that a page's controls offer: few enough to solve them all beforehand.

use super::parts::Parts;
use super::{Answer, Game, Input};

/// The inputs of a game that differ from a fixed one in the first few elements only.
#[derive(Clone, Debug)]
pub struct Window {
    /// How many elements can be changed.
    pub free: usize,
    /// The inputs, with both answers among them.
    pub inputs: Vec<Input>,
}

impl Window {
    /// The most inputs in a window.
    pub const MOST_INPUTS: u64 = 4_608;

    /// Whether a window holds every input of `game`.
    pub fn holds_all_of(game: &Game) -> bool {
        game.input_count().is_some_and(|count| count <= Window::MOST_INPUTS)
    }

    /// The widest window on `game`.
    pub fn of(game: &Game, seed: u64) -> Window {
        if Window::holds_all_of(game) {
            let inputs = game.inputs().into_iter().flatten().collect();
            return Window { free: game.universe(), inputs };
        }
        let narrowed = (1..game.universe().min(17)).rev().map(|k| game.definition().narrowed(k));
        match narrowed.flatten().find(Window::holds_all_of) {
            Some(small) => Window::widening(&small, &game.typical(Answer::Miss, seed)),
            None => Window::around_samples(game, seed),
        }
    }

    /// Each input of `small`, with the other elements as in `rest`.
    fn widening(small: &Game, rest: &Input) -> Window {
        let game = rest.game();
        let free = small.universe();
        let widened = |input: Input| {
            let mut parts = with_first(rest.parts(), free, |set, k| input.parts().sets[set][k]);
            parts.index = input.parts().index;
            if game.permuter().is_some() {
                parts.perm = input.parts().perm.clone();
                parts.perm.extend(free + 1..=game.universe());
            }
            game.checked(parts).ok()
        };
        Window { free, inputs: small.inputs().into_iter().flatten().filter_map(widened).collect() }
    }

    /// Every choice of the sets' first elements, in the sample where that best mixes the answers.
    fn around_samples(game: &Game, seed: u64) -> Window {
        let bits = Window::MOST_INPUTS.ilog2() as usize;
        let free = (bits / game.set_count().max(1)).min(game.universe());
        let around = |rest: &Input| -> Vec<Input> {
            let choice = |number: usize| {
                with_first(rest.parts(), free, |set, k| number >> (set * free + k) & 1 == 1)
            };
            let mut choices: Vec<Parts> = (0..1 << (free * game.set_count())).map(choice).collect();
            choices.dedup();
            choices.into_iter().filter_map(|parts| game.checked(parts).ok()).collect()
        };
        let count =
            |inputs: &[Input], answer| inputs.iter().filter(|i| i.answer() == answer).count();
        let samples = (0..8).map(|i| game.typical(Answer::from_hit(i % 2 == 0), seed ^ (i / 2)));
        let best = samples
            .map(|rest| around(&rest))
            .max_by_key(|inputs| count(inputs, Answer::Hit).min(count(inputs, Answer::Miss)));
        let mut inputs = best.unwrap_or_default();
        for answer in Answer::BOTH {
            if count(&inputs, answer) == 0 {
                inputs.push(game.typical(answer, seed));
            }
        }
        Window { free, inputs }
    }
}

/// `rest`, with the first `free` elements of each set as `holds` says.
fn with_first(rest: &Parts, free: usize, holds: impl Fn(usize, usize) -> bool) -> Parts {
    let mut parts = rest.clone();
    for (number, set) in parts.sets.iter_mut().enumerate() {
        for element in 0..free.min(set.len()) {
            set.set(element, holds(number, element));
        }
    }
    parts
}
