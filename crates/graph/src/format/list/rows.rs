//! Splitting an edge list into rows of cells.

use super::dialect::{Dialect, is_comment, is_filler, starts_with_tag};
use super::row::{Cell, Row};
use crate::format::error::ReadError;
use crate::format::words::is_number;

const UNCLOSED: &str = "a quote is opened and not closed";

/// The rows of a text, without its comments and empty lines.
pub(in crate::format) struct Rows<'t> {
    pub(super) dialect: Dialect,
    /// The text that has not been read, and the number of lines before it.
    pub(super) rest: &'t str,
    pub(super) lines_read: usize,
    /// The first comment that has the shape of a row.
    pub(super) doubtful_comment: Option<(usize, &'t str)>,
    /// A CSV parser for each separator that has been met.
    parsers: Vec<(char, csv_core::Reader)>,
}

impl<'t> Rows<'t> {
    pub(super) fn new(text: &'t str, dialect: Dialect) -> Self {
        Rows { dialect, rest: text, lines_read: 0, doubtful_comment: None, parsers: Vec::new() }
    }

    /// Puts the next row in `row`, and says whether there was one. After an error the row has no
    /// cells, and reading can go on.
    pub(in crate::format) fn read(&mut self, row: &mut Row<'t>) -> Result<bool, ReadError> {
        while !self.rest.is_empty() {
            let start = self.rest;
            let (raw, rest) = start.split_once('\n').unwrap_or((start, ""));
            self.rest = rest;
            self.lines_read += 1;
            let line = raw.trim();
            if is_filler(line) || is_comment(line) && !self.is_data(line) {
                continue;
            }
            row.cells.clear();
            row.number = self.lines_read;
            row.line = line;
            row.is_indented = raw.starts_with(' ');
            row.attributes = "";
            row.lost_comment = false;
            if let Err(cause) = self.split(start, raw.trim_end(), row) {
                row.cells.clear();
                return Err(ReadError::at(row.number, cause));
            }
            // A spreadsheet puts quotes round a comment that has a comma in it.
            let is_quoted_comment =
                !self.dialect.is_exact && row.cells.len() == 1 && line.starts_with("\"# ");
            if !row.cells.is_empty() && !is_quoted_comment {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether a line that starts like a comment is a row.
    fn is_data(&mut self, line: &'t str) -> bool {
        let separator = self.dialect.separator;
        let is_attached = line[1..].starts_with(char::is_alphanumeric);
        let has_shape = match separator {
            ' ' => self.dialect.hash_names && line.split_whitespace().skip(2).all(is_number),
            _ => line.contains(separator),
        };
        if is_attached && has_shape {
            if self.dialect.hash_names && starts_with_tag(line) {
                return true;
            }
            self.doubtful_comment.get_or_insert((self.lines_read, line));
        }
        false
    }

    /// `start` is the text from this line on, since a quoted cell may run over several.
    fn split(
        &mut self,
        start: &'t str,
        raw: &'t str,
        row: &mut Row<'t>,
    ) -> Result<(), &'static str> {
        let inside = unbracketed(row.line);
        row.separator = self.dialect.separator_of(inside.unwrap_or(raw));
        let line = inside.unwrap_or(match row.separator {
            ' ' => row.line.trim_end_matches([',', ';']),
            '|' if row.line.ends_with('|') => row.line.strip_prefix('|').unwrap_or(raw),
            _ if self.dialect.has_endings => raw.trim_end_matches([',', ';']),
            _ => raw,
        });
        if row.separator == ' ' {
            split_at_spaces(line, row)?;
        } else {
            let offset = line.as_ptr().addr() - start.as_ptr().addr();
            self.split_at_separator(&start[offset..], line.len(), row)?;
        }
        if inside.is_some() {
            for cell in &mut row.cells {
                if let Some(name) = cell.text.strip_prefix('\'').and_then(|t| t.strip_suffix('\''))
                {
                    cell.text = name.to_owned().into();
                }
            }
        }
        if !self.dialect.is_exact && (raw.contains('+') || !raw.is_ascii()) {
            row.cells.iter_mut().for_each(Cell::restore);
        }
        let is_filled = |cell: &Cell<'_>| !cell.text.is_empty();
        row.cells.truncate(row.cells.iter().rposition(is_filled).map_or(0, |last| last + 1));
        if row.separator == '\t' && row.cells.len() > self.dialect.filled {
            row.cells.retain(is_filled);
        }
        Ok(())
    }

    /// Splits the first `end` bytes of `text`, and more if a quoted cell goes on past them.
    fn split_at_separator(
        &mut self,
        text: &'t str,
        mut end: usize,
        row: &mut Row<'t>,
    ) -> Result<(), &'static str> {
        let separator = row.separator;
        let mut at = 0;
        while at < end {
            let rest =
                text[at..end].trim_start_matches(|c: char| c.is_whitespace() && c != separator);
            at = end - rest.len();
            if rest.starts_with('"') {
                let (cell, length, is_last) = self.quoted_cell(&text[at..], end - at, separator)?;
                row.cells.push(Cell { text: cell.into(), is_quoted: true });
                at += length;
                if at > end {
                    end = text[at..].find('\n').map_or(text.len(), |more| at + more);
                    self.rest = text.get(end + 1..).unwrap_or("");
                    self.lines_read = row.number + text[..end].matches('\n').count();
                }
                if is_last {
                    break;
                }
            } else {
                let whole_cell = rest.split(separator).next().unwrap_or(rest);
                let cell = before_tail(whole_cell, rest, row);
                row.cells.push(Cell { text: cell.trim().into(), is_quoted: false });
                if cell.len() < whole_cell.len() {
                    break;
                }
                at += cell.len();
            }
            at += 1;
        }
        Ok(())
    }

    /// The quoted cell at the start of `text`, its length there, and whether a comment follows it.
    /// It is expected to end within `line` bytes.
    fn quoted_cell(
        &mut self,
        text: &str,
        line: usize,
        separator: char,
    ) -> Result<(String, usize, bool), &'static str> {
        let closed = closing_quote(text).ok_or(UNCLOSED)?;
        let is_long = closed > line;
        let after = if is_long { &text[closed..] } else { &text[closed..line] };
        let after = after.split([separator, '\n']).next().unwrap_or_default();
        let is_last = after.trim_start().starts_with(['#', '{']);
        let is_clean = is_last || after.trim().is_empty();
        if is_long && !is_clean {
            return Err(UNCLOSED);
        }
        let length = closed + after.len();
        let field = &text.as_bytes()[..if is_clean { closed } else { length }];
        let place = self.parsers.iter().position(|parser| parser.0 == separator);
        let place = place.unwrap_or_else(|| {
            let parser = csv_core::ReaderBuilder::new().delimiter(separator as u8).build();
            self.parsers.push((separator, parser));
            self.parsers.len() - 1
        });
        let parser = &mut self.parsers[place].1;
        parser.reset();
        let mut cell = vec![0; field.len()];
        // Taking off quotes never makes a field longer, so the cell has room.
        let (_, _, written) = parser.read_field(field, &mut cell);
        cell.truncate(written);
        Ok((String::from_utf8(cell).map_err(|_| UNCLOSED)?, length, is_last))
    }
}

/// The part of an unquoted cell that comes before a comment or networkx's `{…}`. `rest` is the line
/// from this cell on.
fn before_tail<'t>(cell: &'t str, rest: &'t str, row: &mut Row<'t>) -> &'t str {
    for (at, mark) in cell.match_indices(['#', '{']) {
        let before = &cell[..at];
        let after = &cell[at + 1..];
        if !before.is_empty() && !before.ends_with(' ') {
            continue;
        }
        if mark == "{" {
            let is_dictionary =
                after.starts_with(['}', '\'', '"']) || row.cells.len() >= 2 && rest.ends_with('}');
            if row.cells.len() >= 2 - at.min(1) && is_dictionary {
                row.attributes = &rest[at..];
                return before;
            }
        } else if is_number(before.trim()) {
            return before;
        } else if after
            .strip_prefix(' ')
            .is_some_and(|words| words.starts_with(char::is_alphabetic))
        {
            // `Room #1` and `Room # 1` are names, and `b # the second` is a name with a comment.
            row.lost_comment = !before.is_empty() || row.cells.len() < 2;
            return before;
        }
    }
    cell
}

fn split_at_spaces<'t>(line: &'t str, row: &mut Row<'t>) -> Result<(), &'static str> {
    let mut rest = line.trim_start();
    while !rest.is_empty() {
        if row.cells.len() >= 2 && rest.starts_with('{') {
            row.attributes = rest;
            break;
        }
        if rest.starts_with('#') && (row.cells.len() >= 2 || rest.starts_with("# ") || rest == "#")
        {
            break;
        }
        let is_quoted = rest.starts_with('"');
        let end = match is_quoted {
            true => closing_quote(rest).ok_or(UNCLOSED)?,
            false => rest.find(char::is_whitespace).unwrap_or(rest.len()),
        };
        let text = match is_quoted {
            true => rest[1..end - 1].replace("\"\"", "\"").into(),
            false => rest[..end].into(),
        };
        row.cells.push(Cell { text, is_quoted });
        rest = rest[end..].trim_start();
    }
    Ok(())
}

/// The length of the quotation with which `text` starts. Inside it, `""` is a quote.
fn closing_quote(text: &str) -> Option<usize> {
    let mut end = 0;
    while text[end..].starts_with('"') {
        end += text[end + 1..].find('"')? + 2;
    }
    Some(end)
}

/// The inside of `(1, 2)`, `[1, 2],` or `{1, 2}`.
fn unbracketed(line: &str) -> Option<&str> {
    let pair = [['(', ')'], ['[', ']'], ['{', '}']].into_iter().find(|p| line.starts_with(p[0]))?;
    let inside = line.trim_end_matches([',', ';'])[1..].strip_suffix(pair[1])?.trim();
    (!inside.contains(pair) && inside.contains([',', ';', ' ', '\t'])).then_some(inside)
}
