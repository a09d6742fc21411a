//! The items of a player's stream, kept so that they can be shown one at a time.

use std::convert::Infallible;

use lowbound_graph::format::Update;
use lowbound_graph::text::joined;
use lowbound_graph::{Item, Mark, Stream};
use lowbound_protocol::Names;
use lowbound_reductions::Gadget;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Arrival {
    Mark(Mark, usize),
    /// An edge, with the amount that is added to it.
    Edge(usize, usize, i64),
    /// A vertex, with each neighbour and the weight of the edge to it.
    List(usize, Vec<(usize, u64)>),
}

impl Arrival {
    fn of(item: Item<'_>) -> Option<Arrival> {
        Some(match item {
            Item::Mark(mark, v) => Arrival::Mark(mark, v),
            Item::Edge(u, v) => Arrival::Edge(u, v, 1),
            Item::Change(u, v, amount) => Arrival::Edge(u, v, amount),
            Item::Vertex(v, list) => Arrival::List(v, list.iter().map(|&u| (u, 1)).collect()),
            Item::WeightedVertex(v, list, weights) => {
                Arrival::List(v, list.iter().copied().zip(weights.iter().copied()).collect())
            }
            _ => return None,
        })
    }

    pub(crate) fn all_of(stream: &Stream) -> Vec<Arrival> {
        let mut arrivals = Vec::new();
        let Ok(()) = stream.play(|item| {
            arrivals.extend(Arrival::of(item));
            Ok::<(), Infallible>(())
        });
        arrivals
    }

    /// The stream of these items, which are all edges or all lists apart from the marks.
    pub(super) fn stream<'a>(arrivals: impl IntoIterator<Item = &'a Arrival>) -> Stream {
        let (mut marks, mut edges) = (Vec::new(), Vec::new());
        let (mut vertices, mut entries) = (Vec::new(), Vec::new());
        for arrival in arrivals {
            match *arrival {
                Arrival::Mark(mark, v) => marks.push((mark, v)),
                Arrival::Edge(u, v, amount) => edges.push(Update::Edge(u, v, amount)),
                Arrival::List(v, ref list) => {
                    vertices.push(v as u32);
                    entries.extend(list.iter().map(|&(u, weight)| (v as u32, u as u32, weight)));
                }
            }
        }
        if vertices.is_empty() {
            let marks = marks.into_iter().map(|(mark, v)| Update::Mark(mark, v));
            Stream::of_updates(marks.chain(edges))
        } else if entries.iter().all(|&(.., weight)| weight == 1) {
            let pairs = entries.into_iter().map(|(v, u, _)| (v, u)).collect();
            Stream::from_parts(marks, Some(vertices), pairs)
        } else {
            Stream::of_weighted_lists(marks, vertices, entries)
        }
    }

    /// Whether this item shows `other`, an item of the same graph in the same model or a weaker one.
    /// A list brings the edges of which its vertex is the later end.
    pub(super) fn brings(&self, other: &Arrival) -> bool {
        match (self, other) {
            (&Arrival::List(v, _), &Arrival::Edge(a, b, _)) => v == a.max(b),
            (Arrival::List(v, _), Arrival::List(u, _)) => v == u,
            _ => self == other,
        }
    }

    pub(super) fn vertices(&self) -> Vec<usize> {
        match *self {
            Arrival::Mark(_, v) | Arrival::List(v, _) => vec![v],
            Arrival::Edge(u, v, _) => vec![u, v],
        }
    }

    pub(super) fn pairs(&self) -> Vec<(usize, usize)> {
        match *self {
            Arrival::Mark(..) => Vec::new(),
            Arrival::Edge(u, v, _) => vec![(u, v)],
            Arrival::List(v, ref list) => list.iter().map(|&(u, _)| (v, u)).collect(),
        }
    }

    /// `a–v₁`, `a–v₁ (+3)`, `a: [v₁, v₂]` or `U: a`.
    pub(crate) fn text(&self, gadget: &Gadget) -> String {
        let amount = |amount: i64| match amount {
            1 => String::new(),
            ..=0 => format!(" (−{})", -amount),
            _ => format!(" (+{amount})"),
        };
        match *self {
            Arrival::Mark(mark, v) => format!("{mark}: {}", name(gadget, v)),
            Arrival::Edge(u, v, added) => {
                let link = if gadget.is_directed() { '→' } else { '–' };
                format!("{}{link}{}{}", name(gadget, u), name(gadget, v), amount(added))
            }
            Arrival::List(v, ref list) => {
                let entries =
                    list.iter().map(|&(u, w)| [name(gadget, u), amount(w as i64)].concat());
                format!("{}: [{}]", name(gadget, v), joined(entries, ", "))
            }
        }
    }
}

/// A gadget's labels, for an algorithm that puts its memory into words.
pub(super) struct Labels<'a>(pub(super) &'a Gadget);

impl Names for Labels<'_> {
    fn vertex(&self, v: usize) -> String {
        name(self.0, v)
    }

    fn item(&self, item: Item<'_>) -> String {
        Arrival::of(item).map(|arrival| arrival.text(self.0)).unwrap_or_default()
    }
}

/// A vertex's label, with its subscripts lowered.
fn name(gadget: &Gadget, v: usize) -> String {
    let label = gadget.label(v);
    let lowered =
        |c: char| c.to_digit(10).and_then(|d| char::from_u32('₀' as u32 + d)).unwrap_or(c);
    let subscripts = joined(label.subscripts(), ",");
    label.name().replace('\'', "′").chars().chain(subscripts.chars().map(lowered)).collect()
}
