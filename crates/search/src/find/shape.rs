//! The shapes of gadget that are tried, and the slots that each has.

use std::fmt;

use lowbound_graph::text::counted;
use lowbound_reductions::{ALICE, BOB};
use lowbound_rules::blueprint::{
    Bit, Blueprint, Class, Condition, Fact, GameRecipe, Index, Kind, Place, Quantifier, Spot,
    Statement,
};
use serde::Serialize;

use super::family::Family;
use super::wanted::Wanted;
use crate::engine::{Slot, Space};

/// The names of the vertices of a block.
const NAMES: &str = "abcdefgmopuv";
const I: Index = Index::Variable(0, 0);

/// A family, with the number of its vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[non_exhaustive]
pub struct Shape {
    /// How its blocks are joined.
    pub family: Family,
    /// The vertices that are there once.
    pub hubs: usize,
    /// The vertices that are there for each element.
    pub block: usize,
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hubs =
            if self.hubs == 0 { "no hub".to_owned() } else { counted(self.hubs as u64, "hub") };
        write!(
            f,
            "{}, with {hubs} and {} to a block",
            self.family,
            counted(self.block as u64, "vertex")
        )
    }
}

impl Shape {
    /// The vertices in the hubs and one block.
    pub fn size(self) -> usize {
        self.hubs + self.block
    }

    /// The hubs are its first classes, and those that carry marks are the first of them.
    pub(crate) fn space(self, wanted: &Wanted) -> Space {
        let marks = wanted.problem.marks();
        let class = |k: usize| match (marks.get(k), k.checked_sub(self.hubs)) {
            (Some(mark), _) => Class { name: mark.to_string(), places: Vec::new() },
            (_, None) => {
                Class { name: "h".into(), places: vec![Place::Fixed(k + 1 - marks.len())] }
            }
            (_, Some(k)) => Class { name: NAMES[k..=k].into(), places: vec![Place::Index(0)] },
        };
        let about = |k: usize, kind: Kind| Statement {
            quantifier: Quantifier::All(usize::from(k >= self.hubs)),
            fact: Fact::new(kind, [self.spot(k, I); 2], Condition::Constant(true)),
        };
        let base = Blueprint {
            game: GameRecipe::disj(),
            model: wanted.model,
            problem: wanted.problem.clone(),
            is_directed: wanted.is_directed,
            is_chain: self.family != Family::HubsAndBlocks,
            least_n: 1,
            sides: None,
            classes: (0..self.size()).map(class).collect(),
            vertices: (0..self.size()).map(|k| about(k, Kind::Vertex(ALICE))).collect(),
            edges: Vec::new(),
            marks: marks.iter().enumerate().map(|(k, &mark)| about(k, Kind::Mark(mark))).collect(),
            claims: wanted.claims.iter().map(|claim| (claim.clone().into(), Vec::new())).collect(),
        };
        let mut slots = self.slots();
        if wanted.is_directed {
            let reversed =
                |slot: &Slot| Slot { ends: [slot.ends[1], slot.ends[0]], ..slot.clone() };
            slots = slots.iter().flat_map(|slot| [slot.clone(), reversed(slot)]).collect();
        }
        Space::new(base, slots, 0)
    }

    /// Hub `k`, or that vertex of the block with this index.
    fn spot(self, k: usize, index: Index) -> Spot {
        Spot {
            class: k as u32,
            at: [if k < self.hubs { Index::Absent } else { index }, Index::Absent],
        }
    }

    fn slots(self) -> Vec<Slot> {
        let mut slots = Vec::new();
        let mut add = |quantifier, ends| {
            let mut guards = vec![Condition::Constant(true)];
            for player in [ALICE, BOB].into_iter().filter(|_| quantifier != Quantifier::All(0)) {
                let guard = |value| Condition::Bit(Bit::Holds(player), [I, Index::Absent], value);
                guards.extend([false, true].map(guard));
            }
            slots.push(Slot { quantifier, ends, guards });
        };
        for u in 0..self.size() {
            for v in u + 1..self.size() {
                let ends = |index| [self.spot(u, index), self.spot(v, index)];
                let is_to_a_hub = u < self.hubs && self.hubs <= v;
                if !(is_to_a_hub && self.family == Family::NarrowChain) {
                    add(Quantifier::All(usize::from(v >= self.hubs)), ends(I));
                }
                if is_to_a_hub && self.family != Family::HubsAndBlocks {
                    add(Quantifier::All(0), ends(Index::At(1)));
                    add(Quantifier::All(0), ends(Index::End(0)));
                }
            }
        }
        for u in (self.hubs..self.size()).take(self.outlets()) {
            for v in self.hubs..self.size() {
                add(
                    Quantifier::Range(1, -1),
                    [self.spot(u, I), self.spot(v, Index::Variable(0, 1))],
                );
            }
        }
        slots
    }

    /// How many vertices of a block may have edges to the next. They are its first.
    pub(super) fn outlets(self) -> usize {
        match self.family {
            Family::HubsAndBlocks => 0,
            Family::NarrowChain => 1,
            Family::Chain => self.block,
        }
    }
}
