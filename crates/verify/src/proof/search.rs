//! One question to the solver: is there an input like this?

use std::sync::{Mutex, PoisonError};

use lowbound_graph::symbolic::{Query, Union};
use lowbound_graph::{Graph, Problem, Unsolved};
use lowbound_logic::{Allowance, Bound, Circuit, GaveUp, Solver};
use lowbound_reductions::{Answer, Input};

use crate::certificate::Certificate;
use crate::job::Job;
use crate::union::Wired;

/// An input that refutes a declaration, none if it is proved, or why the proof stopped.
pub(crate) type Outcome = Result<Option<Input>, GaveUp>;

/// Proves the declarations of one gadget.
pub(crate) struct Prover<'a> {
    pub(super) job: &'a Job<'a>,
    wired: Result<Wired<'a>, GaveUp>,
    certificates: Mutex<Vec<Certificate>>,
}

/// The inputs that a query is about, and what it may spend.
pub(super) struct Scope {
    /// What the files of its certificate are called.
    pub(super) name: String,
    pub(super) answer: Option<Answer>,
    pub(super) allowance: Allowance,
}

/// A bound that no instance should be within.
pub(super) struct Excess<'a> {
    pub(super) problem: &'a Problem,
    pub(super) union: &'a Union,
    /// Without one, any input will do.
    pub(super) bound: Option<Bound>,
    /// The graph of an input, as the union reads it.
    pub(super) graph: &'a (dyn Fn(&Input) -> Graph + Sync),
}

impl<'a> Prover<'a> {
    pub(crate) fn new(job: &'a Job<'a>) -> Self {
        let wired = Wired::new(job.gadget).map_err(GaveUp::from);
        Prover { job, wired, certificates: Mutex::default() }
    }

    pub(super) fn wired(&self) -> Result<Wired<'a>, GaveUp> {
        self.wired.clone()
    }

    pub(super) fn scope(&self, name: String, answer: Option<Answer>, steps: u64) -> Scope {
        let steps = self.job.options.effort.unwrap_or(steps);
        Scope { name, answer, allowance: Allowance { deadline: self.job.deadline, steps } }
    }

    /// A certificate for each query that had no solution, if they were asked for.
    pub(crate) fn into_certificates(self) -> Vec<Certificate> {
        let mut all = self.certificates.into_inner().unwrap_or_else(PoisonError::into_inner);
        all.sort_by(|a, b| a.name.cmp(&b.name));
        // A gap that is found by widening is proved several times over, and the last proof counts.
        all.reverse();
        all.dedup_by(|earlier, later| earlier.name == later.name);
        all.reverse();
        all
    }

    /// Looks for an input that meets what `pose` demands, which `what` puts in words. `examine`
    /// accepts each that the solver offers, or else rules it out.
    pub(super) fn search(
        &self,
        scope: &mut Scope,
        (suffix, what): (&str, String),
        circuit: &Circuit,
        pose: impl FnOnce(&mut Solver) -> Result<(), GaveUp>,
        mut examine: impl FnMut(&mut Solver, &Input) -> Result<bool, GaveUp>,
    ) -> Outcome {
        let start = if self.job.options.certifies { Solver::recording } else { Solver::new };
        let mut solver = start(circuit.clone(), scope.allowance);
        solver.reserve(circuit.node_count() - circuit.first_gate())?;
        let variables = self.job.gadget.game().variables();
        variables.require(&mut solver, scope.answer)?;
        pose(&mut solver)?;
        let mut refinements = 0;
        while solver.solve()? {
            let input = variables.read(|wire| solver.value(wire));
            let input = input.ok_or_else(|| bug("the solver broke the promise"))?;
            if examine(&mut solver, &input)? {
                return Ok(Some(input));
            }
            refinements += 1;
        }
        scope.allowance = *solver.allowance();
        if let Some(record) = solver.record() {
            let subject = scope.answer.map_or("input".to_owned(), |answer| answer.to_string());
            let name = format!("{}{suffix}", scope.name);
            let certificate =
                Certificate::new(name, format!("no {subject} {what}"), refinements, record);
            self.certificates.lock().unwrap_or_else(PoisonError::into_inner).push(certificate);
        }
        Ok(None)
    }

    /// [`Prover::search`] for an input whose value is within the bound, by the plain oracle.
    pub(super) fn search_excess(
        &self,
        scope: &mut Scope,
        words: (&str, String),
        circuit: &Circuit,
        excess: &Excess<'_>,
        restrict: impl FnOnce(&mut Solver) -> Result<(), GaveUp>,
    ) -> Outcome {
        let Excess { problem, union, bound, graph } = *excess;
        let query = bound.map(|bound| Query { problem, union, bound });
        let pose = |solver: &mut Solver| {
            restrict(solver)?;
            query.as_ref().map_or(Ok(()), |query| query.pose(solver))
        };
        self.search(scope, words, circuit, pose, |solver, input| {
            let Some(query) = &query else { return Ok(true) };
            let graph = graph(input);
            let solution = self.job.solve(problem, &graph).map_err(|why| match why {
                Unsolved::OutOfTime => GaveUp::OutOfTime,
                other => GaveUp::Because(other.to_string()),
            })?;
            let is_within = match query.bound {
                Bound::AtLeast(least) => solution.value.level() >= least,
                Bound::AtMost(most) => solution.value.level() <= most,
            };
            if !is_within {
                solver.allowance().spend((graph.vertex_count() + graph.edge_count()) as u64)?;
                query.refine(solver, &graph, solution.witness.as_ref())?;
            }
            Ok(is_within)
        })
    }
}

fn bug(what: &str) -> GaveUp {
    GaveUp::Because(format!("{what}; this is a bug in lowbound"))
}

/// The bounds that lie outside the levels from `min` to `max`, once those have moved up by `shift`.
/// Each comes with the end of its file's name, and with what it says of a graph.
pub(super) fn outside(
    problem: &Problem,
    (min, max): (u64, u64),
    shift: i64,
) -> Vec<(Option<Bound>, &'static str, String)> {
    let moved = |level: u64| {
        if level == u64::MAX { i128::from(level) } else { i128::from(level) + i128::from(shift) }
    };
    let level = |level: i128| level.clamp(0, u64::MAX.into()) as u64;
    let words = |sign: &str, level: u64| match problem.is_numeric() {
        true if level == u64::MAX - 1 => format!("has a finite {problem}"),
        true => format!("has {problem} {sign} {}", problem.value_at(level)),
        false => format!("gives \"{}\"", problem.describe(problem.value_at(level))),
    };
    let mut bounds = Vec::new();
    if min > 0 && moved(min) > 0 {
        let most = level(moved(min) - 1);
        bounds.push((Some(Bound::AtMost(most)), "-below", words("≤", most)));
    }
    if max < if problem.is_numeric() { u64::MAX } else { 1 } {
        let least = level(moved(max) + 1);
        bounds.push(((least > 0).then_some(Bound::AtLeast(least)), "-above", words("≥", least)));
    }
    bounds
}
