//! Why a verification gave no report.

use lowbound_graph::limits::TooLarge;

/// Why a verification could not start, or could not go on.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The job is past a limit.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// The gadget cannot be built.
    #[error(transparent)]
    Gadget(#[from] lowbound_reductions::Error),
    /// The method cannot be used on this gadget.
    #[error("{0}")]
    Unusable(String),
    /// The program that decides a custom problem is missing, or failed.
    #[error("{0}")]
    Oracle(String),
}
