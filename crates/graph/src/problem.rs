//! The questions that can be asked of a graph.

use std::fmt;

use crate::text::{excerpt, joined, suggestion};
use crate::{BadWitness, Graph, Mark, Pattern, Value, Witness, oracle, witness};

/// A question about a graph. Directions count in `Subgraph` with a directed pattern, in
/// `CrossEdges` and in `ShortPath`; the other problems ignore them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Problem {
    /// The largest distance between two vertices; infinite if the graph is disconnected.
    Diameter,
    /// Whether the graph is connected.
    Connectivity,
    /// The size of a largest clique.
    Clique,
    /// The number of triangles.
    Triangles,
    /// The number of edges in a largest matching.
    Matching,
    /// Whether the graph is bipartite.
    Bipartite,
    /// Whether the graph contains a copy of the pattern.
    Subgraph(Pattern),
    /// Whether the graph contains an induced copy of the pattern.
    InducedSubgraph(Pattern),
    /// The number of ordered pairs (u, w) with u marked U, w marked W and an edge from u to w.
    CrossEdges,
    /// Whether no edge joins two vertices marked U.
    IndependentSet,
    /// Whether a path of at most this many edges leads from a vertex marked s to one marked t.
    ShortPath(usize),
    /// Whether at most this many vertices touch every edge.
    VertexCover(usize),
}

/// A problem's value, with evidence for it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The answer.
    pub value: Value,
    /// Evidence, unless the answer is that something is absent.
    pub witness: Option<Witness>,
}

impl Solution {
    /// A value with its evidence.
    pub fn new(value: impl Into<Value>, witness: Option<Witness>) -> Self {
        Solution { value: value.into(), witness }
    }
}

impl Problem {
    /// The exact answer on `graph`.
    pub fn solve(&self, graph: &Graph) -> Solution {
        let found = |witness: Option<Witness>| Solution::new(witness.is_some(), witness);
        match self {
            Problem::Diameter => oracle::diameter(&graph.underlying()),
            Problem::Connectivity => oracle::connectivity(&graph.underlying()),
            Problem::Clique => oracle::clique(&graph.underlying()),
            Problem::Triangles => oracle::triangles(&graph.underlying()),
            Problem::Matching => oracle::matching(&graph.underlying()),
            Problem::Bipartite => oracle::bipartite(&graph.underlying()),
            Problem::Subgraph(pattern) => found(pattern.find_in(graph, false).map(Witness::Copy)),
            Problem::InducedSubgraph(pattern) => {
                found(pattern.find_in(graph, true).map(Witness::Copy))
            }
            Problem::VertexCover(k) => {
                found(oracle::vertex_cover(&graph.underlying(), *k).map(Witness::Cover))
            }
            Problem::CrossEdges => oracle::cross_edges(graph),
            Problem::IndependentSet => oracle::independent_set(graph),
            Problem::ShortPath(edges) => {
                found(oracle::short_path(graph, *edges).map(Witness::Path))
            }
        }
    }

    /// Checks, without any search, that the witness shows what the value says is there. A witness
    /// does not show that nothing larger exists.
    pub fn confirm(&self, graph: &Graph, solution: &Solution) -> Result<(), BadWitness> {
        witness::confirm(self, graph, solution)
    }

    /// The problem's name on the command line and in JSON.
    pub fn kind(&self) -> &'static str {
        match self {
            Problem::Diameter => "diameter",
            Problem::Connectivity => "connectivity",
            Problem::Clique => "clique",
            Problem::Triangles => "triangles",
            Problem::Matching => "matching",
            Problem::Bipartite => "bipartite",
            Problem::Subgraph(_) | Problem::InducedSubgraph(_) => "subgraph",
            Problem::CrossEdges => "cross-edges",
            Problem::IndependentSet => "independent-set",
            Problem::ShortPath(_) => "short-path",
            Problem::VertexCover(_) => "vertex-cover",
        }
    }

    /// The problem with this [`kind`](Problem::kind). `subgraph` takes the pattern, `short-path`
    /// and `vertex-cover` take `k`, and any other problem refuses them.
    pub fn named(
        kind: &str,
        pattern: Option<Pattern>,
        induced: bool,
        k: Option<usize>,
    ) -> Result<Problem, String> {
        use Problem::*;
        let size = k.unwrap_or(0);
        let others = [
            Diameter,
            Connectivity,
            Clique,
            Triangles,
            Matching,
            Bipartite,
            CrossEdges,
            IndependentSet,
            ShortPath(size),
            VertexCover(size),
        ];
        let problem = match (pattern, others.iter().find(|problem| problem.kind() == kind)) {
            (Some(pattern), _) if kind == "subgraph" && induced => InducedSubgraph(pattern),
            (Some(pattern), _) if kind == "subgraph" => Subgraph(pattern),
            (None, _) if kind == "subgraph" => return Err("subgraph needs a pattern".to_owned()),
            (None, Some(problem)) if !induced => problem.clone(),
            (_, Some(_)) => return Err(format!("{kind} takes no pattern, and cannot be induced")),
            (_, None) => {
                let known = || others.iter().map(Problem::kind).chain(["subgraph"]);
                let (kind, hint) = (excerpt(kind), suggestion(kind, known()));
                return Err(format!(
                    "there is no problem `{kind}` among {}{hint}",
                    joined(known(), ", ")
                ));
            }
        };
        match (problem.k(), k) {
            (Some(_), None) => Err(format!("{kind} needs its size k, as in --k 3")),
            (None, Some(_)) => Err(format!("{kind} takes no size k")),
            _ => Ok(problem),
        }
    }

    /// The most edges of a short path, or the most vertices of a cover.
    pub fn k(&self) -> Option<usize> {
        match self {
            Problem::ShortPath(k) | Problem::VertexCover(k) => Some(*k),
            _ => None,
        }
    }

    /// Whether the problem tells an arc from its reverse.
    pub fn minds_directions(&self) -> bool {
        matches!(self, Problem::CrossEdges | Problem::ShortPath(_))
            || self.pattern().is_some_and(|pattern| pattern.is_directed())
    }

    /// The marks that the problem asks about.
    pub fn marks(&self) -> &'static [Mark] {
        match self {
            Problem::CrossEdges => &[Mark::U, Mark::W],
            Problem::IndependentSet => &[Mark::U],
            Problem::ShortPath(_) => &[Mark::Source, Mark::Target],
            _ => &[],
        }
    }

    /// The pattern of a subgraph problem.
    pub fn pattern(&self) -> Option<&Pattern> {
        match self {
            Problem::Subgraph(pattern) | Problem::InducedSubgraph(pattern) => Some(pattern),
            _ => None,
        }
    }

    /// Whether the pattern must be induced.
    pub fn is_induced(&self) -> bool {
        matches!(self, Problem::InducedSubgraph(_))
    }

    /// Whether the answer is a number rather than yes or no.
    pub fn is_numeric(&self) -> bool {
        use Problem::*;
        matches!(self, Diameter | Clique | Triangles | Matching | CrossEdges)
    }

    /// The value whose [`Value::level`] is `level`.
    pub fn value_at(&self, level: u64) -> Value {
        match level {
            _ if !self.is_numeric() => Value::Bool(level > 0),
            u64::MAX => Value::Infinite,
            _ => Value::Number(level),
        }
    }

    /// `value` in words: `diameter 10`, `disconnected`, `no induced C4`.
    pub fn describe(&self, value: Value) -> String {
        let pick = |yes: &str, no: &str| if value.level() > 0 { yes } else { no }.to_owned();
        match self {
            Problem::Connectivity => pick("connected", "disconnected"),
            Problem::Bipartite => pick("bipartite", "not bipartite"),
            Problem::Subgraph(h) => format!("{} {h}", pick("contains", "no")),
            Problem::InducedSubgraph(h) => format!("{} induced {h}", pick("contains an", "no")),
            Problem::IndependentSet => pick("U is independent", "U is not independent"),
            Problem::ShortPath(k) => format!("{} s–t path of at most {k} edges", pick("an", "no")),
            Problem::VertexCover(_) => format!("{} {self}", pick("a", "no")),
            _ => format!("{self} {value}"),
        }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Problem::Clique => f.write_str("clique number"),
            Problem::Triangles => f.write_str("triangle count"),
            Problem::Matching => f.write_str("matching number"),
            Problem::Bipartite => f.write_str("bipartiteness"),
            Problem::Subgraph(h) => write!(f, "subgraph {h}"),
            Problem::InducedSubgraph(h) => write!(f, "induced subgraph {h}"),
            Problem::CrossEdges => f.write_str("cross-edge count"),
            Problem::IndependentSet => f.write_str("independence of U"),
            Problem::ShortPath(k) => write!(f, "s–t path of at most {k} edges"),
            Problem::VertexCover(k) => write!(f, "vertex cover of size at most {k}"),
            _ => f.write_str(self.kind()),
        }
    }
}
