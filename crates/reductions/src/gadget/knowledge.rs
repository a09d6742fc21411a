//! Who can tell whether a guard holds, and so who streams what it guards.

use super::Gadget;
use crate::guard::Atom;
use crate::{Guard, Player, Share};

impl Gadget {
    /// An atom of `guard` that `player` cannot see.
    pub(super) fn unknown_to(&self, player: Player, guard: &Guard) -> Option<Atom> {
        guard.find_atom(&|atom| !self.game().knows(player, atom))
    }

    /// A player who can tell whether `guard` holds, unless it is constant or nobody can.
    pub(super) fn knower(&self, guard: &Guard) -> Option<Player> {
        let mut players = [guard.player()?].into_iter().chain(self.game().players());
        players.find(|&player| self.unknown_to(player, guard).is_none())
    }

    /// Who streams an edge or a mark with this guard under edge arrival: the owner of its later
    /// end if that player can, and otherwise one who can.
    #[inline]
    pub fn streamer(&self, guard: &Guard, (u, v): (usize, usize)) -> Player {
        let owner = self.owner(u.max(v));
        match self.unknown_to(owner, guard) {
            None => owner,
            Some(_) => self.knower(guard).or(guard.player()).unwrap_or(owner),
        }
    }

    /// Whether `guard` holds, by one player's share alone.
    #[inline]
    pub(super) fn holds_for(&self, share: &Share, guard: &Guard) -> bool {
        guard.evaluate(&|atom| share.is_true(self.game(), atom))
    }
}
