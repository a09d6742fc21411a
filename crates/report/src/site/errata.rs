//! The errata page, and the errata on a construction's page.

use lowbound_reductions::erratum::{Erratum, Kind, Replay};
use lowbound_reductions::{Construction, catalogue};
use serde_json::{Value, json};

use super::exhibit::Exhibit;
use super::{Context, Files, Pages, construction};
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

pub(super) fn page(pages: &Pages, _: Context) -> Result<Files, Error> {
    let groups = KINDS.iter().filter_map(|(kind, heading, meaning)| {
        let all = catalogue::all().iter().flat_map(|c| c.errata.iter().map(move |e| (c, e)));
        let errata: Vec<_> =
            all.filter(|(_, e)| e.kind == *kind).map(|(c, e)| entry(c, e)).collect();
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

fn entry(construction: &Construction, erratum: &Erratum) -> Value {
    json!({
        "id": erratum.id,
        "source": erratum.source.to_string(),
        "kind": erratum.kind.to_string(),
        "finding": erratum.finding,
        "facts": [["Repair", erratum.repair.unwrap_or("None is known.")]],
        "replay": format!("lowbound errata {}", erratum.id),
        "construction": construction.id,
        "page": construction::path(&construction.id),
    })
}

pub(super) fn of_construction(
    construction: &Construction,
    _: Context,
    files: &mut Files,
) -> Result<Vec<Value>, Error> {
    let mut entries = Vec::new();
    for erratum in &construction.errata {
        let mut entry = entry(construction, erratum);
        if let Replay::Gadget(settings) = &erratum.replay {
            let both = [("As printed", "printed", true), ("Repaired", "repaired", false)];
            let figures = both.into_iter().filter_map(|(heading, name, printed)| {
                let gadget = construction.build(&settings.clone().printed(printed)).ok()?;
                let name = format!("{}.{name}", erratum.id);
                Some((heading, Exhibit::figure(&name, Figure::new(&gadget), files).ok()?))
            });
            entry["figures"] = json!(Vec::from_iter(figures));
        }
        entries.push(entry);
    }
    Ok(entries)
}
