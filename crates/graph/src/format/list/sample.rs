//! The first rows of a file, from which its dialect and its layout are inferred.

use std::collections::HashSet;

use super::dialect::{Dialect, SAMPLE, starts_with_tag};
use super::header;
use super::row::Row;
use super::rows::Rows;
use crate::format::words::{is_integer, lines};

pub(super) struct Sample<'t> {
    pub(super) dialect: Dialect,
    /// Without their arrows. A row that could not be split has no cells.
    pub(super) rows: Vec<Row<'t>>,
    /// The text after them.
    rest: &'t str,
}

impl<'t> Sample<'t> {
    pub(super) fn of(text: &'t str) -> Self {
        let rough = Sample::split(text, Dialect::of_lines(text));
        let separator = rough.dialect.separator;
        let usual = || rough.rows.iter().filter(|row| row.separator == separator);
        let is_spaced = |row: &Row<'_>| {
            row.line.contains(separator) && row.texts().take(2).any(|name| name.contains(' '))
        };
        let tabbed = rough.rows.iter().filter(|row| row.separator == '\t');
        let filled = tabbed.map(|row| row.texts().filter(|text| !text.is_empty()).count()).max();
        let dialect = Dialect {
            spaced_names: separator != ' ' && usual().any(is_spaced),
            hash_names: rough.has_hash_names(text),
            filled: filled.unwrap_or(0).max(2),
            ..rough.dialect
        };
        Sample::split(text, dialect)
    }

    fn split(text: &'t str, dialect: Dialect) -> Self {
        let mut reader = Rows::new(text, dialect);
        let mut rows = Vec::new();
        let mut row = Row::default();
        while rows.len() < SAMPLE && reader.read(&mut row).unwrap_or(true) {
            row.take_arrow();
            rows.push(row.clone());
        }
        Sample { dialect, rows, rest: reader.rest }
    }

    /// Whether these are all the rows of the file.
    pub(super) fn is_whole(&self) -> bool {
        self.rows.len() < SAMPLE
    }

    /// `#a,b` is a row if other names start with `#`, or if it stands in a table under a header
    /// and `a` is not a vertex. Otherwise it is a row that someone has commented out.
    fn has_hash_names(&self, text: &str) -> bool {
        if !lines(text).take(SAMPLE).any(|line| starts_with_tag(line.1)) {
            return self.rows.iter().any(|row| starts_with_tag(row.cell(1)));
        }
        let names: HashSet<&str> = self.rows.iter().flat_map(Row::texts).collect();
        let heading = self.rows.first().filter(|row| header::usual_ends(row).is_some());
        let is_new = |row: &Row<'_>, heading: &Row<'_>| {
            let name = &row.cell(0)[1..];
            row.number > heading.number
                && row.cells.len() == heading.cells.len()
                && !(is_integer(name) && self.rows.iter().any(|row| row.is_numeric([0, 0])))
                && !name.contains(' ')
                && !names.contains(name)
        };
        let all = Sample::split(text, Dialect { hash_names: true, ..self.dialect });
        all.rows.iter().any(|row| {
            starts_with_tag(row.cell(1))
                || starts_with_tag(row.cell(0))
                    && row.separator != ' '
                    && heading.is_some_and(|heading| is_new(row, heading))
        })
    }

    /// Whether a name in these columns of row `i` is used in a later row. A copy of the row, as
    /// when files with headers are joined, does not count.
    pub(super) fn recurs(&self, i: usize, columns: [usize; 2]) -> bool {
        let own = &self.rows[i];
        let shares = |row: &Row<'_>| {
            row.names(columns).any(|name| own.names(columns).any(|own| own == name))
                && !(row.cells.len() > 1 && row.texts().eq(own.texts()))
        };
        if self.rows[i + 1..].iter().any(shares) {
            return true;
        }
        // Searching the text is much quicker than splitting it.
        if !own.names(columns).any(|name| self.rest.contains(name)) {
            return false;
        }
        let mut reader = Rows::new(self.rest, self.dialect);
        let mut row = Row::default();
        while reader.read(&mut row).unwrap_or(true) {
            row.take_arrow();
            if shares(&row) {
                return true;
            }
        }
        false
    }
}
