//! METIS: `N M [CODE [WEIGHTS]]`, then one line for each vertex, which lists its neighbours. An
//! empty line is an isolated vertex.

use std::io::{self, Write};

use super::draft::Draft;
use super::error::ReadError;
use super::kind::Format;
use super::named::NamedGraph;
use super::request::Request;
use super::words::{self, is_blank, natural, words_of};
use crate::Graph;
use crate::text::{counted, excerpt};

/// The comment with which a file of ours begins, so that it is known without its extension.
const SIGNATURE: &str = "% METIS graph, written by lowbound";

struct Header {
    vertices: usize,
    edges: usize,
    /// The numbers that a line has before its neighbours: the vertex's size and weights.
    leading: usize,
    has_weights: bool,
}

impl Header {
    fn parse(line: &str) -> Option<Self> {
        let numbers: Vec<usize> = words_of(line).into_iter().map(natural).collect::<Option<_>>()?;
        let (vertices, edges, code, weights) = match numbers[..] {
            [n, m] => (n, m, 0, 1),
            [n, m, code] => (n, m, code, 1),
            [n, m, code, weights] => (n, m, code, weights.clamp(1, 1 << 20)),
            _ => return None,
        };
        // The code's three digits say whether there are sizes, vertex weights and edge weights.
        let digits = [code / 100, code / 10 % 10, code % 10];
        let leading = digits[0] + digits[1] * weights;
        let header = Header { vertices, edges, leading, has_weights: digits[2] == 1 };
        digits.iter().all(|&digit| digit <= 1).then_some(header)
    }
}

type Line<'t> = (usize, &'t str);

/// The title if there is one, the header, and the lines after it, with the empty ones.
fn parts(text: &str) -> Option<(Option<Line<'_>>, Header, impl Iterator<Item = Line<'_>> + Clone)> {
    let lines = (1..).zip(text.lines().map(str::trim));
    let mut lines = lines.filter(|(_, line)| !line.starts_with(['%', '#']));
    let mut next = || lines.find(|(_, line)| !is_blank(line));
    let first = next()?;
    let title = first.1.starts_with(char::is_alphabetic).then_some(first);
    let header = Header::parse(if title.is_some() { next()?.1 } else { first.1 })?;
    Some((title, header, lines))
}

pub(super) fn has_signature(text: &str) -> bool {
    text.trim_start().starts_with(SIGNATURE)
}

/// Whether a file that is named as METIS could be that, if perhaps damaged, and not an edge list.
pub(super) fn has_shape(text: &str) -> bool {
    let Some((_, header, lines)) = parts(text) else { return false };
    let mut widths = lines.clone().map(|line| words_of(line.1).len()).filter(|&width| width > 0);
    let first = widths.next();
    let is_ragged = first.is_some_and(|first| widths.any(|width| width != first));
    let filled = lines.clone().filter(|line| !is_blank(line.1)).count();
    let is_complete = (filled..=lines.count()).contains(&header.vertices);
    // An edge list under `N M` has M lines, which may happen to be N.
    let is_sized_list = first == Some(2) && filled == header.edges;
    is_ragged || is_complete && !is_sized_list || fits_exactly(text)
}

/// Whether the counts are right and each edge is listed at both ends, as they never are by chance.
pub(super) fn fits_exactly(text: &str) -> bool {
    let Some((None, header, lines)) = parts(text) else { return false };
    let step = 1 + usize::from(header.has_weights);
    let mut words = Vec::new();
    let mut arcs = 0;
    let mut filled = 0;
    // This leaves a long edge list after a few lines.
    for (_, line) in lines.clone() {
        words::split(line, &mut words);
        filled += usize::from(!words.is_empty());
        for word in words.iter().skip(header.leading).step_by(step) {
            if filled > header.vertices
                || natural(word).is_none_or(|v| v == 0 || v > header.vertices)
            {
                return false;
            }
            arcs += 1;
        }
    }
    let is_simple = |file: NamedGraph| file.graph.edge_count() == header.edges;
    arcs > 0
        && arcs / 2 == header.edges
        && lines.count() >= header.vertices
        && read(text, &Request::default()).is_ok_and(is_simple)
}

pub(super) fn read(text: &str, request: &Request) -> Result<NamedGraph, ReadError> {
    let (title, header, lines) = parts(text).ok_or_else(|| {
        ReadError::new("a METIS file starts with `VERTICES EDGES`, and perhaps a code such as 001")
    })?;
    if request.weighted && !header.has_weights {
        let cause = "the METIS header has no code for weights on edges; leave out --weighted";
        return Err(ReadError::new(cause));
    }
    let mut draft = Draft::new(true, request.weighted).numbered(header.vertices as u64)?;
    draft.notes.extend(title.map(|(number, line)| words::skipped(number, line, "a title")));
    // With a filled line for every vertex, the empty ones are only spacing.
    let is_spaced = lines.clone().filter(|line| !is_blank(line.1)).count() == header.vertices;
    let mut words = Vec::new();
    let mut listed = 0;
    for (number, line) in lines.filter(|line| !(is_spaced && is_blank(line.1))) {
        words::split(line, &mut words);
        if listed < header.vertices {
            add_neighbours(&mut draft, &header, listed, &words).map_err(|e| e.on_line(number))?;
            listed += 1;
        } else if !words.is_empty() {
            let n = header.vertices;
            let cause = format!("METIS has one line for each vertex, and the header promises {n}");
            return Err(ReadError::at(number, cause));
        }
    }
    // PACE writes directed graphs in this format, and then the header counts the arcs.
    let arcs = draft.edges().len();
    let counts_arcs = arcs == header.edges && arcs > 0 && listed == header.vertices;
    match draft.one_way_arc()? {
        Some((u, v)) if !request.directed && !counts_arcs => {
            return Err(one_way(u, v, listed, &header));
        }
        Some(_) if !request.directed => draft.notes.push(
            "read the lists as arcs, since the header counts each once and some have no opposite"
                .to_owned(),
        ),
        None if !request.directed => draft.pair_up(),
        _ => {}
    }
    if !counts_arcs {
        draft.note_count("the METIS header", "edge", header.edges as u64, arcs as u64 / 2);
    }
    if listed < header.vertices {
        let missing = counted((header.vertices - listed) as u64, "vertex");
        draft.notes.push(format!("found no line for the last {missing}"));
    }
    if header.leading > 0 || header.has_weights && !request.weighted {
        let has_unread = header.has_weights && !request.weighted;
        let what = if has_unread { "weights" } else { "vertex weights" };
        draft.notes.push(format!("ignored the {what}"));
    }
    draft.finish(Format::Metis)
}

fn add_neighbours(
    draft: &mut Draft,
    header: &Header,
    u: usize,
    words: &[&str],
) -> Result<(), ReadError> {
    let n = header.vertices;
    let step = 1 + usize::from(header.has_weights);
    let listed = words.get(header.leading..).filter(|listed| listed.len() % step == 0);
    let listed = listed
        .ok_or_else(|| ReadError::new("it lacks a weight that the METIS header's code promises"))?;
    for entry in listed.chunks(step) {
        let v = natural(entry[0]).filter(|v| (1..=n).contains(v)).ok_or_else(|| {
            let word = excerpt(entry[0]);
            ReadError::new(format!("`{word}` is not a vertex; METIS numbers them from 1 to {n}"))
        })?;
        draft.edge(u, v - 1, entry.get(1).copied())?;
    }
    Ok(())
}

fn one_way(u: usize, v: usize, listed: usize, header: &Header) -> ReadError {
    if listed < header.vertices {
        let promised = counted(header.vertices as u64, "vertex");
        return ReadError::new(format!(
            "the METIS header promises {promised}, but there are lines for only {listed}"
        ));
    }
    ReadError::new(format!(
        "vertex {} lists vertex {}, which does not list it back{}; METIS has each edge at both \
         ends, and an empty line for each isolated vertex",
        u + 1,
        v + 1,
        if header.has_weights { " with the same weight" } else { "" }
    ))
}

pub(super) fn write(graph: &Graph, out: &mut dyn Write) -> io::Result<()> {
    let code = if graph.is_weighted() { " 1" } else { "" };
    writeln!(out, "{SIGNATURE}\n{} {}{code}", graph.vertex_count(), graph.edge_count())?;
    for u in graph.vertices() {
        let mut space = "";
        for (v, weight) in graph.weighted_neighbours(u) {
            write!(out, "{space}{}", v + 1)?;
            if graph.is_weighted() {
                write!(out, " {weight}")?;
            }
            space = " ";
        }
        writeln!(out)?;
    }
    Ok(())
}
