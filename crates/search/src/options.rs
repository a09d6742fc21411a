//! What every search is told beside its goal.

use std::fmt;
use std::sync::Arc;
use std::time::{Duration, Instant};

type Progress = Arc<dyn Fn(&str) + Send + Sync>;

/// By default a search has no timeout, and calls its script `found.rhai`.
#[derive(Clone)]
pub struct Options {
    pub(crate) name: String,
    timeout: Option<Duration>,
    progress: Option<Progress>,
}

impl Default for Options {
    fn default() -> Self {
        Options { name: "found.rhai".to_owned(), timeout: None, progress: None }
    }
}

impl Options {
    /// The name of the script in its report.
    #[must_use]
    pub fn name(self, name: &str) -> Self {
        Options { name: name.to_owned(), ..self }
    }

    /// Stops after this long.
    #[must_use]
    pub fn timeout(self, timeout: Duration) -> Self {
        Options { timeout: Some(timeout), ..self }
    }

    /// Is told, in a few words, of each thing that is tried.
    #[must_use]
    pub fn progress(self, progress: impl Fn(&str) + Send + Sync + 'static) -> Self {
        Options { progress: Some(Arc::new(progress)), ..self }
    }

    /// The end of a search that starts now.
    pub(crate) fn deadline(&self) -> Option<Instant> {
        Instant::now().checked_add(self.timeout?)
    }

    pub(crate) fn tell(&self, what: &str) {
        if let Some(progress) = &self.progress {
            progress(what);
        }
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Options");
        fields.field("name", &self.name).field("timeout", &self.timeout).finish_non_exhaustive()
    }
}
