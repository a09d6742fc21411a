//! What a game demands of every protocol: floors that are proved, and shapes that are not floors.

use lowbound_reductions::{Game, GameKind};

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
}

impl Floor {
    /// What the whole transcript of a deterministic protocol must hold. For a one-way game this is
    /// Alice's one message, and it says nothing of an algorithm that makes several passes.
    pub fn deterministic(game: &Game) -> Floor {
        let n = game.universe() as f64;
        let proved = |bits, label: &str| Floor { bits, proved: true, label: label.to_owned() };
        match game.kind() {
            // Two of the 2^N pairs (S, complement of S) of the fooling set are excluded.
            GameKind::Disj if game.needs_non_empty_sets() => {
                proved(n - 1.0, "N − 1 (deterministic DISJ without empty sets)")
            }
            GameKind::Disj => proved(n, "N (deterministic DISJ)"),
            GameKind::Index => proved(n, "N (deterministic one-way INDEX)"),
            GameKind::Perm => proved(log_factorial(n), "log₂ n! (deterministic one-way PERM)"),
            _ => Floor::shape(game),
        }
    }

    /// The same for a protocol that may err with probability `error`, which is below one half.
    pub fn randomised(game: &Game, error: f64) -> Floor {
        if game.kind() != GameKind::Index {
            return Floor::shape(game);
        }
        Floor {
            bits: (1.0 - entropy(error.clamp(0.0, 0.5))) * game.universe() as f64,
            proved: true,
            label: format!("(1 − H(ε))·N (one-way INDEX at error ε = {error:.2})"),
        }
    }

    /// The asymptotic shape of the game's randomised complexity.
    pub fn shape(game: &Game) -> Floor {
        let (n, k) = (game.universe() as f64, game.player_count() as f64);
        let (bits, formula) = match game.kind() {
            GameKind::MultiDisj => (n / k, "N/k (promise MULTI-DISJ"),
            GameKind::Perm => (n * n.log2(), "n log n (randomised one-way PERM"),
            GameKind::Index => (n, "N (randomised one-way INDEX"),
            _ => (n, "N (randomised DISJ"),
        };
        Floor { bits, proved: false, label: format!("{formula}; shape only)") }
    }

    /// What follows for the memory of an algorithm with this many passes: the transcript is shared
    /// among kp − 1 messages. There is no bound for several passes on a one-way game.
    pub fn per_message(&self, game: &Game, passes: usize) -> Option<Floor> {
        let messages = (game.player_count() * passes.max(1) - 1) as f64;
        (passes <= 1 || !game.is_one_way())
            .then(|| Floor { bits: self.bits / messages, ..self.clone() })
    }

    /// The best chance of success that one message of `bits` allows on uniform inputs of INDEX: the
    /// 1 − ε at which (1 − H(ε))·N is `bits`. The other games have no such curve.
    pub fn best_success(game: &Game, bits: f64) -> Option<f64> {
        let (mut low, mut high) = (0.0, 0.5);
        for _ in 0..50 {
            let error = (low + high) / 2.0;
            match (1.0 - entropy(error)) * game.universe() as f64 > bits {
                true => low = error,
                false => high = error,
            }
        }
        (game.kind() == GameKind::Index).then_some(1.0 - low)
    }
}

/// The binary entropy H.
fn entropy(chance: f64) -> f64 {
    [chance, 1.0 - chance].into_iter().filter(|&p| p > 0.0).map(|p| -p * p.log2()).sum()
}

/// log₂ n!, from below for large n (Robbins's form of Stirling's formula).
fn log_factorial(n: f64) -> f64 {
    if n <= 256.0 {
        return (2..=n as u32).map(|factor| f64::from(factor).log2()).sum();
    }
    (n * n.ln() - n + (std::f64::consts::TAU * n).ln() / 2.0 + 1.0 / (12.0 * n + 1.0)) / 2f64.ln()
}
