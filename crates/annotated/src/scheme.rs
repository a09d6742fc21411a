//! The schemes by name, and what each one answers.

use std::fmt;

use lowbound_graph::text::{counted, excerpt, joined, suggestion};
use lowbound_graph::{Mark, Pattern, Problem, Value};
use lowbound_reductions::{Answer, Gadget, Paper, Source};

use crate::error::{Error, refuse};

/// A problem with its prover and verifier. Edges count with their multiplicities.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scheme {
    /// The number of triangles.
    Triangles,
    /// The number of copies of a pattern.
    SubgraphCount(Pattern),
    /// The size of a largest matching.
    Matching,
    /// The number of ordered pairs (u, w) with u marked U, w marked W and an edge from u to w.
    CrossEdges,
    /// The number of edges between U and W, counting an edge inside both sets once.
    CrossEdgesUniq,
    /// Whether a path of at most this many edges leads from s to t, in one pass.
    KPath(usize),
    /// The distance from s to t, with a path.
    ShortestPath,
    /// [`Scheme::KPath`] in ⌈k/2⌉ passes, at a cost below n.
    KPathMultipass(usize),
    /// The number of edges inside U.
    InducedEdges,
    /// Whether no edge lies inside U.
    IndependentSet,
    /// Whether a path of at most three edges leads from s to t.
    ThreePath,
    /// The number of triangles, or directed 3-cycles, at the vertex marked s.
    RootedTriangles,
}

/// One row of the table of schemes.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct About {
    /// Its name on the command line.
    pub name: &'static str,
    /// Where it is in the paper.
    pub source: Source,
    /// What it answers.
    pub answers: &'static str,
    /// [proof, verifier's memory] in field elements, up to constants, where ts ≥ n.
    pub cost: &'static str,
}

const fn about(
    name: &'static str,
    result: &'static str,
    answers: &'static str,
    cost: &'static str,
) -> About {
    About { name, source: Paper::Chakrabarti.at(result), answers, cost }
}

const TABLE: [About; 12] = [
    about("triangles", "Theorem 4", "the number of triangles", "[t³, s²]"),
    about(
        "subgraph-count",
        "Theorem 5",
        "the number of copies of a pattern on k vertices",
        "[tᵏ, s²]",
    ),
    about("matching", "Theorem 6", "the size of a largest matching", "[t³ + n, s²]"),
    about("cross-edges", "Theorem 7", "the number of edges from U to W", "[t², s], 2 passes"),
    about(
        "cross-edges-uniq",
        "Theorem 7",
        "the same, counting an edge inside both sets once",
        "[t², s], 2 passes",
    ),
    about("k-path", "Theorem 8", "whether a path of at most k edges leads from s to t", "[kn, n]"),
    about("shortest-path", "Corollary 9", "the distance k from s to t, with a path", "[kn, n]"),
    about(
        "k-path-multipass",
        "Theorem 10",
        "whether a path of at most k edges leads from s to t",
        "[tᵏ⁻¹, s], ⌈k/2⌉ passes",
    ),
    about("induced-edges", "Corollary 11", "the number of edges inside U", "[t², s], 2 passes"),
    about("independent-set", "Corollary 11", "whether U is independent", "[t², s], 2 passes"),
    about(
        "3-path",
        "Corollary 11",
        "whether a path of at most 3 edges leads from s to t",
        "[t², s], 2 passes",
    ),
    about("rooted-triangles", "Corollary 11", "the number of triangles at s", "[t², s], 2 passes"),
];

impl Scheme {
    /// Every scheme, in the paper's order.
    pub fn table() -> &'static [About] {
        &TABLE
    }

    /// The scheme with this name. What it needs and is not given, it takes from `problem`, such as a
    /// gadget's. It refuses a pattern or a k that it has no use for.
    pub fn named(
        name: &str,
        pattern: Option<Pattern>,
        k: Option<usize>,
        problem: Option<&Problem>,
    ) -> Result<Scheme, Error> {
        let length = || match (k, problem) {
            (Some(k), _) | (_, Some(&Problem::ShortPath(k))) => Ok(k),
            _ => refuse(format!("{name} needs the most edges of the path; give --k K")),
        };
        let scheme = match name {
            "triangles" => Scheme::Triangles,
            "subgraph-count" => match pattern.as_ref().or(problem.and_then(Problem::pattern)) {
                Some(pattern) => Scheme::SubgraphCount(pattern.clone()),
                None => return refuse("subgraph-count needs a pattern; give --pattern H"),
            },
            "matching" => Scheme::Matching,
            "cross-edges" => Scheme::CrossEdges,
            "cross-edges-uniq" => Scheme::CrossEdgesUniq,
            "k-path" => Scheme::KPath(length()?),
            "shortest-path" => Scheme::ShortestPath,
            "k-path-multipass" => Scheme::KPathMultipass(length()?),
            "induced-edges" => Scheme::InducedEdges,
            "independent-set" => Scheme::IndependentSet,
            "3-path" => Scheme::ThreePath,
            "rooted-triangles" => Scheme::RootedTriangles,
            _ => {
                let known = TABLE.map(|about| about.name);
                let (name, hint, known) =
                    (excerpt(name), suggestion(name, known), joined(known, ", "));
                return refuse(format!("there is no scheme `{name}` among {known}{hint}"));
            }
        };
        if pattern.is_some() && !matches!(scheme, Scheme::SubgraphCount(_)) {
            return refuse(format!("{name} takes no pattern; subgraph-count does"));
        } else if k.is_some() && k != scheme.path_edges() {
            return refuse(format!("{name} takes no --k; k-path and k-path-multipass do"));
        }
        Ok(scheme)
    }

    /// Its row of the table.
    pub fn about(&self) -> &'static About {
        &TABLE[match self {
            Scheme::Triangles => 0,
            Scheme::SubgraphCount(_) => 1,
            Scheme::Matching => 2,
            Scheme::CrossEdges => 3,
            Scheme::CrossEdgesUniq => 4,
            Scheme::KPath(_) => 5,
            Scheme::ShortestPath => 6,
            Scheme::KPathMultipass(_) => 7,
            Scheme::InducedEdges => 8,
            Scheme::IndependentSet => 9,
            Scheme::ThreePath => 10,
            Scheme::RootedTriangles => 11,
        }]
    }

    /// The marks that it asks about.
    pub fn marks(&self) -> &'static [Mark] {
        match self {
            Scheme::Triangles | Scheme::SubgraphCount(_) | Scheme::Matching => &[],
            Scheme::CrossEdges | Scheme::CrossEdgesUniq => &[Mark::U, Mark::W],
            Scheme::InducedEdges | Scheme::IndependentSet => &[Mark::U],
            Scheme::RootedTriangles => &[Mark::Source],
            _ => &[Mark::Source, Mark::Target],
        }
    }

    /// Whether it takes a directed graph.
    pub fn takes_arcs(&self) -> bool {
        match self {
            Scheme::SubgraphCount(pattern) => pattern.is_directed(),
            _ => !matches!(self, Scheme::Triangles | Scheme::Matching | Scheme::CrossEdgesUniq),
        }
    }

    /// Whether it is one of the cross-edge family, which comes in each [`Form`](crate::Form).
    pub fn has_forms(&self) -> bool {
        use Scheme::*;
        matches!(
            self,
            CrossEdges
                | CrossEdgesUniq
                | InducedEdges
                | IndependentSet
                | ThreePath
                | RootedTriangles
        )
    }

    fn path_edges(&self) -> Option<usize> {
        match *self {
            Scheme::KPath(k) | Scheme::KPathMultipass(k) => Some(k),
            Scheme::ThreePath => Some(3),
            _ => None,
        }
    }

    /// What `value` says of the gadget's game, if this scheme solves the gadget's problem.
    pub fn answer(&self, gadget: &Gadget, value: Value) -> Option<Answer> {
        let level = value.level();
        let value = match (self, gadget.problem()) {
            (Scheme::Triangles, Problem::Triangles)
            | (Scheme::Matching, Problem::Matching)
            | (Scheme::CrossEdges, Problem::CrossEdges)
            | (Scheme::IndependentSet, Problem::IndependentSet) => value,
            (Scheme::InducedEdges, Problem::IndependentSet) => (level == 0).into(),
            (Scheme::ShortestPath, &Problem::ShortPath(k)) => (level <= k as u64).into(),
            (_, &Problem::ShortPath(k)) if self.path_edges() == Some(k) => value,
            (Scheme::Triangles, Problem::Subgraph(h)) if triangle().is_isomorphic_to(h) => {
                (level > 0).into()
            }
            (Scheme::SubgraphCount(own), Problem::Subgraph(h)) if own.is_isomorphic_to(h) => {
                (level > 0).into()
            }
            _ => return None,
        };
        Some(gadget.gap()?.read(value))
    }

    /// The problem whose witnesses it gives: a matching, or else a path from s to t.
    #[doc(hidden)]
    pub fn witnessed(&self) -> Problem {
        match self {
            Scheme::Matching => Problem::Matching,
            _ => Problem::ShortPath(usize::MAX),
        }
    }

    /// `value` in words: `10 triangles`, `U is independent`.
    pub fn describe(&self, value: Value) -> String {
        let number = |noun| counted(value.level(), noun);
        match self {
            Scheme::Triangles => number("triangle"),
            Scheme::SubgraphCount(pattern) => {
                format!("{} isomorphic to {pattern}", number("subgraph"))
            }
            Scheme::Matching => Problem::Matching.describe(value),
            Scheme::CrossEdges => format!("{} from U to W", number("edge")),
            Scheme::CrossEdgesUniq => format!("{} between U and W", number("distinct edge")),
            Scheme::ShortestPath if value == Value::Infinite => "no s–t path".to_owned(),
            Scheme::ShortestPath => format!("s–t distance {value}"),
            Scheme::InducedEdges => format!("{} inside U", number("edge")),
            Scheme::IndependentSet => Problem::IndependentSet.describe(value),
            Scheme::RootedTriangles => format!("{} at s", number("triangle")),
            _ => Problem::ShortPath(self.path_edges().unwrap_or(0)).describe(value),
        }
    }
}

pub(crate) fn triangle() -> Pattern {
    "K3".parse().expect("a valid pattern")
}

impl fmt::Display for Scheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.about().name)
    }
}
