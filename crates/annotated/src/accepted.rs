//! The conclusion of a scheme.

use lowbound_graph::{Solution, Value};

/// What a verifier believes after a proof that it accepts.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Accepted {
    /// The value, with the matching or the path that the proof listed.
    pub solution: Solution,
    /// Where yes or no is read off a count: what is counted, in the singular, and how many there are.
    pub count: Option<(&'static str, u64)>,
}

impl Accepted {
    pub(crate) fn of(value: Value) -> Self {
        Accepted { solution: Solution::new(value, None), count: None }
    }
}
