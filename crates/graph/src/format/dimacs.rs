//! DIMACS (`p edge N M`, then `e U V` for each edge) and PACE, which leaves out the `e`.

use std::io::{self, Write};

use super::document::edges_with_suffix;
use super::draft::Draft;
use super::error::ReadError;
use super::kind::Format;
use super::named::NamedGraph;
use super::request::Request;
use super::words::{self, is_integer, lines, numbered_ends, size, words_of};
use crate::Graph;
use crate::text::{counted, excerpt};

/// The word after `p`, for edges and for arcs in DIMACS. Each PACE challenge has its own.
const EDGE_KINDS: [&str; 5] = ["edge", "edges", "col", "clq", "graph"];
const ARC_KINDS: [&str; 3] = ["sp", "arc", "max"];
/// Files with a `p` line that hold no graph, or more than a graph.
const OTHER_KINDS: [(&str, &str); 5] = [
    ("cnf", "a DIMACS formula (CNF)"),
    ("wcnf", "a DIMACS formula (WCNF)"),
    ("min", "a DIMACS minimum-cost flow problem"),
    ("hs", "a PACE hypergraph"),
    ("htd", "a PACE hypergraph"),
];

/// The lines that are not comments. Any line that starts with `c` is one.
fn records(text: &str) -> impl Iterator<Item = (usize, &str)> {
    lines(text).filter(|(_, line)| !line.trim_start_matches('"').starts_with(['c', '#', '%']))
}

pub(super) fn has_p_line(text: &str) -> bool {
    records(text).take(4).any(|(_, line)| words_of(line).first() == Some(&"p"))
}

/// The format, if a `p` line comes first or after a title.
pub(super) fn signature(text: &str) -> Option<Format> {
    let mut records = records(text).map(|(_, line)| words_of(line));
    let kind = records.by_ref().take(4).find_map(|words| match words[..] {
        ["p", kind, size, _] | ["p", kind @ ("ocr" | "wcnf"), size, _, _, ..]
            if kind.starts_with(char::is_alphabetic)
                && size.starts_with(|c: char| c.is_ascii_digit()) =>
        {
            Some(kind)
        }
        _ => None,
    })?;
    let is_bare = records.next().is_some_and(|words| words.first().is_some_and(|w| is_integer(w)));
    let is_dimacs = EDGE_KINDS.contains(&kind) || ARC_KINDS.contains(&kind);
    Some(if is_bare && !is_dimacs { Format::Pace } else { Format::Dimacs })
}

/// What the `p` line says.
struct Header {
    format: Format,
    directed: bool,
    vertices: u64,
    edges: u64,
    /// Whether an order of the vertices, one to a line, comes before the edges.
    has_order: bool,
}

impl Header {
    fn parse(words: &[&str]) -> Result<Self, ReadError> {
        if let Some((_, name)) = OTHER_KINDS.iter().find(|other| words.get(1) == Some(&other.0)) {
            return Err(ReadError::new(format!("it is {name}, which is not read")));
        }
        let (kind, vertices, edges) = match *words {
            [_, "ocr", fixed, free, edges, ..] => {
                ("ocr", size(fixed)?.saturating_add(size(free)?), size(edges)?)
            }
            [_, kind, vertices, edges] => (kind, size(vertices)?, size(edges)?),
            _ => return Err(ReadError::new(NO_HEADER)),
        };
        let directed = ARC_KINDS.contains(&kind);
        let is_dimacs = directed || EDGE_KINDS.contains(&kind);
        let format = if is_dimacs { Format::Dimacs } else { Format::Pace };
        Ok(Header { format, directed, vertices, edges, has_order: words.len() > 5 })
    }
}

const NO_HEADER: &str =
    "a DIMACS or PACE file needs a line such as `p edge VERTICES EDGES` before its edges";

pub(super) fn read(text: &str, request: &Request) -> Result<NamedGraph, ReadError> {
    let mut records = records(text);
    let mut notes = Vec::new();
    let mut words = Vec::new();
    let (header, number) = loop {
        let (number, line) = records.next().ok_or_else(|| ReadError::new(NO_HEADER))?;
        words::split(line, &mut words);
        match words[..] {
            ["p", ..] => break (Header::parse(&words).map_err(|e| e.on_line(number))?, number),
            ["e" | "a", ..] => return Err(ReadError::at(number, NO_HEADER)),
            [u, v] if is_integer(u) && is_integer(v) => {
                return Err(ReadError::at(number, NO_HEADER));
            }
            _ => notes.push(words::skipped(number, line, "a title")),
        }
    };
    let draft = Draft::new(request.directed || header.directed, request.weighted);
    let mut draft = draft.numbered(header.vertices).map_err(|error| error.on_line(number))?;
    draft.notes = notes;
    let n = draft.vertex_count();
    let mut edges = 0;
    let mut ignored = 0;
    for (number, line) in records {
        words::split(line, &mut words);
        let ends = match &words[..] {
            ["e" | "a", ends @ ..] => ends,
            ["n" | "v" | "d" | "x", ..] => {
                ignored += 1;
                continue;
            }
            [] => continue,
            [_] if header.has_order => continue,
            ends @ [first, _] if is_integer(words::whole(first)) => ends,
            _ => return Err(ReadError::at(number, misshapen(line, header.format))),
        };
        let weight = ends.get(2).copied();
        numbered_ends(line, ends, [n, n])
            .and_then(|[u, v]| draft.edge(u, v, weight))
            .map_err(|error| error.on_line(number))?;
        edges += 1;
        ignored += u64::from(!request.weighted && weight.is_some_and(|weight| weight != "1"));
    }
    if ignored > 0 {
        let what = if request.weighted { "vertex data" } else { "weights or vertex data" };
        draft.notes.push(format!("ignored the {what} on {}", counted(ignored, "line")));
    }
    draft.note_count("the `p` line", "edge", header.edges, edges);
    draft.finish(header.format)
}

fn misshapen(line: &str, format: Format) -> String {
    let line = excerpt(line);
    if format == Format::Pace {
        format!("`{line}` is not a PACE line; after the one `p` line come two numbers to a line")
    } else {
        format!(
            "`{line}` is not a DIMACS line here; after the one `p` line come `e`, `n` and `c` lines"
        )
    }
}

pub(super) fn write(graph: &Graph, out: &mut dyn Write) -> io::Result<()> {
    let kind = if graph.is_directed() { "sp" } else { "edge" };
    writeln!(out, "p {kind} {} {}", graph.vertex_count(), graph.edge_count())?;
    if graph.is_directed() {
        for (u, v, weight) in graph.weighted_edges() {
            writeln!(out, "a {} {} {weight}", u + 1, v + 1)?;
        }
    } else {
        for (u, v, weight) in edges_with_suffix(graph) {
            writeln!(out, "e {} {}{weight}", u + 1, v + 1)?;
        }
    }
    Ok(())
}

pub(super) fn write_pace(graph: &Graph, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "p tw {} {}", graph.vertex_count(), graph.edge_count())?;
    for (u, v) in graph.edges() {
        writeln!(out, "{} {}", u + 1, v + 1)?;
    }
    Ok(())
}
