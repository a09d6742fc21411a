//! What many verifications add up to.

use std::collections::BTreeMap;

use lowbound_graph::text::{counted, grouped, joined};
use serde::Deserialize;

use crate::{Coverage, Report, Verdict};

/// The number of reports with each verdict and coverage.
#[derive(Clone, Debug, Default)]
pub struct Totals(BTreeMap<Outcome, u64>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
struct Outcome {
    verdict: Verdict,
    method: Coverage,
    /// Whether a side claim was checked less thoroughly than the gap.
    #[serde(default, rename = "coverage", deserialize_with = "names_a_claim")]
    has_weaker_claim: bool,
}

fn names_a_claim<'de, D: serde::Deserializer<'de>>(coverage: D) -> Result<bool, D::Error> {
    Ok(String::deserialize(coverage)?.contains("claim"))
}

impl Totals {
    /// The totals of those of `lines` that are reports in JSON.
    pub fn of_lines<'a>(lines: impl Iterator<Item = &'a str>) -> Self {
        let mut totals = Totals::default();
        for outcome in lines.filter_map(|line| serde_json::from_str(line).ok()) {
            totals.count(outcome);
        }
        totals
    }

    /// Counts one more report.
    pub fn add(&mut self, report: &Report) {
        self.count(Outcome {
            verdict: report.verdict,
            method: report.method,
            has_weaker_claim: report.coverage.contains("claim"),
        });
    }

    fn count(&mut self, outcome: Outcome) {
        *self.0.entry(outcome).or_insert(0) += 1;
    }

    /// Whether no report was counted.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The worst verdict.
    pub fn verdict(&self) -> Verdict {
        self.0.keys().map(|outcome| outcome.verdict).max().unwrap_or(Verdict::Holds)
    }

    /// `47 gadgets: 40 hold on every input at their n, 7 hold on sampled inputs`.
    pub fn summary(&self, noun: &str) -> String {
        let mut groups: BTreeMap<(Verdict, &str), u64> = BTreeMap::new();
        for (outcome, count) in &self.0 {
            let how = match outcome.method {
                _ if outcome.verdict != Verdict::Holds => "",
                Coverage::Exhaustive if outcome.has_weaker_claim => {
                    " in part (gap exhaustive, claim sampled)"
                }
                Coverage::Proved if outcome.has_weaker_claim => {
                    " in part (gap proved, claim sampled)"
                }
                Coverage::AllN if outcome.has_weaker_claim => {
                    " in part (gap for every n, a claim at small n only)"
                }
                Coverage::AllN => " for every n",
                Coverage::Exhaustive => " on every input at the n checked",
                Coverage::Proved => " by a SAT proof at the n checked",
                _ => " on sampled inputs",
            };
            *groups.entry((outcome.verdict, how)).or_insert(0) += count;
        }
        let parts = groups.into_iter().map(|((verdict, how), count)| match verdict {
            Verdict::Holds if count > 1 => format!("{} hold{how}", grouped(count)),
            _ => format!("{} {verdict}{how}", grouped(count)),
        });
        let total = counted(self.0.values().sum(), noun);
        if self.is_empty() { total } else { format!("{total}: {}", joined(parts, ", ")) }
    }
}
