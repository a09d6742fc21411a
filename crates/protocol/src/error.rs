//! Why a run gave no answer.

use lowbound_graph::limits::TooLarge;
use lowbound_reductions::NotLocal;

use crate::DecodeError;

/// Why a run gave no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// No algorithm or family has the name.
    #[error("{0}")]
    Unknown(String),
    /// The algorithm does not solve this problem, in this model or with these parameters.
    #[error("{0}")]
    NotApplicable(String),
    /// The graph is not of the kind that the algorithm was promised.
    #[error("{0}")]
    BrokenPromise(String),
    /// The algorithm's memory does not fit the budget.
    #[error("{0}")]
    OverBudget(String),
    /// The algorithm needs more passes than it was given.
    #[error("{0}")]
    OutOfPasses(String),
    /// An external program crashed, hung or gave a malformed reply.
    #[error("{0}")]
    Program(String),
    /// The algorithm could not read its own message.
    #[error(transparent)]
    Decode(#[from] DecodeError),
    /// The gadget could not be built.
    #[error(transparent)]
    Gadget(#[from] lowbound_reductions::Error),
    /// The players cannot stream the gadget.
    #[error(transparent)]
    NotLocal(#[from] NotLocal),
    /// The job is past a limit.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
}

impl Error {
    /// The same error, saying which algorithm it is about. An algorithm's own messages are written
    /// to follow its name.
    pub(crate) fn about(self, name: &str) -> Self {
        match self {
            Error::NotApplicable(why) => Error::NotApplicable(format!("{name} {why}")),
            Error::BrokenPromise(why) => {
                Error::BrokenPromise(format!("the promise of {name} is broken: {why}"))
            }
            Error::OverBudget(why) => Error::OverBudget(format!("{name} {why}")),
            Error::OutOfPasses(why) => Error::OutOfPasses(format!("{name} {why}")),
            Error::Program(why) => Error::Program(format!("{name} {why}")),
            other => other,
        }
    }
}
