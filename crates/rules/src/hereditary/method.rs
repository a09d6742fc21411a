//! For each problem with small witnesses, how a bound on its value carries over to every n.

use lowbound_graph::Problem;
use lowbound_logic::Bound::{self, AtLeast, AtMost};

const INFINITE: u64 = u64::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Method {
    /// If an induced subgraph meets the bound, so does the graph.
    Kept,
    /// If the graph misses the bound, so does an induced subgraph on this many vertices.
    Absent(u64),
    /// If it misses the bound, then by one path or cycle, perhaps of at most so many vertices.
    NoPath(Option<u64>),
    NoOddCycle,
    /// It meets the bound if any two vertices lie in an induced subgraph that does.
    Pairs,
    /// It meets the bound if something that the core alone names is as it should be.
    Named(Certificate),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Certificate {
    /// Two vertices that are at least so far apart.
    FarPair(u64),
    /// A set of vertices that edges of at most this weight leave.
    Cut(u64),
    /// A vertex that has all others within this distance.
    Centre(u64),
    /// For each vertex, another that is at least so far away.
    NoCentre(u64),
}

/// `None` for a bound that has no small witness.
pub(super) fn of(problem: &Problem, bound: Bound) -> Option<Method> {
    use Certificate::*;
    use Method::*;
    let pattern = problem.pattern().map_or(0, |pattern| pattern.vertex_count() as u64);
    let k = problem.k().unwrap_or(0) as u64;
    // One more than is allowed, of things that take so many vertices each.
    let excess = |most: u64, each: u64| Absent(most.saturating_add(1).saturating_mul(each));
    let finite = |level: u64| (level != INFINITE).then_some(level);
    Some(match (problem.kind(), bound) {
        ("subgraph" | "copies", AtMost(most)) => excess(most, pattern),
        ("triangles", AtMost(most)) => excess(most, 3),
        ("clique" | "independence", AtMost(most)) => excess(most, 1),
        ("cross-edges" | "matching", AtMost(most)) => excess(most, 2),
        // A least graph that needs c + 1 vertices for a cover has at most 2(c + 1) (Erdős and Gallai).
        ("cover-number", AtMost(most)) => excess(most, 2),
        ("vertex-cover", AtLeast(_)) => excess(k, 2),
        ("independent-set", AtLeast(_)) => Absent(2),
        ("short-path", AtMost(_)) => NoPath(Some(k.saturating_add(1))),
        ("distance" | "girth", AtLeast(least)) => NoPath(finite(least)),
        ("reachability" | "st-cut" | "feedback-vertex-set", AtMost(0))
        | ("acyclic", AtLeast(_)) => NoPath(None),
        ("degeneracy", AtMost(1)) => NoPath(None),
        ("bipartite", AtLeast(_)) | ("chromatic", AtMost(2)) => NoOddCycle,

        (
            "subgraph" | "copies" | "triangles" | "clique" | "independence" | "cross-edges",
            AtLeast(_),
        ) => Kept,
        ("matching" | "cover-number" | "short-path" | "reachability" | "st-cut", AtLeast(_)) => {
            Kept
        }
        ("feedback-vertex-set" | "chromatic" | "degeneracy" | "max-cut", AtLeast(_)) => Kept,
        ("vertex-cover" | "independent-set" | "distance" | "girth", AtMost(_)) => Kept,
        ("acyclic" | "bipartite" | "planar", AtMost(_)) => Kept,

        ("connectivity" | "strong-connectivity" | "min-cut", AtLeast(_)) => Pairs,
        ("diameter" | "directed-diameter", AtMost(_)) | ("components", AtMost(1)) => Pairs,
        ("components", AtLeast(1)) => Kept,

        ("connectivity", AtMost(_)) | ("components", AtLeast(2)) => Named(Cut(0)),
        ("diameter" | "radius", AtLeast(INFINITE)) => Named(Cut(0)),
        ("min-cut", AtMost(most)) => Named(Cut(most)),
        ("diameter" | "directed-diameter", AtLeast(least)) => Named(FarPair(least)),
        ("strong-connectivity", AtMost(_)) => Named(FarPair(INFINITE)),
        ("radius", AtMost(most)) => Named(Centre(most)),
        ("radius", AtLeast(least)) => Named(NoCentre(least)),
        _ => return None,
    })
}
