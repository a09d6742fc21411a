//! What is to be drawn, before it has a place.

use std::collections::BTreeMap;

use lowbound_graph::{Mark, Solution};
use lowbound_reductions::{Change, Gadget, Guard, Input, Player};

use super::notation;
use crate::Error;
use crate::picture::Text;

/// An edge of the figure.
pub(super) struct Link {
    pub(super) ends: (usize, usize),
    /// The player on whose input it depends, unless it is fixed.
    pub(super) owner: Option<Player>,
    /// Whether it is there on some inputs only.
    pub(super) is_open: bool,
    /// Its guard or its weight.
    pub(super) label: Option<Text>,
}

pub(super) struct Content {
    pub(super) edges: Vec<Link>,
    pub(super) marks: Vec<(Mark, usize, Guard)>,
    pub(super) solution: Option<Solution>,
}

impl Content {
    pub(super) fn of_gadget(gadget: &Gadget) -> Result<Content, Error> {
        let (game, usual) = (gadget.game(), usual_weight(gadget));
        let mut edges = Vec::new();
        for edge in gadget.guarded_edges()? {
            let (owner, is_fixed) = gadget.origin(edge.ends.0, edge.ends.1);
            let link = match gadget.changes_of(edge.ends) {
                [] => Link {
                    ends: edge.ends,
                    owner: (!edge.is_fixed()).then_some(edge.owner),
                    is_open: !edge.is_fixed(),
                    label: (!edge.is_fixed()).then(|| notation::guard(&edge.guard, game)),
                },
                changes => Link {
                    ends: edge.ends,
                    owner: (!is_fixed).then_some(owner),
                    is_open: !edge.is_fixed(),
                    label: (fixed_weight(changes) != Some(usual))
                        .then(|| notation::sum(changes, game)),
                },
            };
            edges.push(link);
        }
        Ok(Content { edges, marks: gadget.marks().to_vec(), solution: None })
    }

    pub(super) fn of_instance(gadget: &Gadget, input: &Input) -> Result<Content, Error> {
        let graph = &gadget.instance(input);
        let usual = if graph.is_weighted() { usual_weight(gadget) } else { 1 };
        let edges = graph.weighted_edges().map(|(u, v, weight)| {
            let (owner, is_fixed, copies) = gadget.origin_on(u, v, input);
            let weight = if graph.is_weighted() { weight as i64 } else { copies };
            let label = (weight != usual).then(|| Text::formula(&weight.to_string()));
            Link { ends: (u, v), owner: (!is_fixed).then_some(owner), is_open: false, label }
        });
        let marks = graph.marks().iter().map(|&(mark, v)| (mark, v, Guard::ALWAYS));
        let solution = gadget.problem().solve_within(graph, None);
        let solution = Some(solution.map_err(|why| Error::Unsuitable(why.to_string()))?);
        Ok(Content { edges: edges.collect(), marks: marks.collect(), solution })
    }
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
