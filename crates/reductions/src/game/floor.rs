//! What a game demands of every protocol: floors that are proved, and shapes that are not floors.

use super::Game;

/// A number of bits that is known from communication complexity, never from an experiment.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Floor {
    /// The number of bits, on the worst input. One input may need fewer.
    pub bits: f64,
    /// Whether `bits` is a proved bound with its real constant. If not it is an asymptotic shape,
    /// whose height means nothing, and it must be shown as "shape only".
    pub proved: bool,
    /// The formula, with the model and the error that it holds for. N is the size of the universe.
    pub label: String,
    /// Where the bound comes from.
    pub source: &'static str,
    /// How it grows with the universe, among a fixed number of players.
    #[doc(hidden)]
    pub growth: Growth,
}

/// A quantity to a power, times its logarithm to a power. The first that differs decides the order.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Growth {
    /// The power of the quantity.
    pub power: f64,
    /// The power of its logarithm.
    pub logs: f64,
}

impl Floor {
    /// A bound with its real constant, which grows like the universe.
    pub(super) fn exact(bits: f64, label: &str, source: &'static str) -> Floor {
        let growth = Growth { power: 1.0, logs: 0.0 };
        Floor { bits, proved: true, label: label.to_owned(), source, growth }
    }

    /// A bound up to a constant factor, which grows like the universe.
    pub(super) fn rough(bits: f64, formula: &str, scope: &str, source: &'static str) -> Floor {
        let label = format!("{formula} ({scope}; shape only)");
        Floor { proved: false, ..Floor::exact(bits, &label, source) }
    }

    pub(super) fn growing(self, power: f64, logs: f64) -> Floor {
        Floor { growth: Growth { power, logs }, ..self }
    }

    /// The floor for protocols that err with this probability, or for deterministic ones. There is
    /// none for a custom game, nor for a game that is easy for such protocols.
    pub fn known(game: &Game, error: Option<f64>) -> Option<Floor> {
        match error {
            Some(error) => game.definition().randomised_floor(error),
            None => game.definition().deterministic_floor(),
        }
    }

    /// What the whole transcript of a deterministic protocol must hold. For a one-way game this is
    /// Alice's one message, and it says nothing of an algorithm that makes several passes. It is 0
    /// bits where none is [known](Floor::known).
    pub fn deterministic(game: &Game) -> Floor {
        Floor::known(game, None).unwrap_or_else(Floor::none)
    }

    /// The same for a protocol that may err with probability `error`, which is below one half.
    pub fn randomised(game: &Game, error: f64) -> Floor {
        Floor::known(game, Some(error)).unwrap_or_else(Floor::none)
    }

    /// The asymptotic shape of the game's randomised complexity.
    pub fn shape(game: &Game) -> Floor {
        game.definition().shape().unwrap_or_else(Floor::none)
    }

    fn none() -> Floor {
        Floor { proved: false, ..Floor::exact(0.0, "none is known", "").growing(0.0, 0.0) }
    }

    /// What follows for the memory of an algorithm with this many passes: the transcript is shared
    /// among kp − 1 messages. There is no bound for more passes than the game covers.
    pub fn per_message(&self, game: &Game, passes: usize) -> Option<Floor> {
        let messages = (game.player_count() * passes.max(1) - 1) as f64;
        game.covers_passes(passes).then(|| Floor { bits: self.bits / messages, ..self.clone() })
    }

    /// The best chance of success that one message of `bits` allows on uniform inputs: the 1 − ε at
    /// which the floor is `bits`. Only a game with a proved floor for each ε has such a curve.
    pub fn best_success(game: &Game, bits: f64) -> Option<f64> {
        let (mut low, mut high) = (0.0, 0.5);
        for _ in 0..50 {
            let error = (low + high) / 2.0;
            match Floor::known(game, Some(error)).filter(|floor| floor.proved)?.bits > bits {
                true => low = error,
                false => high = error,
            }
        }
        Some(1.0 - low)
    }
}
