//! Keeping a label as text in a spreadsheet, by an apostrophe before it.

use std::borrow::Cow;

use crate::text::joined;

/// A spreadsheet may take text that starts with one of these for a formula or a quotation.
const OPENERS: [char; 6] = ['=', '+', '-', '@', '"', '\''];

fn needs_guard(text: &str) -> bool {
    let is_digits = text.bytes().all(|byte| byte.is_ascii_digit());
    // It would turn `007` into 7 and `1-2` into a date, and round a long number.
    let would_change = text.starts_with(|c: char| c.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_digit() || ".,+-/:eE%".contains(c))
        && (!is_digits || text.starts_with('0') && text != "0" || text.len() > 15);
    // These would read as a second header, or as a comment.
    let is_ours = ["source", "target"].iter().any(|word| text.eq_ignore_ascii_case(word));
    text.trim_start().starts_with(OPENERS) || would_change || is_ours || text.starts_with("# ")
}

/// A spreadsheet that is set up for semicolons starts a new cell after each, so each piece counts.
pub(super) fn guarded(label: &str) -> String {
    let guard = |piece| format!("{}{piece}", if needs_guard(piece) { "'" } else { "" });
    joined(label.split(';').map(guard), ";")
}

/// The label in a cell, if the cell has a guard.
pub(super) fn unguarded(cell: &str) -> Option<Cow<'_, str>> {
    if !cell.contains('\'') {
        return None;
    }
    let bare =
        |piece| str::strip_prefix(piece, '\'').filter(|rest| needs_guard(rest)).unwrap_or(piece);
    Some(joined(cell.split(';').map(bare), ";").into())
}
