//! The gadget with every possible edge spelled out, for whatever reads guards as formulas.

use std::collections::BTreeMap;

use lowbound_graph::limits::{TooLarge, check};

use super::Gadget;
use super::edges::IMAGE;
use crate::guard::maps;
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
        let choices = |end| if end < IMAGE { 1 } else { self.game().universe() as u64 };
        self.edges
            .list
            .iter()
            .fold(0, |sum, &([u, v], _)| sum.saturating_add(choices(u) * choices(v)))
    }

    /// Every pair that some input may join, once each and in increasing order, padding aside.
    pub fn guarded_edges(&self) -> Result<Vec<GuardedEdge>, TooLarge> {
        check(
            "guarded edges",
            self.guarded_edge_count(),
            limits::GUARDED_EDGES,
            "choose a smaller --n",
        )?;
        let edges = self
            .edges
            .list
            .iter()
            .flat_map(|&edge| self.spell_out(edge, |family| (0..family.len()).collect()));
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
        let ends = if self.is_directed() { [u, v] } else { [u.min(v), u.max(v)] };
        match self.edges.list.binary_search_by_key(&ends.map(|end| end as u32), |edge| edge.0) {
            Ok(found) => {
                let edge = self.guarded_edge((u, v), self.edges.decode(self.edges.list[found].1));
                (edge.owner, edge.is_fixed())
            }
            Err(_) if self.padding.is_some() => (Player::new(self.game().player_count()), false),
            Err(_) => (crate::ALICE, false),
        }
    }

    /// One stored edge as guarded edges, for the members of each family that `members` picks.
    pub(super) fn spell_out(
        &self,
        (ends, code): ([u32; 2], u32),
        members: impl Fn(&[u32]) -> Vec<usize>,
    ) -> impl Iterator<Item = GuardedEdge> {
        let guard = self.edges.decode(code);
        let plain = ends[0].max(ends[1]) < IMAGE;
        let mut spelled = Vec::new();
        if !plain {
            // Each choice is a vertex, with the pair (i, π(i)) that picks it.
            let [tails, heads] = ends.map(|end| match self.edges.image(end) {
                Some((family, i)) => {
                    members(family).into_iter().map(|k| (family[k], Some((i, k + 1)))).collect()
                }
                None => vec![(end, None)],
            });
            for (&(u, a), &(v, b)) in
                tails.iter().flat_map(|tail| heads.iter().map(move |head| (tail, head)))
            {
                let possible = a.zip(b).is_none_or(|(a, b)| (a.0 == b.0) == (a.1 == b.1));
                if possible && u != v {
                    let picked =
                        Guard::all(a.into_iter().chain(b).map(|(i, image)| maps(i, image)));
                    spelled.push(self.guarded_edge((u as usize, v as usize), picked & &guard));
                }
            }
        }
        let plain = plain.then(|| self.guarded_edge((ends[0] as usize, ends[1] as usize), guard));
        plain.into_iter().chain(spelled)
    }

    fn guarded_edge(&self, (u, v): (usize, usize), guard: Guard) -> GuardedEdge {
        let ends = if self.is_directed() { (u, v) } else { (u.min(v), u.max(v)) };
        GuardedEdge { ends, owner: self.streamer(&guard, u.max(v)), guard }
    }
}
