//! A witness in the user's own names for vertices, as text and as JSON.

use lowbound_graph::text::{grouped, joined};
use lowbound_graph::{Problem, Witness};
use serde_json::{Value, json};

/// The text shows this many vertices or edges of a witness; JSON has them all.
const SHOWN: usize = 60;

pub(crate) fn json(witness: &Witness, problem: &Problem, name: &dyn Fn(usize) -> String) -> Value {
    let vertices: Vec<_> = witness.vertices().into_iter().map(name).collect();
    let edges: Vec<_> =
        witness.edges(problem).into_iter().map(|(u, v)| [name(u), name(v)]).collect();
    let mut result = json!({"kind": witness.kind(), "vertices": vertices, "edges": edges});
    if let Some(groups) = witness.groups() {
        let named = |group: &Vec<usize>| group.iter().map(|&v| name(v)).collect::<Vec<_>>();
        result["groups"] = groups.iter().map(named).collect();
    }
    result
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
