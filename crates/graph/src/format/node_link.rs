//! Node-link JSON, as networkx and d3 use it.

use std::io::{self, Write};

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::{Map, Value};

use super::document::{Attributes, Document, plain_text};
use super::draft::Draft;
use super::error::ReadError;
use super::kind::Format;
use super::named::NamedGraph;
use super::words::whole;
use crate::memory;
use crate::text::excerpt;

const FORM: &str =
    r#"node-link JSON is {"nodes": [{"id": 1}, …], "edges": [{"source": 1, "target": 2}, …]}"#;
/// The least memory that the parser takes for a node or an edge, in bytes.
const PER_OBJECT: u64 = 200;

#[derive(Deserialize)]
struct File {
    #[serde(default)]
    directed: bool,
    #[serde(default)]
    graph: Value,
    /// graphology says here whether the graph is directed.
    #[serde(default)]
    options: Value,
    nodes: Vec<Value>,
    #[serde(alias = "links")]
    edges: Vec<Edge>,
}

#[derive(Deserialize)]
#[serde(expecting = "an edge with a source and a target")]
struct Edge {
    source: Value,
    target: Value,
    weight: Option<Box<Value>>,
    /// d3's word for the weight.
    value: Option<Box<Value>>,
}

/// One graph for each JSON object in the text.
pub(super) fn read(
    text: &str,
    weighted: bool,
) -> Result<impl Iterator<Item = Result<NamedGraph, ReadError>>, ReadError> {
    if text.trim_start().starts_with('[') {
        return Err(ReadError::new(format!(
            "it is a JSON array, such as a list of pairs, which is not read; {FORM}"
        )));
    }
    // Graphs that have a line each are parsed one at a time.
    let mut first = text.trim_start().lines().next().unwrap_or_default();
    if !first.trim_end().ends_with('}') {
        first = text;
    }
    let objects = first.bytes().filter(|&byte| byte == b'{').count() as u64;
    memory::check(objects * PER_OBJECT, "use a smaller file, or an edge list")?;
    let files = serde_json::Deserializer::from_str(text).into_iter();
    Ok(files.map(move |file| match file {
        Ok(file) => convert(&file, weighted),
        Err(error) => Err(ReadError::new(match other_kind(text) {
            Some(kind) => format!("it is {kind}, which is not read as a graph; {FORM}"),
            None if error.is_syntax()
                && [": NaN", ": Infinity"].iter().any(|word| text.contains(word)) =>
            {
                format!("{error}; JSON has no NaN or Infinity, so write null in their place")
            }
            None => format!("{error}; {FORM}"),
        })),
    }))
}

/// The name of another well-known kind of JSON.
fn other_kind(text: &str) -> Option<&'static str> {
    let keys: std::collections::HashMap<String, IgnoredAny> = serde_json::from_str(text).ok()?;
    let kinds = [
        ("elements", "Cytoscape's JSON"),
        ("adjacency", "networkx's adjacency JSON"),
        ("graphs", "the JSON Graph Format"),
        ("game", "a gadget"),
    ];
    kinds.into_iter().find(|kind| keys.contains_key(kind.0)).map(|kind| kind.1)
}

/// An id as JSON, since the number 1 and the text "1" are different vertices. d3 saves a whole
/// node in place of its id.
fn key(id: &Value) -> String {
    match id {
        Value::Number(number) => whole(&number.to_string()).to_owned(),
        Value::Object(node) => match node.get("id").or(node.get("index")) {
            Some(inner) => key(inner),
            None => id.to_string(),
        },
        _ => id.to_string(),
    }
}

fn convert(file: &File, weighted: bool) -> Result<NamedGraph, ReadError> {
    let mut draft = Draft::new(file.directed || file.options["type"] == "directed", weighted);
    let ends_are_text = file.edges.first().is_some_and(|edge| edge.source.is_string());
    let mut labels = Vec::new();
    // The vertex at each position of the list of nodes.
    let mut listed = Vec::new();
    for (position, node) in file.nodes.iter().enumerate() {
        let by_name = node.get("key").or(node.get("name")).filter(|_| ends_are_text);
        let id = match node {
            Value::Object(node) => node.get("id").or(by_name).cloned().unwrap_or(position.into()),
            _ => node.clone(),
        };
        let v = draft.vertex(&key(&id))?;
        listed.push(v);
        if v < labels.len() {
            draft.notes.push(format!("the node {} is listed twice", excerpt(&key(&id))));
            continue;
        }
        draft.mark(v, node["marks"].as_array().into_iter().flatten().filter_map(Value::as_str));
        let is_ours = file.graph.get("reduction").is_some();
        let label = if is_ours { node.get("label") } else { node.get("id").or(node.get("name")) };
        labels.push(plain_text(label.unwrap_or(&id)));
    }
    let linking = Linking::of(file, &listed, &mut draft)?;
    for edge in &file.edges {
        let u = linking.vertex(&edge.source, &listed, &mut draft)?;
        let v = linking.vertex(&edge.target, &listed, &mut draft)?;
        let weight = edge.weight.as_deref().or(edge.value.as_deref());
        draft.edge(u, v, weight.filter(|_| weighted).map(plain_text).as_deref()).map_err(
            |error| error.about_edge(&plain_text(&edge.source), &plain_text(&edge.target)),
        )?;
    }
    draft.note_undeclared(labels.len());
    let undeclared = draft.names.iter().skip(labels.len());
    labels.extend(undeclared.map(|id| serde_json::from_str(id).unwrap_or_else(|_| id.to_owned())));
    draft.rename(&labels);
    draft.finish(Format::NodeLink)
}

/// How edges refer to nodes.
#[derive(Clone, Copy)]
enum Linking {
    Id,
    /// By the id, but with 1 for "1" or the other way round.
    Spelling,
    /// By the place in the list of nodes, as in networkx 1 and d3 3.
    Position,
}

impl Linking {
    fn of(file: &File, listed: &[usize], draft: &mut Draft) -> Result<Self, ReadError> {
        let ends = || file.edges.iter().flat_map(|edge| [&edge.source, &edge.target]);
        let find = |linking: Linking, end| linking.find(end, listed, draft);
        let fits = |linking| ends().all(|end| find(linking, end).is_some());
        let agree = |one, other| ends().all(|end| find(one, end) == find(other, end));
        // Only networkx 1 writes the graph's attributes as a list.
        let is_old = file.graph.is_array() && fits(Linking::Position);
        if fits(Linking::Id) && (!is_old || agree(Linking::Id, Linking::Position)) {
            return Ok(Linking::Id);
        }
        let (linking, how) = match (fits(Linking::Position), !is_old && fits(Linking::Spelling)) {
            (true, true) if !agree(Linking::Position, Linking::Spelling) => {
                return Err(ReadError::new(
                    "the edges' numbers could be positions in the list of nodes, or ids without \
                     their quotes; write each end exactly as its node's id",
                ));
            }
            (true, _) => (Linking::Position, "positions in the list of nodes, counted from 0"),
            (false, true) => (Linking::Spelling, "ids, with or without quotes"),
            (false, false) => return Ok(Linking::Id),
        };
        draft.notes.push(format!("took the edges' ends for {how}"));
        Ok(linking)
    }

    fn find(self, end: &Value, listed: &[usize], draft: &Draft) -> Option<usize> {
        let key = key(end);
        match self {
            Linking::Id => draft.names.find(&key),
            Linking::Spelling => {
                let other = end.as_str().map_or_else(|| format!("\"{key}\""), str::to_owned);
                draft.names.find(&key).or_else(|| draft.names.find(&other))
            }
            Linking::Position => listed.get(key.parse::<usize>().ok()?).copied(),
        }
    }

    fn vertex(self, end: &Value, listed: &[usize], draft: &mut Draft) -> Result<usize, ReadError> {
        self.find(end, listed, draft).map_or_else(|| draft.vertex(&key(end)), Ok)
    }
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
    write_list(
        graph.edges().map(|(u, v)| object(ends(u, v), document.edge_attributes(u, v))),
        out,
    )?;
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
