//! Why a scheme did not run, and why a verifier did not believe a proof.

use lowbound_graph::limits::TooLarge;
use lowbound_protocol::DecodeError;
use lowbound_reductions::NotLocal;

/// Why a scheme could not be run.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// It is past one of the [`limits`](crate::limits).
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// A player of the gadget cannot make their part of the stream alone.
    #[error(transparent)]
    NotLocal(#[from] NotLocal),
    /// The scheme, the options and the stream do not fit together.
    #[error("{0}")]
    Unsuitable(String),
}

pub(crate) fn refuse<T>(why: impl Into<String>) -> Result<T, Error> {
    Err(Error::Unsuitable(why.into()))
}

/// Why the verifier did not believe a proof.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Rejection {
    /// The bits are not a proof of the agreed shape.
    #[error("it is malformed: {0}")]
    Malformed(#[from] DecodeError),
    /// The polynomial with this name is not the one that the stream defines.
    #[error("its polynomial for {0} disagrees with the stream at the verifier's secret point")]
    Disagrees(&'static str),
    /// The proof does not show what it has to.
    #[error("it does not show that {0}")]
    Unproved(&'static str),
}

/// Rejects the proof unless `claim` holds.
pub(crate) fn demand(holds: bool, claim: &'static str) -> Result<(), Rejection> {
    if holds { Ok(()) } else { Err(Rejection::Unproved(claim)) }
}
