//! The whole verification for every n: the arguments, and the sizes that they leave to the solver.

use std::collections::BTreeMap;
use std::time::Instant;

use lowbound_graph::text::joined;
use lowbound_logic::Allowance;
use lowbound_reductions::{Answer, Construction, Settings};
use lowbound_verify::{Error, Method, Options, Report, Verdict};

use crate::argument::{self, Obstacle};
use crate::outcome;
use crate::plan::{Plan, Planner};
use crate::read::{self, Rules};
use crate::rule::Rule;
use crate::sizes::{Sizes, hold};
use crate::unread::Unread;

/// Where no argument is found, a failure is still looked for in so many sizes.
const TRIED_SIZES: usize = 6;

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
    let construction = counted.as_ref().unwrap_or(construction);
    let allowance = Allowance { deadline, steps: options.allowed().1 };
    let sizes = Sizes { construction, settings, options, allowance };
    match rules {
        Ok(rules) => with_rules(sizes, rules, short),
        Err(why) => {
            let mut reports = sizes.briefly().prove(least..least + TRIED_SIZES)?;
            go_on_hunting(sizes, &mut reports);
            let why = format!("it has no rules that can be proved for every n: {why}");
            Ok(outcome::undecided(reports, why, None))
        }
    }
}

/// Adds a failure at a larger size than those of `reports`, if one turns up. A stated effort rules
/// that out, since the hunt goes by the clock.
fn go_on_hunting(sizes: Sizes<'_>, reports: &mut Vec<Report>) {
    let proved = reports.last().filter(|_| hold(reports) && sizes.allowance.steps == u64::MAX);
    reports.extend(proved.map(|report| report.n).and_then(|n| sizes.hunt(n)));
}

fn with_rules(sizes: Sizes<'_>, rules: &Rules, short: usize) -> Result<Report, Error> {
    let planner = Planner { rules, build: &|n| sizes.build(n), allowance: sizes.allowance };
    let gap = Answer::BOTH.map(|answer| planner.side(answer));
    let claims = rules.sample.claims().iter().zip(&rules.claims);
    let claims: Vec<Plan> =
        claims.map(|(claim, named)| planner.claim(claim, named.as_ref())).collect();
    let needed = |plan: &Plan| match plan {
        Ok(arguments) => argument::cut_off(arguments),
        Err(Obstacle::Fails { beyond, .. }) => *beyond,
        Err(Obstacle::Open(_)) => rules.least_n + TRIED_SIZES - 1,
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
    let cut_off = cut_off.max(widest).saturating_sub(short).max(rules.least_n);
    let mut reports = sizes.prove(rules.least_n..=cut_off)?;

    // Past the cut-off, the gadget itself is tried wherever it departs from its rules or they fail.
    let failures = gap.iter().chain(&claims).filter_map(|plan| match plan {
        Err(Obstacle::Fails { n, input, .. }) => Some((*n, Some(input))),
        _ => None,
    });
    let suspects = BTreeMap::from_iter(rules.departures.iter().map(|&n| (n, None)).chain(failures));
    for (n, input) in suspects {
        if !hold(&reports) && reports.last().is_some_and(|last| last.n <= n) {
            break;
        } else if n <= cut_off && input.is_none() {
            continue;
        }
        let gadget = sizes.build(n)?;
        let input = input.and_then(|raw| gadget.game().input(raw).ok());
        let report = sizes.verify(&gadget, input.map_or(Method::Prove, Method::Input))?;
        // Below the cut-off, this input matters only if a sampled claim has missed it.
        if n > cut_off || report.verdict == Verdict::Refuted {
            reports.retain(|earlier| earlier.n < n);
            reports.push(report);
        }
    }

    let is_open = |plan: &Plan| matches!(plan, Err(Obstacle::Open(_)));
    if gap.iter().chain(&claims).any(is_open) && rules.departures.is_empty() {
        go_on_hunting(sizes, &mut reports);
    }

    let why = if !rules.departures.is_empty() {
        let sizes = joined(rules.departures.iter().take(8), ", ");
        format!("it departs from its rules at n = {sizes}")
    } else if let Some(why) = first_obstacle(&gap, &claims) {
        why
    } else if cut_off > rules.matches_up_to {
        "it grows too large to compare with its rules up to the cut-off".to_owned()
    } else if !hold(&reports) {
        "a size below the cut-off was not proved".to_owned()
    } else {
        return Ok(outcome::holds(rules, reports, sizes.settings.n, &gap, &claims));
    };
    Ok(outcome::undecided(reports, why, Some(rules)))
}

/// Why the plans are no proof, if they are not. A claim that is only left open does not count,
/// since the report then says at which sizes it holds.
fn first_obstacle(gap: &[Plan], claims: &[Plan]) -> Option<String> {
    let of_claims = claims.iter().filter(|plan| matches!(plan, Err(Obstacle::Fails { .. })));
    Some(match gap.iter().chain(of_claims).find_map(|plan| plan.as_ref().err())? {
        Obstacle::Open(why) => format!("its rules are not proved for every n: {why}"),
        Obstacle::Fails { n, .. } => {
            format!("its rules fail at n = {n}, where it does not follow them")
        }
    })
}
