//! The choices made for one run.

use lowbound_graph::limits::check;
use lowbound_graph::{Model, seed};

use crate::{Error, limits};

/// The choices made for one run. Start from the default and set its fields.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The most passes allowed. An algorithm that trades space against passes plans for this many.
    pub passes: Option<usize>,
    /// The most bits that the encoded memory may take after any item.
    pub budget: Option<u64>,
    /// The seed of the algorithm's random choices.
    pub seed: u64,
    /// The strongest stream model on offer, if it is to be weaker than the gadget's.
    pub model: Option<Model>,
    /// A seed for the order in which a plain graph arrives; without one, in the vertices' order.
    pub shuffle: Option<u64>,
    /// Whether to encode, drop and decode the memory after every item. The peak is then exact for
    /// any algorithm, and the time is the stream's length times the memory's size.
    pub every_item: bool,
    /// Whether the transcript keeps the content of long messages too.
    pub keep_messages: bool,
}

impl Default for Options {
    fn default() -> Self {
        Options {
            passes: None,
            budget: None,
            seed: seed::DEFAULT,
            model: None,
            shuffle: None,
            every_item: false,
            keep_messages: false,
        }
    }
}

impl Options {
    /// The same with at most this many passes.
    #[must_use]
    pub fn with_passes(self, passes: impl Into<Option<usize>>) -> Self {
        Options { passes: passes.into(), ..self }
    }

    /// The same with at most this many bits of memory.
    #[must_use]
    pub fn with_budget(self, budget: impl Into<Option<u64>>) -> Self {
        Options { budget: budget.into(), ..self }
    }

    /// The same with this seed.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Options { seed, ..self }
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        match self.passes {
            Some(0) => Err(Error::NotApplicable("needs at least one pass".into())),
            passes => {
                Ok(check("passes", passes.unwrap_or(1) as u64, limits::PASSES, "allow fewer")?)
            }
        }
    }
}
