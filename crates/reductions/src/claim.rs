//! Side claims: what a construction says about its graphs beside the gap.

use lowbound_graph::text::joined;
use lowbound_graph::traversal::{Search, UNREACHED};
use lowbound_graph::{Demand, Graph, Property};

use crate::{Answer, Label, Vertex};

/// A statement about every instance of a gadget, or about those on one side.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Claim {
    statement: Statement,
    /// The vertices that the statement is about.
    vertices: Vec<usize>,
    on: Option<Answer>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Statement {
    /// Once the vertices are deleted.
    Is(Property),
    Dominated,
    /// Of the first vertex, once the others are deleted.
    Within(usize),
}

impl From<Property> for Claim {
    fn from(property: Property) -> Self {
        Claim::without([], property)
    }
}

impl Claim {
    fn new(statement: Statement, vertices: impl IntoIterator<Item = Vertex>) -> Self {
        Claim { statement, vertices: vertices.into_iter().map(Vertex::index).collect(), on: None }
    }

    /// The graph has `property` once `deleted` are deleted.
    pub fn without(deleted: impl IntoIterator<Item = Vertex>, property: Property) -> Self {
        Claim::new(Statement::Is(property), deleted)
    }

    /// Every vertex is in `set` or adjacent to it.
    pub fn dominated_by(set: impl IntoIterator<Item = Vertex>) -> Self {
        Claim::new(Statement::Dominated, set)
    }

    /// Every vertex is at most `depth` edges from `root`.
    pub fn within(depth: usize, root: Vertex) -> Self {
        Claim::new(Statement::Within(depth), [root])
    }

    /// [`Claim::within`] once `deleted` are deleted.
    pub(crate) fn within_without(depth: usize, root: Vertex, deleted: &[Vertex]) -> Self {
        Claim::new(Statement::Within(depth), [root].iter().chain(deleted).copied())
    }

    /// The same claim for hits only or misses only.
    #[must_use]
    pub fn on(self, answer: Answer) -> Self {
        Claim { on: Some(answer), ..self }
    }

    /// Whether the claim is true of `graph`, the instance for an input with this answer.
    pub fn holds(&self, graph: &Graph, answer: Answer) -> bool {
        if self.on == Some(answer.opposite()) {
            return true;
        }
        match &self.statement {
            Statement::Is(property) if self.vertices.is_empty() => property.holds(graph),
            Statement::Is(property) => property.holds(&graph.without(&self.vertices)),
            Statement::Dominated => graph.vertices().all(|v| {
                self.vertices
                    .iter()
                    .any(|&u| u == v || graph.has_edge(u, v) || graph.has_edge(v, u))
            }),
            Statement::Within(depth) => {
                let graph = graph.underlying().without(self.deleted());
                Search::from_source(&graph, self.root())
                    .distance
                    .iter()
                    .all(|&d| d != UNREACHED && d as usize <= *depth)
            }
        }
    }

    /// The side that it is about, if it is about one only.
    pub fn side(&self) -> Option<Answer> {
        self.on
    }

    /// The vertices that are deleted first.
    pub fn deleted(&self) -> &[usize] {
        match self.statement {
            Statement::Is(_) => &self.vertices,
            Statement::Dominated => &[],
            Statement::Within(_) => &self.vertices[1..],
        }
    }

    /// The number of the first vertex, once the others are deleted.
    fn root(&self) -> usize {
        (0..self.vertices[0]).filter(|v| !self.deleted().contains(v)).count()
    }

    /// The same claim about these vertices.
    #[doc(hidden)]
    #[must_use]
    pub fn about(&self, vertices: Vec<usize>) -> Self {
        Claim { vertices, ..self.clone() }
    }

    /// The class that the graph must be in once the vertices are deleted, if the claim is of that kind.
    #[doc(hidden)]
    pub fn property(&self) -> Option<&Property> {
        if let Statement::Is(property) = &self.statement { Some(property) } else { None }
    }

    /// What it asks of what is left of a graph on `count` vertices, as a solver can be asked it;
    /// `None` if that is not practical.
    #[doc(hidden)]
    pub fn demands(&self, count: usize, is_directed: bool) -> Option<Vec<Demand>> {
        match &self.statement {
            Statement::Is(property) => {
                let deleted: std::collections::HashSet<_> = self.vertices.iter().collect();
                property.demands(count - deleted.len(), is_directed)
            }
            Statement::Dominated => Some(vec![Demand::Near(self.vertices.clone(), 1)]),
            Statement::Within(depth) => Some(vec![Demand::Near(vec![self.root()], *depth)]),
        }
    }

    /// The claim in words, given the `label` of each vertex.
    pub(crate) fn in_words<'a>(&self, label: impl Fn(usize) -> Label<'a>) -> String {
        let names = |vertices: &[usize]| joined(vertices.iter().map(|&v| label(v)), ", ");
        let statement = match &self.statement {
            Statement::Is(property) => property.to_string(),
            Statement::Dominated => format!("dominated by {}", names(&self.vertices)),
            Statement::Within(depth) => {
                format!("within distance {depth} of {}", label(self.vertices[0]))
            }
        };
        let text = match self.deleted() {
            [] => statement,
            &[only] => format!("{statement} once {} is deleted", label(only)),
            several => format!("{statement} once {} are deleted", names(several)),
        };
        match self.on {
            Some(answer) => format!("{text} on every {answer}"),
            None => text,
        }
    }

    /// The claim that a user's gadget calls `name`: a property once `vertices` are deleted,
    /// `dominated` by them, or `within D` of the first once the others are deleted.
    #[doc(hidden)]
    pub fn named(name: &str, vertices: Vec<Vertex>) -> Result<Self, String> {
        let depth = name.strip_prefix("within ").and_then(|depth| depth.trim().parse().ok());
        let statement = match depth {
            Some(depth) if vertices.first().is_some_and(|root| !vertices[1..].contains(root)) => {
                Statement::Within(depth)
            }
            Some(_) => {
                return Err(format!(
                    "`{name}` needs a root, and then any other vertices to delete"
                ));
            }
            None if name == "dominated" => Statement::Dominated,
            None => Statement::Is(
                name.parse().map_err(|known| format!("{known}, dominated, within 3"))?,
            ),
        };
        Ok(Claim::new(statement, vertices))
    }

    /// What [`Claim::named`] takes, and the side that the claim is about.
    #[doc(hidden)]
    pub fn parts(&self) -> (String, &[usize], Option<Answer>) {
        let name = match &self.statement {
            Statement::Is(property) => property.name(),
            Statement::Dominated => "dominated".to_owned(),
            Statement::Within(depth) => format!("within {depth}"),
        };
        (name, &self.vertices, self.on)
    }

    pub(crate) fn renumber(&mut self, place: impl Fn(usize) -> usize) {
        for v in self.vertices.iter_mut() {
            *v = place(*v);
        }
    }
}
