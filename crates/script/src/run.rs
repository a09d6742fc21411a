//! One run of a script: what it has declared and built so far.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use lowbound_reductions::Settings;
use lowbound_reductions::user::Draft;

use crate::about::About;

/// A handle on the run. Each function that the script may call has its own.
#[derive(Clone)]
pub(crate) struct Run(Arc<Mutex<State>>);

pub(crate) struct State {
    pub(crate) settings: Settings,
    /// Whether the run is only to read `about`, and so stops at `gadget`.
    pub(crate) is_survey: bool,
    pub(crate) about: About,
    pub(crate) draft: Option<Draft>,
    /// Vertices and edges added so far.
    pub(crate) added: u64,
    pub(crate) printed: Vec<String>,
    /// Why the settings are outside the script's hypothesis, if it said so.
    pub(crate) refusal: Option<String>,
}

impl Run {
    pub(crate) fn new(settings: Settings, is_survey: bool) -> Run {
        Run(Arc::new(Mutex::new(State {
            settings,
            is_survey,
            about: About::default(),
            draft: None,
            added: 0,
            printed: Vec::new(),
            refusal: None,
        })))
    }

    pub(crate) fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
