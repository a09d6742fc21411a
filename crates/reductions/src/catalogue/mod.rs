//! The papers' constructions, a file each, and one that searches for its gadget.

mod blow_up;
mod braverman;
mod chakrabarti;
mod layout;
mod oostveen;
mod prelude;
mod shih;

use std::sync::LazyLock;

use lowbound_graph::Pattern;
use lowbound_graph::text::{excerpt, joined, shell_word, suggestion};

use crate::{Construction, Error, Paper};

static ALL: LazyLock<Vec<Construction>> =
    LazyLock::new(|| [oostveen::all(), shih::all(), braverman::all(), chakrabarti::all()].concat());

static FOUND: LazyLock<[Construction; 1]> = LazyLock::new(|| [blow_up::construction()]);

/// Every construction of the papers, in their order.
pub fn all() -> &'static [Construction] {
    &ALL
}

/// The constructions that are written in Rust and come from no paper.
pub fn found() -> &'static [Construction] {
    &*FOUND
}

/// The construction with this id.
pub fn find(id: &str) -> Result<&'static Construction, Error> {
    all().iter().chain(found()).find(|construction| construction.id == id).ok_or_else(|| {
        let hint = match suggestion(id, all().iter().map(|construction| construction.id.as_str())) {
            hint if hint.is_empty() => "; `lowbound list` shows them all".to_owned(),
            hint => hint,
        };
        Error::Unknown(format!("there is no construction `{}`{hint}", excerpt(id)))
    })
}

/// The end of a message in which `refuser` turns down `pattern`: the constructions that take it.
pub(crate) fn advice(refuser: &Construction, pattern: &Pattern) -> String {
    let is_shih = |c: &Construction| c.source.is_some_and(|source| source.paper == Paper::Shih);
    let others: Vec<_> = all().iter().filter(|c| is_shih(c) && c.applies_to(pattern)).collect();
    match others.len() {
        _ if !is_shih(refuser) => String::new(),
        0 => format!(
            "; no construction applies to it, and `lowbound classify --pattern {}` says what is known",
            shell_word(&pattern.to_string())
        ),
        _ => format!("; for this pattern use {}", joined(others.iter().map(|c| &c.id), " or ")),
    }
}
