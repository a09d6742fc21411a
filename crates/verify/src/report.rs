//! What a verification established.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use lowbound_graph::Value;
use lowbound_graph::text::{counted, grouped};
use lowbound_reductions::{Answer, Follows, Gap, Input, Side};
use serde::{Deserialize, Serialize};

use crate::Certificate;

/// The outcome of a check. A later one is worse. There will always be just these three.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// Nothing failed, as far as the coverage goes.
    Holds,
    /// The check did not finish.
    Undecided,
    /// Something failed.
    Refuted,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Verdict::Holds => "holds",
            Verdict::Undecided => "undecided",
            Verdict::Refuted => "refuted",
        })
    }
}

/// Which inputs a verdict is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Coverage {
    /// One given input.
    Input,
    /// A seeded sample.
    Sampled,
    /// Every input at this size, one by one.
    Exhaustive,
    /// Every input at this size, by a SAT solver.
    Proved,
    /// Every input at this size, since it is read off the gadget itself.
    Structural,
    /// Every input at every size, for the rules that the gadget was seen to follow.
    #[serde(rename = "all-n")]
    AllN,
}

impl Coverage {
    /// The coverage in words, given the number of inputs that were evaluated.
    pub fn describe(self, checked: Option<u64>) -> String {
        let checked = checked.unwrap_or(0);
        match self {
            Coverage::Input => "on this input".to_owned(),
            Coverage::Sampled => format!("on {}", counted(checked, "sampled input")),
            Coverage::Exhaustive => format!("on all {} inputs at this n", grouped(checked)),
            Coverage::Proved => "for every input at this n, by a SAT proof".to_owned(),
            Coverage::Structural => "read off the gadget".to_owned(),
            Coverage::AllN => "for every n".to_owned(),
        }
    }
}

/// One declaration, checked.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Check {
    /// `vertices`, `locality`, `gap-hit`, `gap-miss`, `gap` when none is declared, `deletions`,
    /// `edges` for a padded gadget, `claim: ` and the side claim, `bound`, or `marks` if some are
    /// missing.
    pub name: String,
    /// The declaration in words.
    pub statement: String,
    /// The outcome.
    pub verdict: Verdict,
    /// Which inputs the outcome is about.
    pub method: Coverage,
    /// The number of inputs evaluated, if that is how it was checked.
    pub checked: Option<u64>,
    /// What went wrong, unless it holds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detail: Option<String>,
}

impl Check {
    /// What went wrong, or else on which inputs it holds.
    pub fn how(&self) -> String {
        match &self.detail {
            Some(detail) => detail.clone(),
            None if self.name == "bound" => {
                "no more than follows from the game's known cost".to_owned()
            }
            None => self.method.describe(self.checked),
        }
    }

    pub(crate) fn is_proved(&self) -> bool {
        self.verdict == Verdict::Holds && self.method >= Coverage::Proved
    }
}

/// An input on which a check fails. Where the failure is in the gadget itself, it is an input that
/// shows the faulty edge, or any input.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Counterexample {
    /// The name of the check.
    pub check: String,
    /// The input.
    pub inputs: Input,
    /// The game's answer on it.
    pub answer: Answer,
    /// The problem's value on its graph.
    pub value: Value,
    /// What goes wrong.
    pub detail: String,
    /// Whether every smaller input at this n is known to pass. Otherwise just its neighbours do.
    pub smallest: bool,
    /// A command that shows the failure again.
    pub replay: String,
}

/// The problem's values on the inputs that were evaluated.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Seen {
    /// The values on hits.
    pub hit: BTreeSet<Value>,
    /// The values on misses.
    pub miss: BTreeSet<Value>,
}

impl Seen {
    /// The values on inputs with this answer.
    pub fn side(&self, answer: Answer) -> &BTreeSet<Value> {
        if answer == Answer::Hit { &self.hit } else { &self.miss }
    }

    pub(crate) fn insert(&mut self, answer: Answer, value: Value) {
        if answer == Answer::Hit { &mut self.hit } else { &mut self.miss }.insert(value);
    }

    /// The tightest gap, open at its outer ends, that these values allow.
    pub fn gap(&self) -> Option<Gap> {
        let range = |side: &BTreeSet<Value>| Some((side.first()?.level(), side.last()?.level()));
        let (hit, miss) = (range(&self.hit)?, range(&self.miss)?);
        let top = if matches!(self.hit.first()?, Value::Bool(_)) { 1 } else { u64::MAX };
        if hit.0 > miss.1 {
            Gap::new(Side::new(hit.0, top), Side::new(0, miss.1))
        } else {
            Gap::new(Side::new(0, hit.1), Side::new(miss.0, top))
        }
    }
}

/// What a verification for every n adds to its report.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct AllN {
    /// The least n at which the construction is built.
    pub from_n: usize,
    /// The n up to which it was seen to follow its rules, if it has any.
    pub matches_up_to: Option<usize>,
    /// The rules, in sentences.
    pub rules: Vec<String>,
    /// The proof in sentences, if there is one.
    pub proof: Vec<String>,
}

impl AllN {
    #[doc(hidden)]
    pub fn new(
        from_n: usize,
        matches_up_to: Option<usize>,
        rules: Vec<String>,
        proof: Vec<String>,
    ) -> Self {
        AllN { from_n, matches_up_to, rules, proof }
    }
}

/// The result of [`verify`](crate::verify). It serialises as `lowbound verify --json` prints it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The construction.
    pub reduction: String,
    /// The size.
    pub n: usize,
    /// The pattern, if there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pattern: Option<String>,
    /// The parameters.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub params: BTreeMap<String, String>,
    /// Whether the paper's literal text was built.
    pub as_printed: bool,
    /// The words that name the gadget on the command line.
    pub arguments: String,
    /// That this is a repaired construction, and where to read why.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub repaired: Option<String>,
    /// What the construction says about this size, such as the choices that it made.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// How the gap was checked.
    pub method: Coverage,
    /// The worst verdict of any check.
    pub verdict: Verdict,
    /// The number of inputs evaluated; `None` for a proof.
    pub checked: Option<u64>,
    /// The method again, or if some check was weaker, both: `gap proved, claim sampled`.
    pub coverage: String,
    /// Every check.
    pub checks: Vec<Check>,
    /// The values seen on each side.
    pub seen: Seen,
    /// If the gap moves, the name of the amount that has been taken off those values.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seen_above: Option<String>,
    /// A failure of the first check that is refuted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub counterexample: Option<Counterexample>,
    /// The bound that the gadget supports if its checks hold, unless the time ran out first.
    pub follows: Option<Follows>,
    /// Why the declared bound is not among the checks.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bound_not_checked: Option<String>,
    /// The rules and their proof, if the verification was for every n.
    #[serde(flatten)]
    pub all_n: Option<AllN>,
    /// The solver's proofs, if [`Options::certify`](crate::Options::certify) asked for them.
    #[serde(skip)]
    pub certificates: Vec<Certificate>,
}

impl Report {
    /// What was established, in a line.
    pub fn summary(&self) -> String {
        match self.checks.iter().find(|check| check.verdict == self.verdict) {
            Some(check) if self.verdict != Verdict::Holds => {
                format!("{}: {}", self.verdict, check.detail.as_ref().unwrap_or(&check.name))
            }
            _ if let Some(AllN { from_n, matches_up_to: Some(most), .. }) = &self.all_n => {
                let weaker = self.coverage.split_once(", ").map(|(_, weaker)| weaker);
                format!(
                    "holds{} for every n ≥ {from_n}{}: the rules are proved, and the gadget follows them up to n = {most}",
                    weaker.map_or("", |_| " in part"),
                    weaker.map_or(String::new(), |weaker| format!(" ({weaker})")),
                )
            }
            _ if self.has_sampled_claim() => {
                format!(
                    "holds in part: {} (the gap {})",
                    self.coverage,
                    self.method.describe(self.checked)
                )
            }
            _ => format!("holds {}", self.method.describe(self.checked)),
        }
    }

    /// The words that name the gadget on the command line, without its size.
    #[doc(hidden)]
    pub fn arguments_at_any_n(&self) -> String {
        self.arguments.replacen(&format!(" --n {}", self.n), "", 1)
    }

    /// Whether the gap was checked on every input, and some other declaration only on a sample.
    pub fn has_sampled_claim(&self) -> bool {
        let is_sampled =
            |check: &Check| check.method == Coverage::Sampled && !check.name.starts_with("gap");
        self.method > Coverage::Sampled && self.checks.iter().any(is_sampled)
    }

    /// Whether the reduction itself stands: no check has failed but a side claim or the bound.
    pub fn gives_a_bound(&self) -> bool {
        let is_beside = |check: &Check| {
            ["claim", "bound", "vertices"].iter().any(|name| check.name.starts_with(name))
        };
        self.checks.iter().all(|check| check.verdict != Verdict::Refuted || is_beside(check))
    }

    pub(crate) fn with_coverage(self) -> Self {
        let method = serde_json::json!(self.method).as_str().unwrap_or_default().to_owned();
        let stops_short =
            |check: &Check| check.name.starts_with("claim") && check.method < self.method;
        let coverage = match self.method {
            _ if self.has_sampled_claim() => format!("gap {method}, claim sampled"),
            Coverage::AllN if self.checks.iter().any(stops_short) => {
                format!("gap {method}, claim at small n")
            }
            _ => method,
        };
        Report { coverage, ..self }
    }

    /// This report on one size as the outcome for every n.
    #[doc(hidden)]
    #[must_use]
    pub fn for_all_n(self, all_n: AllN) -> Self {
        Report { method: Coverage::AllN, checked: None, all_n: Some(all_n), ..self }.with_coverage()
    }
}
