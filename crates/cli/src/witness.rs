//! A witness in the user's own names for vertices, as text and as JSON.

use std::borrow::Cow;

use lowbound_graph::text::{grouped, joined};
use lowbound_graph::{Problem, Witness};
use serde::ser::{Serialize, SerializeMap, Serializer};

/// The text shows this many vertices or edges of a witness; JSON has them all.
const SHOWN: usize = 60;
/// So many vertices or edges are named before any of them is written.
const BATCH: usize = 256;

/// Gives a vertex's name.
type Name<'a> = &'a dyn Fn(usize) -> Cow<'a, str>;

/// A witness as JSON. It may have millions of names, so it holds none of them.
pub(crate) struct Json<'a> {
    witness: &'a Witness,
    problem: &'a Problem,
    name: Name<'a>,
}

pub(crate) fn json<'a>(witness: &'a Witness, problem: &'a Problem, name: Name<'a>) -> Json<'a> {
    Json { witness, problem, name }
}

impl Serialize for Json<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Json { witness, problem, name } = *self;
        let mut object = serializer.serialize_map(None)?;
        object.serialize_entry("kind", witness.kind())?;
        object.serialize_entry("vertices", &List(in_batches(&witness.vertices(), |&v| name(v))))?;
        let edges = witness.edges(problem);
        object.serialize_entry("edges", &List(in_batches(&edges, |&(u, v)| (name(u), name(v)))))?;
        if let Some(groups) = witness.groups() {
            let named = groups.iter().map(|group| List(group.iter().map(|&v| name(v))));
            object.serialize_entry("groups", &List(named))?;
        }
        object.end()
    }
}

/// What `look_up` gives for each item. Names lie far apart in memory, and the waits for them overlap
/// only if many are looked up in a row.
fn in_batches<T, N: Clone>(
    items: &[T],
    look_up: impl Fn(&T) -> N + Copy,
) -> impl Iterator<Item = N> + Clone {
    items.chunks(BATCH).flat_map(move |batch| batch.iter().map(look_up).collect::<Vec<N>>())
}

/// The items of an iterator as a JSON array.
struct List<I>(I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for List<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

/// What the witness is, and its vertices or edges.
pub(crate) fn text(witness: &Witness, problem: &Problem, name: &dyn Fn(usize) -> String) -> String {
    let name = |v| name(v).replace(char::is_control, " ");
    let (count, shown) = if let Some(edges) = witness.listed_edges() {
        let shown = edges.iter().take(SHOWN).map(|&(u, v)| format!("{}–{}", name(u), name(v)));
        (edges.len(), joined(shown, ", "))
    } else {
        let only_group = [witness.vertices()];
        let groups = witness.groups().unwrap_or(&only_group);
        let mut room = SHOWN;
        let mut shown = Vec::new();
        for group in groups {
            if room > 0 {
                shown.push(joined(group.iter().take(room).map(|&v| name(v)), ", "));
            }
            room = room.saturating_sub(group.len());
        }
        (groups.iter().map(Vec::len).sum(), joined(shown, " | "))
    };
    let listed = match count {
        0 => "none".to_owned(),
        1..=SHOWN => shown,
        _ => format!("{shown}, … ({} in all; --json lists them)", grouped(count as u64)),
    };
    format!("{}: {listed}", witness.meaning(problem))
}
