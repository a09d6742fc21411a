//! Writing a graph in the format that is asked for.

use std::io::{self, Write};

use super::document::Document;
use super::kind::Format;
use super::{dimacs, dot, gml, graph6, graphml, konect, list, matrix_market, metis, node_link};
use crate::Graph;

impl Format {
    /// Writes `graph`, with its vertices named from 1. A format that would lose the weights or the
    /// directions fails before it writes anything.
    pub fn write(self, graph: &Graph, out: &mut dyn Write) -> io::Result<()> {
        let document = Document {
            graph,
            name: &|v| (v + 1).to_string(),
            about: Vec::new(),
            vertex: &|_| Vec::new(),
            edge: &|_, _| Vec::new(),
        };
        self.write_document(&document, out)
    }

    /// Writes a graph with as much of its description as the format has room for.
    #[doc(hidden)]
    pub fn write_document(self, document: &Document<'_>, out: &mut dyn Write) -> io::Result<()> {
        let graph = document.graph;
        for (is_lost, what) in [
            (graph.is_weighted() && !self.keeps_weights(), "weights"),
            (graph.is_directed() && !self.keeps_directions(), "directions"),
        ] {
            if is_lost {
                return Err(io::Error::other(format!(
                    "{} has no room for the {what} of this graph; use dimacs, edges or graphml",
                    self.name()
                )));
            }
        }
        match self {
            Format::Edges => list::write(document, out),
            Format::Csv => list::write_table(document, ',', out),
            Format::Tsv => list::write_table(document, '\t', out),
            Format::Dimacs => dimacs::write(graph, out),
            Format::Pace => dimacs::write_pace(graph, out),
            Format::Metis => metis::write(graph, out),
            Format::MatrixMarket => matrix_market::write(graph, out),
            Format::Konect => konect::write(graph, out),
            Format::Graph6 => graph6::write(graph, false, out),
            Format::Sparse6 => graph6::write(graph, true, out),
            Format::Graphml => graphml::write(document, out),
            Format::Gml => gml::write(document, out),
            Format::NodeLink => node_link::write(document, out),
            Format::Dot => dot::write(document, out),
        }
    }
}
