//! What is known of how a construction's counts grow. The construction keeps it, since finding it
//! takes a gadget at each of several sizes.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use crate::Growth;

/// The powers of n in a construction's counts, where its rules give them.
#[derive(Clone, Copy, Debug)]
pub struct Counts {
    /// In the number of vertices.
    pub vertices: usize,
    /// In the game's number of elements.
    pub universe: usize,
    /// In the number of pairs that may be joined.
    pub edges: usize,
    /// In the number of those between two players' vertices, if the rules show it.
    pub cut: Option<usize>,
}

/// The growth of each count, as a function of the number of vertices.
#[derive(Clone, Debug)]
pub(super) struct Ladder {
    /// The least and the greatest n that were built, unless the counts are exact.
    pub(super) sizes: Option<(usize, usize)>,
    /// The bits that the algorithm must carry if it is deterministic, and if it is randomised.
    pub(super) bits: [Option<Growth>; 2],
    /// Of the pairs that may be joined, and whether an instance has a steady share of them.
    pub(super) edges: Option<(Growth, bool)>,
    /// Of the cut, if it is fixed on every rung.
    pub(super) cut: Option<Growth>,
}

/// A ladder, or why there is none.
pub(super) type Found = Result<Ladder, &'static str>;

/// The ladders of one construction, by its other settings.
#[derive(Clone, Default)]
pub(crate) struct Ladders {
    found: Arc<Mutex<HashMap<Vec<String>, Found>>>,
    pub(super) exact: Option<Counts>,
}

impl Ladders {
    /// None so far. They will rest on `counts`.
    pub(crate) fn resting_on(counts: Counts) -> Self {
        Ladders { found: Arc::default(), exact: Some(counts) }
    }

    /// The ladder for the settings with these `flags`. The lock is not held while one is found,
    /// so that other settings need not wait.
    pub(super) fn get_or_find(&self, flags: Vec<String>, find: impl FnOnce() -> Found) -> Found {
        let known = || self.found.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(found) = known().get(&flags) {
            return found.clone();
        }
        let found = find();
        known().insert(flags, found.clone());
        found
    }
}
