//! Edges that are counted: those of a gadget with weights, deletions or parallel edges.
//!
//! In a plain gadget a pair is either joined or not. Here each declaration adds to the pair, or
//! takes from it, and the pair is joined while its total is positive.

use std::collections::HashSet;

use lowbound_graph::limits::{WEIGHT, check};

use super::edges::Amount;
use super::{Gadget, GuardedEdge};
use crate::{Error, Guard, Input, Player, limits};

/// An amount that one player adds to a pair when a guard holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// The tail and head of an arc, or an edge's ends with the earlier one first.
    pub ends: (usize, usize),
    /// When it is made.
    pub guard: Guard,
    /// The weight, or the number of copies. It is negative for a deletion.
    pub amount: i64,
    /// The player who streams it under edge arrival.
    pub owner: Player,
}

/// An input on which a player deletes more of an edge than is there.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{reason}")]
#[non_exhaustive]
pub struct AbsentEdge {
    /// The edge.
    pub ends: (usize, usize),
    reason: String,
}

impl Gadget {
    /// The changes to each pair, in the order of the stream: by player, and insertions first.
    /// There are none unless the gadget has [extras](Gadget::extras).
    pub fn changes(&self) -> impl Iterator<Item = &[Change]> + Clone {
        self.ledger.chunk_by(|a, b| a.ends == b.ends)
    }

    /// The changes to one pair.
    pub fn changes_of(&self, ends: (usize, usize)) -> &[Change] {
        let first = self.ledger.partition_point(|change| change.ends < ends);
        let count = self.ledger[first..].partition_point(|change| change.ends == ends);
        &self.ledger[first..][..count]
    }

    /// [`Gadget::origin`] on one input: the last player who then inserts the edge, whether it is
    /// fixed, and how many parallel copies of it are left.
    #[doc(hidden)]
    pub fn origin_on(&self, u: usize, v: usize, input: &Input) -> (Player, bool, i64) {
        let (owner, is_fixed) = self.origin(u, v);
        let made = self.changes_of(self.ordered(u, v)).iter();
        let mut made = made.filter(|change| change.guard.holds_on(input));
        let are_copies = self.extras.parallel_edges && !self.extras.weights;
        let copies = if are_copies { made.clone().map(|change| change.amount).sum() } else { 1 };
        (
            made.rfind(|change| change.amount > 0).map_or(owner, |change| change.owner),
            is_fixed,
            copies,
        )
    }

    /// Checks that on `input` every deleted edge is there when its turn comes.
    pub fn check_deletions(&self, input: &Input) -> Result<(), AbsentEdge> {
        if !self.extras.deletions {
            return Ok(());
        }
        for changes in self.changes() {
            let mut total = 0;
            for change in changes.iter().filter(|change| change.guard.holds_on(input)) {
                if total + change.amount < 0 {
                    return Err(self.absent(change, total));
                }
                total += change.amount;
            }
        }
        Ok(())
    }

    fn absent(&self, change: &Change, there: i64) -> AbsentEdge {
        let player = self.game().name_of(change.owner);
        let edge = self.edge_name(change.ends);
        let reason = match there {
            0 => format!("{player} deletes {edge}, which is not there at that point of the stream"),
            _ => format!("{player} deletes {} of {edge}, which has only {there}", -change.amount),
        };
        AbsentEdge { ends: change.ends, reason }
    }

    /// Turns the declarations into the ledger, and leaves in their place when each pair is joined.
    pub(super) fn open_ledger(&mut self) -> Result<(), Error> {
        let declared = self.edges.take_declarations();
        let count = declared.iter().map(|&(ends, ..)| self.choices(ends)).sum();
        check("guarded edges", count, limits::GUARDED_EDGES, "choose a smaller --n")?;
        let mut spelled: Vec<(GuardedEdge, Amount)> = Vec::new();
        for (ends, code, amount) in declared {
            spelled.extend(self.spell_out((ends, code)).map(|edge| (edge, amount)));
        }
        spelled.sort_by_key(|(edge, _)| edge.ends);
        self.edges.images.clear();
        for pair in spelled.chunk_by(|a, b| a.0.ends == b.0.ends) {
            let changes = self.changes_for(pair)?;
            let (u, v) = pair[0].0.ends;
            let presence = self.presence(&changes)?;
            if presence.constant() != Some(false) {
                let code = self.edges.encode(presence);
                self.edges.list.push(([u as u32, v as u32], code));
            }
            self.ledger.extend(changes);
        }
        // A figure shades a clique in place of its edges, so these must all stay.
        let deleted = self.ledger.iter().filter(|change| change.amount < 0);
        let deleted: HashSet<_> = deleted.map(|change| change.ends).collect();
        self.cliques.retain(|clique| {
            !clique.iter().any(|&u| clique.iter().any(|&v| deleted.contains(&(u, v))))
        });
        Ok(())
    }

    /// Whether amounts add up. Otherwise a pair that is declared twice is inserted once.
    fn adds_up(&self) -> bool {
        self.extras.weights || self.extras.parallel_edges
    }

    fn changes_for(&self, pair: &[(GuardedEdge, Amount)]) -> Result<Vec<Change>, Error> {
        let ends = pair[0].0.ends;
        let change = |guard: Guard, amount: i64| Change {
            ends,
            owner: self.streamer(&guard, ends),
            guard,
            amount,
        };
        let mut insertions = Vec::new();
        for (edge, amount) in pair {
            if let Amount::Insert(weight) = *amount {
                insertions.push(change(edge.guard.clone(), weight as i64));
            }
        }
        let total = insertions.iter().map(|change| change.amount as u64).sum();
        check("in the weight of one edge", total, WEIGHT, "use smaller weights")?;
        let is_fixed = insertions.iter().any(|change| change.guard.constant() == Some(true));
        let guarded = insertions.iter().filter(|change| change.guard.constant().is_none());
        let second_inserter = guarded.map(|change| change.owner).max().filter(|_| is_fixed);
        if !self.adds_up() && insertions.len() > 1 {
            insertions = vec![change(Guard::any(insertions.into_iter().map(|c| c.guard)), 1)];
        }

        let mut deletions: Vec<Change> = Vec::new();
        for (edge, amount) in pair {
            let Amount::Delete(weight) = *amount else { continue };
            let weight = weight.map_or_else(|| self.whole_weight(ends, &insertions), Ok)?;
            let mut deletion = change(edge.guard.clone(), -(weight as i64));
            if edge.is_fixed() {
                deletion.owner = self.game().last_player();
            }
            match deletions.iter_mut().find(|other| other.owner == deletion.owner) {
                Some(same) if !self.adds_up() => same.guard = same.guard.clone() | deletion.guard,
                _ => deletions.push(deletion),
            }
        }

        // Unless edges may be parallel, one player inserts the whole pair.
        let inserter = self.streamer(&guarded_part(&insertions), ends);
        let first_deleter = deletions.iter().map(|deletion| deletion.owner).min();
        if !self.adds_up() && first_deleter.is_some() && second_inserter > first_deleter {
            return Err(Error::Malformed(format!(
                "{} is fixed, and one player deletes it before another inserts it again; the second \
                 cannot know whether it is there, so the gadget must be a multigraph",
                self.edge_name(ends)
            )));
        }
        for insertion in &mut insertions {
            if !self.extras.parallel_edges {
                insertion.owner = inserter;
            }
            // Anybody can stream a fixed edge, and it must come before its deletion.
            if insertion.guard.constant().is_some() {
                insertion.owner = insertion.owner.min(first_deleter.unwrap_or(insertion.owner));
            }
        }
        insertions.append(&mut deletions);
        insertions.sort_by_key(|change| change.owner);
        Ok(insertions)
    }

    /// What a deletion takes when it names no weight.
    fn whole_weight(&self, ends: (usize, usize), insertions: &[Change]) -> Result<u64, Error> {
        match insertions {
            [] => Ok(1),
            [only] => Ok(only.amount as u64),
            _ if !self.extras.weights => Ok(1),
            _ => Err(Error::Malformed(format!(
                "{} is declared several times, so its deletion must say how much weight it takes",
                self.edge_name(ends)
            ))),
        }
    }

    /// When the total of `changes` is positive.
    fn presence(&self, changes: &[Change]) -> Result<Guard, Error> {
        let any = |deletes: bool| {
            let chosen = changes.iter().filter(|change| (change.amount < 0) == deletes);
            Guard::any(chosen.map(|change| change.guard.clone()))
        };
        if !self.adds_up() || changes.iter().all(|change| change.amount > 0) {
            return Ok(any(false) & !any(true));
        }
        let count = changes.len() as u64;
        let limit = limits::CHANGES_OF_A_PAIR;
        check("declarations of a pair that is deleted", count, limit, "join their guards")?;
        Ok(is_positive(0, changes))
    }
}

/// The guards of those `insertions` that are not fixed, as one.
pub(super) fn guarded_part<'a>(insertions: impl IntoIterator<Item = &'a Change>) -> Guard {
    let guards = insertions.into_iter().map(|change| &change.guard);
    Guard::any(guards.filter(|guard| guard.constant().is_none()).cloned())
}

/// When `total` is positive after `changes`.
fn is_positive(total: i64, changes: &[Change]) -> Guard {
    let least: i64 = changes.iter().map(|change| change.amount.min(0)).sum();
    let most: i64 = changes.iter().map(|change| change.amount.max(0)).sum();
    match changes {
        [first, rest @ ..] if total + least <= 0 && total + most > 0 => {
            let made = is_positive(total + first.amount, rest);
            let not_made = is_positive(total, rest);
            match first.amount > 0 {
                true => not_made | first.guard.clone() & made,
                false => made | !&first.guard & not_made,
            }
        }
        _ => Guard::from(total + least > 0),
    }
}
