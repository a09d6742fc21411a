//! Graphviz's DOT, which is written, and recognised so that it is not taken for an edge list.

use std::io::{self, Write};

use super::document::{Attributes, Document, plain_text};
use super::graphml::escaped;
use crate::text::joined;

/// The number of colours in Graphviz's scheme `dark28`.
const COLOURS: u64 = 8;

/// Whether the text opens with `[strict] graph|digraph [NAME] {`, with any comments and spacing.
pub(super) fn has_signature(text: &str) -> bool {
    let mut words = Vec::new();
    let mut rest = after_comments(text);
    while !rest.starts_with('{') {
        let end = match rest.strip_prefix('"') {
            Some(quoted) => quoted.find('"').map(|end| end + 2),
            None => rest.find(|c: char| c.is_whitespace() || c == '{' || c == '"'),
        };
        let Some(end) = end.filter(|_| words.len() < 3) else { return false };
        words.push(rest[..end].to_lowercase());
        rest = after_comments(&rest[end..]);
    }
    let words: Vec<&str> =
        words.iter().map(String::as_str).skip_while(|&w| w == "strict").collect();
    // networkx writes an edge from a vertex named `graph` as `graph x {}`.
    let is_edge = words.len() == 2 && rest[1..].starts_with(['}', '\'']);
    matches!(words[..], ["graph" | "digraph"] | ["graph" | "digraph", _]) && !is_edge
}

fn after_comments(text: &str) -> &str {
    let mut rest = text.trim_start();
    let kinds = [("//", "\n"), ("#", "\n"), ("/*", "*/")];
    while let Some((_, end)) = kinds.iter().find(|kind| rest.starts_with(kind.0)) {
        rest = rest.split_once(end).map_or("", |split| split.1).trim_start();
    }
    rest
}

pub(super) fn write(document: &Document<'_>, out: &mut dyn Write) -> io::Result<()> {
    let graph = document.graph;
    let (keyword, link) = if graph.is_directed() { ("digraph", "->") } else { ("graph", "--") };
    writeln!(out, "{keyword} {{\n  node [colorscheme=dark28];\n  edge [colorscheme=dark28];")?;
    for v in graph.vertices() {
        writeln!(out, "  {} [{}];", v + 1, list(document.vertex_attributes(v)))?;
    }
    for (u, v) in graph.edges() {
        writeln!(out, "  {} {link} {} [{}];", u + 1, v + 1, list(document.edge_attributes(u, v)))?;
    }
    writeln!(out, "}}")
}

/// The attributes, and the owner's colour on whatever is not fixed. Graphviz reads both backslash
/// sequences and entities in a label.
fn list(mut attributes: Attributes) -> String {
    let get = |key| attributes.iter().find(|entry| entry.0 == key).map(|entry| &entry.1);
    let owner = get("owner")
        .and_then(|owner| owner.as_u64())
        .filter(|_| get("fixed").is_none_or(|fixed| fixed == false));
    attributes.extend(owner.map(|owner| ("color", ((owner + COLOURS - 1) % COLOURS + 1).into())));
    let quoted = |value| escaped(&plain_text(value)).replace('\\', r"\\").replace('"', r#"\""#);
    joined(attributes.iter().map(|(key, value)| format!("{key}=\"{}\"", quoted(value))), ", ")
}
