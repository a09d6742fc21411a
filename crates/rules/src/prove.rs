//! The whole verification for every n: the arguments, and the sizes that they leave to the solver.

use std::collections::BTreeMap;
use std::time::Instant;

use lowbound_graph::text::joined;
use lowbound_logic::Allowance;
use lowbound_reductions::{Answer, Construction, Gadget, Settings};
use lowbound_verify::{Error, Method, Options, Report, Verdict, verify};

use crate::argument::Obstacle;
use crate::outcome;
use crate::plan::{Plan, Planner};
use crate::read::{self, Rules, Unread};
use crate::rule::Rule;

/// Where no argument is found, a failure is still looked for in so many sizes.
const TRIED_SIZES: usize = 6;
/// The inputs of one size up to which a claim without an encoding is given them all.
const EXHAUSTED: u64 = 4_096;

/// Proves the gap, locality and the vertex count of `construction` for every n from its least, and
/// the side claims where the same methods reach. The size in `settings` and the method in
/// `options` do not matter. A refutation is at the least n that fails.
pub fn verify_all_n(
    construction: &Construction,
    settings: &Settings,
    options: &Options,
) -> Result<Report, Error> {
    verify_short_of_the_cut_off(construction, settings, options, 0)
}

/// [`verify_all_n`] that stops so many sizes too early, to show that the cut-off is needed.
#[doc(hidden)]
pub fn verify_short_of_the_cut_off(
    construction: &Construction,
    settings: &Settings,
    options: &Options,
    short: usize,
) -> Result<Report, Error> {
    let rules = Rules::read(construction, settings);
    prove(construction, settings, options, rules.as_ref(), short)
}

impl Rules {
    /// [`verify_all_n`] for the construction that these rules were read off.
    #[doc(hidden)]
    pub fn verify(
        &self,
        construction: &Construction,
        settings: &Settings,
        options: &Options,
    ) -> Result<Report, Error> {
        prove(construction, settings, options, Ok(self), 0)
    }
}

fn prove(
    construction: &Construction,
    settings: &Settings,
    options: &Options,
    rules: Result<&Rules, &Unread>,
    short: usize,
) -> Result<Report, Error> {
    let deadline = options.allowed().0.and_then(|time| Instant::now().checked_add(time));
    let least = read::first(construction, settings)?.settings().n;
    let counted = rules.ok().filter(|rules| rules.departures.is_empty());
    let counted = counted.map(|rules| construction.clone().with_counts(rules.counts()));
    let job = Job {
        construction: counted.as_ref().unwrap_or(construction),
        settings,
        options,
        deadline,
        least,
    };
    match rules {
        Ok(rules) => job.with_rules(rules, short),
        Err(why) => {
            let reports = job.prove_sizes(least..least + TRIED_SIZES)?;
            Ok(outcome::undecided(
                reports,
                format!("it has no rules that can be proved for every n: {why}"),
                None,
            ))
        }
    }
}

struct Job<'a> {
    construction: &'a Construction,
    settings: &'a Settings,
    options: &'a Options,
    deadline: Option<Instant>,
    least: usize,
}

impl Job<'_> {
    fn build(&self, n: usize) -> Result<Gadget, lowbound_reductions::Error> {
        self.construction.build(&self.settings.clone().with_n(n))
    }

    fn verify(&self, gadget: &Gadget, method: Method) -> Result<Report, Error> {
        let mut options = self.options.part(method);
        // With a stated effort, a claim that has no encoding is sampled instead of exhausted.
        if gadget.game().input_count().is_none_or(|count| count > EXHAUSTED) {
            options = options.effort(self.options.allowed().1);
        }
        match self.deadline {
            Some(end) => {
                verify(gadget, &options.timeout(end.saturating_duration_since(Instant::now())))
            }
            None => verify(gadget, &options),
        }
    }

    /// A proof at each size that the construction takes, up to the first that does not hold.
    fn prove_sizes(&self, sizes: impl IntoIterator<Item = usize>) -> Result<Vec<Report>, Error> {
        let mut reports: Vec<Report> = Vec::new();
        for gadget in sizes.into_iter().filter_map(|n| self.build(n).ok()) {
            reports.push(self.verify(&gadget, Method::Prove)?);
            if reports.last().is_some_and(|report| report.verdict != Verdict::Holds) {
                break;
            }
        }
        Ok(reports)
    }

    fn with_rules(&self, rules: &Rules, short: usize) -> Result<Report, Error> {
        let allowance = Allowance { deadline: self.deadline, steps: self.options.allowed().1 };
        let planner = Planner { rules, build: &|n| self.build(n), allowance };
        let gap = Answer::BOTH.map(|answer| planner.side(answer));
        let claims = rules.sample.claims().iter().zip(&rules.claims);
        let claims: Vec<Plan> =
            claims.map(|(claim, named)| planner.claim(claim, named.as_ref())).collect();
        let needed = |plan: &Plan| match plan {
            Ok(arguments) => arguments.iter().map(|argument| argument.cut_off).max().unwrap_or(0),
            Err(Obstacle::Fails { beyond, .. }) => *beyond,
            Err(Obstacle::Open(_)) => self.least + TRIED_SIZES - 1,
        };
        // A deletion concerns one pair, so its fault shows on the core and that pair's indices.
        let deletions = if rules.frame.extras.deletions {
            2 * rules.naming.dimensions + 2 * rules.arity()
        } else {
            0
        };
        let cut_off = gap.iter().chain(&claims).map(needed).fold(deletions, usize::max);
        // Locality is read off the rules, each of which is there by the size of its variables.
        let widest = rules.graph.rules().iter().map(Rule::variables).max().unwrap_or(0);
        let cut_off = cut_off.max(widest).saturating_sub(short).max(self.least);
        let mut reports = self.prove_sizes(self.least..=cut_off)?;

        let failures = gap.iter().chain(&claims).filter_map(|plan| match plan {
            Err(Obstacle::Fails { n, input, .. }) => Some((*n, Some(input))),
            _ => None,
        });
        let suspects =
            BTreeMap::from_iter(rules.departures.iter().map(|&n| (n, None)).chain(failures));
        for (n, input) in suspects.into_iter().filter(|suspect| suspect.0 > cut_off) {
            if reports.last().is_some_and(|report| report.verdict != Verdict::Holds) {
                break;
            }
            let gadget = self.build(n)?;
            let input = input.and_then(|raw| gadget.game().input(raw).ok());
            reports.push(self.verify(&gadget, input.map_or(Method::Prove, Method::Input))?);
        }

        let is_proved = reports.iter().all(|report| report.verdict == Verdict::Holds);
        let why = match gap.iter().chain(&claims).enumerate().find_map(|(i, plan)| match plan {
            Err(Obstacle::Open(why)) if i < gap.len() => {
                Some(format!("its rules are not proved for every n: {why}"))
            }
            Err(Obstacle::Fails { n, .. }) => {
                Some(format!("its rules fail at n = {n}, where it does not follow them"))
            }
            _ => None,
        }) {
            _ if !rules.departures.is_empty() => {
                format!(
                    "it departs from its rules at n = {}",
                    joined(rules.departures.iter().take(8), ", ")
                )
            }
            Some(why) => why,
            None if cut_off > rules.matches_up_to => {
                "it grows too large to compare with its rules up to the cut-off".to_owned()
            }
            None if is_proved => {
                return Ok(outcome::holds(rules, reports, self.settings.n, &gap, &claims));
            }
            None => "a size below the cut-off was not proved".to_owned(),
        };
        Ok(outcome::undecided(reports, why, Some(rules)))
    }
}
