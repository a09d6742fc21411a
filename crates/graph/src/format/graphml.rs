//! GraphML.

use std::io::{self, Write};

use roxmltree::Node;
use serde_json::Value;

use super::named::Draft;
use super::{Attributes, Document, Format, NamedGraph, ReadError, plain_text};
use crate::limits::{self, check};
use crate::text::excerpt;

pub(super) fn read(text: &str) -> Result<Vec<NamedGraph>, ReadError> {
    check("levels of nesting", nesting(text), limits::XML_DEPTH, "flatten the file")?;
    let start = text.trim_start();
    let blank_lines = text[..text.len() - start.len()].matches('\n').count();
    let document = roxmltree::Document::parse(start).map_err(|error| {
        ReadError::at(
            blank_lines + error.pos().row as usize,
            format!("this is not well-formed GraphML: {error}"),
        )
    })?;
    let root = document.root_element();
    if !root.has_tag_name("graphml") {
        return Err(ReadError::new(format!(
            "this is XML of the kind <{}>, not GraphML",
            excerpt(root.tag_name().name())
        )));
    }
    let fault = |node: Node<'_, '_>, cause: &str| {
        ReadError::at(blank_lines + document.text_pos_at(node.range().start).row as usize, cause)
    };
    root.children()
        .filter(|child| child.has_tag_name("graph"))
        .map(|graph| read_graph(root, graph, &fault))
        .collect()
}

/// An upper bound on how deeply elements nest, since the parser recurses.
fn nesting(text: &str) -> u64 {
    let (mut depth, mut deepest, mut rest) = (0u64, 0, text);
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")]
            .into_iter()
            .find(|(start, _)| tag.starts_with(start));
        if let Some((start, end)) = skipped {
            rest = tag[start.len()..].split_once(end).map_or("", |split| split.1);
            continue;
        }
        let mut quote = None;
        let end = tag.find(|c| {
            quote = if quote == Some(c) {
                None
            } else {
                quote.or(Some(c).filter(|c| "\"'".contains(*c)))
            };
            c == '>' && quote.is_none()
        });
        let (inside, after) = tag.split_at(end.unwrap_or(tag.len()));
        depth = if inside.starts_with('/') {
            depth.saturating_sub(1)
        } else {
            depth + u64::from(!inside.ends_with('/'))
        };
        (deepest, rest) = (deepest.max(depth), after);
    }
    deepest
}

fn read_graph(
    root: Node<'_, '_>,
    graph: Node<'_, '_>,
    fault: &dyn Fn(Node<'_, '_>, &str) -> ReadError,
) -> Result<NamedGraph, ReadError> {
    let all = |tag| graph.descendants().filter(move |node| node.has_tag_name(tag));
    if let Some(hyperedge) = all("hyperedge").next() {
        return Err(fault(hyperedge, "hyperedges are not read; use <edge>"));
    }
    let key = |name| {
        let mut keys = root.children().filter(|key| {
            key.has_tag_name("key")
                && key.attribute("for") != Some("edge")
                && key.attribute("for") != Some("graph")
        });
        keys.find(|key| key.attribute("attr.name") == Some(name))?.attribute("id")
    };
    let data = |node: Node<'_, '_>, key: Option<&str>| {
        Some(
            node.children()
                .find(|data| key.is_some() && data.attribute("key") == key)?
                .text()?
                .to_owned(),
        )
    };
    let (label_key, marks_key) = (key("name").or(key("label")), key("marks"));
    let by_default = graph.attribute("edgedefault") == Some("directed");
    let is_arc = |edge: Node<'_, '_>| {
        edge.attribute("directed").map_or(by_default, |value| value == "true" || value == "1")
    };
    let mut draft = Draft::new(all("edge").next().map_or(by_default, is_arc));
    for node in all("node") {
        let v =
            draft.vertex(node.attribute("id").ok_or_else(|| fault(node, "a node needs an id"))?)?;
        draft.mark(v, data(node, marks_key).unwrap_or_default().split_whitespace());
    }
    let declared = draft.vertex_count();
    for edge in all("edge") {
        let end = |name| {
            edge.attribute(name).ok_or_else(|| fault(edge, "an edge needs a source and a target"))
        };
        if is_arc(edge) != draft.directed {
            return Err(fault(
                edge,
                "the graph mixes directed and undirected edges; make them all one kind",
            ));
        }
        draft.named_edge(end("source")?, end("target")?)?;
    }
    draft.note_undeclared(declared);
    // Ids n0, n1, … are a program's own, and then the user's names are in the data.
    if draft
        .names
        .iter()
        .all(|id| id.strip_prefix('n').is_some_and(|number| number.parse::<u64>().is_ok()))
    {
        draft.rename(all("node").map(|node| data(node, label_key)).collect());
    }
    Ok(draft.finish(Format::Graphml))
}

pub(super) fn write(document: &Document<'_>, out: &mut dyn Write) -> io::Result<()> {
    let graph = document.graph;
    writeln!(
        out,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">"
    )?;
    let examples = [
        ("graph", document.about.clone()),
        (
            "node",
            graph.vertices().next().map(|v| document.vertex_attributes(v)).unwrap_or_default(),
        ),
        ("edge", graph.edges().next().map(|(u, v)| (document.edge)(u, v)).unwrap_or_default()),
    ];
    for (scope, (name, value)) in
        examples.iter().flat_map(|(scope, example)| example.iter().map(move |entry| (scope, entry)))
    {
        let kind = match value {
            Value::Bool(_) => "boolean",
            Value::Number(_) => "long",
            _ => "string",
        };
        writeln!(
            out,
            "  <key id=\"{scope}_{name}\" for=\"{scope}\" attr.name=\"{name}\" attr.type=\"{kind}\"/>"
        )?;
    }
    let data = |scope: &str, attributes: Attributes| -> String {
        attributes
            .iter()
            .map(|(name, value)| {
                format!("<data key=\"{scope}_{name}\">{}</data>", escaped(&plain_text(value)))
            })
            .collect()
    };
    let kind = if graph.is_directed() { "directed" } else { "undirected" };
    writeln!(out, "  <graph edgedefault=\"{kind}\">{}", data("graph", document.about.clone()))?;
    for v in graph.vertices() {
        writeln!(
            out,
            "    <node id=\"n{}\">{}</node>",
            v + 1,
            data("node", document.vertex_attributes(v))
        )?;
    }
    for (u, v) in graph.edges() {
        writeln!(
            out,
            "    <edge source=\"n{}\" target=\"n{}\">{}</edge>",
            u + 1,
            v + 1,
            data("edge", (document.edge)(u, v))
        )?;
    }
    writeln!(out, "  </graph>\n</graphml>")
}

/// `text` as the content of an element. XML has no way to write most control characters.
pub(super) fn escaped(text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    text.replace(|c: char| c.is_control() || c == '\u{FFFE}' || c == '\u{FFFF}', " ")
}
