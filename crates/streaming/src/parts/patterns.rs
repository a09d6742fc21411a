//! Recognising the pattern of a problem, and reporting a copy of it.

use lowbound_graph::{Graph, Pattern, Problem, Solution, Witness};
use lowbound_protocol::{Error, Next, Public};

/// The pattern of a problem that asks whether there is a copy, and not how many there are.
pub(crate) fn sought_pattern(problem: &Problem) -> Option<&Pattern> {
    problem.pattern().filter(|_| !problem.is_numeric())
}

/// The same for a copy which need not be induced.
pub(crate) fn plain_pattern(problem: &Problem) -> Option<&Pattern> {
    sought_pattern(problem).filter(|_| !problem.is_induced())
}

/// The pattern, for an algorithm that is declared to solve subgraph problems only.
pub(crate) fn pattern(public: &Public) -> &Pattern {
    public.problem.pattern().expect("a subgraph problem")
}

/// Whether `problem` asks for a triangle, induced or not.
pub(crate) fn is_triangle(problem: &Problem) -> bool {
    let shape = |h: &Pattern| (h.is_directed(), h.vertex_count(), h.edge_count());
    sought_pattern(problem).is_some_and(|h| shape(h) == (false, 3, 3))
}

/// Whether `problem` asks for an induced copy of `shape`.
pub(crate) fn is_induced(problem: &Problem, shape: &Graph) -> bool {
    problem.is_induced() && sought_pattern(problem).is_some_and(|h| h.is_isomorphic_to(shape))
}

/// The path through `0..n` in order.
pub(crate) fn path(n: usize) -> Graph {
    Graph::undirected(n, (1..n).map(|v| (v - 1, v)))
}

/// The answer to a subgraph problem: yes with this copy, or no.
pub(crate) fn copy_found(copy: Option<Vec<usize>>) -> Result<Next, Error> {
    Ok(Next::Answer(Solution::new(copy.is_some(), copy.map(Witness::Copy))))
}

/// A copy of the pattern among `vertices`, on which the graph has the edges of `shape`.
pub(crate) fn copy_among(public: &Public, vertices: &[usize], shape: &Graph) -> Option<Vec<usize>> {
    let image = pattern(public).find_in(shape, public.problem.is_induced())?;
    Some(image.into_iter().map(|place| vertices[place]).collect())
}
