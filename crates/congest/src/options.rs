//! The choices that a run leaves to the user.

use lowbound_graph::seed;

/// How to run an algorithm.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The bits that a link carries in a round. By default one identity: ⌈log₂ n⌉.
    pub bandwidth: Option<u64>,
    /// How often a randomised algorithm is repeated. By default enough for probability 2/3.
    pub repetitions: Option<u64>,
    /// The seed from which each node draws its own random bits.
    pub seed: u64,
}

impl Default for Options {
    fn default() -> Self {
        Options { bandwidth: None, repetitions: None, seed: seed::DEFAULT }
    }
}

impl Options {
    /// The same with this bandwidth.
    #[must_use]
    pub fn with_bandwidth(self, bandwidth: impl Into<Option<u64>>) -> Self {
        Options { bandwidth: bandwidth.into(), ..self }
    }

    /// The same with this number of repetitions.
    #[must_use]
    pub fn with_repetitions(self, repetitions: impl Into<Option<u64>>) -> Self {
        Options { repetitions: repetitions.into(), ..self }
    }

    /// The same with this seed.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Options { seed, ..self }
    }
}
