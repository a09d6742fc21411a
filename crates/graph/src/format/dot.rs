//! Graphviz's DOT.

use std::io::{self, Write};

use super::graphml::escaped;
use super::{Attributes, Document, plain_text};
use crate::text::joined;

/// The number of colours in Graphviz's scheme `dark28`.
const COLOURS: u64 = 8;

pub(super) fn write(document: &Document<'_>, out: &mut dyn Write) -> io::Result<()> {
    let graph = document.graph;
    let (keyword, link) = if graph.is_directed() { ("digraph", "->") } else { ("graph", "--") };
    writeln!(out, "{keyword} {{\n  node [colorscheme=dark28];\n  edge [colorscheme=dark28];")?;
    for v in graph.vertices() {
        writeln!(out, "  {} [{}];", v + 1, list(document.vertex_attributes(v)))?;
    }
    for (u, v) in graph.edges() {
        writeln!(out, "  {} {link} {} [{}];", u + 1, v + 1, list((document.edge)(u, v)))?;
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
