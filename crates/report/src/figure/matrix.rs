//! Matrices of edges, whose guards follow from the subscripts of their ends. One rule in the legend
//! says more than a label on each edge.

use std::collections::BTreeMap;

use lowbound_graph::text::joined;
use lowbound_reductions::guard::{Atom, Formula};
use lowbound_reductions::{Gadget, GuardedEdge, Label};

use super::names::subscripted;
use super::notation::Notation;
use crate::picture::Text;

/// Up to 3 × 3 edges have room for their labels.
const MOST_LABELLED: usize = 9;

pub(super) struct Matrix {
    /// The numbers of its edges.
    pub(super) edges: Vec<usize>,
    /// Such as "lᵢ–rⱼ is an edge if xᵢ,ⱼ".
    pub(super) rule: Text,
}

struct Entry<'a> {
    edge: usize,
    atom: Atom,
    pair: [usize; 2],
    ends: [Label<'a>; 2],
}

/// The matrices that are too large to label.
pub(super) fn find(gadget: &Gadget, edges: &[GuardedEdge], notation: &mut Notation) -> Vec<Matrix> {
    let mut groups: BTreeMap<_, Vec<Entry<'_>>> = BTreeMap::new();
    for (number, edge) in edges.iter().enumerate().filter(|_| !gadget.extras().any()) {
        let (&Formula::Atom(atom), negated) = edge.guard.shape() else { continue };
        let pair = match atom {
            Atom::Holds(_, element) => notation.pair(element as usize),
            Atom::Maps(i, image) | Atom::Places(i, image) => Some((i as usize, image as usize)),
            _ => None,
        };
        let Some(pair) = pair else { continue };
        let mut ends = [edge.ends.0, edge.ends.1].map(|v| gadget.label(v));
        if !gadget.is_directed() {
            ends.sort_by_key(|end| (end.name(), end.subscripts().to_vec()));
        }
        let key = (atom.player(), matches!(atom, Atom::Holds(..)), negated, ends.map(|e| e.name()));
        groups.entry(key).or_default().push(Entry { edge: number, atom, pair: pair.into(), ends });
    }
    let large = groups.into_iter().filter(|(_, entries)| entries.len() > MOST_LABELLED);
    let matrices = large.filter_map(|((.., negated, _), entries)| {
        let [tail, head] = [[0, 1], [1, 0]].into_iter().find_map(|[first, second]| {
            Some([general(&entries, 0, first)?, general(&entries, 1, second)?])
        })?;
        let (link, noun) = if gadget.is_directed() { ("→", "arc") } else { ("–", "edge") };
        let rule = (tail.and(Text::plain(link)).and(head))
            .and(Text::plain(&format!(" is an {noun} if ")))
            .and(notation.general(entries[0].atom, negated));
        Some(Matrix { edges: entries.iter().map(|entry| entry.edge).collect(), rule })
    });
    matrices.collect()
}

/// The label that one `end` of every entry has, with a letter for one `part` of its pair.
fn general(entries: &[Entry<'_>], end: usize, part: usize) -> Option<Text> {
    let first = entries[0].ends[end];
    let is_at = |place: usize, entry: &Entry<'_>| {
        let mut expected = first.subscripts().to_vec();
        expected[place] = entry.pair[part];
        entry.ends[end].subscripts() == expected
    };
    let place = (0..first.subscripts().len()).find(|&p| entries.iter().all(|e| is_at(p, e)))?;
    let mut subscripts = Vec::from_iter(first.subscripts().iter().map(usize::to_string));
    subscripts[place] = ["i", "j"][part].to_owned();
    Some(subscripted(first.name(), &joined(subscripts, ",")))
}
