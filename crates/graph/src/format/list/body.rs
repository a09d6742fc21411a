//! Reading the rows of an edge list, each of which must fit its layout.

use std::borrow::Cow;

use super::doubts::Remark;
use super::layout::Layout;
use super::notation::{joined_pair, refuse_stray_marks, truth, weight_among};
use super::row::Row;
use super::rows::Rows;
use super::{guard, header, plain};
use crate::format::draft::Draft;
use crate::format::error::ReadError;
use crate::format::words::{is_integer, is_number, whole};
use crate::text::{counted, excerpt};

pub(super) struct Body<'a, 't> {
    layout: &'a Layout<'t>,
    pub(super) draft: Draft,
    pub(super) rows: usize,
    pub(super) edges: usize,
    /// The edges with more cells than their two ends, and with cells that are not read.
    wide: u64,
    ignored: u64,
    /// The first edge's number of cells and its line, and the first line with another number.
    first: Option<(usize, usize)>,
    ragged: Option<usize>,
    has_fraction: bool,
    /// Whether the rows that said so so far were directed.
    direction: Option<bool>,
    lone: Remark,
    repeated_headers: Remark,
    unusual: Remark,
}

impl<'a, 't> Body<'a, 't> {
    pub(super) fn read(
        mut rows: Rows<'t>,
        layout: &'a Layout<'t>,
        draft: Draft,
    ) -> Result<Self, ReadError> {
        let mut body = Body {
            layout,
            draft,
            rows: 0,
            edges: 0,
            wide: 0,
            ignored: 0,
            first: None,
            ragged: None,
            has_fraction: false,
            direction: None,
            lone: Remark::default(),
            repeated_headers: Remark::default(),
            unusual: Remark::default(),
        };
        let mut row = Row::default();
        for _ in 0..layout.skipped {
            // A title need not split well.
            let _ = rows.read(&mut row);
        }
        while rows.read(&mut row)? {
            let edges = body.edges;
            body.add(&mut row, rows.dialect.separator)
                .map_err(|error| error.on_line(row.number))?;
            if body.edges > edges {
                body.add_plain_lines(&mut rows, &row)?;
            }
        }
        if let Some((number, line)) = rows.doubtful_comment {
            let line = excerpt(line);
            body.draft.notes.push(format!(
                "skipped line {number} (`{line}`) as a comment, with any later line like it; if it is an \
                 edge, put quotes round its first name"
            ));
        }
        Ok(body)
    }

    /// Reads on quickly while the lines are numbers in the shape of `model`, the last edge.
    fn add_plain_lines(&mut self, rows: &mut Rows<'t>, model: &Row<'t>) -> Result<(), ReadError> {
        let layout = self.layout;
        let width = model.cells.len();
        let is_ordinary = model.separator == rows.dialect.separator
            && (layout.header.is_none() || width <= layout.width)
            && layout.header.as_ref().is_none_or(|header| !header.is_numeric([0, 1]));
        if !is_ordinary
            || width < 2
            || layout.ends != [0, 1]
            || layout.direction.is_some()
            || self.draft.is_weighted()
        {
            return Ok(());
        }
        let shape = plain::Shape { separator: model.separator as u8, extras: width - 2 };
        let run = plain::read(rows.rest.as_bytes(), shape, &mut self.draft)?;
        rows.rest = &rows.rest[run.bytes..];
        rows.lines_read += run.lines;
        self.has_fraction |= run.has_fraction;
        self.rows += run.lines;
        self.count_edges(run.lines, width);
        Ok(())
    }

    fn count_edges(&mut self, count: usize, width: usize) {
        let used = 2
            + usize::from(self.layout.weight.is_some())
            + usize::from(self.layout.direction.is_some());
        self.edges += count;
        self.wide += if width > 2 { count as u64 } else { 0 };
        self.ignored += if width > used { count as u64 } else { 0 };
    }

    fn add(&mut self, row: &mut Row<'t>, separator: char) -> Result<(), ReadError> {
        let layout = self.layout;
        if self.is_repeated_header(row)? {
            self.repeated_headers.add(row, || "repeats the header, and was skipped".to_owned());
            return Ok(());
        }
        self.rows += 1;
        let is_free = layout.header.is_none() && !layout.is_chosen;
        let mut direction =
            if is_free || row.cells.len() > layout.width { row.take_arrow() } else { None };
        let comment = row.texts().skip(2).position(|text| text.starts_with('#'));
        if let Some(comment) = comment.filter(|_| is_free) {
            row.cells.truncate(2 + comment);
        }
        if let Some(column) = layout.direction {
            direction = truth(row.cell(column))?;
        }
        let [first, second] = layout.ends.map(|column| self.name(row, column));
        let joined = joined_pair(&first).filter(|_| row.cells.len() == 1 && !layout.is_exact);
        let joined = joined.filter(|_| layout.header.as_ref().is_none_or(|h| h.cells.len() == 1));
        self.set_direction(joined.map_or(direction, |pair| pair.2))?;
        let (u, v) = joined.map_or((&*first, &*second), |pair| (pair.0, pair.1));
        if u.is_empty() {
            return Err(ReadError::new(format!("`{}` has no first vertex", excerpt(row.line))));
        }
        if is_free && !layout.is_exact {
            refuse_stray_marks(row)?;
        }
        if v.is_empty() {
            return self.add_vertex(row, u, is_free);
        }
        if is_free {
            self.fit_numbers(row)?;
        } else if layout.header.is_some() && row.cells.len() > layout.width {
            self.fit_surplus(row)?;
        }
        if row.lost_comment {
            self.unusual.add(row, || "has a `#` that was taken to start a comment".to_owned());
        } else if u.contains('\n') || v.contains('\n') {
            self.unusual.add(row, || "opens a quoted name that runs over several lines".to_owned());
        } else if row.separator != separator
            && row.cells.len() > 1
            && !layout.is_exact
            && !row.is_numeric([0, 1])
        {
            self.unusual
                .add(row, || "is not separated like the rest, and was read as an edge".to_owned());
        }
        let weight = layout.weight.map(|column| row.cell(column)).filter(|cell| !cell.is_empty());
        self.draft.named_edge(u, v, weight.or_else(|| weight_among(row.attributes)))?;
        self.count_edges(1, row.cells.len());
        Ok(())
    }

    fn name<'r>(&self, row: &'r Row<'t>, column: usize) -> Cow<'r, str> {
        let text = row.cell(column);
        if self.layout.is_exact {
            return text.into();
        }
        let label = self.layout.header.as_ref().and_then(|_| guard::unguarded(text));
        label.unwrap_or(whole(text).into())
    }

    /// Files that were joined have a header each, and the headers must agree.
    fn is_repeated_header(&self, row: &Row<'_>) -> Result<bool, ReadError> {
        let Some(header) = &self.layout.header else { return Ok(false) };
        let is_column = |text: &str| {
            !text.is_empty() && header.texts().any(|name| name.eq_ignore_ascii_case(text))
        };
        let own = || row.texts().filter(|text| !text.is_empty()).map(header::plain);
        let names = || header.texts().filter(|text| !text.is_empty()).map(header::plain);
        // pandas may name its columns 0 and 1, which is also an edge.
        if header.texts().any(is_integer) || row.texts().filter(|&text| is_column(text)).count() < 2
        {
            return Ok(false);
        }
        if own().eq(names()) {
            return Ok(true);
        }
        if row.texts().any(is_number) || header::usual_ends(row).is_none() {
            return Ok(false);
        }
        let cause = format!(
            "`{}` is a second header with other columns; give joined files the same columns",
            excerpt(row.line)
        );
        Err(ReadError::new(cause))
    }

    fn set_direction(&mut self, direction: Option<bool>) -> Result<(), ReadError> {
        let Some(direction) = direction else { return Ok(()) };
        if self.direction.replace(direction) == Some(!direction) {
            let cause = "the list mixes directed and undirected edges; make them all one kind";
            return Err(ReadError::new(cause));
        }
        self.draft.directed |= direction;
        Ok(())
    }

    fn add_vertex(&mut self, row: &Row<'_>, name: &str, is_free: bool) -> Result<(), ReadError> {
        if is_free && row.cells.len() > 2 {
            return Err(ReadError::new(format!(
                "the edge at `{}` has no second vertex",
                excerpt(name)
            )));
        }
        if !self.layout.is_exact && (!is_free || !is_integer(name)) {
            let name = excerpt(name);
            self.lone.add(row, || {
                format!(
                    "has one name, so `{name}` is an isolated vertex unless another line joins it"
                )
            });
        }
        self.draft.vertex(name).map(drop)
    }

    /// Without a header, what follows the two ends must be numbers, and as many on every line.
    fn fit_numbers(&mut self, row: &Row<'_>) -> Result<(), ReadError> {
        for extra in row.texts().skip(2) {
            if !is_number(extra) && !["", "NA"].contains(&extra) {
                return Err(ReadError::new(format!(
                    "`{}` follows two vertices but is not a weight; write one edge to a line and put \
                     quotes round names with spaces or, if this is a table, say --columns",
                    excerpt(extra)
                )));
            }
            self.has_fraction |= !is_integer(extra);
        }
        let width = row.cells.len().max(2);
        if self.first.get_or_insert((width, row.number)).0 != width {
            self.ragged.get_or_insert(row.number);
        }
        Ok(())
    }

    /// A row wider than its header is harmless only if the surplus is in a last column that is not read.
    fn fit_surplus(&mut self, row: &Row<'_>) -> Result<(), ReadError> {
        let layout = self.layout;
        let last = layout.width - 1;
        let is_read = layout.ends.contains(&last) || layout.weight == Some(last);
        let is_shifted = is_number(row.cell(row.cells.len() - 1)) && !is_number(row.cell(last));
        let are_numbers = row.texts().all(is_integer);
        if is_read || is_shifted || are_numbers && row.separator != ',' {
            return Err(ReadError::new(format!(
                "`{}` has {} cells, and the header has {}; write one edge to a line, and put quotes \
                 round a name that holds the separator",
                excerpt(row.line),
                row.cells.len(),
                layout.width
            )));
        }
        self.unusual.add(row, || "has more cells than the header".to_owned());
        Ok(())
    }

    /// The draft with its notes. `sizes` is the note on a first line that may give the graph's size.
    pub(super) fn finish(self, sizes: Option<String>) -> Result<Draft, ReadError> {
        let Body { layout, mut draft, .. } = self;
        if let Some(line) = self.ragged.filter(|_| !self.has_fraction) {
            let advice = match (&sizes, self.first) {
                (Some(_), Some((_, first))) => {
                    format!("if line {first} gives the graph's size, put # before it")
                }
                _ => {
                    "give every line one edge and as many weights or, for METIS, say --format metis"
                        .to_owned()
                }
            };
            return Err(ReadError::at(
                line,
                format!(
                    "the lines have different numbers of integers, so they could be weights or lists of \
                 neighbours; {advice}"
                ),
            ));
        }
        draft.notes.extend(sizes);
        draft.notes.extend(
            [self.repeated_headers, self.lone, self.unusual].into_iter().filter_map(Remark::note),
        );
        if self.wide > 0 && !layout.is_exact {
            let hint = if layout.is_chosen { "" } else { "; --columns chooses others" };
            draft.notes.push(layout.describe() + hint);
        }
        if self.ignored > 0 {
            let what =
                if draft.is_weighted() { "other columns" } else { "weights or other columns" };
            draft.notes.push(format!("ignored the {what} on {}", counted(self.ignored, "line")));
        }
        Ok(draft)
    }
}
