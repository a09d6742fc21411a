//! The choices that prover and verifier agree on beforehand.

use crate::limits;

/// How a scheme of the cross-edge family reads its stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// The sets in one pass and the edges in another, at cost [t², s] (Theorem 7).
    TwoPasses,
    /// One pass at the same cost, if the sets come before the edges (Corollary 12).
    Ordered,
    /// One pass in any order, at cost [t², s²], which meets the lower bound of Appendix A.1.
    OnePass,
}

/// How to run a scheme.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The vertices are set out in t rows of s = ⌈n/t⌉. A larger t means a longer proof and less
    /// memory. By default their sum is the least that the limits allow.
    pub t: Option<usize>,
    /// The prime number of elements in the field.
    pub field: u64,
    /// By default one pass on the gadget of a one-way game, and two on any other stream.
    pub form: Option<Form>,
}

impl Default for Options {
    fn default() -> Self {
        Options { t: None, field: limits::FIELD, form: None }
    }
}

impl Options {
    /// The same with this t.
    #[must_use]
    pub fn with_t(self, t: impl Into<Option<usize>>) -> Self {
        Options { t: t.into(), ..self }
    }

    /// The same in the field of this prime.
    #[must_use]
    pub fn with_field(self, field: u64) -> Self {
        Options { field, ..self }
    }

    /// The same in this form.
    #[must_use]
    pub fn with_form(self, form: impl Into<Option<Form>>) -> Self {
        Options { form: form.into(), ..self }
    }
}
