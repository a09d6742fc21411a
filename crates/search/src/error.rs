//! Why a search does not start.

use lowbound_graph::limits::TooLarge;

/// A request that cannot be searched for. Finding nothing is not an error.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The problem, model or gap is outside what a search takes.
    #[error("{0}")]
    Unsupported(String),
    /// The gadget has no rules that could be changed.
    #[error("{gadget} cannot be repaired, since {why}")]
    NoRules {
        /// Its name.
        gadget: String,
        /// The reason.
        why: String,
    },
    /// A size is past its limit.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// A gadget could not be built.
    #[error(transparent)]
    Gadget(#[from] lowbound_reductions::Error),
    /// A gadget could not be verified.
    #[error(transparent)]
    Verify(#[from] lowbound_verify::Error),
}
