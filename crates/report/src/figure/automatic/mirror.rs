//! Which families play the same part, and so should be drawn as mirror images.

use std::collections::BTreeMap;

use super::cost::Wire;
use super::family::Family;

/// Past this many families, only the order of declaration suggests the pairs.
const MOST_FAMILIES: usize = 40;

#[derive(Clone, Debug)]
pub(super) struct Mirror {
    /// Each family's image, which may be itself.
    pub(super) partners: Vec<usize>,
    /// Whether each family is its own image with all its edges, and so belongs on the axis.
    pub(super) is_axial: Vec<bool>,
    /// Whether the mirror exchanges the players, or else the two halves of each player's part.
    pub(super) swaps_players: bool,
}

struct Pairing<'a> {
    families: &'a [Family],
    /// Whether each edge is labelled, by its ends in increasing order.
    wires: BTreeMap<(usize, usize), bool>,
}

/// The mirror about the upright axis, which exchanges the players if one does; and a second, about
/// the level axis, if each player's part also has two halves.
pub(super) fn find(families: &[Family], wires: &[Wire], players: usize) -> [Option<Mirror>; 2] {
    let wires = wires.iter().map(|wire| (ordered(wire.ends), wire.is_labelled)).collect();
    let pairing = Pairing { families, wires };
    let halves = pairing.mirror(false, players);
    let Some(across) = pairing.mirror(true, players) else { return [halves, None] };
    let commutes = |halves: &Mirror| {
        let (first, second) = (&across.partners, &halves.partners);
        (0..families.len()).all(|f| first[second[f]] == second[first[f]])
    };
    let halves = halves.filter(commutes);
    [Some(across), halves]
}

fn ordered((u, v): (usize, usize)) -> (usize, usize) {
    (u.min(v), u.max(v))
}

/// Scripts declare the players' halves alike, so each family is paired with the first that fits,
/// counting from the front or from the `back`.
fn in_order(count: usize, back: bool, may_pair: &impl Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut partners: Vec<usize> = (0..count).collect();
    let order = Vec::from_iter((0..count).map(|f| if back { count - 1 - f } else { f }));
    for &f in &order {
        let free = order.iter().copied().find(|&g| partners[g] == g && may_pair(f, g));
        if let Some(g) = free.filter(|_| partners[f] == f) {
            partners.swap(f, g);
        }
    }
    partners
}

impl Pairing<'_> {
    /// A mirror between the first players and the last that keeps most edges, or one within each
    /// player's part that keeps them all.
    fn mirror(&self, swaps_players: bool, players: usize) -> Option<Mirror> {
        let families = self.families;
        let may_pair = |f: usize, g: usize| {
            let first = families[f].owner.index();
            let second = families[g].owner.index();
            let are_opposite = first != second && first + second + 1 == players;
            families[f].along == families[g].along
                && if swaps_players { are_opposite } else { first == second }
        };
        let is_likely = |f: usize, g: usize| {
            f != g && may_pair(f, g) && (swaps_players || families[f].stem == families[g].stem)
        };
        // Of equally good mirrors, the one from the earliest start is taken.
        let mut starts =
            Vec::from([false, true].map(|back| in_order(families.len(), back, &is_likely)));
        starts.push((0..families.len()).collect());
        starts.dedup();
        let found = starts.into_iter().map(|start| self.improved(start, &may_pair));
        let partners = found.rev().max_by_key(|partners| self.score(partners))?;
        let (kept, broken) = self.tally(&partners);
        let is_good = match swaps_players {
            true => kept > 0 && kept >= 2 * broken.len(),
            false => 2 * kept > self.wires.len() && broken.is_empty(),
        };
        let is_axial = |f: usize| {
            let members = &families[f].members;
            partners[f] == f
                && !broken.iter().any(|(u, v)| members.contains(u) || members.contains(v))
        };
        let is_axial = (0..families.len()).map(is_axial).collect();
        is_good.then_some(Mirror { partners, is_axial, swaps_players })
    }

    /// How many edges the mirror moves onto edges of their kind, and those that it does not.
    fn tally(&self, partners: &[usize]) -> (usize, Vec<(usize, usize)>) {
        let mut image = vec![0; self.families.iter().map(Family::len).sum()];
        for (family, &partner) in self.families.iter().zip(partners) {
            for (&v, &twin) in family.members.iter().zip(&self.families[partner].members) {
                image[v] = twin;
            }
        }
        let (mut kept, mut broken) = (0, Vec::new());
        for (&(u, v), kind) in self.wires.iter().filter(|(e, _)| (image[e.0], image[e.1]) != **e) {
            if self.wires.get(&ordered((image[u], image[v]))) == Some(kind) {
                kept += 1;
            } else {
                broken.push((u, v));
            }
        }
        (kept, broken)
    }

    fn score(&self, partners: &[usize]) -> i64 {
        let (kept, broken) = self.tally(partners);
        let paired = partners.iter().enumerate().filter(|&(f, &g)| f != g).count();
        8 * kept as i64 - 4 * broken.len() as i64 + paired as i64
    }

    /// Pairs or parts two families for as long as that helps.
    fn improved(
        &self,
        mut partners: Vec<usize>,
        may_pair: &impl Fn(usize, usize) -> bool,
    ) -> Vec<usize> {
        let count = if partners.len() <= MOST_FAMILIES { partners.len() } else { 0 };
        let mut score = self.score(&partners);
        loop {
            let pairs = (0..count).flat_map(|g| (0..=g).map(move |f| (f, g)));
            let changed = pairs.filter(|&(f, g)| f == g || may_pair(f, g)).map(|(f, g)| {
                let mut next = partners.clone();
                let (left, right) = (partners[f], partners[g]);
                (next[left], next[right]) = (left, right);
                if left != f && right != g && left != right && may_pair(left, right) {
                    next.swap(left, right);
                }
                (next[f], next[g]) = (g, f);
                (self.score(&next), next)
            });
            match changed.max_by_key(|next| next.0).filter(|next| next.0 > score) {
                Some(better) => (score, partners) = better,
                None => return partners,
            }
        }
    }
}
