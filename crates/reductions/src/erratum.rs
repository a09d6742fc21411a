//! Places where a paper's printed text, as we read it, does not work, each with a way to replay it.

use std::fmt;

use crate::{RawInput, Settings, Source};

/// What must be said wherever errata are shown.
pub const CAVEAT: &str = "These are finite checks of the papers' text, which we read without its \
                          figures. The authors have not confirmed them.";

/// How a discrepancy matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Kind {
    /// A statement that does not hold as printed.
    FalseClaim,
    /// A slip with an obvious reading.
    Typo,
    /// A condition or step that the text needs and does not give.
    MissingPrecondition,
    /// No discrepancy: the authors' own example of where their method stops.
    Illustration,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Kind::FalseClaim => "false claim",
            Kind::Typo => "typo",
            Kind::MissingPrecondition => "missing precondition",
            Kind::Illustration => "the authors' own illustration",
        })
    }
}

/// What a replay of an algorithm's erratum measured.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Evidence {
    /// The input, and what the printed and the repaired text gave on it.
    pub counterexample: String,
    /// Whether the printed text failed on it.
    pub fails_as_printed: bool,
    /// Whether the repair succeeded on it.
    pub holds_repaired: bool,
}

impl Evidence {
    /// The outcome of running both texts on `counterexample`.
    pub fn new(
        counterexample: impl Into<String>,
        fails_as_printed: bool,
        holds_repaired: bool,
    ) -> Self {
        Evidence { counterexample: counterexample.into(), fails_as_printed, holds_repaired }
    }
}

/// How to see a discrepancy happen.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Replay {
    /// Verify the construction that declares the erratum at these settings, printed and repaired.
    Gadget(Settings),
    /// Run the printed and the repaired text of an algorithm.
    Run(fn() -> Evidence),
}

/// One discrepancy.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Erratum {
    /// Its name in `lowbound errata ID`.
    pub id: &'static str,
    /// Where it is.
    pub source: Source,
    /// How it matters.
    pub kind: Kind,
    /// What goes wrong.
    pub finding: &'static str,
    /// What to do instead, if anything is known.
    pub repair: Option<&'static str>,
    /// How to see it.
    pub replay: Replay,
    /// What remains true, where no repair keeps the whole claim.
    pub survives: Option<&'static str>,
    /// Where the repaired construction is verified, if it refuses the settings of the replay.
    pub repaired_at: Option<Settings>,
    /// The input to replay, where it is too rare for a search to meet.
    pub input: Option<RawInput>,
}

impl Erratum {
    /// A discrepancy with no known repair.
    pub fn new(
        id: &'static str,
        source: Source,
        kind: Kind,
        finding: &'static str,
        replay: Replay,
    ) -> Self {
        Erratum {
            id,
            source,
            kind,
            finding,
            repair: None,
            replay,
            survives: None,
            repaired_at: None,
            input: None,
        }
    }

    /// The same with a repair.
    #[must_use]
    pub fn repair(self, repair: &'static str) -> Self {
        Erratum { repair: Some(repair), ..self }
    }

    /// The same with the part of the claim that remains true.
    #[must_use]
    pub fn survives(self, survives: &'static str) -> Self {
        Erratum { survives: Some(survives), ..self }
    }

    /// The same, replayed on this input instead of one that verification finds.
    #[must_use]
    pub fn on_input(self, input: RawInput) -> Self {
        Erratum { input: Some(input), ..self }
    }

    /// The same for a repair that excludes the counterexample, and is verified at `settings`.
    #[must_use]
    pub fn repaired_at(self, settings: Settings) -> Self {
        Erratum { repaired_at: Some(settings), ..self }
    }
}
