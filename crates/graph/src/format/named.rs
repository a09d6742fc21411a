//! A graph as a file gave it: with the user's names, and notes on what was left out.

use std::borrow::Cow;

use indexmap::IndexSet;

use super::{Format, ReadError};
use crate::limits::{self, check};
use crate::text::{counted, excerpt};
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
    names: IndexSet<String>,
}

impl NamedGraph {
    /// The file's name for vertex `v`. A format without names numbers them from 1.
    pub fn name(&self, v: usize) -> Cow<'_, str> {
        self.names.get_index(v).map_or_else(|| (v + 1).to_string().into(), |name| name.into())
    }

    /// The vertices with these names.
    pub fn vertices_named<'a>(
        &self,
        names: impl IntoIterator<Item = &'a str>,
    ) -> Result<Vec<usize>, ReadError> {
        let numbered = |name: &str| {
            name.parse::<usize>().ok()?.checked_sub(1).filter(|&v| v < self.graph.vertex_count())
        };
        let find = |name: &str| {
            if self.names.is_empty() { numbered(name) } else { self.names.get_index_of(name) }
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

/// What a reader has gathered so far.
#[derive(Debug, Default)]
pub(super) struct Draft {
    pub(super) directed: bool,
    pub(super) notes: Vec<String>,
    pub(super) marks: Vec<(Mark, usize)>,
    pub(super) names: IndexSet<String>,
    vertices: usize,
    edges: Vec<(u32, u32)>,
    loops: u64,
}

impl Draft {
    /// A graph whose vertices will be named as they come.
    pub(super) fn new(directed: bool) -> Self {
        Draft { directed, ..Draft::default() }
    }

    /// A graph on `vertices` numbered vertices.
    pub(super) fn numbered(vertices: u64, directed: bool) -> Result<Self, ReadError> {
        check("vertices", vertices, limits::VERTICES, "check the header, or use a smaller graph")?;
        Ok(Draft { vertices: vertices as usize, ..Draft::new(directed) })
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.vertices
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    /// The vertex with this name, which is added if it is new.
    pub(super) fn vertex(&mut self, name: &str) -> Result<usize, ReadError> {
        if let Some(v) = self.names.get_index_of(name) {
            return Ok(v);
        }
        check("vertices", self.vertices as u64 + 1, limits::VERTICES, "use a smaller graph")?;
        self.names.insert(name.to_owned());
        self.vertices += 1;
        Ok(self.vertices - 1)
    }

    pub(super) fn edge(&mut self, u: usize, v: usize) -> Result<(), ReadError> {
        if u == v {
            self.loops += 1;
        } else {
            check("edges", self.edges.len() as u64 + 1, limits::EDGES, "use a smaller graph")?;
            self.edges.push((u as u32, v as u32));
        }
        Ok(())
    }

    pub(super) fn named_edge(&mut self, u: &str, v: &str) -> Result<(), ReadError> {
        let (u, v) = (self.vertex(u)?, self.vertex(v)?);
        self.edge(u, v)
    }

    /// Notes that edges named vertices beyond the first `declared`.
    pub(super) fn note_undeclared(&mut self, declared: usize) {
        if let Some(first) = self.names.get_index(declared) {
            let count = counted((self.vertices - declared) as u64, "vertex");
            self.notes
                .push(format!("added {count} that only edges name, such as `{}`", excerpt(first)));
        }
    }

    /// Gives `v` those of `words` that are marks.
    pub(super) fn mark<'a>(&mut self, v: usize, words: impl IntoIterator<Item = &'a str>) {
        self.marks.extend(words.into_iter().filter_map(|word| Some((word.parse().ok()?, v))));
    }

    /// Uses `labels` as the names, if there is one for each vertex and no two are equal.
    pub(super) fn rename(&mut self, labels: Option<Vec<String>>) {
        if let Some(labels) =
            labels.map(IndexSet::from_iter).filter(|labels| labels.len() == self.vertices)
        {
            self.names = labels;
        }
    }

    pub(super) fn finish(self, format: Format) -> NamedGraph {
        let Draft { directed, mut notes, marks, names, vertices, edges, loops } = self;
        let given = edges.len();
        let graph = Graph::new(
            vertices,
            directed,
            edges.into_iter().map(|(u, v)| (u as usize, v as usize)),
        );
        let repeats = (given - graph.edge_count()) as u64;
        for (count, what) in
            [(loops, "loop"), (repeats, if directed { "repeated arc" } else { "repeated edge" })]
        {
            notes.extend((count > 0).then(|| format!("dropped {}", counted(count, what))));
        }
        NamedGraph { graph: graph.with_marks(marks), format, notes, names }
    }
}
