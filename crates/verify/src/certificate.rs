//! Proofs that others can check: each query as a formula, with its refutation.

use lowbound_logic::Record;

/// One query that the solver found to have no solution.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Certificate {
    /// What its files are called, such as `gap-hit-below`.
    pub name: String,
    /// What it shows, in words.
    pub statement: String,
    pub(crate) refinements: u64,
    pub(crate) record: Record,
}

impl Certificate {
    pub(crate) fn new(name: String, statement: String, refinements: u64, record: &Record) -> Self {
        Certificate { name, statement, refinements, record: record.clone() }
    }
}
