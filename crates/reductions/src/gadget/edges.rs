//! Guarded edges at 12 bytes each.

use std::ops::Range;

use crate::guard::{Atom, Formula, holds};
use crate::{Game, Guard, Player};

/// An end at or above this number is an index into [`Edges::images`], not a vertex.
pub(super) const IMAGE: u32 = 1 << 31;

/// A guard in 4 bytes. The lowest bit negates it. The rest is 0 for "always", then counts through
/// the players' set bits, then through [`Edges::guards`].
pub(super) type Code = u32;

/// The guard of a fixed edge.
pub(super) const FIXED: Code = 0;

#[inline]
pub(super) fn is_negated(code: Code) -> bool {
    code & 1 == 1
}

/// What one declaration does to its pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Amount {
    Insert(u64),
    /// Without a weight, the whole edge.
    Delete(Option<u64>),
}

#[derive(Clone, Debug)]
pub(super) struct Edges {
    pub(super) list: Vec<([u32; 2], Code)>,
    /// The declarations with a weight or a deletion, until the ledger is opened.
    pub(super) counted: Vec<([u32; 2], Code, Amount)>,
    /// Each stands for the member of a family that π(i) picks: (family, i).
    pub(super) images: Vec<(usize, usize)>,
    pub(super) families: Vec<Vec<u32>>,
    guards: Vec<Guard>,
    universe: u32,
    set_bits: u32,
}

impl Edges {
    pub(super) fn new(game: &Game) -> Self {
        let (universe, set_bits) =
            (game.universe() as u32, (game.universe() * game.set_count()) as u32);
        Edges {
            list: vec![],
            counted: vec![],
            images: vec![],
            families: vec![],
            guards: vec![],
            universe,
            set_bits,
        }
    }

    #[inline]
    pub(super) fn encode(&mut self, guard: Guard) -> Code {
        match guard.shape() {
            (Formula::True, negated) => negated.into(),
            (&Formula::Atom(Atom::Holds(player, element)), negated) => {
                self.bit_code(player, element, negated)
            }
            _ => {
                self.guards.push(guard);
                (self.set_bits + self.guards.len() as u32) << 1
            }
        }
    }

    /// The code of a guard that reads one bit of one set.
    #[inline]
    pub(super) fn bit_code(&self, holder: Player, element: u32, negated: bool) -> Code {
        (holder.index() as u32 * self.universe + element) << 1 | u32::from(negated)
    }

    /// The codes that read the same set as `code`, two to an element. There are none unless it
    /// reads one bit.
    pub(super) fn codes_like(&self, code: Code) -> Range<Code> {
        let Some((holder, _)) = self.set_bit(code) else { return 0..0 };
        self.bit_code(holder, 1, false)..self.bit_code(holder, self.universe + 1, false)
    }

    #[inline]
    pub(super) fn decode(&self, code: Code) -> Guard {
        let guard = match (self.set_bit(code), code >> 1) {
            (Some((holder, element)), _) => holds(holder, element),
            (None, 0) => Guard::ALWAYS,
            (None, number) => self.guards[(number - 1 - self.set_bits) as usize].clone(),
        };
        if is_negated(code) { !guard } else { guard }
    }

    /// The player and the element, if the guard reads one bit of one set and nothing else.
    #[inline]
    pub(super) fn set_bit(&self, code: Code) -> Option<(Player, usize)> {
        let bit = (code >> 1).checked_sub(1).filter(|&bit| bit < self.set_bits)?;
        let holder = Player::new((bit / self.universe) as usize + 1);
        Some((holder, (bit % self.universe) as usize + 1))
    }

    /// The family and the argument of π that an end depends on, unless it is a plain vertex.
    #[inline]
    pub(super) fn image(&self, end: u32) -> Option<(&[u32], usize)> {
        let (family, i) = self.images[end.checked_sub(IMAGE)? as usize];
        Some((&self.families[family], i))
    }

    /// The vertices that two ends stand for. Only an image looks at the permutation.
    #[inline]
    pub(super) fn resolve(&self, ends: [u32; 2], perm: Option<&[usize]>) -> (usize, usize) {
        let vertex = |end| match (self.image(end), perm) {
            (Some((family, i)), Some(perm)) => family[perm[i - 1] - 1] as usize,
            _ => end as usize,
        };
        (vertex(ends[0]), vertex(ends[1]))
    }

    /// The family of each end that is an image, and whether both have the same argument.
    pub(super) fn shape(&self, ends: [u32; 2]) -> ([Option<usize>; 2], bool) {
        let [a, b] = ends.map(|end| Some(self.images[end.checked_sub(IMAGE)? as usize]));
        ([a.map(|a| a.0), b.map(|b| b.0)], a.map(|a| a.1) == b.map(|b| b.1))
    }

    /// The edges that have an image for an end.
    pub(super) fn with_images(&self) -> impl Iterator<Item = &([u32; 2], Code)> {
        let list = if self.images.is_empty() { &[] } else { &self.list[..] };
        list.iter().filter(|([u, v], _)| *u.max(v) >= IMAGE)
    }

    /// The ends of the other edges.
    pub(super) fn plain_pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        let plain = self.list.iter().filter(|([u, v], _)| *u.max(v) < IMAGE);
        plain.map(|&([u, v], _)| (u as usize, v as usize))
    }

    /// Every declaration, leaving none here.
    pub(super) fn take_declarations(&mut self) -> Vec<([u32; 2], Code, Amount)> {
        let plain = self.list.drain(..).map(|(ends, code)| (ends, code, Amount::Insert(1)));
        plain.chain(self.counted.drain(..)).collect()
    }

    /// Gives vertex v the number `place[v]`, and puts the earlier end of an undirected edge first.
    pub(super) fn rename(&mut self, place: &[u32], directed: bool) {
        for member in self.families.iter_mut().flatten() {
            *member = place[*member as usize];
        }
        let number = |end: u32| if end < IMAGE { place[end as usize] } else { end };
        let renamed = |[u, v]: [u32; 2]| {
            let u = number(u);
            let v = number(v);
            if directed { [u, v] } else { [u.min(v), u.max(v)] }
        };
        for edge in &mut self.list {
            edge.0 = renamed(edge.0);
        }
        for edge in &mut self.counted {
            edge.0 = renamed(edge.0);
        }
    }

    /// Sorts the edges among so many `vertices`, and makes one edge of those on the same pair.
    pub(super) fn merge(&mut self, vertices: usize) {
        let mut list = std::mem::take(&mut self.list);
        if self.images.is_empty() {
            sort_by_counting(&mut list, vertices);
        } else {
            list.sort_unstable_by_key(|&([u, v], code)| (u64::from(u) << 32 | u64::from(v), code));
        }
        if list.windows(2).any(|pair| pair[0].0 == pair[1].0) {
            self.join_repeats(&mut list);
        }
        self.list = list;
    }

    fn join_repeats(&mut self, list: &mut Vec<([u32; 2], Code)>) {
        list.dedup();
        let mut kept = 0;
        let mut next = 0;
        while let Some(&(ends, mut code)) = list.get(next) {
            let count = list[next..].iter().take_while(|edge| edge.0 == ends).count();
            if count > 1 {
                code = self.encode(Guard::any(
                    list[next..][..count].iter().map(|edge| self.decode(edge.1)),
                ));
            }
            list[kept] = (ends, code);
            (kept, next) = (kept + 1, next + count);
        }
        list.truncate(kept);
    }
}

/// Deals the edges out by their first ends, and sorts each vertex's share. No end is an image.
fn sort_by_counting(list: &mut [([u32; 2], Code)], vertices: usize) {
    let mut next = vec![0u32; vertices + 1];
    for &([u, _], _) in list.iter() {
        next[u as usize + 1] += 1;
    }
    let mut total = 0;
    for count in &mut next {
        total += *count;
        *count = total;
    }
    // The second end lies above the code, so that these sort as the edges do.
    let mut dealt = vec![0u64; list.len()];
    for &([u, v], code) in list.iter() {
        let place = &mut next[u as usize];
        dealt[*place as usize] = u64::from(v) << 32 | u64::from(code);
        *place += 1;
    }
    let mut start = 0;
    for (u, &end) in next[..vertices].iter().enumerate() {
        let share = start..end as usize;
        start = share.end;
        let words = &mut dealt[share.clone()];
        if !words.is_sorted() {
            words.sort_unstable();
        }
        for (edge, &word) in list[share].iter_mut().zip(&*words) {
            *edge = ([u as u32, (word >> 32) as u32], word as Code);
        }
    }
}
