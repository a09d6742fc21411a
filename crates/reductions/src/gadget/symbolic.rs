//! The gadget with every possible edge spelled out, for whatever reads guards as formulas.

use std::collections::BTreeMap;

use lowbound_graph::limits::{TooLarge, check};

use super::Gadget;
use super::edges::{Code, IMAGE};
use crate::{Guard, Player, limits};

/// A pair of vertices, and the condition under which they are joined.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GuardedEdge {
    /// The tail and head of an arc, or an edge's ends with the earlier one first.
    pub ends: (usize, usize),
    /// When the edge is present.
    pub guard: Guard,
    /// The player who streams it under edge arrival.
    pub owner: Player,
}

impl GuardedEdge {
    /// Whether every instance has the edge.
    pub fn is_fixed(&self) -> bool {
        self.guard.constant() == Some(true)
    }
}

impl Gadget {
    /// An upper bound on the length of [`Gadget::guarded_edges`], found without listing them.
    pub fn guarded_edge_count(&self) -> u64 {
        self.edges.list.iter().fold(0, |sum, edge| sum.saturating_add(self.choices(edge.0)))
    }

    /// At least the number of pairs that an edge with these ends may land on.
    pub(super) fn choices(&self, ends: [u32; 2]) -> u64 {
        ends.map(|end| if end < IMAGE { 1 } else { self.game().universe() as u64 }).iter().product()
    }

    /// Every pair that some input may join, once each and in increasing order, padding aside.
    pub fn guarded_edges(&self) -> Result<Vec<GuardedEdge>, TooLarge> {
        check(
            "guarded edges",
            self.guarded_edge_count(),
            limits::GUARDED_EDGES,
            "choose a smaller --n",
        )?;
        let edges = self.edges.list.iter().flat_map(|&edge| self.spell_out(edge));
        if self.edges.images.is_empty() {
            return Ok(edges.collect());
        }
        let mut merged: BTreeMap<(usize, usize), Guard> = BTreeMap::new();
        for edge in edges {
            let guard = merged.remove(&edge.ends).unwrap_or(Guard::NEVER);
            merged.insert(edge.ends, guard | edge.guard);
        }
        Ok(merged.into_iter().map(|(ends, guard)| self.guarded_edge(ends, guard)).collect())
    }

    /// The player who streams the instance's edge `u`–`v` under edge arrival, and whether the edge
    /// is fixed.
    pub fn origin(&self, u: usize, v: usize) -> (Player, bool) {
        match self.plain_guard(u, v) {
            guard if guard.constant() != Some(false) => {
                let edge = self.guarded_edge((u, v), guard);
                let changes = self.changes_of(edge.ends);
                let is_steady = changes.iter().all(|change| change.guard.constant().is_some());
                let inserter = changes.iter().rfind(|change| change.amount > 0);
                (inserter.map_or(edge.owner, |change| change.owner), edge.is_fixed() && is_steady)
            }
            _ => (
                self.game()
                    .permuter()
                    .filter(|_| self.padding.is_none())
                    .unwrap_or(self.game().last_player()),
                false,
            ),
        }
    }

    /// The guard of the edge that was declared between these very vertices.
    pub(super) fn plain_guard(&self, u: usize, v: usize) -> Guard {
        let (u, v) = self.ordered(u, v);
        let found = self.edges.list.binary_search_by_key(&[u as u32, v as u32], |edge| edge.0);
        found.map_or(Guard::NEVER, |found| self.edges.decode(self.edges.list[found].1))
    }

    /// One stored edge as guarded edges: one for each pair that it may land on.
    pub(super) fn spell_out(&self, edge: ([u32; 2], Code)) -> impl Iterator<Item = GuardedEdge> {
        let [tails, heads] = edge.0.map(|end| self.edges.image(end));
        let is_tied = tails.zip(heads).is_some_and(|(tails, heads)| tails.1 == heads.1);
        let [tails, heads] = [tails, heads].map(|image| image.map_or(1, |image| image.0.len()));
        let places = (0..tails)
            .flat_map(move |i| (if is_tied { i..i + 1 } else { 0..heads }).map(move |j| [i, j]));
        places.filter_map(move |places| self.landing(edge, places))
    }

    /// A stored edge whose images are the members in these places, unless that cannot be.
    pub(super) fn landing(
        &self,
        (ends, code): ([u32; 2], Code),
        places: [usize; 2],
    ) -> Option<GuardedEdge> {
        // Each end is a vertex, with the pair (i, π(i)) that picks it.
        let [(u, a), (v, b)] = [0, 1].map(|side| match self.edges.image(ends[side]) {
            Some((family, i)) => (family[places[side]], Some((i, places[side] + 1))),
            None => (ends[side], None),
        });
        let is_possible = a.zip(b).is_none_or(|(a, b)| (a.0 == b.0) == (a.1 == b.1));
        (is_possible && u != v).then(|| {
            let picks = a.into_iter().chain(b.filter(|&b| Some(b) != a));
            let picked = Guard::all(picks.map(|(i, image)| self.game().maps(i, image)));
            self.guarded_edge((u as usize, v as usize), picked & self.edges.decode(code))
        })
    }

    /// An arc as it is, or an edge with its earlier end first.
    #[inline]
    pub(super) fn ordered(&self, u: usize, v: usize) -> (usize, usize) {
        if self.is_directed() { (u, v) } else { (u.min(v), u.max(v)) }
    }

    fn guarded_edge(&self, (u, v): (usize, usize), guard: Guard) -> GuardedEdge {
        GuardedEdge { ends: self.ordered(u, v), owner: self.streamer(&guard, (u, v)), guard }
    }
}
