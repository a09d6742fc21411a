//! The papers' constructions, a file each.

mod oostveen;

use std::sync::LazyLock;

use lowbound_graph::text::{excerpt, suggestion};

use crate::{Construction, Error};

static ALL: LazyLock<Vec<Construction>> = LazyLock::new(oostveen::all);

/// Every construction, in the order of the papers.
pub fn all() -> &'static [Construction] {
    &ALL
}

/// The construction with this id.
pub fn find(id: &str) -> Result<&'static Construction, Error> {
    all().iter().find(|construction| construction.id == id).ok_or_else(|| {
        let hint = match suggestion(id, all().iter().map(|construction| construction.id.as_str())) {
            hint if hint.is_empty() => "; `lowbound list` shows them all".to_owned(),
            hint => hint,
        };
        Error::Unknown(format!("there is no construction `{}`{hint}", excerpt(id)))
    })
}
