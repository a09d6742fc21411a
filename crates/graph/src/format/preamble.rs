//! What comes before the edges of an edge list: a title, a header row, or a line of sizes.

use super::ReadError;
use super::edge_list::whole;
use super::named::Draft;
use super::rows::{Fields, SAMPLE, Splitter, data_lines, is_integer, is_number};
use crate::limits::{self, check};
use crate::text::excerpt;

/// The most lines that are taken for titles and a header.
const MOST_LINES: usize = 4;

/// Column names, in lower case and without punctuation, for the two ends of an edge.
const COLUMN_NAMES: [[&str; 2]; 16] = [
    ["source", "target"],
    ["source", "destination"],
    ["origin", "destination"],
    ["from", "to"],
    ["src", "dst"],
    ["src", "dest"],
    ["tail", "head"],
    ["start", "end"],
    ["node1", "node2"],
    ["nodea", "nodeb"],
    ["vertex1", "vertex2"],
    ["id1", "id2"],
    ["name1", "name2"],
    ["fromnodeid", "tonodeid"],
    ["sourceid", "targetid"],
    ["parent", "child"],
];

pub(super) struct Preamble {
    /// The number of data lines to skip.
    pub(super) lines: usize,
    /// The columns of an edge's two ends.
    pub(super) columns: [usize; 2],
    pub(super) has_header: bool,
    /// False for a list that lowbound wrote.
    pub(super) is_inferred: bool,
}

struct Row<'t> {
    number: usize,
    line: &'t str,
    fields: Fields<'t>,
}

impl Row<'_> {
    fn ends(&self) -> impl Iterator<Item = &str> {
        self.fields
            .iter()
            .filter(|field| !["--", "-", "->"].contains(&&***field))
            .take(2)
            .map(|field| whole(field))
    }

    fn is_numeric(&self) -> bool {
        !self.fields.is_empty()
            && self
                .ends()
                .all(|end| end.split(['-', ':']).all(|part| part.is_empty() || is_integer(part)))
    }

    /// The columns of the two ends, if this is a header row that names them.
    fn named_columns(&self) -> Option<[usize; 2]> {
        let plain = |field: &str| {
            field.chars().filter(|c| c.is_alphanumeric()).collect::<String>().to_lowercase()
        };
        let column = |name: &str| self.fields.iter().position(|field| plain(field) == name);
        COLUMN_NAMES.iter().find_map(|&[first, second]| Some([column(first)?, column(second)?]))
    }

    fn ambiguous(&self, otherwise: &str) -> ReadError {
        let line = excerpt(self.line);
        let cause = format!(
            "`{line}` could be a title or {otherwise}; put # before a title, or move the line below the first edges"
        );
        ReadError::at(self.number, cause)
    }
}

impl Preamble {
    pub(super) fn none() -> Self {
        Preamble { lines: 0, columns: [0, 1], has_header: false, is_inferred: false }
    }

    /// Finds the preamble, and notes in `draft` each line that is skipped or could have been.
    pub(super) fn find(
        text: &str,
        splitter: Splitter,
        draft: &mut Draft,
    ) -> Result<Self, ReadError> {
        let row = |(number, line)| {
            let mut fields = Fields::new();
            splitter.split(line, &mut fields).unwrap_or_else(|_| fields.clear());
            Row { number, line, fields }
        };
        let rows: Vec<Row<'_>> = data_lines(text).take(SAMPLE).map(row).collect();
        let mut preamble = Preamble { is_inferred: true, ..Preamble::none() };
        if text.trim_start().starts_with("%%MatrixMarket") {
            return matrix_market(rows.first(), draft).map(|()| Preamble {
                lines: 1,
                has_header: true,
                ..preamble
            });
        }
        // Whether some name on row i is used again anywhere.
        let recurs = |i: usize| {
            data_lines(text)
                .skip(i + 1)
                .map(row)
                .any(|later| later.ends().any(|name| rows[i].ends().any(|own| own == name)))
        };
        let leading = &rows[..rows.len().min(MOST_LINES)];
        let header =
            leading.iter().enumerate().find_map(|(i, row)| Some((i, row.named_columns()?)));
        let first_numeric = rows.iter().take(MOST_LINES + 1).position(Row::is_numeric);
        let numeric_from = first_numeric.filter(|&first| rows[first..].iter().all(Row::is_numeric));
        if let Some((i, columns)) = header.filter(|&(i, _)| {
            !rows[..i].iter().any(Row::is_numeric) && !recurs(i) && (i == 0 || i + 1 < rows.len())
        }) {
            preamble = Preamble { lines: i + 1, columns, has_header: true, ..preamble };
        } else if let Some(first) =
            numeric_from.filter(|&first| (0..first).all(|i| !recurs(i) || rows[i].fields.len() > 2))
        {
            if let Some(row) = rows[..first].iter().find(|row| {
                row.fields.len() == 2 && row.ends().any(is_integer) && splitter.separates(row.line)
            }) {
                return Err(row.ambiguous("an edge"));
            }
            let has_header = first > 0
                && rows[first - 1].fields.len() == rows[first].fields.len()
                && splitter.separates(rows[first - 1].line);
            preamble = Preamble { lines: first, has_header, ..preamble };
            draft.notes.extend(sizes_note(text, &rows[first..]));
        } else if let [first, second, ..] = &rows[..] {
            let is_wordy = first.fields.iter().skip(2).any(|field| !is_number(field))
                && first.ends().eq(first.fields.iter().take(2).map(|field| &**field));
            let is_alone = first.fields.len() < 2 || !splitter.separates(first.line);
            if is_wordy && second.fields.iter().skip(2).all(|field| is_number(field)) && !recurs(0)
            {
                preamble.lines = 1;
            } else if is_alone && second.fields.len() > 1 && !recurs(0) {
                if !first.line.contains(' ') {
                    return Err(first.ambiguous("an isolated vertex"));
                }
                preamble.lines = 1;
            } else if rows.len() > 3 && !first.is_numeric() && !recurs(0) {
                let (number, line) = (first.number, excerpt(first.line));
                draft.notes.push(format!("read line {number} (`{line}`) as part of the graph; if it is a title or header, put # before it"));
            }
        }
        for (row, place) in rows[..preamble.lines].iter().zip(1..) {
            let what =
                if preamble.has_header && place == preamble.lines { "a header" } else { "a title" };
            draft.notes.push(format!(
                "skipped line {} (`{}`) as {what}",
                row.number,
                excerpt(row.line)
            ));
        }
        Ok(preamble)
    }
}

/// A warning if the first row happens to count the vertices and the rows after it.
fn sizes_note(text: &str, rows: &[Row<'_>]) -> Option<String> {
    let (first, rest) = rows.split_first()?;
    let sizes: Vec<usize> =
        first.fields.iter().map(|field| field.parse().ok()).collect::<Option<_>>()?;
    let largest =
        rest.iter().flat_map(Row::ends).filter_map(|end| end.parse::<usize>().ok()).max()?;
    let later = || data_lines(text).filter(|line| line.0 > first.number).count();
    let counts = match sizes[..] {
        [vertices] => vertices >= largest && rest[0].fields.len() > 1,
        [vertices, edges] => vertices >= largest && edges == later(),
        _ => false,
    };
    let (number, line) = (first.number, excerpt(first.line));
    counts.then(|| format!("read line {number} (`{line}`) as part of the graph; if it gives the graph's size, put # before it"))
}

/// Declares the vertices of a Matrix Market file from its line of sizes.
fn matrix_market(sizes: Option<&Row<'_>>, draft: &mut Draft) -> Result<(), ReadError> {
    let square = sizes.filter(|row| row.fields.len() == 3 && row.fields[0] == row.fields[1]);
    let n: u64 = square.and_then(|row| row.fields[0].parse().ok()).ok_or_else(|| {
        ReadError::new("a Matrix Market graph must be a square matrix in coordinate form")
    })?;
    check("vertices", n, limits::VERTICES / 10, "check the header, or use DIMACS")?;
    (1..=n).try_for_each(|v| draft.vertex(&v.to_string()).map(drop))
}
