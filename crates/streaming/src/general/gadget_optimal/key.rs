//! What `gadget-optimal` is told: for each fact about an input, one item that shows it.

use std::sync::Arc;

use lowbound_graph::text::joined;
use lowbound_protocol::{Carrier, Carriers, Error, Public};
use lowbound_reductions::guard::{Atom, Formula};
use lowbound_reductions::{ALICE, BOB, Game, GameKind};

use super::index_code::IndexCode;
use crate::parts::check_table;

/// The games whose best protocol this is.
const GAMES: [GameKind; 4] = [GameKind::Disj, GameKind::MultiDisj, GameKind::Index, GameKind::Perm];

pub(super) struct Key {
    pub(super) game: Game,
    pub(super) index_code: IndexCode,
    carriers: Arc<Carriers>,
    /// For each fact's [`slot`], the place of its item among the carriers.
    shown_by: Vec<Option<usize>>,
}

/// Numbers the facts about the first two players' sets, or those about the permutation.
fn slot(game: &Game, atom: Atom) -> Option<usize> {
    let (row, column) = match atom {
        Atom::Holds(player @ (ALICE | BOB), k) => (player.index(), k),
        Atom::Maps(i, image) => (i as usize - 1, image),
        _ => return None,
    };
    Some(row * game.universe() + column as usize - 1)
}

impl Key {
    pub(super) fn new(public: &Public) -> Result<Self, Error> {
        let refusal = |why: &str| Error::NotApplicable(why.to_owned());
        let carriers = public.carriers.clone().ok_or_else(|| refusal("runs on gadgets only"))?;
        let (game, n) = (carriers.game, carriers.game.universe());
        if !GAMES.contains(&game.kind()) || public.gap.is_none() {
            let games = joined(GAMES, ", ");
            return Err(refusal(&format!(
                "plays only {games}, and only with a gap that stands still"
            )));
        }
        let is_perm = game.permuter().is_some();
        let rows = if is_perm { n } else { game.set_count().min(2) };
        check_table(rows * n, 8 * size_of::<Option<usize>>(), "choose a smaller --n")?;
        let mut shown_by = vec![None; rows * n];
        for (place, (_, guard)) in carriers.guards.iter().enumerate() {
            if let (&Formula::Atom(atom), inverted) = guard.shape()
                && let Some(slot) = slot(&game, atom).filter(|_| !(is_perm && inverted))
            {
                shown_by[slot].get_or_insert(place);
            }
        }
        if let Some(missing) = shown_by.iter().position(Option::is_none) {
            let row = missing / n;
            let k = (missing % n + 1) as u32;
            let atom = if is_perm {
                Atom::Maps(row as u32 + 1, k)
            } else {
                Atom::Holds([ALICE, BOB][row], k)
            };
            return Err(refusal(&format!(
                "needs an edge or a mark that depends on {atom} alone, and finds none"
            )));
        }
        let index_code = match game.is_one_way() {
            true => IndexCode::new(public, &carriers).ok_or_else(|| {
                refusal(
                    "cannot read Bob's index off his edges; guard them by indices, rows or columns",
                )
            })?,
            false => IndexCode::default(),
        };
        Ok(Key { game, index_code, carriers, shown_by })
    }

    /// The fact that `carrier` was chosen to show, if any.
    pub(super) fn fact_shown_by(&self, carrier: Carrier) -> Option<Atom> {
        let place = self.carriers.guards.binary_search_by_key(&carrier, |entry| entry.0).ok()?;
        let (&Formula::Atom(atom), _) = self.carriers.guards[place].1.shape() else { return None };
        (self.shown_by[slot(&self.game, atom)?] == Some(place)).then_some(atom)
    }

    /// Whether the item for a set's element is streamed when the element is not held.
    pub(super) fn is_inverted(&self, atom: Atom) -> bool {
        let slot = slot(&self.game, atom).filter(|_| self.game.permuter().is_none());
        slot.and_then(|slot| self.shown_by[slot])
            .is_some_and(|place| self.carriers.guards[place].1.shape().1)
    }

    /// The number of Alice's bits.
    pub(super) fn facts(&self) -> usize {
        self.game.index_count().max(self.game.universe())
    }
}
