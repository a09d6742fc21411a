//! One space and one gap: solving, trying the solution on inputs, and solving again.

use std::sync::Arc;

use lowbound_logic::{Allowance, GaveUp};
use lowbound_rules::blueprint::{About, Sides};
use lowbound_verify::Verdict;

use super::case::Case;
use super::needs::Posed;
use super::puzzle::Puzzle;
use super::slot::Choice;
use super::space::{Space, TRIED_SIZES};
use crate::Finding;

/// The steps that go into verifying a solution, before it is verified without a limit.
const VERIFYING_STEPS: u64 = 20_000_000;
/// The largest n at which an input that refutes a solution is worth its clauses.
const LARGEST_CASE: usize = 12;
/// Solutions that can be neither used nor learnt from, after which an attempt ends.
const SETBACKS: usize = 3;

/// What is to be done with a solution.
pub(crate) struct Purpose<'a> {
    /// The name of its script.
    pub(crate) name: &'a str,
    pub(crate) about: About,
    /// Whether it may lose the edges and guards that it can do without.
    pub(crate) may_simplify: bool,
    /// Whether the sides of its gap may move further apart.
    pub(crate) may_widen: bool,
}

pub(crate) struct Found {
    pub(crate) choice: Choice,
    pub(crate) sides: Sides,
    /// Whether it claimed a bound that does not follow, and no longer does.
    pub(crate) has_lost_its_bound: bool,
    pub(crate) finding: Finding,
}

pub(crate) enum End {
    /// No choice works at every n.
    RuledOut,
    /// This one does, or else it is at least not refuted.
    Found(Box<Found>),
    /// The allowance ran out, or the result was no longer needed.
    Open,
}

impl End {
    pub(crate) fn is_proved(&self) -> bool {
        matches!(self, End::Found(found) if found.finding.is_proved())
    }
}

pub(crate) struct Attempt<'a> {
    space: &'a Space,
    puzzle: Puzzle,
    sides: Sides,
    is_needed: &'a dyn Fn() -> bool,
    posed: Vec<Posed>,
    /// The cases that verifying has turned up.
    late_cases: Vec<Arc<Case>>,
}

impl<'a> Attempt<'a> {
    pub(crate) fn new(
        space: &'a Space,
        puzzle: Puzzle,
        sides: Sides,
        is_needed: &'a dyn Fn() -> bool,
    ) -> Self {
        Attempt { space, puzzle, sides, is_needed, posed: Vec::new(), late_cases: Vec::new() }
    }

    /// Whether some choice works at so many sizes, from the least.
    pub(crate) fn works_at(mut self, sizes: usize) -> Result<bool, GaveUp> {
        Ok(self.next_choice(sizes)?.is_some())
    }

    pub(crate) fn run(mut self, purpose: &Purpose<'_>) -> End {
        let (mut fallback, mut setbacks) = (End::Open, 0);
        while setbacks < SETBACKS {
            let raw = match self.next_choice(TRIED_SIZES) {
                Ok(Some(choice)) => choice,
                Ok(None) if setbacks == 0 => return End::RuledOut,
                _ => break,
            };
            let choice = if purpose.may_simplify { self.simplified(&raw) } else { raw.clone() };
            let found = self.verified(choice, purpose);
            let report = found.as_ref().map(|found| &found.finding.report);
            let example =
                report.and_then(|report| Some((report.n, report.counterexample.as_ref()?)));
            if let Some((found, (n @ ..=LARGEST_CASE, example))) = found.as_ref().zip(example) {
                let case = self.space.layout(n).case(&example.inputs);
                if !self.is_met(&case, &found.choice) {
                    self.late_cases.push(case);
                    continue;
                }
            }
            match found.filter(|found| found.finding.report.verdict != Verdict::Refuted) {
                Some(found) if found.finding.is_proved() => return End::Found(found.into()),
                // A verification that the clock cut short says nothing of its candidate.
                _ if self.puzzle.solver.allowance().is_late() => break,
                Some(found) if matches!(fallback, End::Open) => fallback = End::Found(found.into()),
                _ => {}
            }
            self.puzzle.exclude(&raw);
            setbacks += 1;
        }
        fallback
    }

    /// A choice that meets every case of so many sizes, unless there is none.
    fn next_choice(&mut self, sizes: usize) -> Result<Option<Choice>, GaveUp> {
        while self.puzzle.solver.solve()? {
            if !(self.is_needed)() {
                return Err(GaveUp::OutOfSteps);
            }
            let choice = self.puzzle.choice();
            let mut has_missed = false;
            for posed in &self.posed {
                has_missed |= posed.refine(&mut self.puzzle.solver, &choice)?;
            }
            if has_missed {
                continue;
            }
            let Some(case) = self.failing_case(&choice, sizes) else { return Ok(Some(choice)) };
            if self.posed.iter().any(|posed| Arc::ptr_eq(&posed.case, &case)) {
                self.puzzle.exclude(&choice);
            } else {
                let posed = self.pose(case)?;
                self.posed.push(posed);
            }
        }
        Ok(None)
    }

    fn pose(&mut self, case: Arc<Case>) -> Result<Posed, GaveUp> {
        let side = self.sides.at(case.answer, case.n);
        Posed::new(&mut self.puzzle, case, &self.space.base.problem, side)
    }

    fn is_met(&self, case: &Case, choice: &Choice) -> bool {
        case.is_met(choice, &self.space.base.problem, self.sides)
    }

    fn failing_case(&self, choice: &Choice, sizes: usize) -> Option<Arc<Case>> {
        let mut cases = self.space.cases(sizes).chain(&self.late_cases);
        cases.find(|case| !self.is_met(case, choice)).cloned()
    }

    /// `choice` without the edges, and then the guards, that no case needs. A slot's first guard
    /// is the one that always holds.
    fn simplified(&self, choice: &Choice) -> Choice {
        let mut choice = choice.clone();
        loop {
            let before = choice.clone();
            for simpler in [None, Some(0)] {
                for slot in (0..choice.guards.len()).rev() {
                    let guard = choice.guards[slot];
                    choice.guards[slot] = guard.min(simpler);
                    if guard > simpler && self.failing_case(&choice, TRIED_SIZES).is_some() {
                        choice.guards[slot] = guard;
                    }
                }
            }
            if choice == before {
                return choice;
            }
        }
    }

    /// The script of `choice` with its report, unless it cannot even be built.
    fn verified(&mut self, choice: Choice, purpose: &Purpose<'_>) -> Option<Found> {
        let deadline = self.puzzle.solver.allowance().deadline;
        let verify = |sides: Sides, keeps_bound: bool, steps: u64| {
            let blueprint = self.space.blueprint(&choice, sides);
            let mut about = purpose.about.clone();
            about.bound = if keeps_bound { about.bound } else { String::new() };
            Finding::of(&blueprint, &about, purpose.name, Allowance { deadline, steps }).ok()
        };
        let mut finding = verify(self.sides, true, VERIFYING_STEPS)?;
        let mut refuted = finding.report.checks.iter().filter(|c| c.verdict == Verdict::Refuted);
        let keeps_bound = !refuted.any(|check| check.name == "bound");
        let mut sides = self.sides;
        let is_partial = finding.report.checks.iter().any(|check| check.detail.is_some());
        if !keeps_bound || is_partial && finding.report.verdict != Verdict::Refuted {
            // Without a limit on its steps, verifying also hunts for a failure at large sizes.
            finding = verify(sides, keeps_bound, u64::MAX)?;
        }
        if purpose.may_widen && finding.is_proved() && self.space.base.problem.is_numeric() {
            let wider = Some(self.space.widened(&choice, sides)).filter(|&wider| wider != sides);
            let other = wider.and_then(|wider| verify(wider, keeps_bound, u64::MAX));
            (sides, finding) =
                wider.zip(other.filter(Finding::is_proved)).unwrap_or((sides, finding));
        }
        Some(Found { choice, sides, has_lost_its_bound: !keeps_bound, finding })
    }
}
