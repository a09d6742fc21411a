//! A chain as steps: some to begin with, one that repeats, and some to end with.

use std::collections::{BTreeMap, BTreeSet};

use lowbound_graph::traversal::components;
use lowbound_graph::{Graph, Mark};

use crate::argument::{Obstacle, open};
use crate::fact::{Bit, Condition, Fact, Index, Kind, Spot};
use crate::rule::{self, Rule, SPAN};

/// What happens when one letter is read. Vertices and letters are known by their places in two
/// lists, which the new ones join at the end.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Step {
    pub(super) arrivals: usize,
    /// In a guard, an index is the place of a letter.
    pub(super) edges: Vec<(usize, usize, Condition)>,
    /// For each vertex, whether it has edges to come, and whether it is s or t.
    pub(super) stays: Vec<bool>,
    pub(super) is_terminal: Vec<bool>,
    /// For each letter, whether a later guard reads it.
    pub(super) letter_stays: Vec<bool>,
}

pub(super) struct Chain {
    /// The steps at the least n that the search covers.
    pub(super) steps: Vec<Step>,
    /// At a larger n, the step in this place is repeated.
    pub(super) repeated: usize,
    /// Whether two different vertices are always marked s and t.
    pub(super) has_terminals: bool,
}

impl Chain {
    pub(super) fn new(graph: &[Rule], deleted: &[Rule]) -> Result<Chain, Obstacle> {
        // In the middle of this size, no rule can see either end.
        let n = 2 * (rule::depth(graph).max(rule::depth(deleted)) + SPAN as usize + 1) + 2;
        let facts = remaining(graph, deleted, n);
        if facts
            .iter()
            .flat_map(|fact| fact.when.bits())
            .any(|bit| !matches!(bit.0, Bit::Holds(_) | Bit::Asked))
        {
            return open("a guard depends on where Bob's index lies, and not on one element alone");
        }
        let is_terminal = |fact: &&Fact| {
            matches!(fact.kind, Kind::Mark(Mark::Source | Mark::Target))
                && fact.when == Condition::Constant(true)
        };
        let terminals: Vec<&Fact> = facts.iter().filter(is_terminal).collect();
        let has_terminals = matches!(terminals[..], [s, t] if s.kind != t.kind && s.ends != t.ends);
        let terminals = BTreeSet::from_iter(terminals.iter().map(|fact| fact.ends[0]));
        let steps = Schedule::new(&facts, hubs(graph, n), n).steps(&terminals);
        let repeated = n / 2;
        if steps[repeated - 1] != steps[repeated] {
            return open("its blocks do not repeat");
        }
        Ok(Chain { steps, repeated, has_terminals })
    }

    /// Whether one vertex is all that joins a block to the next.
    pub(super) fn is_narrow(&self) -> bool {
        self.steps[self.repeated].stays.iter().filter(|&&stays| stays).count() == 1
    }

    /// Whether no vertex is joined to every block, and at most one joins a block to the next.
    pub(super) fn falls_into_blocks(&self) -> bool {
        let Step { stays, arrivals, .. } = &self.steps[self.repeated];
        let (old, new) = stays.split_at(stays.len() - arrivals);
        !old.contains(&true) && new.iter().filter(|&&stays| stays).count() <= 1
    }

    /// The vertices that arrive from the repeated step on.
    pub(super) fn late_vertices(&self) -> usize {
        self.steps[self.repeated..].iter().map(|step| step.arrivals).sum()
    }
}

/// The steps at one size, which may be too small for any step to repeat. No vertex is s or t.
pub(super) fn steps_at(graph: &[Rule], deleted: &[Rule], n: usize) -> Vec<Step> {
    Schedule::new(&remaining(graph, deleted, n), hubs(graph, n), n).steps(&BTreeSet::new())
}

/// The facts at size `n`, but for those about deleted vertices.
fn remaining(graph: &[Rule], deleted: &[Rule], n: usize) -> Vec<Fact> {
    let mut named = rule::spell_out(deleted, n);
    named.retain(|fact| fact.kind == Kind::Named { is_deleted: true });
    let gone = BTreeSet::from_iter(named.iter().map(|fact| fact.ends[0]));
    let mut facts = rule::spell_out(graph, n);
    facts.retain(|fact| !fact.ends.iter().any(|end| gone.contains(end)));
    facts
}

/// The vertices with an index that rules join to every block.
fn hubs(graph: &[Rule], n: usize) -> BTreeSet<Spot> {
    let ends = graph.iter().filter(|rule| rule.variables() > 0).flat_map(|rule| rule.fact.ends);
    let placed =
        |index| if let Index::End(plus) = index { Index::At(n as i32 + plus) } else { index };
    ends.filter(|end| end.is_hub()).map(|hub| Spot { at: hub.at.map(placed), ..hub }).collect()
}

/// The step, counting from 1, at which each edge is decided and each vertex and letter is needed.
struct Schedule<'f> {
    n: usize,
    edges: Vec<(usize, &'f Fact)>,
    /// The first step and the last.
    lives: BTreeMap<Spot, (usize, usize)>,
    letters_end: Vec<usize>,
}

impl<'f> Schedule<'f> {
    fn new(facts: &'f [Fact], hubs: BTreeSet<Spot>, n: usize) -> Self {
        let step = |index: Index| index.number().map(|k| k.clamp(1, n as i32) as usize);
        let own = |spot: Spot| step(spot.at[0]).filter(|_| !hubs.contains(&spot));
        let due = |fact: &Fact| {
            fact.ends.into_iter().filter_map(own).chain(fact.when.indices().filter_map(step)).max()
        };
        let links = || facts.iter().filter(|fact| fact.is_link());

        // Edges among hubs wait until one of those hubs is needed, so that a tail at the far end
        // is not carried all along.
        let spots = Vec::from_iter(
            facts.iter().filter(|f| matches!(f.kind, Kind::Vertex(_))).map(|f| f.ends[0]),
        );
        let numbers: BTreeMap<Spot, usize> = spots.iter().copied().zip(0..).collect();
        let among_hubs = links()
            .filter(|fact| due(fact).is_none())
            .map(|fact| fact.ends.map(|end| numbers[&end]).into());
        let mut needed = vec![n; spots.len()];
        for (time, fact) in links().filter_map(|fact| Some((due(fact)?, fact))) {
            for end in fact.ends {
                needed[numbers[&end]] = needed[numbers[&end]].min(time);
            }
        }
        for part in components(&Graph::undirected(spots.len(), among_hubs)) {
            let first = part.iter().map(|&v| needed[v]).min().unwrap_or(n);
            for v in part {
                needed[v] = first;
            }
        }

        let edges = Vec::from_iter(
            links().map(|fact| (due(fact).unwrap_or(needed[numbers[&fact.ends[0]]]), fact)),
        );
        let born = |spot: Spot| own(spot).unwrap_or(needed[numbers[&spot]]);
        let mut lives =
            BTreeMap::from_iter(spots.iter().map(|&spot| (spot, (born(spot), born(spot)))));
        let mut letters_end = Vec::from_iter(0..=n);
        for &(time, fact) in &edges {
            for end in fact.ends {
                lives.entry(end).and_modify(|life| *life = (life.0.min(time), life.1.max(time)));
            }
            for letter in fact.when.indices().filter_map(step) {
                letters_end[letter] = letters_end[letter].max(time);
            }
        }
        Schedule { n, edges, lives, letters_end }
    }

    fn steps(&self, terminals: &BTreeSet<Spot>) -> Vec<Step> {
        let (mut vertices, mut letters): (Vec<Spot>, Vec<usize>) = (Vec::new(), Vec::new());
        let mut steps = Vec::new();
        for time in 1..=self.n {
            let before = vertices.len();
            vertices.extend(
                self.lives.iter().filter(|(_, life)| life.0 == time).map(|(&spot, _)| spot),
            );
            letters.push(time);
            let place = |spot: Spot| vertices.iter().position(|&other| other == spot).unwrap_or(0);
            let letter = |index: Index| {
                let place =
                    letters.iter().position(|&letter| Some(letter as i32) == index.number());
                Index::At(place.unwrap_or(0) as i32)
            };
            let now = self.edges.iter().filter(|edge| edge.0 == time);
            let mut edges = Vec::from_iter(now.map(|(_, fact)| {
                let [u, v] = fact.ends.map(place);
                (u.min(v), u.max(v), fact.when.map(&letter))
            }));
            // Two opposite arcs are one edge.
            edges.sort_unstable();
            steps.push(Step {
                arrivals: vertices.len() - before,
                edges,
                stays: vertices.iter().map(|spot| self.lives[spot].1 > time).collect(),
                is_terminal: vertices.iter().map(|spot| terminals.contains(spot)).collect(),
                letter_stays: letters
                    .iter()
                    .map(|&letter| self.letters_end[letter] > time)
                    .collect(),
            });
            vertices.retain(|spot| self.lives[spot].1 > time);
            letters.retain(|&letter| self.letters_end[letter] > time);
        }
        steps
    }
}
