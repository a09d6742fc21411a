//! Seeded random graphs, for the easy cases that have no gadget.

use lowbound_graph::text::{excerpt, joined};
use lowbound_graph::{Graph, Pattern, Problem, Value};
use lowbound_reductions::Settings;

use crate::Error;

type Draw = fn(&Settings, bool, u64) -> Result<Drawn, Error>;

/// A distribution of graphs for every n, with a question to ask of them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Family {
    /// Its name on the command line.
    pub name: String,
    /// Its graphs, in a line.
    pub title: String,
    defaults: Settings,
    draw: Draw,
}

/// One graph of a [`Family`], with its question.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Drawn {
    /// The graph.
    pub graph: Graph,
    /// The question.
    pub problem: Problem,
    /// The answer, if the way in which the graph was made settles it. Otherwise an oracle is asked.
    pub known: Option<Value>,
}

impl Drawn {
    /// A graph, a question, and perhaps its answer.
    pub fn new(graph: Graph, problem: Problem, known: Option<Value>) -> Self {
        Drawn { graph, problem, known }
    }
}

impl Family {
    /// `draw(settings, side, seed)` gives a graph of `settings.n` vertices and the question. Trials
    /// alternate `side`, so that a family can show both answers.
    pub fn new(
        name: &str,
        title: &str,
        draw: fn(&Settings, bool, u64) -> Result<Drawn, Error>,
    ) -> Self {
        Family { name: name.to_owned(), title: title.to_owned(), defaults: Settings::new(64), draw }
    }

    /// Declares a parameter and its default.
    #[must_use]
    pub fn parameter(self, key: &str, default: impl ToString) -> Self {
        Family { defaults: self.defaults.with_param(key, default), ..self }
    }

    /// Declares that it takes a pattern, and its default.
    #[must_use]
    pub fn pattern(self, default: Pattern) -> Self {
        Family { defaults: self.defaults.with_pattern(default), ..self }
    }

    /// The default settings.
    pub fn settings(&self) -> Settings {
        self.defaults.clone()
    }

    /// One graph with its question.
    pub fn draw(&self, settings: &Settings, side: bool, seed: u64) -> Result<Drawn, Error> {
        (self.draw)(&self.completed(settings)?, side, seed).map_err(|error| error.about(&self.name))
    }

    /// `settings` with defaults for what is left out.
    pub(super) fn completed(&self, settings: &Settings) -> Result<Settings, Error> {
        let refuse = |why: String| Err(Error::NotApplicable(why).about(&self.name));
        let known = &self.defaults.params;
        if let Some(key) = settings.params.keys().find(|&key| !known.contains_key(key)) {
            let takes = if known.is_empty() { "none".into() } else { joined(known.keys(), ", ") };
            return refuse(format!("has no parameter `{}`; it takes {takes}", excerpt(key)));
        }
        if settings.pattern.is_some() && self.defaults.pattern.is_none() {
            return refuse("takes no pattern; leave out --pattern".into());
        }
        if settings.as_printed {
            return refuse("is in no paper; leave out --as-printed".into());
        }
        let mut completed = self.settings().with_n(settings.n);
        completed.params.extend(settings.params.clone());
        completed.pattern = settings.pattern.clone().or(completed.pattern);
        Ok(completed)
    }
}
