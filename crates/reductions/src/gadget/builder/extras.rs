//! Declaring what goes beyond a plain gadget: weights, deletions and a gap that moves.

use lowbound_graph::limits::{WEIGHT, check};
use lowbound_graph::{Model, Weighting};

use super::{Announced, Builder, End};
use crate::gadget::edges::Amount;
use crate::gadget::{Announcement, Move};
use crate::{Guard, limits};

impl Builder {
    /// Adds `weight` to the edge when `guard` holds. The gadget is then weighted: a pair weighs the
    /// sum of its declarations whose guards hold, and one without a weight counts 1.
    pub fn weight_if(
        &mut self,
        guard: impl Into<Guard>,
        u: impl Into<End>,
        v: impl Into<End>,
        weight: u64,
    ) {
        if self.admits_weight(weight) {
            self.declare(guard.into(), [u.into().0, v.into().0], Amount::Insert(weight));
        }
    }

    /// Gives `weight` to every edge that `declare` adds, such as those of a clique.
    pub fn weighing(&mut self, weight: u64, declare: impl FnOnce(&mut Builder)) {
        if self.admits_weight(weight) {
            let usual = std::mem::replace(&mut self.weight, weight);
            declare(self);
            self.weight = usual;
        }
    }

    /// Has the player who can tell that `guard` holds delete the edge, after that player's own
    /// insertions. Verification checks that it is there on every input.
    pub fn delete_if(&mut self, guard: impl Into<Guard>, u: impl Into<End>, v: impl Into<End>) {
        self.gadget.extras.deletions = true;
        self.declare(guard.into(), [u.into().0, v.into().0], Amount::Delete(None));
    }

    /// [`Builder::delete_if`] for so much of the edge's weight.
    pub fn delete_weight_if(
        &mut self,
        guard: impl Into<Guard>,
        u: impl Into<End>,
        v: impl Into<End>,
        weight: u64,
    ) {
        self.gadget.extras.deletions = true;
        if self.admits_weight(weight) {
            self.declare(guard.into(), [u.into().0, v.into().0], Amount::Delete(Some(weight)));
        }
    }

    /// Has a player tell the last one the sum of the amounts whose guards hold. Both sides of the
    /// gap move up by that number, unless [`Builder::move_gap_if`] says how it is used.
    pub fn announce(
        &mut self,
        name: &str,
        terms: impl IntoIterator<Item = (Guard, u64)>,
    ) -> Announced {
        if self.gadget.announcements.iter().any(|other| other.name == name) {
            self.malformed(format!("two announced numbers are called {name}"));
        }
        let mut terms: Vec<(Guard, u64)> = terms.into_iter().collect();
        terms.retain(|(guard, _)| self.admits(guard) && guard.constant() != Some(false));
        self.gadget.announcements.push(Announcement { name: name.to_owned(), terms });
        Announced(self.gadget.announcements.len() - 1)
    }

    /// Moves both sides of the gap up by `times` the announced `number`, or by `times` itself, when
    /// `guard` holds. The last player must be able to tell whether it does.
    pub fn move_gap_if(&mut self, guard: impl Into<Guard>, times: i64, number: Option<Announced>) {
        let when = guard.into();
        if self.admits(&when) {
            self.gadget.moves.push(Move { when, times, number: number.map(|number| number.0) });
        }
    }

    fn admits_weight(&mut self, weight: u64) -> bool {
        self.gadget.extras.weights = true;
        if weight == 0 {
            self.malformed("a weight must be a whole number from 1 up, not 0".to_owned());
        } else if let Err(limit) = check("in the weight of one edge", weight, WEIGHT, "use less") {
            self.fault.get_or_insert(limit.into());
        }
        self.fault.is_none()
    }

    /// Refuses extras that do not go with the rest of the gadget.
    pub(super) fn settle_extras(&mut self) {
        self.settle_moves();
        let gadget = &self.gadget;
        let extras = gadget.extras;
        let problem = gadget.problem();
        let loses_arcs = gadget.is_directed() && !problem.minds_directions();
        let reads_weights = problem.weighting() != Weighting::Ignored;
        let why = if extras.deletions && gadget.model() != Model::EdgeArrival {
            "deletions need the edge-arrival model, EA".to_owned()
        } else if extras.any() && gadget.padding.is_some() {
            format!("padding does not go with {extras}")
        } else if loses_arcs && reads_weights && gadget.has_weighted_instances() {
            format!("{problem} reads weights but not directions, so the gadget cannot be directed")
        } else if !gadget.moves.is_empty() && !problem.is_numeric() {
            format!("{problem} is yes or no, so its gap cannot move by an announced number")
        } else {
            return;
        };
        self.malformed(why);
    }

    fn settle_moves(&mut self) {
        let gadget = &mut self.gadget;
        for number in (0..gadget.announcements.len()).map(Some) {
            if !gadget.moves.iter().any(|step| step.number == number) {
                gadget.moves.push(Move { when: Guard::ALWAYS, times: 1, number });
            }
        }
        let most = |number: usize| {
            let amounts = gadget.announcements[number].terms.iter().map(|term| term.1);
            amounts.fold(0, u64::saturating_add)
        };
        let reach =
            |step: &Move| step.times.unsigned_abs().saturating_mul(step.number.map_or(1, most));
        let numbers = (0..gadget.announcements.len()).map(most);
        let reach = gadget.moves.iter().map(reach).chain(numbers).fold(0, u64::saturating_add);
        if let Err(limit) = check("in the moves of a gap", reach, limits::SHIFT, "use less") {
            self.fault.get_or_insert(limit.into());
        }
    }
}
