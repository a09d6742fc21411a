//! Why a figure, a plot or a site could not be made.

use lowbound_graph::files::FileError;
use lowbound_graph::limits::TooLarge;

/// Why a figure, a plot or a site could not be made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// It is past one of the [`limits`](crate::limits).
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// The gadget could not be built.
    #[error(transparent)]
    Gadget(#[from] lowbound_reductions::Error),
    /// A verification could not start.
    #[error(transparent)]
    Verify(#[from] lowbound_verify::Error),
    /// An algorithm could not be played.
    #[error(transparent)]
    Protocol(#[from] lowbound_protocol::Error),
    /// A scheme with a prover could not be run.
    #[error(transparent)]
    Scheme(#[from] lowbound_annotated::Error),
    /// A network could not be simulated.
    #[error(transparent)]
    Congest(#[from] lowbound_congest::Error),
    /// What was asked for does not fit the data or the format.
    #[error("{0}")]
    Unsuitable(String),
    /// A file could not be read or written.
    #[error("{0}")]
    File(String),
    /// A renderer failed.
    #[error("cannot render the {0}: {1}")]
    Render(&'static str, String),
}

impl From<FileError> for Error {
    fn from(error: FileError) -> Self {
        Error::File(error.to_string())
    }
}
