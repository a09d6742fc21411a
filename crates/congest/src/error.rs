//! Why a simulation did not start, or was stopped.

use lowbound_graph::limits::TooLarge;
use lowbound_protocol::DecodeError;

/// Why a simulation did not start, or was stopped.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// It is past one of the [`limits`](crate::limits).
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// The algorithm, the options and the network do not fit together.
    #[error("{0}")]
    Unsuitable(String),
    /// A node sent more than its links carry in the rounds of the exchange.
    #[error("node {} sent {bits} bits in an exchange whose rounds carry {room}", .node + 1)]
    Oversized {
        /// The sender.
        node: usize,
        /// The length of its message.
        bits: u64,
        /// The rounds of the exchange, times the bandwidth.
        room: u64,
    },
    /// A node could not read a message.
    #[error("a node could not read its inbox: {0}")]
    Unreadable(#[from] DecodeError),
}

pub(crate) fn refuse<T>(why: impl Into<String>) -> Result<T, Error> {
    Err(Error::Unsuitable(why.into()))
}
