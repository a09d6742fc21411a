//! What a cell may hold besides a plain name.

use super::row::Row;
use crate::format::error::ReadError;
use crate::format::words::is_integer;
use crate::text::excerpt;

/// The cell of a column named `directed`.
pub(super) fn truth(cell: &str) -> Result<Option<bool>, ReadError> {
    match &*cell.to_lowercase() {
        "true" | "yes" | "1" => Ok(Some(true)),
        "false" | "no" | "0" => Ok(Some(false)),
        "" => Ok(None),
        _ => Err(ReadError::new(format!(
            "`{}` under `directed` must be true or false",
            excerpt(cell)
        ))),
    }
}

/// The ends of `1-2`, `1:2`, `a--b` or `a->b`, and whether that gives a direction.
pub(super) fn joined_pair(cell: &str) -> Option<(&str, &str, Option<bool>)> {
    for (arrow, is_directed) in [("<->", false), ("-->", true), ("->", true), ("--", false)] {
        if let Some((u, v)) = cell.split_once(arrow) {
            return (!v.contains(arrow) && !v.is_empty()).then_some((
                u.trim(),
                v.trim(),
                Some(is_directed),
            ));
        }
    }
    let (u, v) = cell.split_once(['-', ':', '–'])?;
    (is_integer(u) && is_integer(v)).then_some((u, v, None))
}

/// Refuses a row in which a piece of some other notation would become a name.
pub(super) fn refuse_stray_marks(row: &Row<'_>) -> Result<(), ReadError> {
    for (cell, column) in row.cells.iter().zip(0..2).filter(|(cell, _)| !cell.is_quoted) {
        let text = &*cell.text;
        let is_open = text.starts_with(['(', '[', '{']) && !text.contains([')', ']', '}']);
        let is_sign = column == 1
            && (row.cells.len() > 2 || text == "{}")
            && !text.is_empty()
            && text.chars().all(|c| "<>=:~{}/&".contains(c));
        if is_open || is_sign {
            return Err(ReadError::new(format!(
                "`{}` is not a whole name; write one edge to a line as `a b`, and put quotes round \
                 names with brackets or separators",
                excerpt(text)
            )));
        }
    }
    Ok(())
}

/// The weight in networkx's `{'weight': 2, …}`.
pub(super) fn weight_among(attributes: &str) -> Option<&str> {
    let (_, rest) =
        attributes.split_once("'weight':").or_else(|| attributes.split_once("\"weight\":"))?;
    rest.split([',', '}']).next()
}
