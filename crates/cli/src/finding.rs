//! What `search` and `repair` share: their flags for the script, and telling what they wrote.

use std::path::Path;
use std::time::Duration;

use anyhow::{Result, bail};
use indicatif::ProgressBar;
use lowbound_graph::files;
use lowbound_graph::text::shell_word;
use lowbound_search::{Finding, Options};
use serde_json::{Value, json};

use crate::{Status, output};

/// The time that a search gets, unless it is told otherwise.
pub(crate) const TIMEOUT: Duration = Duration::from_secs(600);

/// Where a script goes: to a file, or else among the printed results.
pub(crate) struct Destination<'a>(Option<&'a Path>);

impl<'a> Destination<'a> {
    /// Refuses at once a file that could not be written after a long search.
    pub(crate) fn new(file: Option<&'a Path>) -> Result<Self> {
        let file = file.filter(|&path| path != Path::new("-"));
        if let Some(path) = file {
            let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
            if path.extension().is_none_or(|it| !it.eq_ignore_ascii_case("rhai")) || path.is_dir() {
                bail!("the result is a script, so give -o a file such as found.rhai");
            } else if let Some(folder) = folder.filter(|folder| !folder.is_dir()) {
                bail!("cannot write {}: there is no folder {}", path.display(), folder.display());
            }
        }
        Ok(Destination(file))
    }

    /// Options that show their progress until the spinner is finished.
    pub(crate) fn options(&self, timeout: Option<Duration>) -> (Options, ProgressBar) {
        let spinner = output::spinner();
        let shown = spinner.clone();
        let mut options = Options::default()
            .timeout(timeout.unwrap_or(TIMEOUT))
            .progress(move |what| shown.set_message(what.to_owned()));
        if let Some(path) = self.0 {
            options = options.name(&path.display().to_string());
        }
        (options, spinner)
    }

    /// Writes the script, if there is one, and returns the keys that every result has.
    pub(crate) fn deliver(&self, finding: Option<&Finding>, status: Status) -> Result<Value> {
        let written = self.0.zip(finding);
        if let Some((path, finding)) = written {
            files::write(path, &finding.script)?;
        }
        let status = match status {
            Status::Fine => "found",
            Status::Refuted => "none",
            Status::Undecided if finding.is_some() => "unproved",
            Status::Undecided => "out-of-time",
        };
        Ok(json!({
            "status": status, "file": written.map(|(path, _)| path.display().to_string()),
            "script": finding.map(|it| &it.script), "verification": finding.map(|it| &it.report),
        }))
    }

    /// Prints what is established of the script, and where it is.
    pub(crate) fn tell(&self, finding: &Finding) -> Result<()> {
        let report = &finding.report;
        say!("\n{}", output::wrapped(&report.summary(), 2));
        for check in report.checks.iter().filter(|check| check.name.starts_with("claim")) {
            if let Some(detail) = &check.detail {
                say!(
                    "  {}",
                    output::wrapped(&format!("\"{}\" is checked {detail}", check.statement), 4)
                );
            }
        }
        if let Some(follows) = &report.follows {
            say!("\n{}", if finding.is_proved() { "So:" } else { "If it holds at every n:" });
            output::facts(&follows.facts())?;
        }
        match self.0.map(|path| shell_word(&path.display().to_string())) {
            Some(file) => say!("\nwrote {file}; check it with\n  lowbound verify {file} --all-n"),
            None => say!("\n{}", finding.script.trim_end()),
        }
        Ok(())
    }
}

/// Found and proved is fine. Finding nothing counts as a refutation only if nothing is left open.
pub(crate) fn status(finding: Option<&Finding>, is_complete: bool) -> Status {
    match finding {
        Some(finding) if finding.is_proved() => Status::Fine,
        None if is_complete => Status::Refuted,
        _ => Status::Undecided,
    }
}
