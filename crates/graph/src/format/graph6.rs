//! nauty's graph6, sparse6 and digraph6: one graph to a line, six bits to a character.

use std::io::{self, Write};

use super::draft::Draft;
use super::error::ReadError;
use super::kind::Format;
use super::named::NamedGraph;
use super::words;
use crate::limits::{self, check};
use crate::text::excerpt;
use crate::{Graph, width};

/// The character for six zero bits.
const ZERO: u8 = b'?';

fn without_header(line: &str) -> &str {
    let header = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"]
        .into_iter()
        .find_map(|header| line.strip_prefix(header));
    header.unwrap_or(line)
}

/// Whether `line` has only the characters of these formats.
pub(super) fn has_alphabet(line: &str) -> bool {
    let line = without_header(line);
    let body = line.strip_prefix([':', '&', ';']).unwrap_or(line);
    body.bytes().all(|byte| (ZERO..=b'~').contains(&byte))
}

/// The lines that are neither blank nor comments. A lone `;` is a graph: the last one again.
fn records(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let lines = (1..).zip(text.lines().map(str::trim));
    lines.filter(|(_, line)| !line.starts_with('#') && !without_header(line).is_empty())
}

/// Whether the lines have this alphabet, apart from a title.
pub(super) fn has_shape(text: &str) -> bool {
    let opening: Vec<&str> = records(text).take(22).map(|line| line.1).collect();
    match opening[..] {
        [first, ref rest @ ..] if rest.iter().all(|line| has_alphabet(line)) => {
            // `a|b` has the alphabet too, and is an edge.
            let is_edge = first.matches('|').count() == 1 && decode(first).is_err();
            has_alphabet(first) && !is_edge
                || rest.first().is_some_and(|second| decode(second).is_ok())
        }
        _ => false,
    }
}

pub(super) fn read(text: &str) -> impl Iterator<Item = Result<NamedGraph, ReadError>> {
    let mut lines = records(text).peekable();
    let more = lines.clone().nth(1).is_some();
    let mut title = lines.next_if(|(_, line)| more && line.contains(' '));
    let mut previous: Option<Graph> = None;
    std::iter::from_fn(move || {
        let (number, line) = lines.next()?;
        let file = match without_header(line).strip_prefix(';') {
            Some(changes) => apply(previous.take(), line, changes),
            None => decode(line),
        };
        Some(file.map_err(|error| error.on_line(number)).map(|mut file| {
            if lines.peek().is_some_and(|(_, next)| without_header(next).starts_with(';')) {
                previous = Some(file.graph.clone());
            }
            file.notes.extend(title.take().map(|(at, line)| words::skipped(at, line, "a title")));
            file
        }))
    })
}

fn fault(line: &str, why: &str) -> ReadError {
    let line = excerpt(line);
    ReadError::new(format!("`{line}` is not graph6: {why} (for an edge list, say --format edges)"))
}

/// The graph on one line.
pub(crate) fn decode(line: &str) -> Result<NamedGraph, ReadError> {
    if !has_alphabet(line) || without_header(line).starts_with(';') {
        return Err(fault(line, "it has characters outside ? to ~"));
    }
    let (kind, body) = match without_header(line).as_bytes() {
        [kind @ (b':' | b'&'), body @ ..] => (*kind, body),
        body => (0, body),
    };
    let (size, body) = match body {
        [b'~', b'~', rest @ ..] => rest.split_at_checked(6),
        [b'~', rest @ ..] => rest.split_at_checked(3),
        _ => body.split_at_checked(1),
    }
    .ok_or_else(|| fault(line, "it ends before its size"))?;
    let size = size.iter().fold(0, |n, byte| n << 6 | u64::from(byte - ZERO));
    let mut draft = Draft::new(kind == b'&', false).numbered(size)?;
    let n = draft.vertex_count();
    if kind == b':' {
        add_sparse_edges(&mut draft, body)?;
        return draft.finish(Format::Sparse6);
    }
    let needed = pair_count(n, draft.directed).div_ceil(6);
    if body.len() as u64 != needed {
        let found = body.len();
        let why = format!("{n} vertices take {needed} characters after the size, not {found}");
        return Err(fault(line, &why));
    }
    for ((u, v), is_present) in pairs(n, draft.directed).zip(bits(body)) {
        if is_present {
            draft.weighted_edge(u, v, 1)?;
        }
    }
    draft.finish(Format::Graph6)
}

/// Incremental sparse6 lists the pairs in which a graph differs from the one before it.
fn apply(previous: Option<Graph>, line: &str, changes: &str) -> Result<NamedGraph, ReadError> {
    let previous = previous.filter(|graph| !graph.is_directed()).ok_or_else(|| {
        ReadError::new("incremental sparse6 needs an undirected graph on the line before")
    })?;
    if !has_alphabet(line) {
        return Err(fault(line, "it has characters outside ? to ~"));
    }
    let n = previous.vertex_count();
    let mut draft = Draft::new(false, false).numbered(n as u64)?;
    add_sparse_edges(&mut draft, changes.as_bytes())?;
    let mut file = draft.finish(Format::Sparse6)?;
    let kept = previous.edges().filter(|&(u, v)| !file.graph.has_edge(u, v));
    let added = file.graph.edges().filter(|&(u, v)| !previous.has_edge(u, v));
    file.graph = Graph::undirected(n, kept.chain(added));
    Ok(file)
}

fn bits(body: &[u8]) -> impl Iterator<Item = bool> {
    body.iter().flat_map(|byte| (0..6).rev().map(move |place| (byte - ZERO) >> place & 1 == 1))
}

fn add_sparse_edges(draft: &mut Draft, body: &[u8]) -> Result<(), ReadError> {
    let n = draft.vertex_count();
    let mut bits = bits(body);
    let mut v = 0;
    while let Some(step) = bits.next() {
        let next =
            (0..width(n as u64)).try_fold(0, |u, _| Some(u << 1 | usize::from(bits.next()?)));
        v += usize::from(step);
        match next.filter(|&u| u < n && v < n) {
            None => break,
            Some(u) if u > v => v = u,
            Some(u) => draft.weighted_edge(u, v, 1)?,
        }
    }
    Ok(())
}

fn pair_count(n: usize, directed: bool) -> u64 {
    if directed { n as u64 * n as u64 } else { n as u64 * n.saturating_sub(1) as u64 / 2 }
}

/// The entries of the adjacency matrix, in the order in which they are stored.
fn pairs(n: usize, directed: bool) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(move |u| (0..if directed { n } else { u }).map(move |v| (u, v)))
}

pub(super) fn write(graph: &Graph, sparse: bool, out: &mut dyn Write) -> io::Result<()> {
    let (n, directed) = (graph.vertex_count(), graph.is_directed());
    let (marker, digits) = match n {
        0..63 => ("", 1),
        63..258_048 => ("~", 3),
        _ => ("~~", 6),
    };
    let size = number(n, 6 * digits);
    if sparse && !directed {
        write!(out, ":{marker}")?;
        return write_bits(size.chain(sparse_bits(graph)), out);
    }
    let bytes = pair_count(n, directed) / 6;
    check("bytes of graph6", bytes, limits::FILE_BYTES, "use sparse6 or edges")
        .map_err(io::Error::other)?;
    write!(out, "{}{marker}", if directed { "&" } else { "" })?;
    write_bits(size.chain(pairs(n, directed).map(|(u, v)| graph.has_edge(u, v))), out)
}

/// `value` in `width` bits, the highest first.
fn number(value: usize, width: u32) -> impl Iterator<Item = bool> {
    (0..width).rev().map(move |place| value >> place & 1 == 1)
}

fn sparse_bits(graph: &Graph) -> Vec<bool> {
    let n = graph.vertex_count();
    let mut bits = Vec::new();
    let mut current = 0;
    let width = width(n as u64);
    for v in graph.vertices() {
        for u in graph.neighbours(v).take_while(|&u| u < v) {
            if v > current + 1 {
                bits.extend([true].into_iter().chain(number(v, width)));
                current = v;
            }
            bits.extend([v > current].into_iter().chain(number(u, width)));
            current = v;
        }
    }
    // Padding with ones alone could read as a loop at the last vertex.
    let padding = bits.len().next_multiple_of(6) - bits.len();
    let is_risky = n.is_power_of_two() && current + 2 == n && padding > width as usize;
    bits.extend((0..padding).map(|i| i > 0 || !is_risky));
    bits
}

fn write_bits(bits: impl Iterator<Item = bool>, out: &mut dyn Write) -> io::Result<()> {
    let mut bits = bits.fuse().peekable();
    while bits.peek().is_some() {
        out.write_all(&[
            ZERO + (0..6).fold(0, |byte, _| byte << 1 | u8::from(bits.next().unwrap_or(false)))
        ])?;
    }
    writeln!(out)
}
