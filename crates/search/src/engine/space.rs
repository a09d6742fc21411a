//! A gadget whose edges, and some of whose owners, are still to be chosen.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, OnceLock};

use lowbound_rules::blueprint::{Blueprint, Kind, Sides, Statement};

use super::case::{Case, Layout};
use super::slot::{Choice, Slot};

/// How many sizes, from the least, a choice is tried on before it is verified.
pub(super) const TRIED_SIZES: usize = 4;

pub(crate) struct Space {
    /// Everything but the edges.
    pub(crate) base: Blueprint,
    pub(crate) slots: Vec<Slot>,
    /// The statements about vertices from this one on have no owner yet.
    pub(crate) first_unowned: usize,
    /// Each slot, with the statements that make the two ends of some edge of it.
    pub(super) makers: BTreeSet<(usize, [usize; 2])>,
    /// The slots that have a pair of vertices in common.
    pub(super) overlaps: BTreeSet<[usize; 2]>,
    cases: [OnceLock<Vec<Arc<Case>>>; TRIED_SIZES],
}

impl Space {
    pub(crate) fn new(base: Blueprint, slots: Vec<Slot>, first_unowned: usize) -> Space {
        let layout = Layout::new(&base, &slots, base.roomy_n());
        let mut makers = BTreeSet::new();
        let mut sharing: BTreeMap<(usize, usize), BTreeSet<usize>> = BTreeMap::new();
        for pair in &layout.pairs {
            makers.insert((pair.slot, [pair.ends.0, pair.ends.1].map(|v| layout.makers[v])));
            sharing.entry(pair.ends).or_default().insert(pair.slot);
        }
        let mut overlaps = BTreeSet::new();
        for slots in sharing.values() {
            overlaps.extend(slots.iter().flat_map(|&b| slots.range(..b).map(move |&a| [a, b])));
        }
        Space { base, slots, first_unowned, makers, overlaps, cases: Default::default() }
    }

    /// The usual cases at so many sizes, the smaller ones first.
    pub(super) fn cases(&self, sizes: usize) -> impl Iterator<Item = &Arc<Case>> {
        (0..sizes).flat_map(|above| {
            self.cases[above].get_or_init(|| self.layout(self.base.least_n + above).usual_cases())
        })
    }

    pub(super) fn layout(&self, n: usize) -> Layout<'_> {
        Layout::new(&self.base, &self.slots, n)
    }

    /// The rule that `slot` becomes with the guard in this place.
    pub(crate) fn rule(&self, slot: usize, guard: usize) -> Statement {
        let Slot { quantifier, ends, guards } = &self.slots[slot];
        Statement { quantifier: *quantifier, fact: self.base.link(*ends, guards[guard].clone()) }
    }

    pub(crate) fn blueprint(&self, choice: &Choice, sides: Sides) -> Blueprint {
        let filled = choice.guards.iter().enumerate();
        let edges = filled.filter_map(|(slot, guard)| Some(self.rule(slot, (*guard)?))).collect();
        let mut blueprint = Blueprint { edges, sides: Some(sides), ..self.base.clone() };
        for (vertex, &owner) in blueprint.vertices.iter_mut().zip(&choice.owners) {
            vertex.fact.kind = Kind::Vertex(owner);
        }
        blueprint
    }
}
