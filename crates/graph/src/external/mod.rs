//! Programs of the user's: how one is named, and how one serves as an oracle.

mod group;
pub(crate) mod oracle;
mod program;
mod worker;

pub use program::{BadCommand, Program, last_words, wait_until};
#[doc(hidden)]
pub use worker::{Silence, Worker};
