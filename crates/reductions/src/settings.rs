//! The choices that turn a construction into one gadget.

use std::collections::BTreeMap;

use lowbound_graph::Pattern;
use lowbound_graph::text::excerpt;

use crate::Error;

/// A size, and for some constructions a pattern and parameters.
/// [`Construction::settings`](crate::Construction::settings) gives the defaults.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// The paper's n, from which the universe and the number of vertices follow.
    pub n: usize,
    /// The pattern H.
    pub pattern: Option<Pattern>,
    /// Further parameters by name.
    pub params: BTreeMap<String, String>,
    /// Whether to build the paper's literal text instead of the repaired graph.
    pub as_printed: bool,
}

/// The flags that ask for these settings on the command line, unquoted.
impl std::fmt::Display for Settings {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "--n {}", self.n)?;
        self.flags().iter().try_for_each(|word| write!(f, " {word}"))
    }
}

impl Settings {
    /// Size `n`, leaving everything else to the construction's defaults.
    pub fn new(n: usize) -> Self {
        Settings { n, pattern: None, params: BTreeMap::new(), as_printed: false }
    }

    /// The same at size `n`.
    #[must_use]
    pub fn with_n(self, n: usize) -> Self {
        Settings { n, ..self }
    }

    /// The same with this pattern.
    #[must_use]
    pub fn with_pattern(self, pattern: Pattern) -> Self {
        Settings { pattern: Some(pattern), ..self }
    }

    /// The same with this parameter.
    #[must_use]
    pub fn with_param(mut self, key: &str, value: impl ToString) -> Self {
        self.params.insert(key.to_owned(), value.to_string());
        self
    }

    /// The same, as printed or repaired.
    #[must_use]
    pub fn printed(self, as_printed: bool) -> Self {
        Settings { as_printed, ..self }
    }

    /// The pattern, for a construction that needs one.
    pub fn pattern(&self) -> Result<&Pattern, Error> {
        self.pattern
            .as_ref()
            .ok_or_else(|| Error::NotApplicable("give a pattern with --pattern".into()))
    }

    /// The parameter `key` as text.
    pub fn text(&self, key: &str) -> Result<&str, Error> {
        let missing = || Error::NotApplicable(format!("give --param {key}=VALUE"));
        self.params.get(key).map(String::as_str).ok_or_else(missing)
    }

    /// The parameter `key` as a whole number below 2³².
    pub fn number(&self, key: &str) -> Result<usize, Error> {
        let text = self.text(key)?;
        text.parse::<u32>().map(|number| number as usize).map_err(|_| {
            let most = u32::MAX;
            Error::NotApplicable(format!(
                "{key} must be a whole number up to {most}, not `{}`",
                excerpt(text)
            ))
        })
    }

    /// The flags after `--n` that ask for these settings on the command line.
    pub(crate) fn flags(&self) -> Vec<String> {
        let pattern = self.pattern.iter().flat_map(|h| ["--pattern".to_owned(), h.to_string()]);
        let params = self
            .params
            .iter()
            .flat_map(|(key, value)| ["--param".to_owned(), format!("{key}={value}")]);
        pattern.chain(params).chain(self.as_printed.then(|| "--as-printed".to_owned())).collect()
    }
}
