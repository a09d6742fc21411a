//! Graph files: edge lists, DIMACS, graph6 and its relatives, GraphML, node-link JSON and DOT.
//!
//! ```
//! use lowbound_graph::format::Reader;
//!
//! let file = Reader::new().read_one("source,target\nann,bo\nbo,ann\ncy\n")?;
//! assert_eq!((file.graph.vertex_count(), file.graph.edge_count()), (3, 1));
//! assert_eq!(file.name(2), "cy");
//! assert_eq!(file.notes.len(), 2); // the header row, and the repeated edge
//! # Ok::<(), lowbound_graph::format::ReadError>(())
//! ```

mod detect;
mod dimacs;
mod dot;
mod edge_list;
mod graph6;
mod graphml;
mod named;
mod node_link;
mod preamble;
mod rows;
mod update_list;

use std::io::{self, Write};
use std::path::Path;
use std::str::FromStr;

pub(crate) use graph6::decode as decode_graph6;
pub use named::NamedGraph;
pub use update_list::{Update, UpdateList};

use crate::limits::TooLarge;
use crate::text::{excerpt, joined};
use crate::{Graph, files};

/// A file format for graphs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Two names to a line, or one for an isolated vertex.
    Edges,
    /// `p edge` and `e` lines, or `p sp` and `a` lines for arcs.
    Dimacs,
    /// graph6, or digraph6 for arcs. The reader also takes sparse6.
    Graph6,
    /// sparse6, or digraph6 for arcs. The reader also takes graph6.
    Sparse6,
    /// GraphML.
    Graphml,
    /// Node-link JSON, as networkx reads and writes it.
    NodeLink,
    /// Graphviz, which is written only.
    Dot,
}

/// Each format with its name and its file extensions.
const FORMATS: [(Format, &str, &[&str]); 7] = [
    (Format::NodeLink, "json", &["json"]),
    (Format::Edges, "edges", &["edges", "edgelist", "el", "csv", "tsv", "mtx"]),
    (Format::Dimacs, "dimacs", &["dimacs", "clq", "col"]),
    (Format::Graph6, "graph6", &["g6", "d6", "graph6", "digraph6"]),
    (Format::Sparse6, "sparse6", &["s6", "sparse6"]),
    (Format::Graphml, "graphml", &["graphml"]),
    (Format::Dot, "dot", &["dot", "gv"]),
];

impl Format {
    /// The format's name on the command line.
    pub fn name(self) -> &'static str {
        FORMATS.iter().find(|entry| entry.0 == self).map_or("", |entry| entry.1)
    }

    /// The format that the extension of `path` stands for.
    pub fn of_path(path: &Path) -> Option<Format> {
        let extension = path.extension()?.to_str()?.to_lowercase();
        FORMATS.iter().find(|entry| entry.2.contains(&&*extension)).map(|entry| entry.0)
    }

    /// Whether the format has room for marks on vertices.
    pub fn keeps_marks(self) -> bool {
        matches!(self, Format::NodeLink | Format::Graphml | Format::Dot)
    }

    /// Writes `graph`, with its vertices named from 1.
    pub fn write(self, graph: &Graph, out: &mut dyn Write) -> io::Result<()> {
        let (name, about) = (&|v: usize| (v + 1).to_string(), Vec::new());
        self.write_document(
            &Document { graph, name, about, vertex: &|_| Vec::new(), edge: &|_, _| Vec::new() },
            out,
        )
    }

    /// Writes a graph with as much of its description as the format has room for.
    #[doc(hidden)]
    pub fn write_document(self, document: &Document<'_>, out: &mut dyn Write) -> io::Result<()> {
        match self {
            Format::Edges => edge_list::write(document, out),
            Format::Dimacs => dimacs::write(document.graph, out),
            Format::Graph6 | Format::Sparse6 => {
                graph6::write(document.graph, self == Format::Sparse6, out)
            }
            Format::Graphml => graphml::write(document, out),
            Format::NodeLink => node_link::write(document, out),
            Format::Dot => dot::write(document, out),
        }
    }
}

impl FromStr for Format {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let lower = name.to_lowercase();
        let found = FORMATS.iter().find(|entry| entry.1 == lower || entry.2.contains(&&*lower));
        let known = || joined(FORMATS.map(|entry| entry.1), ", ");
        found
            .map(|entry| entry.0)
            .ok_or_else(|| format!("`{}` is not a graph format; use {}", excerpt(name), known()))
    }
}

/// Keys and values that describe a graph, a vertex or an edge.
#[doc(hidden)]
pub type Attributes = Vec<(&'static str, serde_json::Value)>;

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
    fn vertex_attributes(&self, v: usize) -> Attributes {
        let marks = crate::Mark::ALL.iter().filter(|&&mark| self.graph.has_mark(mark, v));
        let marks = (!self.graph.marks().is_empty())
            .then(|| ("marks", marks.map(ToString::to_string).collect()));
        [("label", (self.name)(v).into())]
            .into_iter()
            .chain((self.vertex)(v))
            .chain(marks)
            .collect()
    }
}

/// A value as the formats without JSON's types write it.
fn plain_text(value: &serde_json::Value) -> String {
    match value {
        serde_json::Value::String(text) => text.clone(),
        serde_json::Value::Array(items) if items.iter().all(serde_json::Value::is_string) => {
            joined(items.iter().map(plain_text), " ")
        }
        other => other.to_string(),
    }
}

/// Why text is not a graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{}{cause}", .file.as_ref().map_or(String::new(), |file| format!("{file}: ")), .line.map_or(String::new(), |line| format!("line {line}: ")))]
pub struct ReadError {
    file: Option<String>,
    line: Option<usize>,
    cause: String,
}

impl ReadError {
    fn new(cause: impl ToString) -> Self {
        ReadError { file: None, line: None, cause: cause.to_string() }
    }

    fn at(line: usize, cause: impl ToString) -> Self {
        ReadError { line: Some(line), ..ReadError::new(cause) }
    }
}

impl From<TooLarge> for ReadError {
    fn from(limit: TooLarge) -> Self {
        ReadError::new(limit)
    }
}

type Graphs<'t> = Box<dyn Iterator<Item = Result<NamedGraph, ReadError>> + 't>;

/// Reads graphs. Unless it is told the format, it goes by the text's own signature (`{`, `<`, a `p`
/// line, graph6's alphabet) and otherwise reads an edge list; [`NamedGraph::format`] says which.
#[derive(Clone, Debug, Default)]
pub struct Reader {
    format: Option<Format>,
    directed: bool,
    path: Option<std::path::PathBuf>,
}

impl Reader {
    /// A reader that finds the format itself.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads this format, if one is given.
    #[must_use]
    pub fn format(self, format: Option<Format>) -> Self {
        Reader { format, ..self }
    }

    /// Reads the lines of an edge list or a DIMACS file as arcs. The other formats say themselves.
    #[must_use]
    pub fn directed(self, directed: bool) -> Self {
        Reader { directed, ..self }
    }

    /// Names this file in errors, and takes its extension as a hint of the format.
    #[must_use]
    pub fn path(self, path: &Path) -> Self {
        Reader { path: Some(path.to_owned()), ..self }
    }

    /// Each graph in `text`. There is at least one result.
    pub fn read<'t>(
        &self,
        text: &'t str,
    ) -> impl Iterator<Item = Result<NamedGraph, ReadError>> + use<'t> {
        let hint = self.path.as_deref().and_then(Format::of_path);
        let one = |graph| -> Graphs<'t> { Box::new(std::iter::once(graph)) };
        let mut graphs = match self.format.map_or_else(|| detect::detect(text, hint), Ok) {
            Ok(Format::Edges) => one(edge_list::read(text, self.directed)),
            Ok(Format::Dimacs) => one(dimacs::read(text, self.directed)),
            Ok(Format::Graph6 | Format::Sparse6) => Box::new(graph6::read(text)),
            Ok(Format::Graphml) => graphml::read(text)
                .map_or_else(|error| one(Err(error)), |all| Box::new(all.into_iter().map(Ok))),
            Ok(Format::NodeLink) => Box::new(node_link::read(text)),
            Ok(Format::Dot) => {
                one(Err(ReadError::new("DOT is written but not read; use an edge list or GraphML")))
            }
            Err(error) => one(Err(error)),
        };
        let first = graphs.next().unwrap_or_else(|| Err(ReadError::new("there is no graph in it")));
        let file = self.path.as_deref().map(files::display_name);
        [first]
            .into_iter()
            .chain(graphs)
            .map(move |graph| graph.map_err(|error| ReadError { file: file.clone(), ..error }))
    }

    /// The only graph in `text`.
    pub fn read_one(&self, text: &str) -> Result<NamedGraph, ReadError> {
        let mut graphs = self.read(text).take(2).collect::<Result<Vec<_>, _>>()?;
        graphs.pop().filter(|_| graphs.is_empty()).ok_or_else(|| ReadError {
            file: self.path.as_deref().map(files::display_name),
            ..ReadError::new("it holds several graphs, and one is needed here")
        })
    }

    /// The only graph in a file, in any usual encoding; `-` is standard input.
    pub fn read_file(&self, path: &Path) -> Result<NamedGraph, ReadError> {
        self.clone().path(path).read_one(&files::read_text(path).map_err(ReadError::new)?)
    }
}

/// The lines that are not blank, trimmed and numbered from 1.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty())
}
