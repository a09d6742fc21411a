//! What an oracle gives back, and the clock that stops it.

use std::cell::Cell;
use std::time::Instant;

use lowbound_logic::{Allowance, Circuit, GaveUp, Solver};

use crate::{Value, Witness};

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

    /// Yes if there is a witness, and otherwise no.
    pub(crate) fn found(witness: Option<Witness>) -> Self {
        Solution::new(witness.is_some(), witness)
    }
}

/// Why an oracle gave no value.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unsolved {
    /// The deadline passed.
    #[error("the time ran out before the oracle had an answer")]
    OutOfTime,
    /// The user's own [`Oracle`](crate::Oracle) is missing or failed, in this way.
    #[error("{0}")]
    Oracle(String),
}

/// Steps between two looks at the time. A step takes a few nanoseconds.
const STRIDE: usize = 1 << 16;

/// The deadline of a search, cheap enough to ask at every step.
pub(crate) struct Clock {
    pub(crate) deadline: Option<Instant>,
    /// The steps since the last look at the time.
    steps: Cell<usize>,
    /// The looks that are left before the search is stopped, however early.
    looks: Cell<u64>,
}

impl Clock {
    pub(crate) fn until(deadline: Option<Instant>) -> Clock {
        Clock { deadline, steps: Cell::new(0), looks: Cell::new(u64::MAX) }
    }

    /// What `search` finds within about so many steps, which end at the same point on every machine.
    pub(crate) fn attempt<T>(
        &self,
        steps: u64,
        search: impl FnOnce(&Clock) -> Result<T, Unsolved>,
    ) -> Result<Option<T>, Unsolved> {
        let clock =
            Clock { looks: Cell::new(steps / STRIDE as u64), ..Clock::until(self.deadline) };
        match search(&clock) {
            Err(Unsolved::OutOfTime) if !self.allowance().is_late() => Ok(None),
            result => result.map(Some),
        }
    }

    /// Runs a search that has no deadline, and so cannot fail.
    pub(crate) fn unlimited<T>(search: impl FnOnce(&Clock) -> Result<T, Unsolved>) -> T {
        search(&Clock::until(None)).expect("only a deadline stops a search")
    }

    /// Counts about so many steps, and fails if the deadline has passed.
    #[inline]
    pub(crate) fn spend(&self, steps: usize) -> Result<(), Unsolved> {
        self.steps.set(self.steps.get() + steps);
        if self.steps.get() < STRIDE {
            return Ok(());
        }
        self.steps.set(0);
        self.looks.set(self.looks.get().checked_sub(1).ok_or(Unsolved::OutOfTime)?);
        if self.allowance().is_late() { Err(Unsolved::OutOfTime) } else { Ok(()) }
    }

    /// A SAT solver with so many variables, which nothing but the deadline stops.
    pub(crate) fn solver(&self, variables: usize) -> Solver {
        Solver::new(Circuit::new(variables), self.allowance())
    }

    fn allowance(&self) -> Allowance {
        Allowance { deadline: self.deadline, ..Allowance::UNLIMITED }
    }
}

/// Why the solver of a [`Clock`] gave up.
pub(crate) fn late(_: GaveUp) -> Unsolved {
    Unsolved::OutOfTime
}
