//! The formats, with their names and extensions and what each has room for.

use std::path::Path;
use std::str::FromStr;

use crate::files;
use crate::text::{excerpt, joined};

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
    /// An edge list with commas and a header row. It is read as [`Format::Edges`].
    Csv,
    /// An edge list with tabs and a header row. It is read as [`Format::Edges`].
    Tsv,
    /// METIS: the sizes, then a line of neighbours for each vertex.
    Metis,
    /// Matrix Market: the adjacency matrix.
    MatrixMarket,
    /// The PACE challenges' `.gr`: a `p` line, then two numbers to a line.
    Pace,
    /// GML, the Graph Modelling Language.
    Gml,
    /// KONECT: an edge list under a line such as `% bip unweighted`.
    Konect,
}

/// Each format with its name and its file extensions.
const FORMATS: [(Format, &str, &[&str]); 14] = [
    (Format::NodeLink, "json", &["json"]),
    (Format::Edges, "edges", &["edges", "edgelist", "el"]),
    (Format::Csv, "csv", &["csv"]),
    (Format::Tsv, "tsv", &["tsv", "tab"]),
    (Format::Dimacs, "dimacs", &["dimacs", "clq", "col"]),
    (Format::Pace, "pace", &["gr"]),
    (Format::Metis, "metis", &["graph", "metis"]),
    (Format::MatrixMarket, "mtx", &["mtx", "mm"]),
    (Format::Konect, "konect", &["konect"]),
    (Format::Graph6, "graph6", &["g6", "d6", "graph6", "digraph6"]),
    (Format::Sparse6, "sparse6", &["s6", "sparse6"]),
    (Format::Graphml, "graphml", &["graphml"]),
    (Format::Gml, "gml", &["gml"]),
    (Format::Dot, "dot", &["dot", "gv"]),
];

impl Format {
    /// The format's name on the command line.
    pub fn name(self) -> &'static str {
        FORMATS.iter().find(|entry| entry.0 == self).map_or("", |entry| entry.1)
    }

    /// The format that the extension of `path` stands for. A final `.gz` is passed over.
    pub fn of_path(path: &Path) -> Option<Format> {
        let extension = files::extension(path)?;
        FORMATS.iter().find(|entry| entry.2.contains(&&*extension)).map(|entry| entry.0)
    }

    /// Whether the format has room for marks on vertices.
    pub fn keeps_marks(self) -> bool {
        matches!(self, Format::NodeLink | Format::Graphml | Format::Gml | Format::Dot)
    }

    /// Whether the format has room for weights on edges.
    pub fn keeps_weights(self) -> bool {
        !matches!(self, Format::Graph6 | Format::Sparse6 | Format::Pace)
    }

    /// Whether the format has room for directions.
    pub fn keeps_directions(self) -> bool {
        !matches!(self, Format::Metis | Format::Pace)
    }

    /// Whether this is an edge list, with any separator.
    pub fn is_edge_list(self) -> bool {
        matches!(self, Format::Edges | Format::Csv | Format::Tsv)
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
