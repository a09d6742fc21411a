//! An algorithm with its name and what is declared about it.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use lowbound_graph::text::{excerpt, joined, shell_word};
use lowbound_graph::{Extras, Graph, Model, Problem, seed};
use lowbound_reductions::Source;

use crate::turn::{Native, Play};
use crate::{Algorithm, Bits, Error, Names, Options, Public};

type Keeps = fn(&Graph, &Public) -> Result<(), String>;
type InWords = fn(&Public, &Bits, &dyn Names) -> Option<String>;

/// A streaming algorithm that is ready to run, with what is declared about it. It prints as the
/// command line names it: `NAME` or `NAME:KEY=VALUE:KEY=VALUE`.
#[derive(Clone)]
#[non_exhaustive]
pub struct Declaration {
    /// Its name on the command line.
    pub name: String,
    /// What it does, in a line.
    pub title: String,
    /// The problems that it solves, for people.
    pub problem: String,
    /// The weakest stream model in which it works, and the one in which it is run.
    pub model: Model,
    /// What it can take beyond each edge once. It is refused a stream with anything else.
    pub takes: Extras,
    /// Its number of passes, for people.
    pub passes: String,
    /// Whether it spends the passes that it is allowed on saving space.
    pub trades_passes: bool,
    /// Its claimed space in bits, for people.
    pub space: String,
    /// What it must be promised about the graph.
    pub promise: Option<String>,
    /// The result that it comes from.
    pub source: Option<Source>,
    /// Whether its answer depends on the seed.
    pub randomised: bool,
    /// Whether it is told which pairs carry a gadget's input, and so solves that family only.
    pub one_family: bool,
    /// Whether its tables or passes are so many that the report leaves it out of its own sweeps.
    #[doc(hidden)]
    pub slow: bool,
    /// The vertex set that it is given, if any.
    pub hint: Option<Hint>,
    /// The parameters that it takes, each with its meaning.
    pub parameters: Vec<(String, String)>,
    pub(crate) params: BTreeMap<String, String>,
    pub(crate) play: Arc<dyn Play>,
    pub(crate) in_words: InWords,
    pub(crate) external: bool,
    pub(crate) counts_edges: bool,
    lossy: bool,
    solves: fn(&Problem) -> bool,
    pub(crate) keeps: Option<Keeps>,
}

/// A vertex set that an algorithm is given for free, such as a vertex cover.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Hint {
    /// The parameter that gives it, as in `cover=1+4+5`.
    pub key: &'static str,
    /// What it is: `vertex cover`.
    pub meaning: &'static str,
    pub(crate) find: fn(&Graph, &Graph) -> Vec<usize>,
}

impl Hint {
    /// When the parameter is left out, the set is `find(certain, possible)`. It must be valid for
    /// the first graph joined with any part of the second, so that it says nothing of an input.
    pub const fn new(
        key: &'static str,
        meaning: &'static str,
        find: fn(&Graph, &Graph) -> Vec<usize>,
    ) -> Self {
        Hint { key, meaning, find }
    }
}

impl Declaration {
    /// A deterministic one-pass algorithm for any problem under edge arrival.
    pub fn of<A: Algorithm + 'static>(name: &str, title: &str) -> Self {
        let in_words: InWords = |public, bits, names| {
            let mut memory = A::start(public).ok()?;
            bits.decode(|message| memory.decode(public, message)).ok()?;
            memory.in_words(names)
        };
        Declaration { in_words, ..Self::playing(name, title, Arc::new(Native::<A>::new())) }
    }

    pub(crate) fn playing(name: &str, title: &str, play: Arc<dyn Play>) -> Self {
        Declaration {
            name: name.to_owned(),
            title: title.to_owned(),
            problem: "any problem".to_owned(),
            model: Model::EdgeArrival,
            takes: Extras::default(),
            passes: "1".to_owned(),
            trades_passes: false,
            space: String::new(),
            promise: None,
            source: None,
            randomised: false,
            one_family: false,
            slow: false,
            hint: None,
            parameters: Vec::new(),
            params: BTreeMap::new(),
            play,
            in_words: |_, _, _| None,
            external: false,
            counts_edges: false,
            lossy: false,
            solves: |_| true,
            keeps: None,
        }
    }

    /// Declares the problems that it solves, in words and as a test.
    #[must_use]
    pub fn solves(self, problem: &str, solves: fn(&Problem) -> bool) -> Self {
        Declaration { problem: problem.to_owned(), solves, ..self }
    }

    /// Whether `problem` is among those that it solves.
    pub fn can_solve(&self, problem: &Problem) -> bool {
        (self.solves)(problem)
    }

    /// Declares the stream model that it needs.
    #[must_use]
    pub fn model(self, model: Model) -> Self {
        Declaration { model, ..self }
    }

    /// Declares that it can take these extras, and so reads [`Item::Change`](lowbound_graph::Item).
    #[must_use]
    pub fn takes(self, takes: Extras) -> Self {
        Declaration { takes, ..self }
    }

    /// Declares its number of passes, such as `O(log n)`.
    #[must_use]
    pub fn passes(self, passes: &str) -> Self {
        Declaration { passes: passes.to_owned(), ..self }
    }

    /// Declares that it takes any number p of passes, and less space with more of them.
    #[must_use]
    pub fn trades_passes(self) -> Self {
        Declaration { trades_passes: true, ..self.passes("p") }
    }

    /// Declares its space, such as `O(n log n)`.
    #[must_use]
    pub fn space(self, space: &str) -> Self {
        Declaration { space: space.to_owned(), ..self }
    }

    /// Declares a promise. Before each run `keeps` checks it on the whole graph, out of the
    /// algorithm's sight, and says what is wrong.
    #[must_use]
    pub fn promise(self, promise: &str, keeps: fn(&Graph, &Public) -> Result<(), String>) -> Self {
        Declaration { promise: Some(promise.to_owned()), keeps: Some(keeps), ..self }
    }

    /// Declares the result that it comes from.
    #[must_use]
    pub fn source(self, source: Source) -> Self {
        Declaration { source: Some(source), ..self }
    }

    /// Declares that its answer depends on the seed.
    #[must_use]
    pub fn randomised(self) -> Self {
        Declaration { randomised: true, ..self }
    }

    /// Declares that it drops what does not fit its budget, and answers all the same.
    #[must_use]
    pub fn lossy(self) -> Self {
        Declaration { lossy: true, ..self }
    }

    /// Declares that it goes wrong if an edge comes twice. Two opposite arcs are one edge to a
    /// problem that ignores directions, so it is refused a gadget's graph that has them.
    #[must_use]
    pub fn counts_edges(self) -> Self {
        Declaration { counts_edges: true, ..self }
    }

    /// Whether its answer can be wrong although its promise is kept.
    pub fn may_err(&self) -> bool {
        self.randomised || self.lossy || self.external
    }

    /// Declares that it is told which pairs carry a gadget's input.
    #[doc(hidden)]
    #[must_use]
    pub fn one_family(self) -> Self {
        Declaration { one_family: true, ..self }
    }

    /// Declares that its tables or passes are too many for the report.
    #[doc(hidden)]
    #[must_use]
    pub fn slow(self) -> Self {
        Declaration { slow: true, ..self }
    }

    /// Declares that it is given a vertex set, as [`Public::hint`].
    #[must_use]
    pub fn hint(self, hint: Hint) -> Self {
        let meaning = format!("a {}, as in 1+4+5; one is computed if it is left out", hint.meaning);
        Declaration { hint: Some(hint), ..self }.parameter(hint.key, &meaning)
    }

    /// Declares a parameter.
    #[must_use]
    pub fn parameter(mut self, key: &str, meaning: &str) -> Self {
        self.parameters.push((key.to_owned(), meaning.to_owned()));
        self
    }

    /// The same with a value for one of its parameters.
    pub fn with_param(mut self, key: &str, value: impl ToString) -> Result<Self, Error> {
        let known = || self.parameters.iter().map(|(key, _)| key);
        if !known().any(|other| other == key) {
            let takes =
                if self.parameters.is_empty() { "none".into() } else { joined(known(), ", ") };
            let why = format!("has no parameter `{}`; it takes {takes}", excerpt(key));
            return Err(Error::NotApplicable(why).about(&self.name));
        }
        self.params.insert(key.to_owned(), value.to_string());
        Ok(self)
    }

    /// The value that was given for one of its parameters.
    pub fn param(&self, key: &str) -> Option<&str> {
        self.params.get(key).map(String::as_str)
    }

    /// The flags of `lowbound run` that play it with `options`.
    #[doc(hidden)]
    pub fn arguments(&self, options: &Options) -> String {
        let mut flags = format!("--algorithm {}", shell_word(&self.to_string()));
        flags.extend(options.passes.map(|passes| format!(" --passes {passes}")));
        flags.extend(options.budget.map(|bits| format!(" --budget {bits}")));
        flags.extend(options.model.map(|model| format!(" --model {}", model.code())));
        flags.extend(options.every_item.then_some(" --every-item"));
        flags.extend((options.seed != seed::DEFAULT).then(|| format!(" --seed {}", options.seed)));
        flags
    }
}

impl fmt::Display for Declaration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)?;
        self.params.iter().try_for_each(|(key, value)| write!(f, ":{key}={value}"))
    }
}

impl fmt::Debug for Declaration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Declaration({self})")
    }
}
