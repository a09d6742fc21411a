//! A graph as a file gave it: with the user's names, and notes on what was left out.

use std::borrow::Cow;

use super::error::ReadError;
use super::kind::Format;
use super::names::Names;
use crate::text::excerpt;
use crate::{Graph, Mark};

/// A graph that was read from a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NamedGraph {
    /// The graph, without loops or repeated edges.
    pub graph: Graph,
    /// The format that it was read in.
    pub format: Format,
    /// Everything in the file that is not in the graph, and every reading that could be disputed.
    pub notes: Vec<String>,
    /// Empty if the vertices are numbered from 1.
    pub(super) names: Names,
    /// The ids that the file has beside the names, or none.
    pub(super) ids: Names,
}

impl NamedGraph {
    /// The file's name for vertex `v`. A format without names numbers them from 1.
    pub fn name(&self, v: usize) -> Cow<'_, str> {
        self.names.get(v).map_or_else(|| (v + 1).to_string().into(), |name| name.into())
    }

    /// Adds `advice` to the note that the edges' weights were ignored, if there is one.
    #[doc(hidden)]
    pub fn advise_on_weights(&mut self, advice: &str) {
        for note in self.notes.iter_mut().filter(|note| note.starts_with("ignored the weights")) {
            *note = format!("{note}; {advice}");
        }
    }

    /// The vertices with these names. Where a file has both labels and ids, either will do.
    pub fn vertices_named<'a>(
        &self,
        names: impl IntoIterator<Item = &'a str>,
    ) -> Result<Vec<usize>, ReadError> {
        let numbered = |name: &str| {
            name.parse::<usize>().ok()?.checked_sub(1).filter(|&v| v < self.graph.vertex_count())
        };
        let find = |name: &str| {
            let named = if self.names.is_empty() { numbered(name) } else { self.names.find(name) };
            named.or_else(|| self.ids.find(name))
        };
        let unknown =
            |name| ReadError::new(format!("the graph has no vertex named `{}`", excerpt(name)));
        names.into_iter().map(|name| find(name).ok_or_else(|| unknown(name))).collect()
    }

    /// The same graph with `mark` on exactly the vertices with these names.
    pub fn marking<'a>(
        self,
        mark: Mark,
        names: impl IntoIterator<Item = &'a str>,
    ) -> Result<Self, ReadError> {
        let added = self.vertices_named(names)?.into_iter().map(|v| (mark, v));
        let marks: Vec<_> =
            self.graph.marks().iter().copied().filter(|old| old.0 != mark).chain(added).collect();
        Ok(NamedGraph { graph: self.graph.with_marks(marks), ..self })
    }
}
