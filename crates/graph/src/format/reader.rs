//! Reading a file in whichever format it has.

use std::path::{Path, PathBuf};

use super::error::ReadError;
use super::kind::Format;
use super::named::NamedGraph;
use super::request::{Columns, Request};
use super::update_list::{self, UpdateList};
use super::{detect, dimacs, gml, graph6, graphml, konect, list, matrix_market, metis, node_link};
use crate::files;

type Graphs<'t> = Box<dyn Iterator<Item = Result<NamedGraph, ReadError>> + 't>;

/// Reads graphs. Unless it is told the format, it goes by the text's own signature, then by the
/// file's extension, then by the shape of the lines; [`NamedGraph::format`] says which it found.
#[derive(Clone, Debug, Default)]
pub struct Reader {
    format: Option<Format>,
    request: Request,
    path: Option<PathBuf>,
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

    /// Reads the lines of an edge list, DIMACS, PACE, METIS or Matrix Market as arcs. The other
    /// formats say themselves.
    #[must_use]
    pub fn directed(mut self, directed: bool) -> Self {
        self.request.directed = directed;
        self
    }

    /// Reads a weight for every edge, which must be a positive whole number. An edge that is
    /// repeated counts once, and must have the same weight each time.
    #[must_use]
    pub fn weighted(mut self, weighted: bool) -> Self {
        self.request.weighted = weighted;
        self
    }

    /// Reads an edge list from these columns, if they are given.
    #[must_use]
    pub fn columns(mut self, columns: Option<Columns>) -> Self {
        self.request.columns = columns;
        self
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
        let mut graphs =
            self.graphs(text).unwrap_or_else(|error| Box::new([Err(error)].into_iter()));
        let first = graphs.next().unwrap_or_else(|| Err(ReadError::new("there is no graph in it")));
        let file = self.file_name();
        let all = [first].into_iter().chain(graphs);
        all.map(move |graph| graph.map_err(|error| error.in_file(file.clone())))
    }

    /// The only graph in `text`.
    pub fn read_one(&self, text: &str) -> Result<NamedGraph, ReadError> {
        let mut graphs = self.read(text).take(2).collect::<Result<Vec<_>, _>>()?;
        graphs.pop().filter(|_| graphs.is_empty()).ok_or_else(|| {
            ReadError::new("it holds several graphs, and one is needed here")
                .in_file(self.file_name())
        })
    }

    /// The only graph in a file, in any usual encoding and perhaps compressed with gzip; `-` is
    /// standard input.
    pub fn read_file(&self, path: &Path) -> Result<NamedGraph, ReadError> {
        let text = files::read_any_text(path).map_err(ReadError::new)?;
        let mut file = self.clone().path(path).read_one(&text.content)?;
        file.notes.splice(0..0, text.note);
        Ok(file)
    }

    /// Whether `text` is an update list rather than a graph: by its signature, the extension
    /// `.updates`, or a line that starts with a sign. It is not if a format or columns were asked for.
    pub fn finds_updates(&self, text: &str) -> bool {
        self.format.is_none()
            && self.request.columns.is_none()
            && detect::is_update_list(text, self.path.as_deref())
    }

    /// The update list in `text`. An edge's weight is the number of its copies that are left.
    pub fn read_updates(&self, text: &str) -> Result<UpdateList, ReadError> {
        update_list::read(text, &self.request).map_err(|error| error.in_file(self.file_name()))
    }

    fn file_name(&self) -> Option<String> {
        self.path.as_deref().map(files::display_name)
    }

    fn graphs<'t>(&self, text: &'t str) -> Result<Graphs<'t>, ReadError> {
        if text.trim_start().is_empty() {
            return Err(ReadError::new("it is empty, so there is no edge and no graph in it"));
        }
        let request = &self.request;
        let (format, note) = match self.format {
            Some(format) => (detect::refine(text, format), None),
            None => detect::detect(text, self.path.as_deref(), request)?,
        };
        if request.columns.is_some() && !format.is_edge_list() {
            let cause = format!("--columns is for edge lists, and this is {}", format.name());
            return Err(ReadError::new(cause));
        }
        if request.weighted && !format.keeps_weights() {
            let cause = format!("{} has no weights; leave out --weighted", format.name());
            return Err(ReadError::new(cause));
        }
        let mut graph = match format {
            Format::Graph6 | Format::Sparse6 => return Ok(Box::new(graph6::read(text))),
            Format::NodeLink => return Ok(Box::new(node_link::read(text, request.weighted)?)),
            Format::Graphml => return Ok(each(graphml::read(text, request.weighted)?)),
            Format::Gml => return Ok(each(gml::read(text, request.weighted)?)),
            Format::Edges | Format::Csv | Format::Tsv => list::read(text, request)?,
            Format::Dimacs | Format::Pace => dimacs::read(text, request)?,
            Format::Metis => metis::read(text, request)?,
            Format::MatrixMarket => matrix_market::read(text, request)?,
            Format::Konect => konect::read(text, request)?,
            Format::Dot => {
                let cause = "DOT is written but not read; convert it with Graphviz's gv2gml";
                return Err(ReadError::new(cause));
            }
        };
        graph.notes.splice(0..0, note);
        Ok(each(vec![graph]))
    }
}

fn each(graphs: Vec<NamedGraph>) -> Graphs<'static> {
    Box::new(graphs.into_iter().map(Ok))
}
