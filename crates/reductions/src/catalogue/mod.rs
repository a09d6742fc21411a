//! The papers' constructions, a file each, and one that searches for its gadget.

mod blow_up;
mod braverman;
mod chakrabarti;
mod layout;
mod oostveen;
mod prelude;
mod shih;

use std::sync::LazyLock;

use lowbound_graph::text::{excerpt, suggestion};

use crate::{Construction, Error};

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
