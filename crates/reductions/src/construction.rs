//! A construction: a gadget for every size, with what is declared about it.

use std::fmt;
use std::sync::Arc;

use lowbound_graph::text::{excerpt, joined};
use lowbound_graph::{Oracle, Pattern, Problem, limits};

use crate::domain::Domain;
use crate::erratum::{Erratum, Kind};
use crate::follows::{Counts, Ladders};
use crate::{Error, Gadget, Settings, Source};

/// What is said of every result of a search.
pub const FOUND: &str = "found by search and checked by lowbound; not reviewed, and we have not \
                         searched the literature for it";

type Build = dyn Fn(&Settings) -> Result<Gadget, Error> + Send + Sync;

/// A family of gadgets. Its game, stream model, problem, gap and side claims are those of the
/// gadgets it builds.
#[derive(Clone)]
#[non_exhaustive]
pub struct Construction {
    /// Its name on the command line: an id, or the path of a user's file.
    pub id: String,
    /// What it shows, in a line.
    pub title: String,
    /// The idea of the proof, in a few sentences.
    pub idea: String,
    /// The result that it comes from.
    pub source: Option<Source>,
    /// The work that it was rebuilt after, without that text, if it has no [`Source`].
    pub after: Option<String>,
    /// The command that finds it, if it comes from a search.
    pub found: Option<String>,
    /// The space bound that it gives.
    pub bound: String,
    /// Its number of vertices as a formula, for people.
    pub vertices: String,
    /// What the size, the pattern and the inputs must satisfy, for people.
    pub preconditions: Vec<String>,
    /// The parameters that it takes.
    pub parameters: Vec<Parameter>,
    /// Where the printed text differs from what is built.
    pub errata: Vec<Erratum>,
    default_n: usize,
    least_n: usize,
    fixed_size: bool,
    default_pattern: Option<Pattern>,
    domain: Option<Domain>,
    /// The end of the message that turns down a pattern outside the domain.
    advice: fn(&Pattern) -> String,
    build: Arc<Build>,
    pub(crate) ladders: Ladders,
}

/// A setting beside the size and the pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parameter {
    /// Its name in `--param KEY=VALUE`.
    pub key: String,
    /// Its value when none is given; without one, the parameter is optional.
    pub default: Option<String>,
    /// What it means.
    pub meaning: String,
}

impl Construction {
    /// A construction whose default size is 4.
    pub fn new(
        id: &str,
        title: &str,
        build: impl Fn(&Settings) -> Result<Gadget, Error> + Send + Sync + 'static,
    ) -> Self {
        Construction {
            id: id.to_owned(),
            title: title.to_owned(),
            idea: String::new(),
            source: None,
            after: None,
            found: None,
            bound: String::new(),
            vertices: String::new(),
            preconditions: Vec::new(),
            parameters: Vec::new(),
            errata: Vec::new(),
            default_n: 4,
            least_n: 1,
            fixed_size: false,
            default_pattern: None,
            domain: None,
            advice: |_| String::new(),
            build: Arc::new(build),
            ladders: Ladders::default(),
        }
    }

    /// Declares the result that it comes from.
    #[must_use]
    pub fn source(self, source: Source) -> Self {
        Construction { source: Some(source), ..self }
    }

    /// Declares the work that it was rebuilt after, such as `Feigenbaum et al. 2005`.
    #[must_use]
    pub fn after(self, work: &str) -> Self {
        Construction { after: Some(work.to_owned()), ..self }
    }

    /// Declares that it comes from a search, which this command repeats.
    #[must_use]
    pub fn found(self, command: &str) -> Self {
        Construction { found: Some(command.to_owned()), ..self }
    }

    /// Where it comes from, in a line: a result of a paper, `after` a work, or a search.
    pub fn credit(&self) -> Option<String> {
        let after = || self.after.as_ref().map(|work| format!("after {work}"));
        let found = || self.found.as_ref().map(|_| "found by search".to_owned());
        self.source.map(|source| source.to_string()).or_else(after).or_else(found)
    }

    /// The full reference to its paper, or else what to know of where it comes from.
    pub fn citation(&self) -> Option<String> {
        let after = |work: &String| {
            format!("After {work}. It was rebuilt without that text, and may differ from it.")
        };
        let found = |command: &String| format!("It was {FOUND}. To find it again: {command}");
        let paper = self.source.map(|source| source.paper.citation().to_owned());
        paper.or_else(|| self.after.as_ref().map(after)).or_else(|| self.found.as_ref().map(found))
    }

    /// The errata that it is repaired for.
    pub fn repairs(&self) -> impl Iterator<Item = &Erratum> {
        self.errata.iter().filter(|erratum| erratum.kind != Kind::Illustration)
    }

    /// A sentence that says that it is not the printed gadget, and where to read why, if so.
    pub fn repair_notice(&self) -> Option<String> {
        let worst = self.repairs().min_by_key(|erratum| erratum.kind)?;
        Some(format!(
            "This is the repaired gadget: as we read it, the printed text has a {}. See `lowbound errata {}`, \
             or docs/errata.md#{}.",
            worst.kind, self.id, worst.id
        ))
    }

    /// The same with `oracle` deciding its problem, which must be of the kind `custom`.
    #[must_use]
    pub fn with_oracle(self, oracle: Oracle) -> Self {
        let build = Arc::clone(&self.build);
        let bound = move |settings: &Settings| {
            let gadget = build(settings)?;
            if gadget.problem().oracle().is_none() {
                return Err(Error::Malformed(format!(
                    "an oracle is for the problem `custom`, and this gadget's problem is {}",
                    gadget.problem()
                )));
            }
            Ok(gadget.asking(Problem::Custom(oracle.clone())))
        };
        Construction { build: Arc::new(bound), ..self }
    }

    /// The same construction, whose bound then rests on `counts`. They hold for one choice of
    /// pattern and parameters.
    #[doc(hidden)]
    #[must_use]
    pub fn with_counts(self, counts: Counts) -> Self {
        Construction { ladders: Ladders::resting_on(counts), ..self }
    }

    /// Declares the idea of the proof.
    #[must_use]
    pub fn idea(self, idea: &str) -> Self {
        Construction { idea: idea.to_owned(), ..self }
    }

    /// Declares the bound, such as `Ω(n/p)`.
    #[must_use]
    pub fn bound(self, bound: &str) -> Self {
        Construction { bound: bound.to_owned(), ..self }
    }

    /// Declares the number of vertices, such as `5n + 6`.
    #[must_use]
    pub fn vertices(self, formula: &str) -> Self {
        Construction { vertices: formula.to_owned(), ..self }
    }

    /// Declares a precondition, which the build function or the game enforces.
    #[must_use]
    pub fn precondition(mut self, text: &str) -> Self {
        self.preconditions.push(text.to_owned());
        self
    }

    /// Declares the default size, at which the figure should be readable.
    #[must_use]
    pub fn default_n(self, default_n: usize) -> Self {
        Construction { default_n, ..self }
    }

    /// Declares and enforces a least size. The printed text is built at any size.
    #[must_use]
    pub fn least_n(self, least_n: usize) -> Self {
        Construction { least_n, ..self }.precondition(&format!("n ≥ {least_n}"))
    }

    /// Declares that `n` is the only size.
    #[must_use]
    pub fn only_n(self, n: usize) -> Self {
        Construction { default_n: n, least_n: n, fixed_size: true, ..self }
    }

    /// Declares that it takes a pattern, and its default.
    ///
    /// # Panics
    /// If `default` is not a pattern.
    #[must_use]
    pub fn pattern(self, default: &str) -> Self {
        Construction {
            default_pattern: Some(default.parse().expect("a valid default pattern")),
            ..self
        }
    }

    /// Declares which patterns it applies to.
    pub(crate) fn domain(self, domain: Domain) -> Self {
        Construction { domain: Some(domain), ..self }
    }

    /// Declares what to tell a user whose pattern it does not apply to.
    pub(crate) fn advising(self, advice: fn(&Pattern) -> String) -> Self {
        Construction { advice, ..self }
    }

    /// Declares a parameter.
    #[must_use]
    pub fn parameter(mut self, key: &str, default: Option<&str>, meaning: &str) -> Self {
        let default = default.map(str::to_owned);
        self.parameters.push(Parameter {
            key: key.to_owned(),
            default,
            meaning: meaning.to_owned(),
        });
        self
    }

    /// Declares a place where the printed text differs.
    #[must_use]
    pub fn erratum(mut self, erratum: Erratum) -> Self {
        self.errata.push(erratum);
        self
    }

    /// The default settings.
    pub fn settings(&self) -> Settings {
        self.completed(&Settings::new(self.default_n))
    }

    /// The default settings with `pattern`, at a size where a stray copy of it would have room to
    /// appear.
    pub fn settings_for(&self, pattern: &Pattern) -> Settings {
        let n = self.domain.map_or(self.default_n, |domain| (domain.size)(pattern));
        self.settings().with_n(n).with_pattern(pattern.clone())
    }

    /// Whether `pattern` meets its hypothesis, under the default parameters.
    pub fn applies_to(&self, pattern: &Pattern) -> bool {
        let settings = self.settings().with_pattern(pattern.clone());
        self.domain.is_some_and(|domain| (domain.qualifies)(&settings))
    }

    /// Every pattern of 3 to `k` vertices that meets its hypothesis, up to isomorphism, the smaller
    /// ones first. Most constructions refuse a `k` above
    /// [`SWEPT_PATTERN_VERTICES`](crate::limits::SWEPT_PATTERN_VERTICES).
    pub fn patterns(&self, k: usize) -> Result<Vec<Pattern>, Error> {
        self.patterns_under(k, &self.settings())
    }

    /// [`Construction::patterns`] under the parameters of `settings`, on which a hypothesis may
    /// depend.
    pub fn patterns_under(&self, k: usize, settings: &Settings) -> Result<Vec<Pattern>, Error> {
        let Some(domain) = self.domain else {
            let why = format!("{} has no family of patterns; leave out --patterns", self.id);
            return Err(Error::NotApplicable(why));
        };
        domain.patterns(k, &self.completed(settings).printed(false))
    }

    /// Whether it has one size only.
    pub fn has_fixed_size(&self) -> bool {
        self.fixed_size
    }

    /// The gadget for `settings`, with defaults for the pattern and parameters left out.
    pub fn build(&self, settings: &Settings) -> Result<Gadget, Error> {
        self.admit(settings)?;
        let settings = self.completed(settings);
        let gadget = (self.build)(&settings).map_err(|error| match error {
            Error::NotApplicable(why) => {
                Error::NotApplicable(format!("{}: {why}{}", self.id, self.advice(&settings)))
            }
            other => other,
        })?;
        Ok(gadget.built_by(self, settings))
    }

    /// What to use instead, if it is the pattern that does not qualify.
    fn advice(&self, settings: &Settings) -> String {
        match (&settings.pattern, self.domain) {
            (Some(pattern), Some(domain)) if !(domain.qualifies)(settings) => {
                (self.advice)(pattern)
            }
            _ => String::new(),
        }
    }

    fn completed(&self, settings: &Settings) -> Settings {
        let mut settings = settings.clone();
        settings.pattern = settings.pattern.or_else(|| self.default_pattern.clone());
        for Parameter { key, default, .. } in &self.parameters {
            if let Some(default) = default {
                settings.params.entry(key.clone()).or_insert_with(|| default.clone());
            }
        }
        settings
    }

    fn admit(&self, settings: &Settings) -> Result<(), Error> {
        let refuse = |why: String| Err(Error::NotApplicable(format!("{} {why}", self.id)));
        let n = settings.n;
        let least = if settings.as_printed { 1 } else { self.least_n };
        if self.fixed_size && n != self.default_n {
            return refuse(format!("has the one size n = {}; leave out --n", self.default_n));
        }
        if n < least {
            return refuse(format!("needs n ≥ {least}, not {n}"));
        }
        limits::check("for n", n as u64, limits::VERTICES, "choose a smaller --n")?;
        if settings.pattern.is_some() && self.default_pattern.is_none() {
            return refuse("takes no pattern; leave out --pattern".to_owned());
        }
        let known = || self.parameters.iter().map(|parameter| &parameter.key);
        match settings.params.keys().find(|&key| !known().any(|other| other == key)) {
            Some(_) if self.parameters.is_empty() => {
                refuse("takes no parameters; leave out --param".into())
            }
            Some(key) => refuse(format!(
                "has no parameter `{}`; it takes {}",
                excerpt(key),
                joined(known(), ", ")
            )),
            None => Ok(()),
        }
    }
}

impl fmt::Debug for Construction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Construction").field("id", &self.id).finish_non_exhaustive()
    }
}
