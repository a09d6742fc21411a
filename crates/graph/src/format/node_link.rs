//! Node-link JSON, as networkx and d3 use it.

use std::io::{self, Write};

use serde::Deserialize;
use serde_json::{Map, Value};

use super::named::Draft;
use super::{Attributes, Document, Format, NamedGraph, ReadError, plain_text};

#[derive(Deserialize)]
struct File {
    #[serde(default)]
    directed: bool,
    #[serde(default)]
    graph: Value,
    nodes: Vec<Value>,
    #[serde(alias = "links")]
    edges: Vec<Edge>,
}

#[derive(Deserialize)]
struct Edge {
    source: Value,
    target: Value,
}

/// One graph for each JSON object in the text.
pub(super) fn read(text: &str) -> impl Iterator<Item = Result<NamedGraph, ReadError>> {
    serde_json::Deserializer::from_str(text).into_iter().map(|file| {
        let form = r#"node-link JSON is {"nodes": [{"id": 1}, …], "edges": [{"source": 1, "target": 2}, …]}"#;
        convert(file.map_err(|error| ReadError::new(format!("{error}; {form}")))?)
    })
}

fn convert(file: File) -> Result<NamedGraph, ReadError> {
    let mut draft = Draft::new(file.directed);
    // The number 1 and the text "1" are different vertices, so ids are compared as JSON.
    let mut ids = Vec::new();
    for (position, node) in file.nodes.iter().enumerate() {
        let by_name = node
            .get("name")
            .filter(|_| file.edges.iter().take(1).any(|edge| edge.source.is_string()));
        let id = if node.is_object() {
            node.get("id").or(by_name).cloned().unwrap_or(position.into())
        } else {
            node.clone()
        };
        if draft.has(&id.to_string()) {
            draft.notes.push(format!(
                "the node {} is listed twice",
                crate::text::excerpt(&id.to_string())
            ));
            continue;
        }
        let v = draft.vertex(&id.to_string())?;
        draft.mark(v, node["marks"].as_array().into_iter().flatten().filter_map(Value::as_str));
        let label = if file.graph.get("reduction").is_some() {
            node.get("label")
        } else {
            node.get("id").or(node.get("name"))
        };
        ids.push(plain_text(label.unwrap_or(&id)));
    }
    for Edge { source, target } in &file.edges {
        draft.named_edge(&source.to_string(), &target.to_string())?;
    }
    draft.note_undeclared(ids.len());
    ids.extend(
        draft
            .names
            .iter()
            .skip(ids.len())
            .map(|id| serde_json::from_str(id).unwrap_or_else(|_| id.clone())),
    );
    draft.rename(Some(ids));
    Ok(draft.finish(Format::NodeLink))
}

/// The whole graph goes on one line.
pub(super) fn write(document: &Document<'_>, out: &mut dyn Write) -> io::Result<()> {
    let graph = document.graph;
    let object = |first: Attributes, rest: Attributes| -> Map<_, _> {
        first.into_iter().chain(rest).map(|(key, value)| (key.to_owned(), value)).collect()
    };
    let about = Value::Object(object(Vec::new(), document.about.clone()));
    write!(
        out,
        r#"{{"directed":{},"multigraph":false,"graph":{about},"nodes":["#,
        graph.is_directed()
    )?;
    write_list(
        graph
            .vertices()
            .map(|v| object(vec![("id", (v + 1).into())], document.vertex_attributes(v))),
        out,
    )?;
    write!(out, r#"],"edges":["#)?;
    let ends = |u: usize, v: usize| vec![("source", (u + 1).into()), ("target", (v + 1).into())];
    write_list(graph.edges().map(|(u, v)| object(ends(u, v), (document.edge)(u, v))), out)?;
    writeln!(out, "]}}")
}

fn write_list(
    objects: impl Iterator<Item = Map<String, Value>>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut buffer = Vec::new();
    for (i, object) in objects.enumerate() {
        buffer.clear();
        buffer.extend((i > 0).then_some(b','));
        serde_json::to_writer(&mut buffer, &object)?;
        out.write_all(&buffer)?;
    }
    Ok(())
}
