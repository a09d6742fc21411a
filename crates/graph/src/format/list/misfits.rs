//! Tables whose rows have the shape of edges, but which are something else.

use std::collections::{HashMap, HashSet};

use super::header;
use super::row::Row;
use crate::format::error::ReadError;
use crate::format::words::{is_integer, natural, value};

/// Fails if `body`, the first rows under the header, is not a list of edges. `is_whole` says that
/// there are no more rows.
pub(super) fn refuse(
    header: Option<&Row<'_>>,
    body: &[Row<'_>],
    is_whole: bool,
) -> Result<(), ReadError> {
    let what = if header.is_some_and(|header| header::usual_ends(header).is_some()) {
        return Ok(());
    } else if is_labelled_matrix(header, body)
        || is_bare_matrix(body, is_whole)
        || is_bare_matrix(under_numbers(body), is_whole)
    {
        "an adjacency matrix, which is not read; write one edge to a line, or use Matrix Market"
    } else if has_colons(body) || header.is_none() && is_whole && is_adjacency_list(body) {
        if body.iter().all(|row| row.cells.len() == body[0].cells.len()) {
            "lists of neighbours (an adjacency list), which are not read; write one edge to a line"
        } else {
            let wide = || body.iter().filter(|row| row.cells.len() > 1);
            let odd = wide().chain(body).find(|row| row.cells.len() != body[0].cells.len());
            let cause = "the lines have different numbers of integers or names, as lists of \
                         neighbours do; write one edge to a line";
            return Err(ReadError::at(odd.map_or(1, |row| row.number), cause));
        }
    } else if header.is_none() && is_tagged(body) {
        "DIMACS without a line `p edge VERTICES EDGES`; add that, or say --columns 2,3"
    } else {
        return Ok(());
    };
    Err(ReadError::new(format!("it looks like {what}")))
}

fn is_bit(text: &str) -> bool {
    value(text).is_some_and(|value| value == 0.0 || value == 1.0)
}

/// Rows that start with a label: the same labels as the columns have, or over nothing but bits.
fn is_labelled_matrix(header: Option<&Row<'_>>, body: &[Row<'_>]) -> bool {
    let labels = || body.iter().map(|row| row.cell(0));
    let repeats_labels = header.is_some_and(|header| {
        let above = || header.texts().skip(1).take(body.len());
        // pandas numbers both its rows and its unnamed columns from 0.
        body.len() > 2 && (above().eq(labels()) || header.texts().eq(labels()))
            || body.len() == 2 && above().eq(labels()) && !is_integer(body[0].cell(0))
    });
    let entries = || body.iter().flat_map(|row| row.texts().skip(1));
    let is_named = header.is_some_and(|row| row.cells.len() > 3) || !labels().any(is_integer);
    repeats_labels
        || is_named
            && body.len() > 2
            && body.iter().all(|row| row.cells.len() > 2)
            && entries().all(is_bit)
            && entries().any(|entry| value(entry) == Some(0.0))
}

/// The rows under a first one that may give a matrix's size, or number its columns.
fn under_numbers<'r, 't>(body: &'r [Row<'t>]) -> &'r [Row<'t>] {
    let [first, rest @ ..] = body else { return body };
    let counts_from = |start| first.texts().zip(start..).all(|(text, i)| natural(text) == Some(i));
    let is_size = first.cells.len() < 3 && natural(first.cell(0)) == Some(rest.len());
    if is_size || counts_from(0) || counts_from(1) { rest } else { body }
}

/// Rows of bits, or a square of numbers with zeros on its diagonal.
fn is_bare_matrix(body: &[Row<'_>], is_whole: bool) -> bool {
    let size = body.len();
    let width = body.first().map_or(0, |row| row.cells.len());
    if size < 3 || width < 3 || body.iter().any(|row| row.cells.len() != width) {
        return false;
    }
    let is_square = width == size || !is_whole && width > size;
    let has_zeros = (0..size.min(width)).all(|i| value(body[i].cell(i)) == Some(0.0));
    let is_symmetric = || (0..size).all(|i| (0..i).all(|j| body[i].cell(j) == body[j].cell(i)));
    body.iter().all(|row| row.texts().all(is_bit))
        || is_square && (has_zeros || size > 3 && is_symmetric())
}

/// Lines such as `a: b c`.
fn has_colons(body: &[Row<'_>]) -> bool {
    let has_colon = |row: &Row<'_>| {
        let first = row.cell(0);
        let is_numbered = first.split_once(':').is_some_and(|split| is_integer(split.0));
        row.cells.first().is_some_and(|cell| !cell.is_quoted)
            && (first.ends_with(':') || first.contains(": ") && is_numbered)
    };
    !body.is_empty() && body.iter().all(has_colon)
}

/// One row for each vertex, in which what could be weights are vertices too.
fn is_adjacency_list(body: &[Row<'_>]) -> bool {
    let lists: HashMap<&str, HashSet<&str>> =
        body.iter().map(|row| (row.cell(0), row.texts().skip(1).collect())).collect();
    let arcs = || lists.iter().flat_map(|(&u, list)| list.iter().map(move |&v| (u, v)));
    let edges: HashSet<(&str, &str)> = body.iter().map(|row| (row.cell(0), row.cell(1))).collect();
    let is_read_anyway = |(u, v)| edges.contains(&(u, v)) || edges.contains(&(v, u));
    let has_repeats = body.iter().any(|row| lists[row.cell(0)].len() + 1 != row.cells.len());
    lists.len() == body.len()
        && !has_repeats
        && !arcs().all(is_read_anyway)
        && arcs().all(|(u, v)| u != v && lists.contains_key(v))
        && (lists.values().any(HashSet::is_empty) || arcs().all(|(u, v)| lists[v].contains(u)))
}

/// Lines such as `e 1 2`.
fn is_tagged(body: &[Row<'_>]) -> bool {
    let is_edge = |row: &&Row<'_>| {
        ["e", "E"].contains(&row.cell(0)) && row.cells.len() > 2 && row.is_numeric([1, 2])
    };
    let edges = body.iter().filter(is_edge).count();
    edges > 1
        && body
            .iter()
            .all(|row| ["e", "v", "n", "t", "c", "p"].contains(&&*row.cell(0).to_lowercase()))
}
