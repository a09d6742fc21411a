//! What a problem evaluates to.

use std::fmt;

use serde::{Serialize, Serializer};

/// The answer to a [`Problem`](crate::Problem). In JSON it is a Boolean, a number or null.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Value {
    /// The answer to a yes-or-no question.
    Bool(bool),
    /// A length or a count.
    Number(u64),
    /// The length of a path, cycle or tree that does not exist.
    Infinite,
}

impl Value {
    /// The number with this [level](Value::level).
    pub(crate) fn of_level(level: u64) -> Value {
        if level == u64::MAX { Value::Infinite } else { Value::Number(level) }
    }

    /// The value on one scale: no is 0, yes is 1 and infinity is `u64::MAX`.
    pub fn level(self) -> u64 {
        match self {
            Value::Bool(yes) => yes.into(),
            Value::Number(number) => number,
            Value::Infinite => u64::MAX,
        }
    }
}

impl From<bool> for Value {
    fn from(yes: bool) -> Self {
        Value::Bool(yes)
    }
}

impl From<usize> for Value {
    fn from(number: usize) -> Self {
        Value::Number(number as u64)
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Value::Bool(yes) => f.write_str(if *yes { "yes" } else { "no" }),
            Value::Number(number) => number.fmt(f),
            Value::Infinite => f.write_str("infinite"),
        }
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self {
            Value::Bool(yes) => serializer.serialize_bool(yes),
            Value::Number(number) => serializer.serialize_u64(number),
            Value::Infinite => serializer.serialize_none(),
        }
    }
}
