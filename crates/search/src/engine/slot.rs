//! The open places of a gadget, and a way to fill them.

use lowbound_reductions::Player;
use lowbound_rules::blueprint::{Condition, Quantifier, Spot};

/// A place for one rule about edges.
#[derive(Clone, Debug)]
pub(crate) struct Slot {
    pub(crate) quantifier: Quantifier,
    pub(crate) ends: [Spot; 2],
    /// The guards that it may have. It may also stay empty.
    pub(crate) guards: Vec<Condition>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Choice {
    /// For each slot, the place of its guard.
    pub(crate) guards: Vec<Option<usize>>,
    /// For each statement about vertices.
    pub(crate) owners: Vec<Player>,
}
