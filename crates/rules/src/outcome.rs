//! The report of a verification for every n, made from those of the single sizes.

use lowbound_graph::text::joined;
use lowbound_reductions::Answer;
use lowbound_verify::{AllN, Check, Coverage, Report, Verdict};

use crate::argument::{Obstacle, cut_off};
use crate::plan::Plan;
use crate::read::Rules;

const HEREDITARY: &str = "The rules are hereditary: deleting an index leaves the next smaller gadget. It leaves \
    an input with the same answer too, if it spares the core: the indices of the elements that the answer needs.";
const CHAIN: &str =
    "The rules form a chain: the blocks so far matter to the rest only through their boundary.";

fn summary(least: usize, rules: Option<&Rules>, proof: Vec<String>) -> AllN {
    let matched = |rules: &Rules| {
        rules
            .departures
            .first()
            .map_or(rules.matches_up_to, |first| rules.matches_up_to.min(first - 1))
    };
    AllN::new(least, rules.map(matched), rules.map_or(Vec::new(), Rules::sentences), proof)
}

/// The last of `reports` if it is a refutation, and otherwise that the gap is open for this reason.
pub(crate) fn undecided(
    mut reports: Vec<Report>,
    mut why: String,
    rules: Option<&Rules>,
) -> Report {
    let is_proved =
        |report: &&Report| report.verdict == Verdict::Holds && report.method == Coverage::Proved;
    let sizes = joined(reports.iter().filter(is_proved).take(12).map(|report| report.n), ", ");
    let least = reports[0].n;
    let mut report = reports.swap_remove(reports.len() - 1);
    if report.verdict != Verdict::Refuted {
        let stopped = report.checks.iter().find_map(|check| check.detail.as_ref());
        why.extend(stopped.map(|cause| format!("; at n = {}, {cause}", report.n)));
        why.extend((!sizes.is_empty()).then(|| format!(". It is proved at n = {sizes}")));
        report.verdict = Verdict::Undecided;
        for check in report.checks.iter_mut().filter(|check| check.name.starts_with("gap")) {
            check.verdict = Verdict::Undecided;
            check.method = Coverage::AllN;
            check.checked = None;
            check.detail = Some(why.clone());
        }
    } else {
        warn_of_sampling(&mut report, &reports);
    }
    report.for_all_n(summary(least, rules, Vec::new()))
}

/// `reports` hold at each size up to the cut-off. The one at `n` is shown, if it is among them.
pub(crate) fn holds(
    rules: &Rules,
    reports: Vec<Report>,
    n: usize,
    gap: &[Plan; 2],
    claims: &[Plan],
) -> Report {
    let last = &reports[reports.len() - 1];
    let mut report = reports.iter().find(|report| report.n == n).unwrap_or(last).clone();
    let mut proof =
        vec![if rules.graph.hereditary.is_some() { HEREDITARY } else { CHAIN }.to_owned()];
    let sizes = format!("n = {} to {}", rules.least_n, last.n);
    let mut claims = claims.iter().enumerate();
    for check in &mut report.checks {
        let side = Answer::BOTH
            .into_iter()
            .zip(gap)
            .find(|(answer, _)| check.name == format!("gap-{answer}"));
        let mut how = Coverage::AllN;
        if let Some((answer, plan)) = side {
            check.statement = rules.side(answer).unwrap_or_default();
            proof.push(explained(check, plan));
        } else if check.name == "vertices" {
            check.statement = format!("{} vertices", rules.vertex_formula());
        } else if check.name == "bound" {
            continue;
        } else if let Some((i, plan)) = is_claim(&&*check).then(|| claims.next()).flatten() {
            let at_each_size =
                reports.iter().map(|report| report.checks.iter().filter(is_claim).nth(i));
            if at_each_size.clone().flatten().any(|other| other.statement != check.statement) {
                check.statement += &format!(" (as stated at n = {})", report.n);
            }
            // Beyond its own cut-off, the argument covers a claim however it was checked there.
            let cut_off = plan.as_ref().map_or(usize::MAX, |plan| cut_off(plan));
            let is_sampled = |(report, check): (&Report, Option<&Check>)| {
                check.is_none_or(|check| check.method == Coverage::Sampled && report.n <= cut_off)
            };
            if reports.iter().zip(at_each_size).any(is_sampled) {
                how = Coverage::Sampled;
                check.detail = Some(format!("only for {sizes}, in part on samples"));
            } else if let Err(Obstacle::Open(why)) = plan {
                how = Coverage::Proved;
                check.detail = Some(format!("only for {sizes}: {why}"));
            } else {
                proof.push(explained(check, plan));
            }
        }
        check.method = how;
        check.checked = None;
    }
    proof.push(format!(
        "What is left is each size from {sizes}, and a SAT solver proves those for every input."
    ));
    report.for_all_n(summary(rules.least_n, Some(rules), proof))
}

/// Notes that a `refutation` need not be the least, if a claim was only sampled at a `smaller` size.
pub(crate) fn warn_of_sampling(refutation: &mut Report, smaller: &[Report]) {
    let is_sampled = |check: &Check| is_claim(&check) && check.method == Coverage::Sampled;
    let sampled = smaller.iter().filter(|report| report.checks.iter().any(is_sampled));
    let note = sampled.map(|report| report.n).min().map(|n| {
        format!("A smaller size may fail too: from n = {n} on, a claim was only sampled.")
    });
    refutation.notes.extend(note);
}

fn is_claim(check: &&Check) -> bool {
    check.name.starts_with("claim")
}

/// The reasons for a check. A claim has them for both sides, and the one with the larger core is told.
fn explained(check: &Check, plan: &Plan) -> String {
    let mut reasons: Vec<&str> = Vec::new();
    let mut arguments = Vec::from_iter(plan.iter().flatten());
    arguments.sort_by_key(|argument| std::cmp::Reverse(argument.cut_off));
    for argument in arguments {
        let gist = argument.reason.split(['(', ',']).next().unwrap_or_default();
        if !is_claim(&check) || !reasons.iter().any(|told| told.starts_with(gist)) {
            reasons.push(&argument.reason);
        }
    }
    format!("\"{}\": {}.", check.statement, reasons.join("; also "))
}
