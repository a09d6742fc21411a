//! A gadget under verification, and the evaluation of its declarations on a set of inputs.

use std::sync::OnceLock;
use std::time::Instant;

use lowbound_graph::limits::check;
use lowbound_graph::{Graph, Problem, Solution, Unsolved, Value};
use lowbound_reductions::{Answer, Gadget, Gap, Input};

use crate::inputs::Inputs;
use crate::lanes::{self, Engine};
use crate::scan::{Tally, scan};
use crate::test::Test;
use crate::{Error, Method, Options, limits};

pub(crate) struct Job<'a> {
    pub(crate) gadget: &'a Gadget,
    pub(crate) options: &'a Options,
    pub(crate) deadline: Option<Instant>,
    /// How the user's oracle first failed. That ends the job, whichever thread meets it.
    failure: OnceLock<String>,
}

impl<'a> Job<'a> {
    pub(crate) fn new(gadget: &'a Gadget, options: &'a Options) -> Self {
        let deadline = options.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        Job { gadget, options, deadline, failure: OnceLock::new() }
    }

    /// Refuses to go on if the user's oracle has failed.
    pub(crate) fn check_oracle(&self) -> Result<(), Error> {
        self.failure.get().map_or(Ok(()), |why| Err(Error::Oracle(why.clone())))
    }

    pub(crate) fn is_late(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }

    /// The plain oracle's solution, with its witness confirmed.
    pub(crate) fn solve(&self, problem: &Problem, graph: &Graph) -> Result<Solution, Unsolved> {
        self.solve_by(problem, graph, self.deadline)
    }

    fn solve_by(
        &self,
        problem: &Problem,
        graph: &Graph,
        deadline: Option<Instant>,
    ) -> Result<Solution, Unsolved> {
        if let Some(why) = self.failure.get() {
            return Err(Unsolved::Oracle(why.clone()));
        }
        let solution = problem.solve_within(graph, deadline);
        match &solution {
            Ok(solution) => assert_eq!(
                problem.confirm(graph, solution),
                Ok(()),
                "an oracle of lowbound is wrong"
            ),
            Err(Unsolved::OutOfTime) => {}
            Err(why) => drop(self.failure.set(why.to_string())),
        }
        solution
    }

    /// The problem's value on the graph for `input`, however late it is; none if the oracle fails.
    pub(crate) fn measure(&self, input: &Input) -> Option<Value> {
        let solution = self.solve_by(self.gadget.problem(), &self.gadget.instance(input), None);
        Some(solution.ok()?.value)
    }

    /// What is wrong on `input` by this test, if anything is.
    pub(crate) fn fault(&self, test: Test, gap: Option<Gap>, input: &Input) -> Option<String> {
        match test {
            Test::Side(answer) if answer == input.answer() => {
                crate::test::gap_fault_at(self.gadget, gap?, input, self.measure(input)?)
            }
            _ => test.graph_fault(self.gadget, input, &self.gadget.instance(input)),
        }
    }

    /// The problem's value on each input until `deadline`, held against `gap`. Lanes do it where
    /// they can.
    pub(crate) fn values(
        &self,
        inputs: &Inputs,
        gap: Option<Gap>,
        deadline: Option<Instant>,
    ) -> Result<Tally, Error> {
        let gadget = self.gadget;
        let count = inputs.count();
        let worthwhile =
            count >= lanes::WORTHWHILE && self.options.method != Method::ExhaustivePlain;
        let engine = worthwhile.then(|| Engine::new(gadget, inputs)).flatten();
        let limit = if engine.is_some() { limits::INPUTS } else { limits::PLAIN_INPUTS };
        check("inputs", count, limit, "use --prove, fewer --trials or a smaller --n")?;
        let advance = |step| {
            if let Some(progress) = &self.options.progress {
                progress(step, count);
            }
        };
        let goes_on =
            || self.failure.get().is_none() && deadline.is_none_or(|end| Instant::now() < end);
        if let Some(engine) = engine {
            let batch = |scratch: &mut _, number, tally: &mut Tally| {
                let before = tally.checked;
                engine.run(scratch, inputs, number, gap, tally);
                advance(tally.checked - before);
            };
            return Ok(scan(count.div_ceil(lanes::WIDTH), 1, goes_on, || engine.scratch(), batch));
        }
        let one = |(): &mut (), number, tally: &mut Tally| {
            let input = inputs.get(number);
            let Ok(solution) = self.solve_by(gadget.problem(), &gadget.instance(&input), deadline)
            else {
                return;
            };
            let answer = input.answer();
            let value = gadget.unshifted(solution.value, &input);
            tally.checked += 1;
            tally.hits += u64::from(answer == Answer::Hit);
            tally.seen.insert(answer, value);
            if gap.is_some_and(|gap| !gap.side(answer).contains(value)) {
                tally.failures.entry(Test::Side(answer)).or_insert(input);
            }
            advance(1);
        };
        let tally = scan(count, 64, goes_on, || (), one);
        self.check_oracle().map(|()| tally)
    }

    /// These tests, none of which is a side of the gap, on the graph of each input.
    pub(crate) fn claims(&self, tests: &[Test], inputs: &Inputs) -> Tally {
        let count = if tests.is_empty() { 0 } else { inputs.count() };
        let one = |(): &mut (), number, tally: &mut Tally| {
            let input = inputs.get(number);
            let graph = self.gadget.instance(&input);
            tally.checked += 1;
            for &test in tests {
                if test.graph_fault(self.gadget, &input, &graph).is_some() {
                    tally.failures.entry(test).or_insert_with(|| input.clone());
                }
            }
        };
        scan(count, 64, || !self.is_late(), || (), one)
    }
}
