//! Matrix Market. An entry that is not zero is an edge from its row to its column.

use std::io::{self, Write};

use super::document::edges_with_suffix;
use super::draft::Draft;
use super::error::ReadError;
use super::kind::Format;
use super::named::NamedGraph;
use super::request::Request;
use super::words::{self, lines, numbered_ends, size, words_of};
use crate::Graph;
use crate::text::{counted, excerpt};

/// Our comment under the banner, without which arcs that come in pairs would read as edges.
const DIRECTED: &str = "% a directed graph";

/// What the first line says of the matrix.
struct Banner {
    line: usize,
    /// Whether every entry is listed, by columns and without its place.
    is_dense: bool,
    /// The numbers that make up one value: none for a pattern, and two if it is complex.
    values: usize,
    symmetry: Symmetry,
}

#[derive(Clone, Copy, PartialEq)]
enum Symmetry {
    General,
    /// One triangle stands for both.
    Mirrored,
    /// The same, and the diagonal is left out.
    Skew,
}

/// The banner's line and its words. Some collections write it with one `%`.
fn banner_line(text: &str) -> Option<(usize, &str)> {
    lines(text).take(3).find_map(|(number, line)| {
        let rest = line.trim_start_matches('"').strip_prefix('%')?.trim_start_matches('%');
        let (first, rest) = rest.split_at_checked("MatrixMarket".len())?;
        first.eq_ignore_ascii_case("MatrixMarket").then_some((number, rest))
    })
}

pub(super) fn has_banner(text: &str) -> bool {
    banner_line(text).is_some()
}

/// Whether a file that has lost its banner starts with `N N M`, and has M more lines.
pub(super) fn has_shape(text: &str) -> bool {
    let mut records = records(text, 0);
    match records.next().map(|line| words_of(line.1)).as_deref() {
        Some([rows, columns, entries]) => {
            rows == columns && words::natural(entries) == Some(records.count())
        }
        _ => false,
    }
}

impl Banner {
    fn find(text: &str) -> Result<Self, ReadError> {
        let (line, rest) = banner_line(text).unwrap_or((0, ""));
        let mut banner = Banner { line, is_dense: false, values: 1, symmetry: Symmetry::General };
        for word in words_of(&rest.to_lowercase()) {
            match word {
                "matrix" | "coordinate" | "real" | "double" | "integer" | "unsigned-integer"
                | "general" => {}
                "array" => banner.is_dense = true,
                "pattern" => banner.values = 0,
                "complex" => banner.values = 2,
                "symmetric" | "hermitian" => banner.symmetry = Symmetry::Mirrored,
                "skew-symmetric" => banner.symmetry = Symmetry::Skew,
                _ => {
                    let cause =
                        format!("`{}` is not a kind of Matrix Market matrix", excerpt(word));
                    return Err(ReadError::at(line, cause));
                }
            }
        }
        Ok(banner)
    }

    /// The places of a dense matrix's entries, in the order in which they are listed.
    fn places(&self, [rows, columns]: [usize; 2]) -> impl Iterator<Item = [usize; 2]> {
        let symmetry = self.symmetry;
        (0..columns).flat_map(move |column| {
            let first = match symmetry {
                Symmetry::General => 0,
                Symmetry::Mirrored => column,
                Symmetry::Skew => column + 1,
            };
            (first..rows).map(move |row| [row, column])
        })
    }
}

fn records(text: &str, after: usize) -> impl Iterator<Item = (usize, &str)> {
    lines(text).filter(move |&(number, line)| number > after && !line.starts_with(['%', '#']))
}

pub(super) fn read(text: &str, request: &Request) -> Result<NamedGraph, ReadError> {
    let banner = Banner::find(text)?;
    if request.weighted && banner.values != 1 {
        let cause = "a pattern or complex matrix has no weights; leave out --weighted";
        return Err(ReadError::at(banner.line, cause));
    }
    let mut records = records(text, banner.line);
    let no_sizes = "Matrix Market needs a line `ROWS COLUMNS ENTRIES` before the entries";
    let (number, line) = records.next().ok_or_else(|| ReadError::new(no_sizes))?;
    let sizes: Result<Vec<u64>, _> = words_of(line).into_iter().map(size).collect();
    let (rows, columns, promised) = match sizes.map_err(|error| error.on_line(number))?[..] {
        [rows, columns, entries] if !banner.is_dense => (rows, columns, Some(entries)),
        [rows, columns] if banner.is_dense => (rows, columns, None),
        _ => return Err(ReadError::at(number, no_sizes)),
    };
    let mut draft = vertices(&banner, rows, columns, request).map_err(|e| e.on_line(number))?;
    for (number, line) in lines(text).take_while(|line| line.0 < banner.line) {
        draft.notes.push(words::skipped(number, line, "a title"));
    }
    let found = add_entries(&mut draft, &banner, [rows as usize, columns as usize], records)?;
    draft.note_count("the line of sizes", "entry", promised.unwrap_or(found), found);
    let is_declared = lines(text).take(3).any(|line| line.1 == DIRECTED);
    if banner.symmetry == Symmetry::General && rows == columns && !request.directed {
        if !is_declared && draft.one_way_arc()?.is_none() {
            draft.pair_up();
        } else {
            draft.directed = true;
        }
    }
    draft.finish(Format::MatrixMarket)
}

fn vertices(
    banner: &Banner,
    rows: u64,
    columns: u64,
    request: &Request,
) -> Result<Draft, ReadError> {
    let draft = Draft::new(request.directed, request.weighted);
    if rows == columns {
        return draft.numbered(rows);
    }
    if banner.symmetry != Symmetry::General {
        return Err(ReadError::new("a symmetric matrix must be square"));
    }
    let mut draft = draft.two_sided([("r", rows), ("c", columns)])?;
    let note = "the matrix is not square, so its rows r1, r2, … and its columns c1, c2, … are the \
                two sides of a bipartite graph";
    draft.notes.push(note.to_owned());
    Ok(draft)
}

/// Adds an edge for each entry that is not zero, and counts the entries.
fn add_entries<'t>(
    draft: &mut Draft,
    banner: &Banner,
    sizes: [usize; 2],
    records: impl Iterator<Item = (usize, &'t str)>,
) -> Result<u64, ReadError> {
    let first_column = if sizes[0] == sizes[1] { 0 } else { sizes[0] };
    let is_mirrored = draft.directed && banner.symmetry != Symmetry::General;
    let mut places = banner.places(sizes);
    let mut words = Vec::new();
    let mut entries = 0;
    let mut zeros = 0;
    let mut ignored = 0;
    for (number, line) in records {
        let at_line = |error: ReadError| error.on_line(number);
        words::split(line, &mut words);
        let ([row, column], values) = if banner.is_dense {
            let place = places.next().filter(|_| words.len() == banner.values);
            let misfit =
                "a Matrix Market array has one value to a line, and as many as its sizes say";
            (place.ok_or_else(|| ReadError::at(number, misfit))?, &words[..])
        } else {
            (numbered_ends(line, &words, sizes).map_err(at_line)?, &words[2..])
        };
        entries += 1;
        let is_zero = |word: &&str| words::value(word) == Some(0.0);
        if banner.values > 0 && !values.is_empty() && values.iter().all(is_zero) {
            zeros += u64::from(!banner.is_dense);
            continue;
        }
        // Between commas, a decimal comma cannot be told from a separator.
        let weight = values.first().copied().filter(|_| values.len() == 1);
        draft.edge(row, first_column + column, weight).map_err(at_line)?;
        if is_mirrored && row != column {
            draft.edge(column, row, weight)?;
        }
        let is_one = |word: &&str| words::value(word) == Some(1.0);
        ignored += u64::from(!draft.is_weighted() && !values.iter().all(is_one));
    }
    if banner.is_dense && places.next().is_some() {
        let cause =
            format!("the array ends after {}, before it is full", counted(entries, "value"));
        return Err(ReadError::new(cause));
    }
    if zeros > 0 {
        draft.notes.push(format!("took the value 0 for no edge on {}", counted(zeros, "line")));
    }
    if ignored > 0 {
        draft.notes.push(format!("ignored the weights on {}", counted(ignored, "line")));
    }
    Ok(entries)
}

pub(super) fn write(graph: &Graph, out: &mut dyn Write) -> io::Result<()> {
    let field = if graph.is_weighted() { "integer" } else { "pattern" };
    if graph.is_directed() {
        writeln!(out, "%%MatrixMarket matrix coordinate {field} general\n{DIRECTED}")?;
    } else {
        writeln!(out, "%%MatrixMarket matrix coordinate {field} symmetric")?;
    }
    writeln!(out, "{0} {0} {1}", graph.vertex_count(), graph.edge_count())?;
    for (u, v, weight) in edges_with_suffix(graph) {
        // A symmetric matrix is stored by its lower triangle.
        let (row, column) = if graph.is_directed() { (u, v) } else { (v, u) };
        writeln!(out, "{} {}{weight}", row + 1, column + 1)?;
    }
    Ok(())
}
