//! Edge lists and tables of edges, as programs and spreadsheets save them.
//!
//! ```text
//! first lines ─ dialect, sample ─▶ how cells are separated
//! first rows ── heading, header ─▶ layout: titles, header, the columns that are read
//! every row ─── body, plain ─────▶ an edge, a vertex, or a refusal because it does not fit
//! ```

mod body;
mod dialect;
mod doubts;
mod guard;
mod header;
mod heading;
mod layout;
mod misfits;
mod notation;
mod plain;
mod row;
mod rows;
mod sample;
mod snap;
mod write;

use body::Body;
use dialect::Dialect;
pub(super) use doubts::lookalikes;
use layout::Layout;
pub(super) use row::Row;
use rows::Rows;
use sample::Sample;
use write::SIGNATURE;
pub(super) use write::{write, write_table};

use super::draft::Draft;
use super::error::ReadError;
use super::kind::Format;
use super::named::NamedGraph;
use super::names::Names;
use super::request::Request;
use super::words::is_integer;

pub(super) fn has_signature(text: &str) -> bool {
    after_signature(text).is_some()
}

/// Whether the text starts as a table of ours does. Its names then cannot pass for other formats.
pub(super) fn has_table_header(text: &str) -> bool {
    text.starts_with("source,target") || text.starts_with("source\ttarget")
}

fn after_signature(text: &str) -> Option<&str> {
    text.trim_start().trim_start_matches('"').strip_prefix(SIGNATURE)?.lines().next()
}

/// The rows of any list, split as its first lines suggest.
pub(super) fn rows(text: &str) -> Rows<'_> {
    Rows::new(text, Sample::of(text).dialect)
}

/// The first lines that are not comments, trimmed.
pub(super) fn first_lines(text: &str) -> impl Iterator<Item = &str> {
    dialect::data_lines(text).take(dialect::SAMPLE)
}

pub(super) fn read(text: &str, request: &Request) -> Result<NamedGraph, ReadError> {
    let mut draft = Draft::new(request.directed, request.weighted);
    // A table by number then takes no more memory than the text does.
    draft.names = Names::mostly_below(text.len() / 4 + 1_024);
    let draft = match after_signature(text) {
        Some(declared) if request.columns.is_none() => read_ours(text, declared, request, draft)?,
        _ => read_theirs(text, request, draft)?,
    };
    let edge_lines = draft.edges_given();
    let mut file = draft.finish(Format::Edges)?;
    file.notes.extend(snap::contradictions(text, &file.graph, edge_lines));
    Ok(file)
}

fn read_ours(
    text: &str,
    declared: &str,
    request: &Request,
    mut draft: Draft,
) -> Result<Draft, ReadError> {
    let words: Vec<&str> =
        declared.split([',', ';', '\t']).map(|word| word.trim_matches([' ', '"'])).collect();
    if !matches!(words[..], ["1", ..] | ["2", _, "weighted", ..]) {
        let cause = "a newer lowbound wrote it; this one reads format 1, and format 2 for weights";
        return Err(ReadError::new(cause));
    }
    draft.directed |= words.get(1) == Some(&"directed");
    let mut layout = Layout::exact(request);
    // In quotes, the signature is a row and not a comment.
    layout.skipped = usize::from(text.trim_start().starts_with('"'));
    Body::read(Rows::new(text, Dialect::OURS), &layout, draft)?.finish(None)
}

fn read_theirs(text: &str, request: &Request, mut draft: Draft) -> Result<Draft, ReadError> {
    let sample = Sample::of(text);
    let layout = Layout::infer(&sample, request)?;
    draft.notes.clone_from(&layout.notes);
    if sample.dialect.hash_names && sample.rows.iter().any(|row| row.line.starts_with('#')) {
        let note = "took `#` for the start of a name; put a space after it to start a comment";
        draft.notes.push(note.to_owned());
    }
    let body = Body::read(Rows::new(text, sample.dialect), &layout, draft)?;
    let names = &body.draft.names;
    let lists_vertices = layout.header.is_some() || names.iter().all(is_integer);
    if body.edges == 0 && (names.is_empty() || !lists_vertices) {
        return Err(ReadError::new(
            "there is no edge in it; an edge list has two names to a line, such as `a b` or `1,2`",
        ));
    }
    let may_have_sizes = layout.header.is_none() && !layout.is_chosen;
    let sizes = doubts::sizes(&sample.rows[layout.skipped..], body.rows.saturating_sub(1));
    let mut draft = body.finish(sizes.filter(|_| may_have_sizes))?;
    draft.notes.extend(doubts::odd_name(&draft.names));
    draft.notes.extend(lookalikes(&draft.names));
    Ok(draft)
}
