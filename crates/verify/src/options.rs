//! How to verify.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use lowbound_reductions::Input;

/// Which inputs to check.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Every input if that is quick, and otherwise a sample that is.
    #[default]
    Auto,
    /// This many seeded inputs, hits and misses alike.
    Sample(u64),
    /// Every input that meets the promise, one by one.
    Exhaustive,
    /// Every input that meets the promise, by a SAT solver.
    Prove,
    /// This input alone.
    Input(Input),
    /// Every input one by one, each with its own graph and the plain oracle. It is slow, and is
    /// there to check the other methods.
    #[doc(hidden)]
    ExhaustivePlain,
}

type Progress = dyn Fn(u64, u64) + Send + Sync;

/// A method, with its seed and allowances.
#[derive(Clone)]
pub struct Options {
    pub(crate) method: Method,
    pub(crate) seed: u64,
    pub(crate) timeout: Option<Duration>,
    pub(crate) effort: Option<u64>,
    pub(crate) certifies: bool,
    pub(crate) progress: Option<Arc<Progress>>,
}

impl Options {
    /// `method` with the default seed and no allowance to run out of.
    pub fn new(method: Method) -> Self {
        let seed = lowbound_graph::seed::DEFAULT;
        Options { method, seed, timeout: None, effort: None, certifies: false, progress: None }
    }

    /// Sets the seed of the samples.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Options { seed, ..self }
    }

    /// Gives up, undecided, after this long.
    #[must_use]
    pub fn timeout(self, timeout: Duration) -> Self {
        Options { timeout: Some(timeout), ..self }
    }

    /// Gives up on a side of a proof or on a side claim, undecided, after about this many steps.
    /// Unlike a timeout it gives the same verdict on every machine. A few million steps take a second.
    #[must_use]
    pub fn effort(self, steps: u64) -> Self {
        Options { effort: Some(steps), ..self }
    }

    /// Keeps a [`Certificate`](crate::Certificate) of each query that a proof makes.
    #[must_use]
    pub fn certify(self) -> Self {
        Options { certifies: true, ..self }
    }

    /// The same for one part of a larger job, which has its own method and shows no progress.
    #[doc(hidden)]
    #[must_use]
    pub fn part(&self, method: Method) -> Self {
        Options { method, progress: None, ..self.clone() }
    }

    /// The time and the steps that are allowed.
    #[doc(hidden)]
    pub fn allowed(&self) -> (Option<Duration>, u64) {
        (self.timeout, self.effort.unwrap_or(u64::MAX))
    }

    /// Calls `progress` with the inputs just checked and the number planned, from any thread.
    #[must_use]
    pub fn progress(self, progress: impl Fn(u64, u64) + Send + Sync + 'static) -> Self {
        Options { progress: Some(Arc::new(progress)), ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Options::new(Method::Auto)
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Stamps hash this text, and the `Debug` of an input's sets shows their addresses.
        let method = match &self.method {
            Method::Input(input) => format!("Input({})", serde_json::json!(input)),
            other => format!("{other:?}"),
        };
        f.debug_struct("Options")
            .field("method", &format_args!("{method}"))
            .field("seed", &self.seed)
            .field("timeout", &self.timeout)
            .finish_non_exhaustive()
    }
}
