//! What is declared about a gadget before its first vertex.

use lowbound_graph::limits::{self, check};
use lowbound_graph::{Model, Problem};

use crate::{Error, Game, Gap, Side};

/// A gadget's game, stream model, problem, gap and size.
#[derive(Clone, Debug)]
pub struct Spec {
    pub(super) game: Game,
    pub(super) model: Model,
    pub(super) problem: Problem,
    pub(super) directed: bool,
    pub(super) multigraph: bool,
    pub(super) sides: Option<(Side, Side)>,
    pub(super) vertices: Option<usize>,
    pub(super) edges: Option<usize>,
}

impl Spec {
    /// A gadget that is directed exactly when the problem has a directed pattern.
    pub fn new(game: Game, model: Model, problem: Problem) -> Self {
        let directed = problem.pattern().is_some_and(|pattern| pattern.is_directed());
        Spec {
            game,
            model,
            problem,
            directed,
            multigraph: false,
            sides: None,
            vertices: None,
            edges: None,
        }
    }

    /// Declares the problem's values on hits and on misses.
    #[must_use]
    pub fn gap(self, hit: impl Into<Side>, miss: impl Into<Side>) -> Self {
        Spec { sides: Some((hit.into(), miss.into())), ..self }
    }

    /// Declares the exact number of vertices, which verification checks.
    #[must_use]
    pub fn vertices(self, count: usize) -> Self {
        Spec { vertices: Some(count), ..self }
    }

    /// Declares an upper bound on the edges that will be added, fixed or guarded, so that a gadget
    /// past the limit is refused before any is.
    #[must_use]
    pub fn edges_at_most(self, count: usize) -> Self {
        Spec { edges: Some(count), ..self }
    }

    /// Makes every edge an arc from its first end to its second.
    #[must_use]
    pub fn directed(self) -> Self {
        Spec { directed: true, ..self }
    }

    /// Lets a pair be streamed more than once, by one player or by several. Each declaration is
    /// then an edge of its own. A cut counts them all, and other problems see the pair as joined.
    #[must_use]
    pub fn multigraph(self) -> Self {
        Spec { multigraph: true, ..self }
    }

    pub(super) fn check(&self) -> Result<(), Error> {
        let advice = "choose a smaller --n, or smaller parameters";
        check("vertices", self.vertices.unwrap_or(0) as u64, limits::VERTICES, advice)?;
        check("edges", self.edges.unwrap_or(0) as u64, limits::EDGES, advice)?;
        // The gadget and one instance of it take at least this many bytes.
        let bytes = 20 * self.vertices.unwrap_or(0) as u64 + 16 * self.edges.unwrap_or(0) as u64;
        lowbound_graph::memory::check(bytes, advice)?;
        self.game.check()?;
        if self.directed && !matches!(self.model, Model::EdgeArrival | Model::Congest) {
            return Err(Error::Malformed(
                "a directed gadget must use the edge-arrival model, EA, or CONGEST".into(),
            ));
        }
        match self.sides {
            Some((hit, miss)) if Gap::new(hit, miss).is_none() => Err(Error::Malformed(format!(
                "there is no gap between \"{}\" on a hit and \"{}\" on a miss: each side needs a \
                 value, and they may share none",
                hit.describe(&self.problem),
                miss.describe(&self.problem)
            ))),
            Some((hit, miss)) if !self.problem.is_numeric() && hit.min.max(miss.min) > 1 => Err(
                Error::Malformed(format!("the sides of {} must be true and false", self.problem)),
            ),
            _ => Ok(()),
        }
    }
}
