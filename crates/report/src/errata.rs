//! Every known discrepancy in the papers, replayed: the data behind `lowbound errata`,
//! `docs/errata.md` and the report's page.

use lowbound_graph::text::{excerpt, suggestion};
use lowbound_reductions::erratum::{Erratum, Kind, Replay};
use lowbound_reductions::{Construction, Gadget, Input, Paper, Settings, catalogue};
use lowbound_verify::{Method, Options, Report, Verdict};
use rayon::prelude::*;
use serde::Serialize;

use crate::Error;

/// One discrepancy, and what replaying it showed. It serialises as `lowbound errata --json` prints it.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Replayed {
    /// Its name in `lowbound errata ID`.
    pub id: &'static str,
    /// The paper that it is in.
    #[serde(skip)]
    pub paper: Paper,
    /// The authors and the result.
    pub source: String,
    /// `false claim`, `typo`, `missing precondition`, or `the authors' own illustration`.
    pub kind: String,
    /// The construction that declares it, unless it is about an algorithm.
    pub construction: Option<&'static str>,
    /// What goes wrong.
    pub finding: &'static str,
    /// The smallest failure that was found, in words.
    pub counterexample: String,
    /// A command that shows the failure again. One that starts `lowbound verify` exits with 1.
    pub replay: String,
    /// What to do instead, if anything is known.
    pub repair: Option<&'static str>,
    /// What remains true, where no repair keeps the whole claim.
    pub survives: Option<&'static str>,
    /// Whether the printed text failed.
    pub fails_as_printed: bool,
    /// Whether what lowbound does by default passed; `None` if there is nothing to repair.
    pub holds_repaired: Option<bool>,
    /// What was checked of a repaired gadget, in words.
    pub repaired: Option<String>,
    /// The graphs, for a figure, if it is a gadget that fails.
    #[serde(skip)]
    pub graphs: Option<Graphs>,
}

/// A gadget as printed, with an input on which it fails, beside the repaired one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Graphs {
    /// The paper's literal text.
    pub printed: Gadget,
    /// The counterexample, an input of the printed gadget's game.
    pub input: Option<Input>,
    /// The repaired gadget, if there is one. Its game may differ.
    pub repaired: Option<Gadget>,
}

impl Replayed {
    /// Whether the replay went as the erratum says.
    pub fn is_reproduced(&self) -> bool {
        self.fails_as_printed && self.holds_repaired != Some(false)
    }

    /// The entry as headed sentences, in the order in which to show them.
    pub fn rows(&self) -> Vec<(&'static str, String)> {
        let unrepaired =
            if self.holds_repaired.is_some() { "None is known." } else { "None is needed." };
        let mut rows = vec![
            ("Finding", self.finding.to_owned()),
            ("Counterexample", self.counterexample.clone()),
            ("Repair", self.repair.unwrap_or(unrepaired).to_owned()),
        ];
        rows.extend(self.survives.map(|text| ("What stands", text.to_owned())));
        rows.extend(self.repaired.clone().map(|text| ("Checked", text)));
        rows
    }
}

/// The errata of one kind.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Group<'a> {
    /// The kind, in the plural.
    pub heading: &'static str,
    /// What the kind means.
    pub meaning: &'static str,
    /// The errata, paper by paper.
    pub errata: Vec<&'a Replayed>,
}

/// Each kind with its heading and meaning, the gravest first.
const KINDS: [(Kind, &str, &str); 4] = [
    (Kind::FalseClaim, "False claims", "Statements that do not hold as printed."),
    (
        Kind::MissingPrecondition,
        "Missing preconditions",
        "A condition or a step that the text needs and does not give.",
    ),
    (Kind::Typo, "Typos", "Slips with an obvious reading."),
    (
        Kind::Illustration,
        "Illustrations",
        "No discrepancy: the authors’ own examples of where their method stops.",
    ),
];

/// The errata by kind, with the false claims first.
#[doc(hidden)]
pub fn by_kind(errata: &[Replayed]) -> Vec<Group<'_>> {
    let groups = KINDS.into_iter().map(|(kind, heading, meaning)| {
        let errata = errata.iter().filter(|erratum| erratum.kind == kind.to_string()).collect();
        Group { heading, meaning, errata }
    });
    groups.filter(|group| !group.errata.is_empty()).collect()
}

type Declared = (Option<&'static Construction>, Erratum);

/// The errata of the constructions, then of the algorithms.
fn declared() -> Vec<Declared> {
    let gadgets = catalogue::all()
        .iter()
        .flat_map(|c| c.errata.iter().map(move |erratum| (Some(c), erratum.clone())));
    let algorithms =
        [lowbound_streaming::errata(), lowbound_annotated::errata(), lowbound_congest::errata()];
    let mut all: Vec<Declared> =
        gadgets.chain(algorithms.concat().into_iter().map(|erratum| (None, erratum))).collect();
    all.sort_by_key(|(_, erratum)| erratum.source.paper);
    all
}

/// Replays every erratum, paper by paper.
pub fn all() -> Result<Vec<Replayed>, Error> {
    declared().par_iter().map(replay).collect()
}

/// Replays the erratum with this id, or all those of the construction with this id.
pub fn named(name: &str) -> Result<Vec<Replayed>, Error> {
    let all = declared();
    let is_named =
        |(owner, erratum): &&Declared| erratum.id == name || owner.is_some_and(|c| c.id == name);
    let found: Vec<Replayed> = all.iter().filter(is_named).map(replay).collect::<Result<_, _>>()?;
    if found.is_empty() && catalogue::find(name).is_err() {
        let hint = match suggestion(name, all.iter().map(|(_, erratum)| erratum.id)) {
            hint if hint.is_empty() => "; `lowbound errata` shows them all".to_owned(),
            hint => hint,
        };
        return Err(Error::Unsuitable(format!(
            "no erratum or construction is called `{}`{hint}",
            excerpt(name)
        )));
    }
    Ok(found)
}

fn replay((owner, erratum): &Declared) -> Result<Replayed, Error> {
    let entry = Replayed {
        id: erratum.id,
        paper: erratum.source.paper,
        source: erratum.source.to_string(),
        kind: erratum.kind.to_string(),
        construction: owner.map(|construction| construction.id.as_str()),
        finding: erratum.finding,
        counterexample: "none was found".to_owned(),
        replay: format!("lowbound errata {}", erratum.id),
        repair: erratum.repair,
        survives: erratum.survives,
        fails_as_printed: false,
        holds_repaired: None,
        repaired: None,
        graphs: None,
    };
    match (&erratum.replay, owner) {
        (Replay::Gadget(settings), Some(construction)) => {
            replay_gadget(entry, erratum, construction, settings)
        }
        (Replay::Run(run), _) => {
            let evidence = run();
            Ok(Replayed {
                counterexample: evidence.counterexample,
                fails_as_printed: evidence.fails_as_printed,
                holds_repaired: (erratum.kind != Kind::Illustration)
                    .then_some(evidence.holds_repaired),
                ..entry
            })
        }
        _ => Err(Error::Unsuitable(format!("the erratum {} has nothing to replay", erratum.id))),
    }
}

fn replay_gadget(
    mut entry: Replayed,
    erratum: &Erratum,
    construction: &Construction,
    settings: &Settings,
) -> Result<Replayed, Error> {
    let printed = construction.build(&settings.clone().printed(true))?;
    let given = erratum
        .input
        .as_ref()
        .map(|raw| printed.game().input(raw))
        .transpose()
        .map_err(unsuitable)?;
    let failure = check(&printed, given.map_or(Method::Exhaustive, Method::Input))?.counterexample;
    if let Some(failure) = &failure {
        let pattern =
            printed.settings().pattern.iter().map(|h| format!("H = {h}, ")).collect::<String>();
        entry.counterexample =
            format!("{pattern}n = {}, {}: {}", settings.n, failure.inputs, failure.detail);
        entry.replay = failure.replay.clone();
        entry.fails_as_printed = true;
    }
    let mut repaired = None;
    if erratum.kind != Kind::Illustration {
        let mut settings = erratum.repaired_at.as_ref().unwrap_or(settings).clone();
        settings.params.remove("mend");
        let gadget = repaired.insert(construction.build(&settings)?);
        let report = check(gadget, Method::Exhaustive)?;
        entry.holds_repaired = Some(report.verdict == Verdict::Holds);
        entry.repaired = Some(format!("{} {}", gadget.arguments(), report.summary()));
    }
    let input = failure.map(|failure| failure.inputs);
    Ok(Replayed { graphs: Some(Graphs { printed, input, repaired }), ..entry })
}

fn check(gadget: &Gadget, method: Method) -> Result<Report, Error> {
    lowbound_verify::verify(gadget, &Options::new(method)).map_err(unsuitable)
}

fn unsuitable(error: impl ToString) -> Error {
    Error::Unsuitable(error.to_string())
}
