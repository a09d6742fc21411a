//! Writing a gadget as JSON.

use lowbound_graph::text::joined;
use serde::Serialize;
use serde_json::{Value, json};

use super::json::{
    ClaimFile, EdgeFile, FORMAT, GameFile, MarkFile, Name, PaddingFile, ProblemFile, SideFile,
    VertexFile,
};
use crate::{Answer, Error, Gadget, Guard};

/// `gadget` as a JSON gadget, either `spread` with a vertex or edge to a line, or on one line.
pub fn to_json(gadget: &Gadget, spread: bool) -> Result<String, Error> {
    let name = |v: usize| Name(gadget.label(v).to_string());
    let names = |vertices: &[usize]| vertices.iter().copied().map(name).collect::<Vec<_>>();
    let when = |guard: &Guard| (guard.constant() != Some(true)).then(|| guard.to_string());
    let (positions, round) = (gadget.positions(), |x: f64| (x * 1e3).round() / 1e3 + 0.0);
    let vertex = |v: usize| VertexFile {
        label: name(v),
        owner: gadget.owner(v).number(),
        position: positions.as_ref().map(|all| (round(all[v].0), round(all[v].1))),
    };
    let claim = |claim: &crate::Claim| {
        let (is, vertices, on) = claim.parts();
        ClaimFile { is, vertices: names(vertices), on }
    };

    let mut file = Writer { entries: Vec::new(), spread };
    file.one("format", json!(FORMAT));
    file.one("name", json!(gadget.name()));
    file.one("n", json!(gadget.settings().n));
    file.one("model", json!(gadget.model()));
    file.one("game", json!(GameFile::of(gadget.game())));
    file.one("problem", json!(ProblemFile::of(gadget.problem())));
    for (gap, answer) in
        gadget.gap().into_iter().flat_map(|gap| Answer::BOTH.map(|answer| (gap, answer)))
    {
        file.one(&answer.to_string(), json!(SideFile::of(gap.side(answer), gadget.problem())));
    }
    if gadget.is_directed() {
        file.one("directed", json!(true));
    }
    file.list("vertices", (0..gadget.vertex_count()).map(vertex));
    let edges = gadget.guarded_edges()?;
    file.list(
        "edges",
        edges.iter().map(|edge| EdgeFile {
            ends: [name(edge.ends.0), name(edge.ends.1)],
            when: when(&edge.guard),
        }),
    );
    if !gadget.cliques().is_empty() && !gadget.is_directed() {
        file.list("cliques", gadget.cliques().iter().map(|clique| names(clique)));
    }
    if !gadget.marks().is_empty() {
        file.list(
            "marks",
            gadget.marks().iter().map(|(mark, v, guard)| MarkFile {
                mark: *mark,
                vertex: name(*v),
                when: when(guard),
            }),
        );
    }
    if !gadget.claims().is_empty() {
        file.list("claims", gadget.claims().iter().map(claim));
    }
    if let Some((edges, sides)) = gadget.padded_to().zip(gadget.padding_sides()) {
        file.one("padding", json!(PaddingFile { edges, between: sides.map(names) }));
    }
    Ok(if spread {
        format!("{{\n  {}\n}}", file.entries.join(",\n  "))
    } else {
        format!("{{{}}}", file.entries.join(","))
    })
}

struct Writer {
    entries: Vec<String>,
    spread: bool,
}

impl Writer {
    fn one(&mut self, key: &str, value: Value) {
        self.entries.push(format!("\"{key}\": {value}"));
    }

    fn list(&mut self, key: &str, items: impl Iterator<Item = impl Serialize>) {
        let [open, between, close] =
            if self.spread { ["\n    ", ",\n    ", "\n  "] } else { ["", ",", ""] };
        self.entries.push(format!(
            "\"{key}\": [{open}{}{close}]",
            joined(items.map(|item| json!(item)), between)
        ));
    }
}
