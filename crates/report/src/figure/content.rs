//! What is to be drawn, before it has a place.

use std::collections::{BTreeMap, BTreeSet};

use lowbound_graph::{Graph, Mark};
use lowbound_reductions::{Change, Gadget, Guard, GuardedEdge, Input, Player};

use super::matrix;
use super::notation::Notation;
use super::permutation::{self, Order};
use crate::picture::Text;

/// An edge of the figure.
pub(super) struct Link {
    pub(super) ends: (usize, usize),
    /// The players on whose inputs it depends; none if it is fixed.
    pub(super) owners: Vec<Player>,
    /// Whether it is there on some inputs only.
    pub(super) is_open: bool,
    pub(super) order: Order,
    /// Its guard or its weight.
    pub(super) label: Option<Text>,
}

/// A mark on a vertex.
pub(super) struct Marking {
    pub(super) mark: Mark,
    pub(super) vertex: usize,
    /// The player on whose input it depends.
    pub(super) owner: Option<Player>,
    pub(super) text: Text,
}

pub(super) struct Content {
    pub(super) edges: Vec<Link>,
    pub(super) marks: Vec<Marking>,
    /// The guards that are stated once for many edges.
    pub(super) rules: Vec<Text>,
}

impl Content {
    /// Every edge that some input gives. With `as_identity`, guards are read for π(i) = i.
    pub(super) fn of_gadget(
        gadget: &Gadget,
        guarded: &[GuardedEdge],
        as_identity: bool,
        notation: &mut Notation,
    ) -> Content {
        let usual = usual_weight(gadget);
        let matrices = matrix::find(gadget, if as_identity { &[] } else { guarded }, notation);
        let in_matrix = BTreeSet::from_iter(matrices.iter().flat_map(|matrix| &matrix.edges));
        let mut edges = Vec::new();
        for (number, edge) in guarded.iter().enumerate() {
            let mut link = Link {
                ends: edge.ends,
                owners: Vec::new(),
                is_open: !edge.is_fixed(),
                order: Order::Any,
                label: None,
            };
            match (gadget.changes_of(edge.ends), notation.settled(&edge.guard)) {
                ([], Some(false)) => continue,
                ([], Some(true)) => link.is_open = false,
                ([], None) if edge.is_fixed() => {}
                ([], None) => {
                    link.owners = setters(gadget, edge);
                    let mut guard = edge.guard.clone();
                    if as_identity && permutation::is_mentioned(&guard) {
                        notation.mention_permutation();
                        guard = permutation::under_identity(&guard);
                        let is_absent = guard.constant() == Some(false);
                        link.order = if is_absent { Order::Other } else { Order::Identity };
                    }
                    if guard.constant().is_none() && !in_matrix.contains(&number) {
                        link.label = Some(notation.guard(&guard));
                    }
                }
                (changes, _) => {
                    link.owners = changers(changes.iter());
                    let (owner, is_fixed) = gadget.origin(edge.ends.0, edge.ends.1);
                    if link.owners.is_empty() && !is_fixed {
                        link.owners.push(owner);
                    }
                    link.label =
                        (fixed_weight(changes) != Some(usual)).then(|| notation.sum(changes));
                }
            }
            edges.push(link);
        }
        let marks = gadget.marks().iter().map(|(mark, v, guard)| {
            let mut marking = Marking::fixed(*mark, *v);
            if guard.constant().is_none() {
                marking.text = marking.text.and(Text::plain(" if ")).and(notation.guard(guard));
                marking.owner = Some(gadget.streamer(guard, (*v, *v)));
            }
            marking
        });
        let marks = marks.collect();
        Content { edges, marks, rules: matrices.into_iter().map(|matrix| matrix.rule).collect() }
    }

    /// The `graph` that `input` makes of this whole gadget.
    pub(super) fn instance(&self, gadget: &Gadget, input: &Input, graph: &Graph) -> Content {
        let usual = if graph.is_weighted() { usual_weight(gadget) } else { 1 };
        let steady = self.edges.iter().filter(|link| link.owners.is_empty());
        let steady = BTreeSet::from_iter(steady.map(|link| link.ends));
        let edges = graph.weighted_edges().map(|(u, v, weight)| {
            let (owner, is_fixed, copies) = gadget.origin_on(u, v, input);
            let made = gadget.changes_of((u, v)).iter().filter(|c| c.guard.holds_on(input));
            let mut owners = changers(made);
            if owners.len() < 2 {
                let is_steady = is_fixed || steady.contains(&(u, v));
                owners = Vec::from_iter((!is_steady).then_some(owner));
            }
            let weight = if graph.is_weighted() { weight as i64 } else { copies };
            let label = (weight != usual).then(|| Text::formula(&weight.to_string()));
            Link { ends: (u, v), owners, is_open: false, order: Order::Any, label }
        });
        let marks = graph.marks().iter().map(|&(mark, v)| Marking::fixed(mark, v));
        Content { edges: edges.collect(), marks: marks.collect(), rules: Vec::new() }
    }
}

impl Marking {
    fn fixed(mark: Mark, vertex: usize) -> Marking {
        Marking { mark, vertex, owner: None, text: Text::formula(&mark.to_string()) }
    }
}

/// The player who streams an edge, and any others whose input it needs and that one cannot see.
fn setters(gadget: &Gadget, edge: &GuardedEdge) -> Vec<Player> {
    let game = gadget.game();
    let mut owners = vec![edge.owner];
    let unseen = |owners: &[Player], guard: &Guard| {
        guard.find_atom(&|atom| {
            owners.iter().all(|&owner| owner != atom.player() && !game.knows(owner, atom))
        })
    };
    while let Some(atom) = unseen(&owners, &edge.guard) {
        owners.push(atom.player());
    }
    owners.sort();
    owners
}

/// The players whose inputs decide some of these changes.
fn changers<'a>(changes: impl Iterator<Item = &'a Change>) -> Vec<Player> {
    let guarded = changes.filter(|change| change.guard.constant().is_none());
    BTreeSet::from_iter(guarded.map(|change| change.owner)).into_iter().collect()
}

fn fixed_weight(changes: &[Change]) -> Option<i64> {
    changes.iter().map(|change| change.guard.constant().map(|_| change.amount)).sum()
}

/// The weight that most fixed edges have. They go without a label, and the caption gives it.
pub(super) fn usual_weight(gadget: &Gadget) -> i64 {
    let mut counts = BTreeMap::new();
    for weight in gadget.changes().filter_map(fixed_weight).filter(|&weight| weight > 0) {
        *counts.entry(weight).or_insert(0) += 1;
    }
    counts.into_iter().rev().max_by_key(|entry| entry.1).map_or(1, |entry| entry.0)
}
