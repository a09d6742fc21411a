//! The whole catalogue: the papers' constructions, the classics, and the gadgets found by search.
//!
//! The scripts in `reductions/` that say what they are `after`, or how they were `found`, are built
//! into the binary, and each is known by its file's name.

use std::sync::LazyLock;

use lowbound_graph::text::{excerpt, suggestion};
use lowbound_reductions::{Construction, Error, catalogue as papers};

/// Each script's id and text.
const SCRIPTS: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/classics.rs"));

/// The classics, and then the found gadgets.
static COMPILED: LazyLock<(Vec<Construction>, Vec<Construction>)> = LazyLock::new(|| {
    let compile = |(id, text): &(&str, &str)| crate::compile(id, text).expect("a tested script");
    let mut all = [Vec::from_iter(SCRIPTS.iter().map(compile)), papers::found().to_vec()].concat();
    all.sort_by(|a, b| a.after.cmp(&b.after));
    all.into_iter().partition(|construction| construction.after.is_some())
});

/// The classics, by the work that each is after.
pub fn classics() -> &'static [Construction] {
    &COMPILED.0
}

/// The gadgets that were found by search.
pub fn found() -> &'static [Construction] {
    &COMPILED.1
}

/// Every construction.
pub fn all() -> Vec<Construction> {
    [papers::all(), classics(), found()].concat()
}

/// Every id.
pub fn ids() -> impl Iterator<Item = &'static str> {
    let in_rust = papers::all().iter().chain(papers::found());
    in_rust.map(|c| c.id.as_str()).chain(SCRIPTS.iter().map(|script| script.0))
}

/// Whether `id` is among them.
pub fn has(id: &str) -> bool {
    ids().any(|known| known == id)
}

/// The construction with this id.
pub fn find(id: &str) -> Result<Construction, Error> {
    if let Some((id, text)) = SCRIPTS.iter().find(|script| script.0 == id) {
        return crate::compile(id, text);
    }
    papers::find(id).cloned().map_err(|unknown| match suggestion(id, ids()) {
        hint if hint.is_empty() => unknown,
        hint => Error::Unknown(format!("there is no construction `{}`{hint}", excerpt(id))),
    })
}
