//! Renumbering the vertices, from the order of declaration to the order of arrival.

use crate::{Gadget, Player};

impl Gadget {
    /// Puts each player's vertices after those of the player before. `owners` has an entry for
    /// each vertex, in order of declaration.
    pub(super) fn number_by_arrival(&mut self, owners: Vec<Player>) {
        let mut next = vec![0; self.game().player_count() + 1];
        for run in owners.chunk_by(Player::eq) {
            next[run[0].number()] += run.len();
        }
        for i in 1..next.len() {
            next[i] += next[i - 1];
        }
        self.first_vertex = next.clone();
        self.declared = vec![0; owners.len()];
        let mut place = vec![0; owners.len()];
        for (v, owner) in owners.into_iter().enumerate() {
            let number = next[owner.index()];
            next[owner.index()] = number + 1;
            place[v] = number as u32;
            self.declared[number] = v as u32;
        }
        self.edges.rename(&place, self.spec.directed);
        let place = |v: usize| place[v] as usize;
        for claim in &mut self.claims {
            claim.renumber(place);
        }
        let padding = self.padding.iter_mut().flat_map(|padding| &mut padding.sides);
        let listed = self.cliques.iter_mut().chain(padding).flatten();
        for v in listed.chain(self.marks.iter_mut().map(|mark| &mut mark.1)) {
            *v = place(*v);
        }
    }
}
