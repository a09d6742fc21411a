//! One row of an edge list, split into cells.

use std::borrow::Cow;

use crate::format::words::{is_integer, value, whole};

#[derive(Clone, Debug)]
pub(in crate::format) struct Cell<'t> {
    pub(in crate::format) text: Cow<'t, str>,
    pub(super) is_quoted: bool,
}

impl Cell<'_> {
    /// Undoes what a spreadsheet or a word processor does to a name: `1.2E+01` for 12, and a
    /// no-break space for a space.
    pub(super) fn restore(&mut self) {
        if self.text.contains('+') && self.text.starts_with(|c: char| c.is_ascii_digit()) {
            // A spreadsheet rounds a longer number, so it is not the name that it was.
            let number = value(&self.text).filter(|&value| value.fract() == 0.0 && value < 1e11);
            if let Some(number) = number {
                self.text = number.to_string().into();
            }
        } else if !self.is_quoted && self.text.contains('\u{A0}') {
            self.text = self.text.replace('\u{A0}', " ").into();
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(in crate::format) struct Row<'t> {
    pub(in crate::format) number: usize,
    pub(in crate::format) line: &'t str,
    /// The cells, without the empty ones at the end.
    pub(in crate::format) cells: Vec<Cell<'t>>,
    pub(super) separator: char,
    pub(super) is_indented: bool,
    /// networkx's `{'weight': 2}`, or nothing.
    pub(super) attributes: &'t str,
    /// Whether a comment was cut from what might have been a name.
    pub(super) lost_comment: bool,
}

impl Row<'_> {
    /// The text of a cell, which is empty if the row is shorter.
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    pub(super) fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(|cell| &*cell.text)
    }

    /// The names in these columns, leaving out the empty ones.
    pub(super) fn names(&self, columns: [usize; 2]) -> impl Iterator<Item = &str> {
        columns.into_iter().map(|column| whole(self.cell(column))).filter(|name| !name.is_empty())
    }

    /// Whether these columns hold numbers, as in `1 2` or `1-2`.
    pub(super) fn is_numeric(&self, columns: [usize; 2]) -> bool {
        let is_numbers =
            |name: &str| name.split(['-', ':']).all(|part| part.is_empty() || is_integer(part));
        self.names(columns).next().is_some() && self.names(columns).all(is_numbers)
    }

    /// Takes the arrow out of `a -> b` or `a -- b`, and says whether it had a direction.
    pub(super) fn take_arrow(&mut self) -> Option<bool> {
        let arrow = self.cells.get(1).filter(|cell| !cell.is_quoted && self.cells.len() > 2)?;
        let is_directed = match &*arrow.text {
            "--" | "-" | "---" | "–" | "—" | "<->" | "↔" => false,
            "->" | "-->" | "=>" | "→" | "<-" | "←" => true,
            _ => return None,
        };
        if matches!(&*self.cells.remove(1).text, "<-" | "←") {
            self.cells.swap(0, 1);
        }
        Some(is_directed)
    }
}
