//! What comes before the edges of an edge list: titles, and a header row.

use super::header;
use super::row::Row;
use super::sample::Sample;
use crate::format::error::ReadError;
use crate::format::words::{is_integer, is_number};
use crate::text::excerpt;

/// The most rows that are taken for titles and a header.
pub(super) const MOST_ROWS: usize = 4;

#[derive(Default)]
pub(super) struct Heading {
    pub(super) titles: usize,
    /// Whether the row after the titles names the columns.
    pub(super) has_header: bool,
    /// Whether the first row that is read as data might have been a title or header.
    pub(super) is_in_doubt: bool,
}

impl Heading {
    pub(super) fn with_header(titles: usize) -> Self {
        Heading { titles, has_header: true, is_in_doubt: false }
    }

    /// The number of rows before the data.
    pub(super) fn len(&self) -> usize {
        self.titles + usize::from(self.has_header)
    }

    /// `ends` are the columns that hold the vertices, as far as is known yet.
    pub(super) fn find(sample: &Sample<'_>, ends: [usize; 2]) -> Result<Self, ReadError> {
        if let Some(i) = (0..sample.rows.len().min(MOST_ROWS)).find(|&i| names_columns(sample, i)) {
            return Ok(Heading::with_header(i));
        }
        let mut heading = match above_numbers(sample, ends)? {
            Some(heading) => heading,
            None => above_names(sample, ends)?,
        };
        heading.is_in_doubt |= heading.len() == 0 && numbers_columns(sample);
        Ok(heading)
    }
}

/// Whether the first row is `0,1`, as pandas heads columns that have no names, and no other row
/// goes on with such small numbers.
fn numbers_columns(sample: &Sample<'_>) -> bool {
    let [first, body @ ..] = &sample.rows[..] else { return false };
    let is_small = |name: &str| ["0", "1", "2"].contains(&name);
    first.separator != ' '
        && first.cells.len() > 1
        && first.texts().zip(0..).all(|(text, column): (_, u32)| text == column.to_string())
        && !body.is_empty()
        && !body.iter().any(|row| row.names([0, 1]).any(is_small))
}

/// Whether row `i` is a header by its own words.
fn names_columns(sample: &Sample<'_>, i: usize) -> bool {
    let (above, rest) = sample.rows.split_at(i);
    let Some((row, body)) = rest.split_first() else { return false };
    if above.iter().any(|row| row.is_numeric([0, 1])) || i > 0 && body.is_empty() {
        return false;
    }
    let is_table = row.separator != ' ';
    if let Some(ends) = header::usual_ends(row) {
        // A flow network has vertices named `source` and `target`, under this very header.
        let is_sure = is_table && header::column(row, "target").is_some()
            || row.texts().skip(2).any(|text| !is_number(text));
        return is_sure && i == 0 || !sample.recurs(i, ends);
    }
    let is_title = |title: &Row<'_>| title.cells.len() < 2 || title.separator != row.separator;
    if !is_table || body.is_empty() || !above.iter().all(is_title) {
        return false;
    }
    let is_indexed = header::is_unnamed_first(row) && !body[0].cell(0).is_empty()
        || header::is_numbered(row, body);
    // `host1,host2` is an edge if other vertices are named in that way.
    let is_stemmed = header::stemmed_ends(row).is_some_and(|(ends, stem)| {
        let is_alike = |later: &Row<'_>| {
            !later.texts().eq(row.texts())
                && (header::stemmed_ends(later).is_some()
                    || later.names(ends).any(|name| header::plain(name).contains(&stem)))
        };
        !body.iter().any(is_alike) && !sample.recurs(i, ends)
    });
    is_indexed || is_stemmed
}

/// Words above vertices that are all numbers are titles or a header.
fn above_numbers(sample: &Sample<'_>, ends: [usize; 2]) -> Result<Option<Heading>, ReadError> {
    let rows = &sample.rows;
    let Some(first) = rows.iter().take(MOST_ROWS + 1).position(|row| row.is_numeric(ends)) else {
        return Ok(None);
    };
    let (above, body) = rows.split_at(first);
    // `Vertices: 3` is a title even though 3 is a vertex.
    let has_two_names = |row: &Row<'_>| row.cells.len() <= 2 && !row.cell(0).ends_with([':', '=']);
    let is_repeat = |row: &Row<'_>| above.last().is_some_and(|last| last.texts().eq(row.texts()));
    if !body.iter().all(|row| row.is_numeric(ends) || is_repeat(row))
        || (0..first).any(|i| has_two_names(&rows[i]) && sample.recurs(i, ends))
    {
        return Ok(None);
    }
    let is_usual = |row: &Row<'_>| row.separator == sample.dialect.separator;
    let could_be_edge = |row: &&Row<'_>| {
        row.cells.len() == 2
            && has_two_names(row)
            && row.names(ends).any(is_integer)
            && is_usual(row)
    };
    if let Some(row) = above.iter().find(could_be_edge) {
        return Err(ambiguous(row, "an edge"));
    }
    let has_header = above.last().is_some_and(|last| {
        last.cells.len() == body[0].cells.len() && is_usual(last) && !last.cell(0).ends_with(':')
            || omits_row_names(last, body)
    });
    Ok(Some(Heading { titles: first - usize::from(has_header), has_header, is_in_doubt: false }))
}

/// R's `write.table` and pandas' `print` put a row's name before it, and nothing above those names.
pub(super) fn omits_row_names(header: &Row<'_>, body: &[Row<'_>]) -> bool {
    let width = header.cells.len();
    if width < 2 || body.is_empty() || body.iter().any(|row| row.cells.len() != width + 1) {
        return false;
    }
    let counts_from =
        |start| body.iter().zip(start..).all(|(row, i): (_, u32)| row.cell(0) == i.to_string());
    let is_quoted = body.iter().all(|row| row.cells[0].is_quoted && is_integer(row.cell(0)))
        && body.iter().all(|row| !row.cells[1].is_quoted || !is_integer(row.cell(1)));
    let has_words = body.iter().any(|row| !is_integer(row.cell(1)));
    is_quoted || (counts_from(0) || counts_from(1)) && (header.is_indented || has_words)
}

/// Above named vertices, a title or header is known by having another shape.
fn above_names(sample: &Sample<'_>, ends: [usize; 2]) -> Result<Heading, ReadError> {
    let mut heading = Heading::default();
    while let [first, body @ ..] = &sample.rows[heading.titles..]
        && let Some(second) = body.first()
    {
        let is_top = heading.titles == 0;
        let is_usual = first.separator == sample.dialect.separator;
        if is_usual && heads_numbers(first, body) || omits_row_names(first, body) {
            return Ok(Heading::with_header(heading.titles));
        }
        if first.is_numeric(ends) || sample.recurs(heading.titles, ends) {
            heading.is_in_doubt = first.separator != ' '
                && header::usual_ends(first).is_some()
                && header::column(first, "from").is_some();
            break;
        }
        let is_wordy = first.texts().skip(2).any(|text| !is_number(text))
            && second.texts().skip(2).all(is_number);
        let is_alone = (first.cells.len() < 2 || !is_usual) && second.cells.len() > 1;
        let is_above_header = body.len() > 1 && heads_numbers(second, &body[1..]);
        if is_top && is_alone && !is_wordy && !is_above_header && !first.line.contains(' ') {
            return Err(ambiguous(first, "an isolated vertex"));
        }
        if !(is_wordy || is_top && is_alone) || heading.titles == MOST_ROWS {
            heading.is_in_doubt =
                first.cells.len() > 1 || !first.line.contains("->") && !first.line.contains("--");
            break;
        }
        heading.titles += 1;
    }
    Ok(heading)
}

/// Whether the row is as wide as the next, and has a word above a later column of numbers.
fn heads_numbers(row: &Row<'_>, body: &[Row<'_>]) -> bool {
    let is_numbers = |column| {
        let mut cells = body.iter().map(|later| later.cell(column));
        cells.all(|cell| cell.is_empty() || is_number(cell) || cell == row.cell(column))
    };
    let is_word =
        |text: &str| text.contains(char::is_alphabetic) && !is_number(text) && text != "NA";
    row.cells.len() == body[0].cells.len()
        && !row.texts().any(is_number)
        && (2..row.cells.len())
            .any(|c| is_word(row.cell(c)) && is_number(body[0].cell(c)) && is_numbers(c))
}

fn ambiguous(row: &Row<'_>, otherwise: &str) -> ReadError {
    let cause = format!(
        "`{}` could be a title or {otherwise}; put # before a title, or move the line below the \
         first edges",
        excerpt(row.line)
    );
    ReadError::at(row.number, cause)
}
