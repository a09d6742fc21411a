//! An erratum as the pages show it, with its figures.

use lowbound_reductions::{Gadget, Input};
use serde_json::{Value, json};

use super::Files;
use super::exhibit::Exhibit;
use crate::Figure;
use crate::errata::{Graphs, Replayed};

/// The entry, with the printed graph beside the repaired one if it has them.
pub(super) fn entry(erratum: &Replayed, files: &mut Files) -> Value {
    json!({
        "id": erratum.id,
        "source": erratum.source,
        "kind": erratum.kind,
        "reproduced": erratum.is_reproduced(),
        "facts": erratum.rows(),
        "replay": erratum.replay,
        "construction": erratum.construction,
        "figures": erratum.graphs.as_ref().map(|graphs| figures(erratum.id, graphs, files)),
    })
}

/// The errata of the construction with this id.
pub(super) fn of_construction(id: &str, errata: &[Replayed], files: &mut Files) -> Vec<Value> {
    let own = errata.iter().filter(|erratum| erratum.construction == Some(id));
    own.map(|erratum| entry(erratum, files)).collect()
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
