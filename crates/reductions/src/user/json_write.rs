//! Writing a gadget as JSON.

use lowbound_graph::text::joined;
use serde::Serialize;
use serde_json::{Value, json};

use super::json::{
    AnnouncedFile, ClaimFile, EdgeFile, MarkFile, MoveFile, Name, PaddingFile, ProblemFile,
    SideFile, TermFile, VertexFile, Weight,
};
use crate::{Answer, Error, Gadget, Guard};

/// `gadget` as a JSON gadget, either `spread` with a vertex or edge to a line, or on one line.
pub fn to_json(gadget: &Gadget, spread: bool) -> Result<String, Error> {
    let name = |v: usize| Name(gadget.label(v).to_string());
    let names = |vertices: &[usize]| vertices.iter().copied().map(name).collect::<Vec<_>>();
    let positions = gadget.positions();
    // Adding 0 turns −0 into 0.
    let round = |x: f64| (x * 1e3).round() / 1e3 + 0.0;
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
    file.one("format", json!(super::version::needed_by(gadget)?));
    file.one("name", json!(gadget.name()));
    file.one("n", json!(gadget.settings().n));
    file.one("model", json!(gadget.model()));
    file.one("game", json!(gadget.game().to_keys()));
    file.one("problem", json!(ProblemFile::of(gadget.problem())));
    if let Some(gap) = gadget.gap() {
        for answer in Answer::BOTH {
            file.one(&answer.to_string(), json!(SideFile::of(gap.side(answer), gadget.problem())));
        }
    }
    if gadget.is_directed() {
        file.one("directed", json!(true));
    }
    if gadget.extras().parallel_edges {
        file.one("multigraph", json!(true));
    }
    if !gadget.moves().is_empty() {
        write_moves(gadget, &mut file);
    }
    file.list("vertices", (0..gadget.vertex_count()).map(vertex));
    file.list("edges", edges(gadget)?.into_iter());
    if !gadget.cliques().is_empty() && !gadget.is_directed() && !gadget.extras().any() {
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

fn when(guard: &Guard) -> Option<String> {
    (guard.constant() != Some(true)).then(|| guard.to_string())
}

fn edges(gadget: &Gadget) -> Result<Vec<EdgeFile>, Error> {
    let edge = |(u, v): (usize, usize), guard: &Guard| EdgeFile {
        ends: [u, v].map(|end| Name(gadget.label(end).to_string())),
        when: when(guard),
        weight: None,
        delete: false,
    };
    if !gadget.extras().any() {
        return Ok(gadget
            .guarded_edges()?
            .iter()
            .map(|plain| edge(plain.ends, &plain.guard))
            .collect());
    }
    let changes = gadget.changes().flatten().map(|change| EdgeFile {
        weight: gadget.extras().weights.then_some(Weight(change.amount.unsigned_abs())),
        delete: change.amount < 0,
        ..edge(change.ends, &change.guard)
    });
    Ok(changes.collect())
}

fn write_moves(gadget: &Gadget, file: &mut Writer) {
    let term = |(guard, amount): &(Guard, u64)| match amount {
        1 => TermFile::One(guard.to_string()),
        _ => TermFile::Many(guard.to_string(), *amount),
    };
    let numbers = gadget.announcements().iter().map(|number| AnnouncedFile {
        name: number.name.clone(),
        sum: number.terms.iter().map(term).collect(),
    });
    file.list("announced", numbers);
    let moves = gadget.moves().iter().map(|step| MoveFile {
        by: step.times,
        times: step.number.map(|number| gadget.announcements()[number].name.clone()),
        when: when(&step.when),
    });
    file.list("moves", moves);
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
