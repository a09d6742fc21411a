//! Why text is not a graph.

use crate::limits::TooLarge;
use crate::text::excerpt;

/// Why text is not a graph.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{}{cause}", .file.as_ref().map_or(String::new(), |file| format!("{file}: ")), .line.map_or(String::new(), |line| format!("line {line}: ")))]
pub struct ReadError {
    file: Option<String>,
    line: Option<usize>,
    cause: String,
}

impl ReadError {
    pub(super) fn new(cause: impl ToString) -> Self {
        ReadError { file: None, line: None, cause: cause.to_string() }
    }

    pub(super) fn at(line: usize, cause: impl ToString) -> Self {
        ReadError::new(cause).on_line(line)
    }

    pub(super) fn on_line(self, line: usize) -> Self {
        ReadError { line: Some(line), ..self }
    }

    /// Says which edge is at fault, where a format has no lines to count.
    pub(super) fn about_edge(self, u: &str, v: &str) -> Self {
        let cause = format!("from `{}` to `{}`: {}", excerpt(u), excerpt(v), self.cause);
        ReadError { cause, ..self }
    }

    pub(super) fn in_file(self, file: Option<String>) -> Self {
        ReadError { file, ..self }
    }
}

impl From<TooLarge> for ReadError {
    fn from(limit: TooLarge) -> Self {
        ReadError::new(limit)
    }
}
