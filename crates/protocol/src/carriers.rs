//! What an algorithm for one family of graphs is told: which items of the stream carry the input.

use lowbound_graph::Mark;
use lowbound_reductions::{Gadget, Game, Guard};

use crate::Error;

/// The items of a gadget's stream that depend on the input.
#[derive(Debug)]
pub struct Carriers {
    /// The game that the guards speak of.
    pub game: Game,
    /// Each item with the condition under which it is streamed, in increasing order.
    pub guards: Vec<(Carrier, Guard)>,
}

/// An item that is streamed on some inputs only.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Carrier {
    /// An arc, or an edge with its smaller end first.
    Pair(usize, usize),
    /// A vertex's mark.
    Mark(Mark, usize),
}

impl Carriers {
    pub(crate) fn of(gadget: &Gadget) -> Result<Self, Error> {
        let edges = gadget.guarded_edges()?.into_iter();
        let pairs = edges.map(|edge| (Carrier::Pair(edge.ends.0, edge.ends.1), edge.guard));
        let marks =
            gadget.marks().iter().map(|(m, v, guard)| (Carrier::Mark(*m, *v), guard.clone()));
        let mut guards: Vec<(Carrier, Guard)> = pairs.chain(marks).collect();
        guards.sort_by_key(|(carrier, _)| *carrier);
        // An item that is declared twice is streamed if either guard holds.
        guards.dedup_by(|again, kept| {
            if again.0 == kept.0 {
                kept.1 = kept.1.clone() | again.1.clone();
            }
            again.0 == kept.0
        });
        guards.retain(|(_, guard)| guard.constant().is_none());
        Ok(Carriers { game: *gadget.game(), guards })
    }
}
