//! GML: nested lists of keys and values, as in `graph [ node [ id 1 ] edge [ source 1 target 2 ] ]`.

mod tokens;

use std::io::{self, Write};

use serde_json::Value;
use tokens::{Token, Tokens, quoted, unescaped};

use super::document::{Attributes, Document, plain_text};
use super::draft::Draft;
use super::error::ReadError;
use super::kind::Format;
use super::named::NamedGraph;
use super::words::whole;
use crate::memory;
use crate::text::excerpt;

/// Whether `graph [` and a key come after at most a few keys, such as `Creator` and `Version`.
pub(super) fn has_signature(text: &str) -> bool {
    let tokens: Vec<Token<'_>> = Tokens::new(text).take(40).collect();
    tokens.windows(3).enumerate().any(|(i, window)| match window {
        [Token::Word("graph"), Token::Open, Token::Close] => i == 0,
        [Token::Word("graph"), Token::Open, Token::Word(_)] => {
            tokens.get(i + 3) != Some(&Token::Close)
        }
        _ => false,
    })
}

pub(super) fn read(text: &str, weighted: bool) -> Result<Vec<NamedGraph>, ReadError> {
    memory::check(2 * text.len() as u64, "use a smaller file, or an edge list")?;
    let mut tokens = Tokens::new(text);
    let mut graphs = Vec::new();
    let mut previous = None;
    while let Some(token) = tokens.next() {
        let outcome = match (previous, token) {
            (Some(Token::Word("graph")), Token::Open) => {
                let parts = Parts::read(&mut tokens).map_err(|e| e.on_line(tokens.line()))?;
                graphs.push(parts.graph(weighted)?);
                Ok(())
            }
            (Some(Token::Word("node" | "edge")), Token::Open) | (_, Token::Close) => {
                Err(malformed("a `]` has closed the graph too early"))
            }
            (_, Token::Open) => skip_list(&mut tokens),
            (_, Token::Broken) => Err(malformed(UNCLOSED_QUOTE)),
            _ => Ok(()),
        };
        outcome.map_err(|error| error.on_line(tokens.line()))?;
        previous = Some(token);
    }
    if graphs.is_empty() {
        return Err(malformed("there is no `graph [` in it"));
    }
    Ok(graphs)
}

const UNCLOSED_QUOTE: &str = "a quote is opened and not closed";
const UNCLOSED_LIST: &str = "the file ends before a `[` is closed";

fn malformed(why: &str) -> ReadError {
    ReadError::new(format!("this is not well-formed GML: {why}"))
}

/// The next key of a list and its value, which is none for a list. There is no key at the `]`.
fn entry<'t>(tokens: &mut Tokens<'t>) -> Result<Option<(&'t str, Option<&'t str>)>, ReadError> {
    let key = match tokens.next() {
        Some(Token::Close) => return Ok(None),
        Some(Token::Word(key)) if key.starts_with(|c: char| c.is_alphabetic() || c == '_') => key,
        Some(_) => return Err(malformed("a value has no key")),
        None => return Err(malformed(UNCLOSED_LIST)),
    };
    match tokens.next() {
        Some(Token::Word(value) | Token::Text(value)) => Ok(Some((key, Some(value)))),
        Some(Token::Open) => Ok(Some((key, None))),
        Some(Token::Close) => Err(malformed(&format!("`{}` has no value", excerpt(key)))),
        Some(Token::Broken) => Err(malformed(UNCLOSED_QUOTE)),
        None => Err(malformed(UNCLOSED_LIST)),
    }
}

/// Passes the rest of a list, however deeply it nests.
fn skip_list(tokens: &mut Tokens<'_>) -> Result<(), ReadError> {
    let mut depth = 1_usize;
    while depth > 0 {
        match tokens.next().ok_or_else(|| malformed(UNCLOSED_LIST))? {
            Token::Open => depth += 1,
            Token::Close => depth -= 1,
            Token::Broken => return Err(malformed(UNCLOSED_QUOTE)),
            Token::Word(_) | Token::Text(_) => {}
        }
    }
    Ok(())
}

/// The values of `keys` in the rest of a list.
fn values<'t, const N: usize>(
    tokens: &mut Tokens<'t>,
    keys: [&str; N],
) -> Result<[Option<&'t str>; N], ReadError> {
    let mut values = [None; N];
    while let Some((key, value)) = entry(tokens)? {
        match (value, keys.iter().position(|&wanted| wanted == key)) {
            (None, _) if key == "node" || key == "edge" => {
                return Err(malformed(&format!("a `]` is missing before this {key}")));
            }
            (None, _) => skip_list(tokens)?,
            (Some(_), Some(place)) => values[place] = values[place].or(value),
            (Some(_), None) => {}
        }
    }
    Ok(values)
}

struct Node<'t> {
    id: &'t str,
    label: Option<&'t str>,
    marks: &'t str,
}

struct Edge<'t> {
    ends: [&'t str; 2],
    weight: Option<&'t str>,
}

/// One graph's entries, which may come in any order.
#[derive(Default)]
struct Parts<'t> {
    directed: bool,
    nodes: Vec<Node<'t>>,
    edges: Vec<Edge<'t>>,
}

impl<'t> Parts<'t> {
    fn read(tokens: &mut Tokens<'t>) -> Result<Self, ReadError> {
        let mut parts = Parts::default();
        while let Some(entry) = entry(tokens)? {
            match entry {
                ("directed", Some(value)) => {
                    parts.directed = match whole(&value.to_lowercase()) {
                        "1" | "true" => true,
                        "0" | "false" => false,
                        _ => return Err(malformed("`directed` must be 0 or 1")),
                    };
                }
                ("node", None) => {
                    let [id, name, label, marks] =
                        values(tokens, ["id", "name", "label", "marks"])?;
                    let id = whole(id.ok_or_else(|| malformed("a node needs an id"))?);
                    let label = label.or(name).filter(|label| !label.is_empty());
                    parts.nodes.push(Node { id, label, marks: marks.unwrap_or_default() });
                }
                ("edge", None) => {
                    let keys = ["source", "target", "weight", "value"];
                    let [Some(source), Some(target), weight, value] = values(tokens, keys)? else {
                        return Err(malformed("an edge needs a source and a target"));
                    };
                    let ends = [whole(source), whole(target)];
                    parts.edges.push(Edge { ends, weight: weight.or(value) });
                }
                (_, None) => skip_list(tokens)?,
                (_, Some(_)) => {}
            }
        }
        Ok(parts)
    }

    fn graph(self, weighted: bool) -> Result<NamedGraph, ReadError> {
        let mut draft = Draft::new(self.directed, weighted);
        for node in &self.nodes {
            if draft.has(node.id) {
                return Err(malformed(&format!("two nodes have the id `{}`", excerpt(node.id))));
            }
            let v = draft.vertex(node.id)?;
            draft.mark(v, node.marks.split_whitespace());
        }
        for Edge { ends: [u, v], weight } in self.edges {
            draft.named_edge(u, v, weight).map_err(|error| error.about_edge(u, v))?;
        }
        draft.note_undeclared(self.nodes.len());
        let labels: Vec<_> = self.nodes.iter().map(|node| node.label.map(unescaped)).collect();
        draft.relabel(&labels);
        draft.finish(Format::Gml)
    }
}

pub(super) fn write(document: &Document<'_>, out: &mut dyn Write) -> io::Result<()> {
    let graph = document.graph;
    writeln!(out, "graph [\n  directed {}", u8::from(graph.is_directed()))?;
    write_entries(&document.about, "  ", out)?;
    for v in graph.vertices() {
        writeln!(out, "  node [\n    id {}", v + 1)?;
        write_entries(&document.vertex_attributes(v), "    ", out)?;
        writeln!(out, "  ]")?;
    }
    for (u, v) in graph.edges() {
        writeln!(out, "  edge [\n    source {}\n    target {}", u + 1, v + 1)?;
        write_entries(&document.edge_attributes(u, v), "    ", out)?;
        writeln!(out, "  ]")?;
    }
    writeln!(out, "]")
}

fn write_entries(attributes: &Attributes, indent: &str, out: &mut dyn Write) -> io::Result<()> {
    for (key, value) in attributes {
        match value {
            Value::Bool(truth) => writeln!(out, "{indent}{key} {}", u8::from(*truth))?,
            Value::Number(number) => writeln!(out, "{indent}{key} {number}")?,
            other => writeln!(out, "{indent}{key} {}", quoted(&plain_text(other)))?,
        }
    }
    Ok(())
}
