//! What a repair changes, in words.

use std::fmt;

use lowbound_rules::blueprint::Blueprint;
use serde::Serialize;

use crate::engine::{Choice, Found, Space};

/// What a change is to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ChangeKind {
    /// A new vertex.
    Hub,
    /// A rule about edges that is added or taken out.
    Edge,
    /// The guard of such a rule.
    Guard,
    /// The two sides of the gap.
    Thresholds,
    /// A declared bound that does not follow, and is taken out.
    Bound,
}

/// One change. It prints as the lines of a difference.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Change {
    /// What it is to.
    pub kind: ChangeKind,
    /// The rule before, if there was one.
    pub before: Option<String>,
    /// The rule after, if there is one.
    pub after: Option<String>,
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines = [('-', &self.before), ('+', &self.after)].into_iter();
        let lines = lines.filter_map(|(sign, rule)| Some(format!("{sign} {}", rule.as_ref()?)));
        f.write_str(&lowbound_graph::text::joined(lines, "\n"))
    }
}

/// The changes that lead from `original`, which is the choice `unchanged` in `space`, to `found`.
pub(super) fn between(
    (original, bound): (&Blueprint, &str),
    (space, unchanged): &(Space, Choice),
    found: &Found,
) -> Vec<Change> {
    let repaired = space.blueprint(&found.choice, found.sides);
    let mut changes = Vec::new();
    let mut add = |kind, before, after| changes.push(Change { kind, before, after });
    for hub in &repaired.vertices[space.first_unowned..] {
        add(ChangeKind::Hub, None, Some(repaired.sentence(hub)));
    }
    for (slot, (&old, &new)) in unchanged.guards.iter().zip(&found.choice.guards).enumerate() {
        if old != new {
            let kind = if old.and(new).is_some() { ChangeKind::Guard } else { ChangeKind::Edge };
            let sentence = |guard| repaired.sentence(&space.rule(slot, guard));
            add(kind, old.map(sentence), new.map(sentence));
        }
    }
    if original.sides != repaired.sides {
        add(ChangeKind::Thresholds, original.gap_sentence(), repaired.gap_sentence());
    }
    if found.has_lost_its_bound {
        add(ChangeKind::Bound, Some(format!("Bound: {bound}.")), None);
    }
    changes
}
