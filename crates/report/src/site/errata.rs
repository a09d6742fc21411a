//! The errata page, and the errata on a construction's page.

use lowbound_reductions::erratum::Kind;
use lowbound_reductions::{Gadget, Input};
use serde_json::{Value, json};

use super::exhibit::Exhibit;
use super::{Files, Pages, construction};
use crate::errata::{Graphs, Replayed};
use crate::{Error, Figure};

/// Each kind with its heading and meaning, in the page's order.
const KINDS: [(Kind, &str, &str); 4] = [
    (Kind::FalseClaim, "False claims", "Statements that do not hold as printed."),
    (
        Kind::MissingPrecondition,
        "Missing preconditions",
        "A condition or a step that the text needs and does not give.",
    ),
    (Kind::Typo, "Typos", "Slips with an obvious reading."),
    (
        Kind::Illustration,
        "Illustrations",
        "No discrepancy: the authors’ own examples of where their method stops.",
    ),
];

pub(super) fn page(pages: &Pages, errata: &[Replayed]) -> Result<Files, Error> {
    let groups = KINDS.iter().filter_map(|(kind, heading, meaning)| {
        let errata: Vec<_> =
            errata.iter().filter(|e| e.kind == kind.to_string()).map(entry).collect();
        (!errata.is_empty())
            .then(|| json!({"heading": heading, "meaning": meaning, "errata": errata}))
    });
    let mut files = Files::new();
    pages.add(
        &mut files,
        "errata.html",
        "errata.html",
        json!({"groups": Vec::from_iter(groups)}),
    )?;
    Ok(files)
}

fn entry(erratum: &Replayed) -> Value {
    json!({
        "id": erratum.id,
        "source": erratum.source,
        "kind": erratum.kind,
        "reproduced": erratum.is_reproduced(),
        "facts": erratum.rows(),
        "replay": erratum.replay,
        "construction": erratum.construction,
        "page": erratum.construction.map(construction::path),
    })
}

/// The errata of the construction with this id, each with the printed graph beside the repaired one.
pub(super) fn of_construction(id: &str, errata: &[Replayed], files: &mut Files) -> Vec<Value> {
    let own = errata.iter().filter(|erratum| erratum.construction == Some(id));
    let entries = own.map(|erratum| {
        let mut entry = entry(erratum);
        entry["figures"] =
            json!(erratum.graphs.as_ref().map(|graphs| figures(erratum.id, graphs, files)));
        entry
    });
    entries.collect()
}

/// Both graphs on the counterexample. Where that is no input of the repaired gadget, or the fault
/// is in who knows an edge, they show their guards instead.
fn figures(id: &str, graphs: &Graphs, files: &mut Files) -> Vec<(&'static str, Exhibit)> {
    let input = |gadget: &Gadget| -> Option<Input> {
        let failing = graphs.input.as_ref().filter(|_| graphs.printed.check_locality().is_ok())?;
        gadget.game().input(&failing.to_raw()).ok()
    };
    let both = [
        ("As printed", "printed", Some(&graphs.printed)),
        ("Repaired", "repaired", graphs.repaired.as_ref()),
    ];
    let drawn = both.into_iter().filter_map(|(heading, name, gadget)| {
        let input = input(gadget?);
        let figure = Figure::new(gadget?).input(input.as_ref());
        Some((heading, Exhibit::figure(&format!("{id}.{name}"), figure, files).ok()?))
    });
    drawn.collect()
}
