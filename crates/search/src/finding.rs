//! A script, and what verifying it gave.

use std::time::Instant;

use lowbound_logic::Allowance;
use lowbound_rules::blueprint::{About, Blueprint};
use lowbound_verify::{Options, Report, Verdict};

use crate::Error;

/// A gadget that a search has written and that nothing refutes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// The text of its script.
    pub script: String,
    /// What `verify --all-n` says of that script.
    pub report: Report,
}

impl Finding {
    /// Whether its gap is proved for every n, and not only at a few sizes.
    pub fn is_proved(&self) -> bool {
        self.report.verdict == Verdict::Holds
    }

    /// Writes the script, and verifies it as a user would.
    pub(crate) fn of(
        blueprint: &Blueprint,
        about: &About,
        name: &str,
        allowance: Allowance,
    ) -> Result<Finding, Error> {
        let script = blueprint.to_script(about);
        let construction = lowbound_script::compile(name, &script)?;
        let mut options = Options::default();
        if allowance.steps < u64::MAX {
            options = options.effort(allowance.steps);
        }
        if let Some(deadline) = allowance.deadline {
            options = options.timeout(deadline.saturating_duration_since(Instant::now()));
        }
        let report =
            lowbound_rules::verify_all_n(&construction, &construction.settings(), &options)?;
        Ok(Finding { script, report })
    }
}
