//! What a proof may spend, and why it stops undecided.

use std::time::Instant;

/// Gates in the formula of a proof.
pub const GATES: u64 = 5_000_000;

/// Why a proof stopped undecided.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GaveUp {
    /// The deadline passed.
    #[error("the time ran out before the proof ended; raise --timeout, or try a smaller gadget")]
    OutOfTime,
    /// The steps are used up.
    #[error("the proof did not end within its allowance")]
    OutOfSteps,
    /// The formula would have more than [`GATES`] gates.
    #[error("the proof needs more than {} million gates; lower --n", GATES / 1_000_000)]
    TooManyGates,
    /// Any other reason, in words.
    #[error("{0}")]
    Because(String),
}

/// What a proof may spend.
#[derive(Clone, Copy, Debug)]
pub struct Allowance {
    /// When to stop.
    pub deadline: Option<Instant>,
    /// The steps left. Unlike time, they run out at the same point on every machine.
    pub steps: u64,
}

impl Allowance {
    /// An allowance that never runs out.
    pub const UNLIMITED: Allowance = Allowance { deadline: None, steps: u64::MAX };

    /// Takes `steps` from what is left, and looks at the clock.
    pub fn spend(&mut self, steps: u64) -> Result<(), GaveUp> {
        if self.is_late() {
            return Err(GaveUp::OutOfTime);
        }
        self.steps = self.steps.checked_sub(steps).ok_or(GaveUp::OutOfSteps)?;
        Ok(())
    }

    /// Whether the deadline has passed.
    pub fn is_late(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}
