//! The questions that can be asked of a graph. Each is one file here and one line in the list.

mod definition;
mod list;
mod prelude;
mod query;

use std::borrow::Cow;
use std::fmt;
use std::time::Instant;

pub use definition::Weighting;
use definition::{About, Definition, Evidence};
pub use query::Query;

use crate::solution::Clock;
use crate::text::{excerpt, joined, suggestion};
use crate::{BadWitness, Graph, Mark, Oracle, Pattern, Solution, Unsolved, Value, Witness};

list::problems! {
    diameter::Diameter = "The largest distance between two vertices; infinite if disconnected.",
    connectivity::Connectivity = "Whether the graph is connected.",
    clique::Clique = "The size of a largest clique.",
    triangles::Triangles = "The number of triangles.",
    matching::Matching = "The number of edges in a largest matching.",
    bipartite::Bipartite = "Whether the graph is bipartite.",
    subgraph::Subgraph(h: Pattern) = "Whether the graph contains a copy of the pattern.",
    induced_subgraph::InducedSubgraph(h: Pattern) = "Whether it contains an induced copy.",
    cross_edges::CrossEdges = "The number of ordered pairs in U × W that an edge or arc joins.",
    independent_set::IndependentSet = "Whether no edge joins two vertices marked U.",
    short_path::ShortPath(k: usize) = "Whether a path of at most so many edges leads from s to t.",
    vertex_cover::VertexCover(k: usize) = "Whether at most so many vertices touch every edge.",
    radius::Radius = "The least distance within which one vertex has all others.",
    distance::Distance = "The length of a shortest path from s to t, along any arcs.",
    directed_diameter::DirectedDiameter = "The largest distance along arcs.",
    components::Components = "The number of components.",
    reachability::Reachability = "Whether a path leads from s to t, along any arcs.",
    strong_connectivity::StrongConnectivity = "Whether arcs lead from every vertex to every other.",
    girth::Girth = "The number of edges in a shortest cycle, along any arcs.",
    acyclic::Acyclic = "Whether there is no cycle, along any arcs.",
    planar::Planar = "Whether the graph can be drawn with no crossing.",
    hamiltonian_path::HamiltonianPath = "Whether a path visits every vertex, along any arcs.",
    hamiltonian_cycle::HamiltonianCycle = "Whether a cycle visits every vertex, along any arcs.",
    max_cut::MaxCut = "The most weight that a split of the vertices in two can cut.",
    min_cut::MinCut = "The least weight whose removal disconnects the graph.",
    st_cut::StCut = "The least weight whose removal leaves no path from s to t.",
    mst::Mst = "The weight of a lightest spanning tree.",
    cover_number::CoverNumber = "The fewest vertices that touch every edge.",
    independence::Independence = "The most vertices of which no two are adjacent.",
    domination::Domination = "The fewest vertices such that every other is next to one.",
    feedback_vertex_set::FeedbackVertexSet = "The fewest vertices that meet every cycle.",
    chromatic::Chromatic = "The fewest colours with which no edge has both ends alike.",
    degeneracy::Degeneracy = "The largest minimum degree of a subgraph.",
    copies::Copies(h: Pattern) = "The number of subgraphs that are isomorphic to the pattern.",
    custom::Custom(oracle: Oracle) = "Whatever number a program of the user's gives.",
}

impl Problem {
    /// The exact answer on `graph`, however long it takes.
    ///
    /// # Panics
    /// If the problem is [`Problem::Custom`] and its program is missing or fails.
    /// [`Problem::solve_within`] returns that as an error.
    pub fn solve(&self, graph: &Graph) -> Solution {
        self.solve_within(graph, None).unwrap_or_else(|why| panic!("{why}"))
    }

    /// The exact answer on `graph`, unless `deadline` passes first.
    pub fn solve_within(
        &self,
        graph: &Graph,
        deadline: Option<Instant>,
    ) -> Result<Solution, Unsolved> {
        let graph = self.view(graph);
        self.ask(|definition| definition.solve(&graph, &Clock::until(deadline)))
    }

    /// The value on each component, for a problem that tells it beside an infinite value.
    #[doc(hidden)]
    pub fn by_component(
        &self,
        graph: &Graph,
        deadline: Option<Instant>,
    ) -> Result<Option<Vec<u64>>, Unsolved> {
        let graph = self.view(graph);
        self.ask(|definition| definition.by_component(&graph, &Clock::until(deadline)))
    }

    /// Checks, without any search, that the witness shows what the value says is there. A witness
    /// does not show that nothing better exists.
    pub fn confirm(&self, graph: &Graph, solution: &Solution) -> Result<(), BadWitness> {
        let is_shown = self.ask(|definition| {
            let Some(witness) = &solution.witness else {
                return definition.needs_no_witness(graph, solution.value);
            };
            let graph = &*self.view(graph);
            let evidence = Evidence { graph, level: solution.value.level(), witness };
            witness.lies_in(graph, self.pattern()) && definition.shows(&evidence)
        });
        if is_shown { Ok(()) } else { Err(BadWitness(self.describe(solution.value))) }
    }

    /// `graph` without its directions, unless the problem minds them. Two opposite arcs with
    /// weights are then parallel edges.
    fn view<'g>(&self, graph: &'g Graph) -> Cow<'g, Graph> {
        if self.minds_directions() || !graph.is_directed() {
            Cow::Borrowed(graph)
        } else if graph.is_weighted() && self.weighting() == Weighting::Capacities {
            let summed = Graph::weighted(graph.vertex_count(), false, graph.weighted_edges());
            Cow::Owned(summed.with_marks(graph.marks().iter().copied()))
        } else {
            graph.underlying()
        }
    }

    fn about(&self) -> About<'_> {
        self.ask(|definition| definition.about())
    }

    /// The problem's name on the command line and in JSON.
    pub fn kind(&self) -> &'static str {
        self.about().kind
    }

    /// Every [`kind`](Problem::kind), once.
    pub fn kinds() -> impl Iterator<Item = &'static str> {
        let mut kinds: Vec<_> = Problem::all(&Pattern::point(), 0).iter().map(Self::kind).collect();
        kinds.dedup();
        kinds.into_iter()
    }

    /// The problem with this [`kind`](Problem::kind). It must be given the pattern or the `k` that
    /// it takes, and refuses any other.
    pub fn named(
        kind: &str,
        pattern: Option<Pattern>,
        induced: bool,
        k: Option<usize>,
    ) -> Result<Problem, String> {
        let has_pattern = pattern.is_some();
        let mut namesakes = Problem::all(&pattern.unwrap_or_else(Pattern::point), k.unwrap_or(0));
        namesakes.retain(|problem| problem.kind() == kind);
        let Some(first) = namesakes.first() else {
            let known = joined(Problem::kinds(), ", ");
            let hint = suggestion(kind, Problem::kinds());
            return Err(format!("there is no problem `{}` among {known}{hint}", excerpt(kind)));
        };
        let takes_pattern = first.pattern().is_some();
        if takes_pattern && !has_pattern {
            return Err(format!("{kind} needs a pattern"));
        } else if !takes_pattern && (has_pattern || induced) {
            return Err(format!("{kind} takes no pattern, and cannot be induced"));
        }
        let problem = namesakes.into_iter().find(|problem| problem.is_induced() == induced);
        let problem = problem.ok_or_else(|| format!("{kind} cannot be induced"))?;
        match (problem.k(), k) {
            (Some(_), None) => Err(format!("{kind} needs its size k, as in --k 3")),
            (None, Some(_)) => Err(format!("{kind} takes no size k")),
            _ => Ok(problem),
        }
    }

    /// The most edges of a short path, or the most vertices of a cover.
    pub fn k(&self) -> Option<usize> {
        self.about().k
    }

    /// Whether the problem tells an arc from its reverse.
    pub fn minds_directions(&self) -> bool {
        self.about().minds_directions
    }

    /// For a problem that ignores directions, the one that asks the same along arcs, if any.
    pub fn directed_counterpart(&self) -> Option<Problem> {
        Problem::named(self.about().along_arcs?, None, false, None).ok()
    }

    /// What the weight of an edge means to the problem.
    pub fn weighting(&self) -> Weighting {
        self.about().weighting
    }

    /// The marks that the problem asks about.
    pub fn marks(&self) -> &'static [Mark] {
        self.about().marks
    }

    /// Whether marks can change the value. A custom problem asks for none and is shown all.
    pub fn reads_marks(&self) -> bool {
        self.about().reads_every_mark || !self.marks().is_empty()
    }

    /// The pattern that the problem looks for.
    pub fn pattern(&self) -> Option<&Pattern> {
        self.about().pattern
    }

    /// The user's program, if the problem is a custom one.
    pub fn oracle(&self) -> Option<&Oracle> {
        if let Problem::Custom(oracle) = self { Some(oracle) } else { None }
    }

    /// Whether the pattern must be induced.
    pub fn is_induced(&self) -> bool {
        self.about().is_induced
    }

    /// Whether the answer is a number rather than yes or no.
    pub fn is_numeric(&self) -> bool {
        self.about().answers.is_none()
    }

    /// The value whose [`Value::level`] is `level`.
    pub fn value_at(&self, level: u64) -> Value {
        if self.is_numeric() { Value::of_level(level) } else { Value::Bool(level > 0) }
    }

    /// `value` in words: `diameter 10`, `disconnected`, `no induced C4`.
    pub fn describe(&self, value: Value) -> String {
        self.ask(|definition| definition.describe(value))
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.ask(|definition| definition.name()))
    }
}

impl Witness {
    /// What the witness to `problem` is, in a few words.
    pub fn meaning(&self, problem: &Problem) -> &'static str {
        self.closed_set(problem)
            .unwrap_or_else(|| problem.ask(|definition| definition.meaning(self)))
    }

    /// What the key of a figure calls the highlight.
    #[doc(hidden)]
    pub fn legend(&self, problem: &Problem) -> String {
        match self.closed_set(problem) {
            Some(name) => name.to_owned(),
            None => problem.ask(|definition| definition.legend(self)),
        }
    }

    fn closed_set(&self, problem: &Problem) -> Option<&'static str> {
        let Witness::Component(_) = self else { return None };
        problem.about().closed_set
    }

    /// The edges that the witness to `problem` relies on.
    pub fn edges(&self, problem: &Problem) -> Vec<(usize, usize)> {
        self.edges_given(problem.pattern())
    }
}
