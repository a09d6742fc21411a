//! Tables of small files, each with the graph that it holds or the cause of its refusal.

use std::path::Path;

use lowbound_graph::files;
use lowbound_graph::format::{Format, NamedGraph, Reader};

pub(crate) const READABLE: [Format; 13] = [
    Format::Edges,
    Format::Csv,
    Format::Tsv,
    Format::Dimacs,
    Format::Pace,
    Format::Metis,
    Format::MatrixMarket,
    Format::Konect,
    Format::Graph6,
    Format::Sparse6,
    Format::Graphml,
    Format::Gml,
    Format::NodeLink,
];

/// The edges as `a-b`, `a>b` or `a-b:3`, and then the isolated vertices.
pub(crate) fn spelled(file: &NamedGraph) -> String {
    let graph = &file.graph;
    let link = if graph.is_directed() { '>' } else { '-' };
    let mut words = Vec::new();
    for (u, v, weight) in graph.weighted_edges() {
        let weight = if graph.is_weighted() { format!(":{weight}") } else { String::new() };
        words.push(format!("{}{link}{}{weight}", file.name(u), file.name(v)));
    }
    words.extend(graph.vertices().filter(|&v| graph.degree(v) == 0).map(|v| file.name(v).into()));
    words.join(" ")
}

/// Reads a file of this name as the command line does.
pub(crate) fn open(reader: &Reader, name: &str, bytes: &[u8]) -> Result<NamedGraph, String> {
    let text = files::decode_any(bytes.to_vec())?;
    let reader = reader.clone().path(Path::new(name));
    let file = match reader.finds_updates(&text.content) {
        true => reader.read_updates(&text.content).map(|list| list.file),
        false => reader.read_one(&text.content),
    };
    let mut file = file.map_err(|error| error.to_string().trim_start_matches(name).to_owned())?;
    file.notes.extend(text.note);
    Ok(file)
}

/// Each row is a file's name, its text, its graph, and part of a note. No part means no note.
pub(crate) fn assert_read(reader: &Reader, table: &[(&str, &str, &str, &str)]) {
    let mut faults = Vec::new();
    for &(name, text, graph, note) in table {
        let found =
            open(reader, name, text.as_bytes()).map(|file| (spelled(&file), file.notes.join("; ")));
        let is_right = |(found, notes): &(String, String)| {
            found == graph && notes.contains(note) && notes.is_empty() == note.is_empty()
        };
        if !found.as_ref().is_ok_and(is_right) {
            faults.push(format!("{name} {text:?} gave {found:?}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// Each row is a file's name, its text, and part of the refusal.
pub(crate) fn assert_refused(reader: &Reader, table: &[(&str, &str, &str)]) {
    let mut faults = Vec::new();
    for &(name, text, cause) in table {
        let found = open(reader, name, text.as_bytes()).map(|file| spelled(&file));
        if !found.as_ref().is_err_and(|error| error.contains(cause)) {
            faults.push(format!("{name} {text:?} gave {found:?}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
