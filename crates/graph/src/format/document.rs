//! A graph to write, with its description.

use std::fmt;

use serde_json::Value;

use crate::text::joined;
use crate::{Graph, Mark};

/// Keys and values that describe a graph, a vertex or an edge.
pub type Attributes = Vec<(&'static str, Value)>;

/// A graph to write, with its description.
#[doc(hidden)]
pub struct Document<'a> {
    pub graph: &'a Graph,
    pub name: &'a dyn Fn(usize) -> String,
    pub about: Attributes,
    pub vertex: &'a dyn Fn(usize) -> Attributes,
    pub edge: &'a dyn Fn(usize, usize) -> Attributes,
}

impl Document<'_> {
    /// The label of `v`, its own attributes, and its marks if the graph has any.
    pub(super) fn vertex_attributes(&self, v: usize) -> Attributes {
        let mut attributes = vec![("label", (self.name)(v).into())];
        attributes.extend((self.vertex)(v));
        if !self.graph.marks().is_empty() {
            let marks = Mark::ALL.iter().filter(|&&mark| self.graph.has_mark(mark, v));
            attributes.push(("marks", marks.map(ToString::to_string).collect()));
        }
        attributes
    }

    /// The edge's own attributes, and its weight if the graph has weights.
    pub(super) fn edge_attributes(&self, u: usize, v: usize) -> Attributes {
        let mut attributes = (self.edge)(u, v);
        if self.graph.is_weighted() {
            attributes.push(("weight", self.graph.weight(u, v).into()));
        }
        attributes
    }
}

/// Every edge, with what follows its ends on a line: a space and its weight, or nothing.
pub(super) fn edges_with_suffix(graph: &Graph) -> impl Iterator<Item = (usize, usize, Suffix)> {
    let edges = graph.weighted_edges();
    edges.map(|(u, v, weight)| (u, v, Suffix(graph.is_weighted().then_some(weight))))
}

/// A weight at the end of a line.
pub(super) struct Suffix(Option<u64>);

impl fmt::Display for Suffix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.map_or(Ok(()), |weight| write!(f, " {weight}"))
    }
}

/// A value as the formats without JSON's types write it.
pub(super) fn plain_text(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) if items.iter().all(Value::is_string) => {
            joined(items.iter().map(plain_text), " ")
        }
        other => other.to_string(),
    }
}
