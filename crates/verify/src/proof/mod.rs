//! Reading the guards as SAT literals, to decide a declaration for every input at once.

mod claims;
mod gap;
mod search;

pub use self::gap::prove_side;
pub(crate) use self::search::{Outcome, Prover};
