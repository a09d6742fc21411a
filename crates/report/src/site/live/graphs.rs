//! The part of the table that gives each input's graph, value and witness.

use std::collections::BTreeSet;

use lowbound_graph::{Graph, Witness};
use lowbound_reductions::{Answer, Change, Gadget, Gap, Input};
use serde_json::{Value, json};

use super::shelf::Shelf;
use crate::Error;
use crate::figure::{Highlighter, Scene, brief};

pub(super) struct Graphs<'a> {
    gadget: &'a Gadget,
    gap: Option<Gap>,
    scene: &'a Scene,
    highlighter: Highlighter<'a>,
    /// The edges whose colour is not simply that of the player who streams them, each with its
    /// number in the scene and its guarded changes.
    shared: Vec<(usize, Vec<&'a Change>)>,
    pub(super) values: Shelf<(String, Option<Answer>)>,
    pub(super) witnesses: Shelf<String>,
    /// For each shared edge, the players in whose colours it is drawn.
    pub(super) tints: Shelf<Vec<BTreeSet<usize>>>,
}

impl<'a> Graphs<'a> {
    pub(super) fn new(
        gadget: &'a Gadget,
        gap: Option<Gap>,
        scene: &'a Scene,
    ) -> Result<Self, Error> {
        let mut shared = Vec::new();
        for edge in gadget.guarded_edges()? {
            let changes = gadget.changes_of(edge.ends).iter();
            let guarded: Vec<_> = changes.filter(|c| c.guard.constant().is_none()).collect();
            let (drawn_as, _) = gadget.origin(edge.ends.0, edge.ends.1);
            if guarded.iter().any(|change| change.owner != drawn_as) {
                shared.extend(scene.edges_along(&[edge.ends]).pop().map(|i| (i, guarded)));
            }
        }
        let (values, witnesses, tints) = Default::default();
        let highlighter = Highlighter::new(gadget);
        Ok(Graphs { gadget, gap, scene, highlighter, shared, values, witnesses, tints })
    }

    /// Each shared edge with the players who can change it.
    pub(super) fn shared(&self) -> Vec<Value> {
        let entries = self.shared.iter();
        entries.map(|(edge, all)| json!({"edge": edge, "players": owners(all, |_| true)})).collect()
    }

    /// The graph as hexadecimal digits, and the numbers of its value, its witness and its tints.
    pub(super) fn add(&mut self, input: &Input) -> Result<(String, [usize; 3]), Error> {
        let (gadget, problem) = (self.gadget, self.gadget.problem());
        let graph = gadget.instance(input);
        let solution =
            problem.solve_within(&graph, None).map_err(|why| Error::Unsuitable(why.to_string()))?;
        let present: Vec<bool> = self.scene.presence(&graph).collect();
        let digit = |bits: &[bool]| {
            format!("{:x}", bits.iter().rev().fold(0, |sum, &bit| 2 * sum + u8::from(bit)))
        };
        let unshifted = gadget.unshifted(solution.value, input);
        let side = self
            .gap
            .and_then(|gap| Answer::BOTH.into_iter().find(|&a| gap.side(a).contains(unshifted)));
        let mut text = brief(problem.describe(solution.value), problem);
        text.extend(
            gadget.shift_name().map(|name| format!(", with {name} = {}", gadget.shift(input))),
        );
        let witness = self.witness(&graph, solution.witness);
        let tints = self.shared.iter().map(|(_, changes)| tint(changes, input)).collect();
        let numbers = [
            self.values.number((text, side), |(text, side)| json!({"text": text, "side": side})),
            self.witnesses.number(witness.to_string(), |_| witness),
            self.tints.number(tints, |tints| json!(tints)),
        ];
        Ok((present.chunks(4).map(digit).collect(), numbers))
    }

    fn witness(&self, graph: &Graph, witness: Option<Witness>) -> Value {
        let Some(witness) = witness.filter(|witness| !witness.vertices().is_empty()) else {
            return json!({"name": "", "vertices": [], "edges": []});
        };
        let shown = self.highlighter.highlight(graph, &witness);
        let edges = self.scene.edges_along(&shown.edges);
        json!({"name": shown.name, "vertices": shown.vertices, "edges": edges})
    }
}

/// The players who add to a pair on this input, or else those who could take it away.
fn tint(changes: &[&Change], input: &Input) -> BTreeSet<usize> {
    let adding = owners(changes, |change| change.amount > 0 && change.guard.holds_on(input));
    if adding.is_empty() { owners(changes, |change| change.amount < 0) } else { adding }
}

fn owners(changes: &[&Change], wanted: impl Fn(&Change) -> bool) -> BTreeSet<usize> {
    changes.iter().filter(|change| wanted(change)).map(|change| change.owner.index()).collect()
}
