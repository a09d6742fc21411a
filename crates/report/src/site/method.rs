//! The introduction, which teaches the method with one gadget.

use lowbound_reductions::{Answer, catalogue};
use serde_json::json;

use super::exhibit::Exhibit;
use super::live::Live;
use super::{Context, Files, Pages, construction};
use crate::{Error, Figure};

/// The gadget of the introduction and its size. The page's text fits any gadget for plain DISJ
/// that has as many elements as its n.
const SIMPLEST: (&str, usize) = ("split-conn", 3);

pub(super) fn page(pages: &Pages, context: Context) -> Result<Files, Error> {
    let simplest = catalogue::find(SIMPLEST.0)?;
    let gadget = simplest.build(&simplest.settings().with_n(SIMPLEST.1))?;
    let side = |answer| gadget.gap().map(|gap| gap.side(answer).describe(gadget.problem()));
    let mut files = Files::new();
    let data = json!({
        "id": simplest.id,
        "page": construction::path(&simplest.id),
        "idea": simplest.idea,
        "source": simplest.source.map(|source| source.to_string()),
        "vertices": simplest.vertices,
        "bound": simplest.bound,
        "n": SIMPLEST.1,
        "problem": gadget.problem().to_string(),
        "hit": side(Answer::Hit),
        "miss": side(Answer::Miss),
        "figure": Exhibit::figure("method.gadget", Figure::new(&gadget), &mut files)?,
        "live": Live::with_algorithms(gadget.clone(), true, context)?.data()?,
    });
    pages.add(&mut files, "method.html", "method.html", data)?;
    Ok(files)
}
