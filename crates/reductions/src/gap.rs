//! The values that a problem takes on hits and on misses.

use std::ops::{RangeFrom, RangeInclusive, RangeToInclusive};

use lowbound_graph::{Problem, Value};

use crate::Answer;

/// One side of a gap: a range of [`Value::level`]s. It is made from a Boolean, a number, or a range
/// such as `10..` (which includes infinity) or `..=9`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Side {
    /// The least level.
    pub min: u64,
    /// The greatest level; `u64::MAX` for no bound.
    pub max: u64,
}

impl Side {
    /// The levels from `min` to `max`.
    pub fn new(min: u64, max: u64) -> Self {
        Side { min, max }
    }

    /// Whether `value` is on this side.
    pub fn contains(self, value: Value) -> bool {
        (self.min..=self.max).contains(&value.level())
    }

    /// The side in words: `diameter ≥ 10`, `connected`.
    pub fn describe(self, problem: &Problem) -> String {
        match (self.min, self.max) {
            (min, max) if min == max || !problem.is_numeric() => {
                problem.describe(problem.value_at(min))
            }
            (min, u64::MAX) => format!("{problem} ≥ {min}"),
            (0, max) => format!("{problem} ≤ {max}"),
            (min, max) => format!("{problem} from {min} to {max}"),
        }
    }

    /// The side once it has moved up by `shift`. An open end stays open.
    pub(crate) fn shifted(self, shift: i64) -> Side {
        let moved =
            |level: u64| if level == u64::MAX { level } else { level.saturating_add_signed(shift) };
        Side::new(if self.min == 0 { 0 } else { moved(self.min) }, moved(self.max))
    }

    /// The side in words, once it has moved up by the number called `base`.
    pub(crate) fn describe_above(self, problem: &Problem, base: &str) -> String {
        let above = |k: u64| if k == 0 { base.to_owned() } else { format!("{base} + {k}") };
        match (self.min, self.max) {
            (u64::MAX, _) => problem.describe(Value::Infinite),
            (0, max) => format!("{problem} ≤ {}", above(max)),
            (min, u64::MAX) => format!("{problem} ≥ {}", above(min)),
            (min, max) if min == max => format!("{problem} = {}", above(min)),
            (min, max) => format!("{problem} from {} to {}", above(min), above(max)),
        }
    }
}

impl From<bool> for Side {
    fn from(yes: bool) -> Self {
        Side::new(yes.into(), yes.into())
    }
}

impl From<usize> for Side {
    fn from(exactly: usize) -> Self {
        (exactly..=exactly).into()
    }
}

impl From<RangeInclusive<usize>> for Side {
    fn from(range: RangeInclusive<usize>) -> Self {
        Side::new(*range.start() as u64, *range.end() as u64)
    }
}

impl From<RangeFrom<usize>> for Side {
    fn from(range: RangeFrom<usize>) -> Self {
        Side::new(range.start as u64, u64::MAX)
    }
}

impl From<RangeToInclusive<usize>> for Side {
    fn from(range: RangeToInclusive<usize>) -> Self {
        (0..=range.end).into()
    }
}

/// The two sides, which share no value, so that the value gives away the game's answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gap {
    /// The values on hits.
    pub hit: Side,
    /// The values on misses.
    pub miss: Side,
}

impl Gap {
    /// The gap between two sides, unless one is empty or they overlap.
    pub fn new(hit: Side, miss: Side) -> Option<Gap> {
        let apart = hit.max < miss.min || miss.max < hit.min;
        (apart && hit.min <= hit.max && miss.min <= miss.max).then_some(Gap { hit, miss })
    }

    /// `value` as it is held against a gap that has moved up by `shift`. A side that starts at 0
    /// has no lower end, so whatever lies below the shift counts as 0.
    pub fn unshifted(value: Value, shift: i64) -> Value {
        match value {
            Value::Number(number) => Value::Number(number.saturating_add_signed(-shift)),
            other => other,
        }
    }

    /// The values on inputs with this answer.
    pub fn side(self, answer: Answer) -> Side {
        if answer == Answer::Hit { self.hit } else { self.miss }
    }

    /// The answer whose values are the larger ones.
    pub fn upper(self) -> Answer {
        Answer::from_hit(self.hit.min > self.miss.max)
    }

    /// What a player concludes from `value`: the upper side's answer if the value is above the
    /// whole lower side, and otherwise the lower side's.
    pub fn read(self, value: Value) -> Answer {
        let lower = self.upper().opposite();
        if value.level() > self.side(lower).max { self.upper() } else { lower }
    }
}
