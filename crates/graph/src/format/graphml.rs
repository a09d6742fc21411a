//! GraphML.

use std::io::{self, Write};

use roxmltree::{Node, ParsingOptions};
use serde_json::Value;

use super::document::{Attributes, Document, plain_text};
use super::draft::Draft;
use super::error::ReadError;
use super::kind::Format;
use super::named::NamedGraph;
use crate::limits::{self, check};
use crate::memory;
use crate::text::excerpt;

/// The least memory that the parser takes for a tag, in bytes.
const PER_TAG: u64 = 128;

pub(super) fn read(text: &str, weighted: bool) -> Result<Vec<NamedGraph>, ReadError> {
    check("levels of nesting", nesting(text), limits::XML_DEPTH, "flatten the file")?;
    let tags = text.bytes().filter(|&byte| byte == b'<').count() as u64;
    memory::check(tags * PER_TAG, "use a smaller file, or an edge list")?;
    // A few entities can stand for gigabytes. Any other part of a DTD is passed over.
    if text.contains("<!DOCTYPE") && text.contains("<!ENTITY") {
        return Err(ReadError::new("its DTD defines entities, which are not read; write them out"));
    }
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let start = text.trim_start();
    let blank_lines = text[..text.len() - start.len()].matches('\n').count();
    let document = roxmltree::Document::parse_with_options(start, options).map_err(|error| {
        if start.get(..14).is_some_and(|start| start.eq_ignore_ascii_case("<!DOCTYPE html")) {
            return ReadError::new("this is a web page (HTML), not a graph; fetch the raw file");
        }
        ReadError::at(
            blank_lines + error.pos().row as usize,
            format!("this is not well-formed GraphML: {error}"),
        )
    })?;
    let root = document.root_element();
    if !root.has_tag_name("graphml") {
        let kind = match root.tag_name().name() {
            "graph" => "XGMML".to_owned(),
            tag @ ("gexf" | "gxl" | "svg" | "html") => format!("{} (<{tag}>)", tag.to_uppercase()),
            tag => format!("XML of the kind <{}>", excerpt(tag)),
        };
        return Err(ReadError::new(format!("this is {kind}, not GraphML; export it as GraphML")));
    }
    let line =
        |node: Node<'_, '_>| blank_lines + document.text_pos_at(node.range().start).row as usize;
    let keys = Keys::of(root);
    root.children()
        .filter(|child| child.has_tag_name("graph"))
        .map(|graph| read_graph(graph, &keys, weighted, &line))
        .collect()
}

/// An upper bound on how deeply elements nest, since the parser recurses.
fn nesting(text: &str) -> u64 {
    let (mut depth, mut deepest, mut rest) = (0u64, 0, text);
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>"), ("!", ">")]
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

/// The `<key>` elements of the data that is read.
struct Keys<'a, 't> {
    label: Option<Node<'a, 't>>,
    marks: Option<Node<'a, 't>>,
    weight: Option<Node<'a, 't>>,
    /// Whether yEd or Cytoscape wrote the file. Their users never see the ids.
    is_drawn: bool,
}

impl<'a, 't> Keys<'a, 't> {
    fn of(root: Node<'a, 't>) -> Self {
        let keys = || root.children().filter(|child| child.has_tag_name("key"));
        let find = |scope: &str, name: &str| {
            keys().find(|key| {
                let named = key.attribute("attr.name").or(key.attribute("id"));
                named.is_some_and(|named| named.eq_ignore_ascii_case(name))
                    && key.attribute("for").is_none_or(|own| own == scope || own == "all")
            })
        };
        let is_yed = keys().any(|key| key.attribute("yfiles.type") == Some("nodegraphics"));
        Keys {
            label: find("node", "name").or(find("node", "label")).or(find("node", "shared name")),
            marks: find("node", "marks"),
            weight: find("edge", "weight").or(find("edge", "value")),
            is_drawn: is_yed || find("node", "SUID").or(find("node", "shared name")).is_some(),
        }
    }

    fn label_of(&self, node: Node<'a, 't>) -> Option<String> {
        let own_data = node.children().filter(|child| child.has_tag_name("data"));
        let drawn = own_data.flat_map(|data| data.descendants()).find_map(|part| {
            let text = part.text().filter(|_| part.tag_name().name() == "NodeLabel")?;
            Some(text.trim()).filter(|text| !text.is_empty())
        });
        data(node, self.label).or(drawn).map(str::to_owned)
    }
}

/// The value of `key` on an element, or else the key's default.
fn data<'a>(element: Node<'a, '_>, key: Option<Node<'a, '_>>) -> Option<&'a str> {
    let key = key?;
    let id = key.attribute("id")?;
    let own = element.children().find(|data| data.attribute("key") == Some(id));
    own.or_else(|| key.children().find(|child| child.has_tag_name("default")))?.text()
}

/// Whether an edge is an arc, or a graph's edges are. XML Schema allows spaces round both words.
fn is_directed(element: Node<'_, '_>) -> Result<bool, ReadError> {
    let by_default = || element.ancestors().find_map(|graph| graph.attribute("edgedefault"));
    let word = element.attribute("directed").or_else(by_default).unwrap_or("undirected");
    match &*word.trim().to_lowercase() {
        "true" | "1" | "directed" => Ok(true),
        "false" | "0" | "undirected" => Ok(false),
        _ => Err(ReadError::new(format!(
            "`{}` does not say whether edges are directed; write true or false on an edge, and \
             directed or undirected on a graph",
            excerpt(word)
        ))),
    }
}

fn read_graph<'a, 't>(
    graph: Node<'a, 't>,
    keys: &Keys<'a, 't>,
    weighted: bool,
    line: &dyn Fn(Node<'_, '_>) -> usize,
) -> Result<NamedGraph, ReadError> {
    let all = |tag| graph.descendants().filter(move |node| node.has_tag_name(tag));
    if let Some(hyperedge) = all("hyperedge").next() {
        return Err(ReadError::at(line(hyperedge), "hyperedges are not read; use <edge>"));
    }
    let first = all("edge").next().unwrap_or(graph);
    let directed = is_directed(first).map_err(|error| error.on_line(line(first)))?;
    let mut draft = Draft::new(directed, weighted);
    let mut labels = Vec::new();
    for node in all("node") {
        let id = node.attribute("id");
        let id = id.ok_or_else(|| ReadError::at(line(node), "a node needs an id"))?.trim();
        let v = draft.vertex(id)?;
        if v < labels.len() {
            draft.notes.push(format!("the node `{}` is listed twice", excerpt(id)));
            continue;
        }
        draft.mark(v, data(node, keys.marks).unwrap_or_default().split_whitespace());
        labels.push(keys.label_of(node));
    }
    for edge in all("edge") {
        add_edge(&mut draft, edge, keys).map_err(|error| error.on_line(line(edge)))?;
    }
    draft.note_undeclared(labels.len());
    // Ids n0, n1, … are a program's own, and then the user's names are in the data.
    let is_made_up =
        |id: &str| id.strip_prefix('n').is_some_and(|rest| rest.parse::<u64>().is_ok());
    if keys.is_drawn || draft.names.iter().all(is_made_up) {
        draft.relabel(&labels);
    }
    draft.finish(Format::Graphml)
}

fn add_edge<'a, 't>(
    draft: &mut Draft,
    edge: Node<'a, 't>,
    keys: &Keys<'a, 't>,
) -> Result<(), ReadError> {
    let (Some(source), Some(target)) = (edge.attribute("source"), edge.attribute("target")) else {
        return Err(ReadError::new("an edge needs a source and a target"));
    };
    if is_directed(edge)? != draft.directed {
        let cause = "the graph mixes directed and undirected edges; make them all one kind";
        return Err(ReadError::new(cause));
    }
    draft.named_edge(source.trim(), target.trim(), data(edge, keys.weight))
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
        (
            "edge",
            graph.edges().next().map(|(u, v)| document.edge_attributes(u, v)).unwrap_or_default(),
        ),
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
            data("edge", document.edge_attributes(u, v))
        )?;
    }
    writeln!(out, "  </graph>\n</graphml>")
}

/// `text` as the content of an element. XML has no way to write most control characters.
pub(super) fn escaped(text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    text.replace(|c: char| c.is_control() || c == '\u{FFFE}' || c == '\u{FFFF}', " ")
}
