//! What an algorithm knows for free.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use lowbound_graph::text::excerpt;
use lowbound_graph::{Extras, Mark, Model, Problem, seed};
use lowbound_reductions::{Gadget, Game, Gap, Guard};

use crate::{Declaration, Error, Options};

/// The public parameters of a run. Nothing here depends on a player's input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Public {
    /// The number of vertices, which are numbered from 0.
    pub vertices: usize,
    /// Whether the edges are arcs.
    pub directed: bool,
    /// How the graph arrives.
    pub model: Model,
    /// Whether the stream has weights, deletions or parallel edges.
    pub extras: Extras,
    /// The question.
    pub problem: Problem,
    /// The values that have to be told apart, when a gadget is played whose gap stands still.
    pub gap: Option<Gap>,
    /// The seed of the random choices, which all players share.
    pub seed: u64,
    /// The current pass, counting from 1.
    pub pass: usize,
    /// The most passes allowed, if a number was given.
    pub passes: Option<usize>,
    /// The most bits of memory allowed, if a number was given.
    pub budget: Option<u64>,
    /// The algorithm's own parameters.
    pub params: BTreeMap<String, String>,
    /// The vertices of the algorithm's [`Hint`](crate::Hint), in increasing order.
    pub hint: Vec<usize>,
    /// Given only to an algorithm that is declared to solve one family.
    #[doc(hidden)]
    pub carriers: Option<Arc<Carriers>>,
}

/// The items of a gadget's stream that depend on the input.
#[doc(hidden)]
#[derive(Debug)]
pub struct Carriers {
    /// The game that the guards speak of.
    pub game: Game,
    /// Each item with the condition under which it is streamed, in increasing order.
    pub guards: Vec<(Carrier, Guard)>,
}

/// An item that is streamed on some inputs only.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Carrier {
    /// An arc, or an edge with its smaller end first.
    Pair(usize, usize),
    /// A vertex's mark.
    Mark(Mark, usize),
}

impl Carriers {
    pub(crate) fn of(gadget: &Gadget) -> Result<Self, Error> {
        let edges = gadget.guarded_edges()?.into_iter();
        let pairs = edges.map(|edge| (Carrier::Pair(edge.ends.0, edge.ends.1), edge.guard));
        let marks =
            gadget.marks().iter().map(|(m, v, guard)| (Carrier::Mark(*m, *v), guard.clone()));
        let mut guards: Vec<(Carrier, Guard)> = pairs.chain(marks).collect();
        guards.sort_by_key(|(carrier, _)| *carrier);
        guards.dedup_by(|again, kept| {
            if again.0 == kept.0 {
                kept.1 = kept.1.clone() | again.1.clone();
            }
            again.0 == kept.0
        });
        guards.retain(|(_, guard)| guard.constant().is_none());
        Ok(Carriers { game: *gadget.game(), guards })
    }
}

impl Public {
    pub(crate) fn new(
        vertices: usize,
        problem: &Problem,
        model: Model,
        algorithm: &Declaration,
        options: &Options,
    ) -> Self {
        Public {
            vertices,
            directed: false,
            extras: Extras::default(),
            model,
            problem: problem.clone(),
            gap: None,
            // The seed itself also draws random inputs, which the algorithm must not learn from it.
            seed: seed::derive(options.seed, &[u64::MAX]),
            pass: 1,
            passes: options.passes,
            budget: options.budget,
            params: algorithm.params.clone(),
            hint: Vec::new(),
            carriers: None,
        }
    }

    /// The parameter `key` as a whole number, if it was given.
    pub fn number(&self, key: &str) -> Result<Option<usize>, Error> {
        let parse = |text: &String| {
            text.parse::<u32>().map(|number| number as usize).map_err(|_| {
                let most = u32::MAX;
                let text = excerpt(text);
                Error::NotApplicable(format!(
                    "needs a whole number up to {most} for {key}, not `{text}`"
                ))
            })
        };
        self.params.get(key).map(parse).transpose()
    }

    /// This pass's part of `0..total`, when the passes allowed (by default one) share it evenly.
    pub fn share_of(&self, total: usize) -> Range<usize> {
        let size = total.div_ceil(self.passes.unwrap_or(1));
        total.min((self.pass - 1) * size)..total.min(self.pass * size)
    }

    /// A public random word, which is a function of the seed and `key` alone.
    #[inline]
    pub fn random_word(&self, key: &[u64]) -> u64 {
        // The finaliser of SplitMix64, applied once per word of the key.
        let mix = |word: u64| {
            let word = word.wrapping_add(0x9E37_79B9_7F4A_7C15);
            let word = (word ^ word >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
            let word = (word ^ word >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
            word ^ word >> 31
        };
        key.iter().fold(mix(self.seed), |word, &part| mix(word ^ part))
    }

    /// A public coin that comes up true with probability `chance`.
    #[inline]
    pub fn coin(&self, key: &[u64], chance: f64) -> bool {
        ((self.random_word(key) >> 11) as f64) < chance * (1u64 << 53) as f64
    }
}
