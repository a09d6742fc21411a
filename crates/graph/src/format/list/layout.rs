//! The one shape that the rows of an edge list must fit, and which of its columns are read.

use super::heading::{Heading, MOST_ROWS, omits_row_names};
use super::row::{Cell, Row};
use super::sample::Sample;
use super::{header, misfits, notation};
use crate::format::error::ReadError;
use crate::format::request::{Column, Columns, Request};
use crate::format::words;
use crate::text::{excerpt, joined};

#[derive(Default)]
pub(super) struct Layout<'t> {
    /// The number of rows before the data.
    pub(super) skipped: usize,
    pub(super) header: Option<Row<'t>>,
    pub(super) ends: [usize; 2],
    /// The column of the weights, if they are wanted and have one.
    pub(super) weight: Option<usize>,
    /// A column that says whether each edge is directed.
    pub(super) direction: Option<usize>,
    /// The number of cells that every row is expected to stay within, under a header.
    pub(super) width: usize,
    /// Whether the user chose the columns.
    pub(super) is_chosen: bool,
    /// Whether lowbound wrote the list, so that every name is to be taken as it stands.
    pub(super) is_exact: bool,
    pub(super) notes: Vec<String>,
}

impl<'t> Layout<'t> {
    /// The layout of a list that lowbound wrote.
    pub(super) fn exact(request: &Request) -> Self {
        let weight = request.weighted.then_some(2);
        Layout { ends: [0, 1], weight, is_exact: true, ..Layout::default() }
    }

    pub(super) fn infer(sample: &Sample<'t>, request: &Request) -> Result<Self, ReadError> {
        let heading = match &request.columns {
            Some(columns) => heading_for(columns, sample)?,
            None => Heading::find(sample, [0, 1])?,
        };
        let mut notes = Vec::new();
        for row in &sample.rows[..heading.titles] {
            notes.push(words::skipped(row.number, row.line, "a title"));
        }
        let body = &sample.rows[heading.len()..];
        let mut header = heading.has_header.then(|| sample.rows[heading.titles].clone());
        if let Some(header) = &mut header {
            notes.push(words::skipped(header.number, header.line, "a header"));
            if omits_row_names(header, body) {
                header.cells.insert(0, Cell { text: "".into(), is_quoted: false });
            }
        }
        if let Some(first) = body.first().filter(|_| heading.is_in_doubt) {
            notes.push(format!(
                "read line {} (`{}`) as part of the graph; if it is a title or header, put # before it",
                first.number,
                excerpt(first.line)
            ));
        }
        let narrowest = body.iter().map(|row| row.cells.len()).filter(|&width| width > 1).min();
        let mut layout = Layout {
            skipped: heading.len(),
            width: header.as_ref().map_or(0, |row| row.cells.len()).max(narrowest.unwrap_or(0)),
            direction: header.as_ref().and_then(|header| header::column(header, "directed")),
            is_chosen: request.columns.is_some(),
            header,
            notes,
            ..Layout::default()
        };
        if !layout.is_chosen {
            misfits::refuse(layout.header.as_ref(), body, sample.is_whole())?;
        }
        layout.choose_columns(request, body)?;
        layout.note_gephi_arcs(request, body);
        Ok(layout)
    }

    fn choose_columns(&mut self, request: &Request, body: &[Row<'_>]) -> Result<(), ReadError> {
        let widest = body.iter().chain(&self.header).map(|row| row.cells.len()).max().unwrap_or(0);
        let place = |column: &Column| match column {
            &Column::At(place) if place < widest => Ok(place),
            Column::At(place) => {
                Err(ReadError::new(format!("there is no column {}, only {widest}", place + 1)))
            }
            Column::Named(name) => (self.header.as_ref().and_then(|header| named(header, name)))
                .ok_or_else(|| ReadError::new(format!("there is no column `{}`", excerpt(name)))),
        };
        let ends = match (&request.columns, &self.header) {
            (Some(Columns { ends: [first, second], .. }), _) => [place(first)?, place(second)?],
            (None, Some(header)) => header::ends(header, body)?,
            (None, None) => [0, 1],
        };
        if ends[0] == ends[1] {
            return Err(ReadError::new("the two ends of an edge need different columns"));
        }
        let chosen = request.columns.as_ref().and_then(|columns| columns.weight.as_ref());
        let mut left = (0..widest).filter(|column| !ends.contains(column));
        self.weight = match (chosen, &self.header) {
            (Some(_), _) if !request.weighted => {
                return Err(ReadError::new(
                    "a third column is the weight; add --weighted to read it",
                ));
            }
            _ if !request.weighted => None,
            (Some(column), _) => Some(place(column)?),
            (None, Some(header)) if header.cells.len() > 2 => header::weight(header, ends)?,
            (None, _) if self.is_chosen && widest > 3 => {
                return Err(ReadError::new("give the weight's column too, as in --columns 2,3,4"));
            }
            (None, _) => left.next(),
        };
        self.ends = ends;
        let is_truth = |column| body.iter().all(|row| notation::truth(row.cell(column)).is_ok());
        self.direction =
            self.direction.filter(|&column| !ends.contains(&column) && is_truth(column));
        Ok(())
    }

    /// Gephi calls every edge directed unless it is told otherwise, so its word is only passed on.
    fn note_gephi_arcs(&mut self, request: &Request, body: &[Row<'_>]) {
        let column = self.header.as_ref().and_then(|header| header::column(header, "type"));
        let is_arc =
            |row: &Row<'_>| column.is_some_and(|c| row.cell(c).eq_ignore_ascii_case("directed"));
        if !request.directed && body.iter().any(is_arc) {
            let note = "read the rows of type `Directed` as edges; add --directed for arcs";
            self.notes.push(note.to_owned());
        }
    }

    /// Which columns were read, in words.
    pub(super) fn describe(&self) -> String {
        let column = |place: usize| match self.header.as_ref().map(|header| header.cell(place)) {
            Some(name) if !name.is_empty() => format!("{} (`{}`)", place + 1, excerpt(name)),
            _ => (place + 1).to_string(),
        };
        let ends = format!("took columns {} for the ends", joined(self.ends.map(column), " and "));
        match self.weight {
            Some(weight) => format!("{ends} and column {} for the weight", column(weight)),
            None => ends,
        }
    }
}

/// The column that has this name, or else has it apart from case and punctuation.
fn named(header: &Row<'_>, name: &str) -> Option<usize> {
    let loosely = || Some(header::plain(name)).filter(|name| !name.is_empty());
    header.texts().position(|text| text == name).or_else(|| header::column(header, &loosely()?))
}

/// The heading of a file whose columns the user has chosen. Names show which row is the header.
fn heading_for(columns: &Columns, sample: &Sample<'_>) -> Result<Heading, ReadError> {
    let mut names = Vec::new();
    for column in columns.ends.iter().chain(&columns.weight) {
        if let Column::Named(name) = column {
            names.push(name);
        }
    }
    if let ([Column::At(first), Column::At(second)], []) = (&columns.ends, &names[..]) {
        return Heading::find(sample, [*first, *second]);
    }
    let opening = &sample.rows[..sample.rows.len().min(MOST_ROWS)];
    let has_all = |row: &Row<'_>| names.iter().all(|name| named(row, name).is_some());
    opening.iter().position(has_all).map(Heading::with_header).ok_or_else(|| {
        let widest = opening.iter().rev().max_by_key(|row| row.cells.len());
        ReadError::new(format!(
            "no header row has the columns {}; the file starts with `{}`",
            joined(names.iter().map(|name| format!("`{}`", excerpt(name))), " and "),
            excerpt(widest.map_or("", |row| row.line))
        ))
    })
}
