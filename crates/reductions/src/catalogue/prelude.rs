//! What nearly every construction uses.

pub(super) use lowbound_graph::{Graph, Mark, Model, Pattern, Problem, Property};

pub(super) use super::layout::{bowed, level, on_circle, shifted};
pub(super) use crate::domain::Domain;
pub(super) use crate::erratum::{Erratum, Evidence, Kind, Replay};
pub(super) use crate::guard::{asks_column, asks_row, holds, x, y};
pub(super) use crate::{
    ALICE, BOB, Builder, Claim, Construction, Error, Gadget, Game, Guard, Paper, Player, Point,
    Settings, Spec, Vertex,
};

/// A pattern that the catalogue itself spells out.
pub(super) fn pattern(text: &str) -> Pattern {
    text.parse().expect("a valid pattern")
}

/// The settings of a counterexample that needs a pattern.
pub(super) fn example(n: usize, text: &str) -> Settings {
    Settings::new(n).with_pattern(pattern(text))
}

/// Refuses a size, pattern or parameter that is outside the hypothesis.
pub(super) fn refuse<T>(why: impl Into<String>) -> Result<T, Error> {
    Err(Error::NotApplicable(why.into()))
}

/// Whether to commit `slip`: the text is built as printed, and `--param mend=` does not excuse it.
/// Mending one slip lets a second one show, which the first would hide.
pub(super) fn commits(settings: &Settings, slip: &str) -> Result<bool, Error> {
    match settings.params.get("mend") {
        None => Ok(settings.as_printed),
        Some(name) if name == slip => Ok(false),
        Some(_) => refuse(format!("mend takes only the value {slip}")),
    }
}

/// Every pair (i, j) up to n, with its element (i − 1)n + j of a universe of n².
pub(super) fn grid(n: usize) -> impl Iterator<Item = (usize, usize, usize)> {
    (1..=n).flat_map(move |i| (1..=n).map(move |j| (i, j, (i - 1) * n + j)))
}
