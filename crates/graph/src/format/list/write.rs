//! Writing edge lists: with spaces under our signature, or as a table for a spreadsheet.

use std::io::{self, Write};

use super::guard::guarded;
use crate::format::document::{Document, edges_with_suffix};

/// How a list that lowbound wrote begins. It has no title or header, so nothing is inferred.
pub(super) const SIGNATURE: &str = "# lowbound edge list, format ";

pub(in crate::format) fn write(document: &Document<'_>, out: &mut dyn Write) -> io::Result<()> {
    let graph = document.graph;
    let name = |v| {
        let name = (document.name)(v);
        if !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "_'.".contains(c)) {
            return name;
        }
        format!("\"{}\"", name.replace(['\n', '\r'], " ").replace('"', "\"\""))
    };
    let kind = if graph.is_directed() { "directed" } else { "undirected" };
    if graph.is_weighted() {
        writeln!(out, "{SIGNATURE}2, {kind}, weighted")?;
    } else {
        writeln!(out, "{SIGNATURE}1, {kind}")?;
    }
    for (u, v, weight) in edges_with_suffix(graph) {
        writeln!(out, "{} {}{weight}", name(u), name(v))?;
    }
    for v in graph.vertices().filter(|&v| graph.degree(v) == 0) {
        writeln!(out, "{}", name(v))?;
    }
    Ok(())
}

/// A header, a row for each edge, and a row without a target for each isolated vertex.
pub(in crate::format) fn write_table(
    document: &Document<'_>,
    separator: char,
    out: &mut dyn Write,
) -> io::Result<()> {
    let graph = document.graph;
    if graph.vertex_count() == 0 {
        return Err(io::Error::other("a table cannot hold a graph without vertices; use edges"));
    }
    let mut write_row = |[source, target, weight, directed]: [&str; 4]| {
        write!(out, "{source}{separator}{target}")?;
        if graph.is_weighted() {
            write!(out, "{separator}{weight}")?;
        }
        if graph.is_directed() {
            write!(out, "{separator}{directed}")?;
        }
        writeln!(out)
    };
    let name = |v| cell(&(document.name)(v));
    write_row(["source", "target", "weight", "directed"])?;
    for (u, v, weight) in graph.weighted_edges() {
        write_row([&name(u), &name(v), &weight.to_string(), "true"])?;
    }
    for v in graph.vertices().filter(|&v| graph.degree(v) == 0) {
        write_row([&name(v), "", "", "true"])?;
    }
    Ok(())
}

/// CSV asks for quotes only round its own separator. They also keep spaces, `#` and brackets from
/// being read as anything but a name.
fn cell(label: &str) -> String {
    let text = guarded(&label.replace(char::is_control, " "));
    if text.chars().all(|c| c.is_alphanumeric() || "_'.".contains(c)) {
        return text;
    }
    format!("\"{}\"", text.replace('"', "\"\""))
}
