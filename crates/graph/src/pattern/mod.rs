//! Patterns: the small graphs that subgraph problems look for.

mod canonical;
pub(crate) mod enumerate;
mod parse;
pub(crate) mod plan;
mod saturate;

use std::fmt;
use std::sync::{Arc, OnceLock};

use crate::limits::{self, TooLarge};
use crate::solution::Clock;
use crate::text::joined;
use crate::traversal::components;
use crate::{Graph, Step, oracle};

/// A small named graph. It dereferences to its [`Graph`], is cheap to clone, and prints as text
/// that parses back to it.
///
/// The text is `K4`, `C5`, `P4` (4 vertices), `K3,3`, `2K2`, `P4+P1`, `co-P3`, `petersen`, `claw`,
/// `g6:TEXT`, edges `1-2,2-3` or arcs `1>2,3>2`; in a list, a bare number is an isolated vertex.
///
/// ```
/// use lowbound_graph::Pattern;
///
/// let path: Pattern = "P3".parse()?;
/// let triangle: Pattern = "1-2,2-3,3-1".parse()?;
/// assert!(path.find_in(&triangle, false).is_some());
/// assert!(path.find_in(&triangle, true).is_none());
/// # Ok::<(), lowbound_graph::PatternError>(())
/// ```
#[derive(Clone)]
pub struct Pattern(Arc<Inner>);

struct Inner {
    name: String,
    graph: Graph,
    plan: OnceLock<Vec<Step>>,
    parts: OnceLock<Vec<Pattern>>,
}

/// Text or a graph that is not a usable pattern.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PatternError {
    /// The text cannot be read as a pattern.
    #[error("{0}")]
    Unreadable(String),
    /// The pattern has too many vertices.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
}

fn check_size(vertices: usize) -> Result<(), TooLarge> {
    let limit = limits::PATTERN_VERTICES;
    limits::check("pattern vertices", vertices as u64, limit, "choose a smaller pattern")
}

impl Pattern {
    /// `graph` as a pattern, named by its list of edges.
    pub fn new(graph: Graph) -> Result<Self, PatternError> {
        check_size(graph.vertex_count())?;
        if graph.vertex_count() == 0 {
            return Err(PatternError::Unreadable("a pattern needs at least one vertex".to_owned()));
        }
        let sign = if graph.is_directed() { '>' } else { '-' };
        let edges = graph.edges().map(|(u, v)| format!("{}{sign}{}", u + 1, v + 1));
        let alone = graph.vertices().filter(|&v| graph.degree(v) == 0).map(|v| (v + 1).to_string());
        Ok(Self::named(joined(edges.chain(alone), ","), graph))
    }

    /// A single vertex.
    pub(crate) fn point() -> Self {
        Self::named("K1".to_owned(), Graph::undirected(1, []))
    }

    fn named(name: String, graph: Graph) -> Self {
        Pattern(Arc::new(Inner { name, graph, plan: OnceLock::new(), parts: OnceLock::new() }))
    }

    /// The image of each of the pattern's vertices in some copy in `host`. An undirected pattern
    /// ignores the host's directions, and an undirected host has each edge in both directions.
    pub fn find_in(&self, host: &Graph, induced: bool) -> Option<Vec<usize>> {
        Clock::unlimited(|clock| oracle::find_copy(self, host, induced, clock))
    }

    /// Whether `other` is this pattern with its vertices renamed.
    pub fn is_isomorphic_to(&self, other: &Graph) -> bool {
        let shape = |g: &Graph| (g.is_directed(), g.vertex_count(), g.edge_count());
        shape(self) == shape(other) && self.find_in(other, true).is_some()
    }

    /// How a search should place the vertices.
    #[doc(hidden)]
    pub fn plan(&self) -> &[Step] {
        self.0.plan.get_or_init(|| plan::plan(self, &[]))
    }

    /// The components that have an edge, if the pattern is disconnected.
    #[doc(hidden)]
    pub fn parts(&self) -> &[Pattern] {
        self.0.parts.get_or_init(|| {
            let proper = components(self)
                .into_iter()
                .filter(|c| (2..self.vertex_count()).contains(&c.len()));
            proper.filter_map(|part| Pattern::new(self.induced(&part)).ok()).collect()
        })
    }
}

impl std::ops::Deref for Pattern {
    type Target = Graph;

    fn deref(&self) -> &Graph {
        &self.0.graph
    }
}

/// Patterns are equal when their numbered graphs are; see also [`Pattern::is_isomorphic_to`].
impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        self.0.graph == other.0.graph
    }
}

impl Eq for Pattern {}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.name)
    }
}

impl fmt::Debug for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Pattern({self})")
    }
}
