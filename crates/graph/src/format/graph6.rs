//! nauty's graph6, sparse6 and digraph6: one graph to a line, six bits to a character.

use std::io::{self, Write};

use super::named::Draft;
use super::{Format, NamedGraph, ReadError, lines};
use crate::Graph;
use crate::limits::{self, check};
use crate::text::excerpt;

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
    line.strip_prefix([':', '&']).unwrap_or(line).bytes().all(|byte| (ZERO..=b'~').contains(&byte))
}

pub(super) fn read(text: &str) -> impl Iterator<Item = Result<NamedGraph, ReadError>> {
    let mut lines = lines(text)
        .filter(|(_, line)| !line.starts_with('#') && !without_header(line).is_empty())
        .peekable();
    let more = lines.clone().nth(1).is_some();
    let mut title = lines.next_if(|(_, line)| more && line.contains(' '));
    lines.map(move |(number, line)| {
        let mut graph = decode(line).map_err(|error| ReadError::at(number, error))?;
        graph.notes.extend(title.take().map(|(number, line)| {
            format!("skipped line {number} (`{}`) as a title", excerpt(line))
        }));
        Ok(graph)
    })
}

/// The graph on one line.
pub(crate) fn decode(line: &str) -> Result<NamedGraph, ReadError> {
    let fault = |why: String| {
        ReadError::new(format!(
            "`{}` is not graph6: {why} (for an edge list, say --format edges)",
            excerpt(line)
        ))
    };
    if !has_alphabet(line) {
        return Err(fault("it has characters outside ? to ~".to_owned()));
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
    .ok_or_else(|| fault("it ends before its size".to_owned()))?;
    let mut draft = Draft::numbered(
        size.iter().fold(0, |n, byte| n << 6 | u64::from(byte - ZERO)),
        kind == b'&',
    )?;
    let n = draft.vertex_count();
    let mut bits =
        body.iter().flat_map(|byte| (0..6).rev().map(move |place| (byte - ZERO) >> place & 1 == 1));
    if kind == b':' {
        let mut v = 0;
        while let Some(step) = bits.next() {
            let Some(u) =
                (0..vertex_bits(n)).try_fold(0, |u, _| Some(u << 1 | usize::from(bits.next()?)))
            else {
                break;
            };
            v += usize::from(step);
            match u {
                _ if u >= n || v >= n => break,
                _ if u > v => v = u,
                _ => draft.edge(u, v)?,
            }
        }
        return Ok(draft.finish(Format::Sparse6));
    }
    let needed = pair_count(n, draft.directed).div_ceil(6);
    if body.len() as u64 != needed {
        return Err(fault(format!(
            "{n} vertices take {needed} characters after the size, not {}",
            body.len()
        )));
    }
    let present = pairs(n, draft.directed).zip(bits).filter(|entry| entry.1);
    present.into_iter().try_for_each(|((u, v), _)| draft.edge(u, v))?;
    Ok(draft.finish(Format::Graph6))
}

fn vertex_bits(n: usize) -> u32 {
    usize::BITS - n.saturating_sub(1).leading_zeros()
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
    let (n, mut bits, mut current) = (graph.vertex_count(), Vec::new(), 0);
    let width = vertex_bits(n);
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
