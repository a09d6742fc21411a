//! What the file of a problem has to say.

use lowbound_logic::{Bound, GaveUp, Solver};

use crate::solution::Clock;
use crate::symbolic::Union;
use crate::{Graph, Mark, Pattern, Solution, Unsolved, Value, Witness};

/// Everything that is particular to one problem.
///
/// Unless the problem minds directions, the graphs and unions that it is shown have none.
pub(crate) trait Definition<'a> {
    /// Its names, and what it reads.
    fn about(&self) -> About<'a>;

    /// What is asked, in words.
    fn name(&self) -> String {
        self.about().name.to_owned()
    }

    /// `value` in words.
    fn describe(&self, value: Value) -> String {
        match self.about().answers {
            Some(_) => self.about().answer(value).to_owned(),
            None => format!("{} {value}", self.name()),
        }
    }

    /// The oracle. A search that may take long spends its steps on `clock`.
    fn solve(&self, graph: &Graph, clock: &Clock) -> Result<Solution, Unsolved>;

    /// For a value that is infinite because the graph falls apart, the value on each component.
    fn by_component(&self, _graph: &Graph, _clock: &Clock) -> Result<Option<Vec<u64>>, Unsolved> {
        Ok(None)
    }

    /// Whether the witness shows its value, decided without any search.
    fn shows(&self, evidence: &Evidence<'_>) -> bool;

    /// Whether `value` says that something is absent, so that there is nothing to show.
    fn needs_no_witness(&self, _: &Graph, value: Value) -> bool {
        value.level() == 0 && !self.about().always_has_witness
    }

    /// What a witness is, in a few words, unless it is an [`About::closed_set`].
    fn meaning(&self, witness: &Witness) -> &'static str {
        witness.noun()
    }

    /// What the key of a figure calls the highlight of such a witness.
    fn legend(&self, witness: &Witness) -> String {
        witness.caption().unwrap_or(self.meaning(witness)).to_owned()
    }

    /// Adds clauses that every graph of `union` whose value is within `bound` can meet. The more
    /// other graphs they rule out, the less is left for [`Definition::refine`].
    fn pose(&self, _solver: &mut Solver, _union: &Union, _bound: Bound) -> Result<(), GaveUp> {
        Ok(())
    }

    /// Adds clauses of the same kind that rule out the graph of `stray`.
    fn refine(&self, solver: &mut Solver, union: &Union, stray: &Stray<'_>) -> Result<(), GaveUp> {
        self.exclude(solver, union, stray.graph)
    }

    /// Rules out `graph` alone, which always works and may take a round for every input.
    fn exclude(&self, solver: &mut Solver, union: &Union, graph: &Graph) -> Result<(), GaveUp> {
        union.exclude(solver, graph, self.about().weighting != Weighting::Ignored)
    }
}

/// What the weight of an edge means to a problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Weighting {
    /// Nothing.
    Ignored,
    /// A length or a price. Of parallel edges, only the lightest matters.
    Lengths,
    /// A capacity. Parallel edges add up.
    Capacities,
}

/// The plain facts about a problem.
#[derive(Clone, Copy)]
pub(crate) struct About<'a> {
    /// Its name on the command line and in JSON.
    pub(super) kind: &'static str,
    /// Its name in a sentence.
    pub(super) name: &'static str,
    /// Yes and no in words, unless the value is a number.
    pub(super) answers: Option<[&'static str; 2]>,
    pub(super) minds_directions: bool,
    /// The kind of the problem that asks the same along arcs.
    pub(super) along_arcs: Option<&'static str>,
    pub(super) weighting: Weighting,
    /// The marks without which the question is empty.
    pub(super) marks: &'static [Mark],
    /// Whether it also looks at any other marks that a graph has.
    pub(super) reads_every_mark: bool,
    /// Whether even 0 or no comes with a witness.
    pub(super) always_has_witness: bool,
    /// What a [`Witness::Component`] is here, if it is not a component of the undirected graph.
    pub(super) closed_set: Option<&'static str>,
    pub(super) pattern: Option<&'a Pattern>,
    pub(super) is_induced: bool,
    pub(super) k: Option<usize>,
}

impl About<'_> {
    /// A problem whose value is a number, and which reads nothing but the edges.
    pub(super) fn number(kind: &'static str, name: &'static str) -> Self {
        About {
            kind,
            name,
            answers: None,
            minds_directions: false,
            along_arcs: None,
            weighting: Weighting::Ignored,
            marks: &[],
            reads_every_mark: false,
            always_has_witness: false,
            closed_set: None,
            pattern: None,
            is_induced: false,
            k: None,
        }
    }

    /// The same for a question whose answers read `[yes, no]`.
    pub(super) fn question(
        kind: &'static str,
        name: &'static str,
        answers: [&'static str; 2],
    ) -> Self {
        About { answers: Some(answers), ..About::number(kind, name) }
    }

    /// The words for yes or for no.
    pub(super) fn answer(&self, value: Value) -> &'static str {
        let [yes, no] = self.answers.unwrap_or(["yes", "no"]);
        if value.level() > 0 { yes } else { no }
    }
}

/// A witness whose vertices are distinct and whose edges are in the graph.
pub(crate) struct Evidence<'a> {
    pub(super) graph: &'a Graph,
    /// The [level](Value::level) of the value that it is to show.
    pub(super) level: u64,
    pub(super) witness: &'a Witness,
}

/// A graph that the solver offered although its value is outside the bound.
pub(crate) struct Stray<'a> {
    pub(super) graph: &'a Graph,
    /// The oracle's witness to that value.
    pub(super) witness: &'a Witness,
    pub(super) bound: Bound,
}
