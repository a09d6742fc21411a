//! What an algorithm knows for free.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use lowbound_graph::text::excerpt;
use lowbound_graph::{Extras, Model, Problem, seed};
use lowbound_reductions::Gap;

use crate::{Carriers, Error, Options};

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

impl Public {
    pub(crate) fn new(
        vertices: usize,
        problem: &Problem,
        model: Model,
        params: &BTreeMap<String, String>,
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
            params: params.clone(),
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
