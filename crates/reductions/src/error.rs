//! Why a gadget could not be built.

use lowbound_graph::PatternError;
use lowbound_graph::limits::TooLarge;

/// Why a gadget could not be built.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// No construction has the id.
    #[error("{0}")]
    Unknown(String),
    /// The size, pattern or parameters are outside the construction's hypothesis.
    #[error("{0}")]
    NotApplicable(String),
    /// The description itself is faulty, such as a guard on an element outside the universe.
    #[error("{0}")]
    Malformed(String),
    /// The gadget would be past a limit.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// A pattern could not be read or made.
    #[error(transparent)]
    Pattern(#[from] PatternError),
}
