//! The whole catalogue: the papers' constructions, and then the classics.
//!
//! The classics are the scripts in `reductions/` that say what they are `after`. They are built
//! into the binary, and each is known by its file's name.

use std::sync::LazyLock;

use lowbound_graph::text::{excerpt, suggestion};
use lowbound_reductions::{Construction, Error, catalogue as papers};

/// Each classic's id and text.
const CLASSICS: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/classics.rs"));

static COMPILED: LazyLock<Vec<Construction>> = LazyLock::new(|| {
    let compile = |(id, text): &(&str, &str)| crate::compile(id, text).expect("a tested script");
    let mut classics: Vec<Construction> = CLASSICS.iter().map(compile).collect();
    classics.sort_by(|a, b| a.after.cmp(&b.after));
    classics
});

/// The classics, by the work that each is after.
pub fn classics() -> &'static [Construction] {
    &COMPILED
}

/// Every construction.
pub fn all() -> Vec<Construction> {
    [papers::all(), classics()].concat()
}

/// Every id.
pub fn ids() -> impl Iterator<Item = &'static str> {
    papers::all().iter().map(|c| c.id.as_str()).chain(CLASSICS.iter().map(|classic| classic.0))
}

/// Whether `id` is among them.
pub fn has(id: &str) -> bool {
    ids().any(|known| known == id)
}

/// The construction with this id.
pub fn find(id: &str) -> Result<Construction, Error> {
    if let Some((id, text)) = CLASSICS.iter().find(|classic| classic.0 == id) {
        return crate::compile(id, text);
    }
    papers::find(id).cloned().map_err(|unknown| match suggestion(id, ids()) {
        hint if hint.is_empty() => unknown,
        hint => Error::Unknown(format!("there is no construction `{}`{hint}", excerpt(id))),
    })
}
