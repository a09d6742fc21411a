//! `lowbound classify`.

use anyhow::Result;
use lowbound_graph::text::shell_word;
use lowbound_graph::{Pattern, Problem};
use lowbound_reductions::FOUND;
use lowbound_reductions::classify::{Bound, Class, classify};
use lowbound_reductions::h_free::{self, Case, Hardness};
use serde_json::json;

use crate::{Global, Status, args, output};

/// Say how much space it takes to find a pattern, or to solve a problem on graphs without it
///
/// Finding H is classified by the dichotomies of Shih et al. Diameter and connectivity on graphs with
/// no induced H, read as adjacency lists, are classified by the theorems of Oostveen and van Leeuwen.
///
/// Bounds are in bits, for graphs of n vertices and p passes. Õ hides logarithms, and ex(n, H) is the
/// most edges that a graph without H can have. Lower bounds hold for randomised algorithms too.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound classify --pattern C5
  lowbound classify --pattern '1>2,2>3,3>4'
  lowbound classify --problem diameter --pattern P4")]
pub(crate) struct Args {
    /// The problem to classify
    #[arg(long, value_enum, default_value = "subgraph")]
    problem: Question,
    /// The pattern: K4, C5, P4, K3,3, 2K2, P4+P1, co-P3, petersen, g6:TEXT, 1-2,2-3, '1>2,3>2' or a file
    #[arg(long, value_name = "H", required_unless_present = "bare")]
    pattern: Option<String>,
    /// The same without the flag
    #[arg(value_name = "H", conflicts_with = "pattern")]
    bare: Option<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Question {
    /// Finding H, induced or not
    Subgraph,
    /// The diameter of graphs with no induced H
    Diameter,
    /// The connectivity of graphs with no induced H
    Connectivity,
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let pattern =
        args::pattern(args.pattern.as_ref().or(args.bare.as_ref()).map_or("", String::as_str))?;
    match args.problem {
        Question::Subgraph => finding(&pattern, global.json)?,
        Question::Diameter => without(&Problem::Diameter, &pattern, global.json)?,
        Question::Connectivity => without(&Problem::Connectivity, &pattern, global.json)?,
    }
    Ok(Status::Fine)
}

fn finding(pattern: &Pattern, as_json: bool) -> Result<()> {
    for class in classify(pattern)? {
        let problem = if class.induced { Problem::InducedSubgraph } else { Problem::Subgraph };
        let algorithm = lowbound_streaming::meeting(&class.upper, &problem(pattern.clone()))
            .map(|found| &found.name);
        if as_json {
            let lower = class.lower.as_ref();
            output::json(&json!({
                "pattern": pattern.to_string(), "induced": class.induced,
                "passes": if class.single_pass { "single" } else { "multi" },
                "complexity": class.complexity(),
                "lower": lower.map(|bound| &bound.space), "lower_source": lower.and_then(result),
                "construction": lower.and_then(|bound| Some(bound.construction.as_ref()?.0)),
                "found_by_search": lower.is_some_and(Bound::is_found),
                "upper": class.upper.space, "upper_source": result(&class.upper),
                "algorithm": algorithm, "open": class.open, "turan_number": class.turan_number,
            }))?;
        } else {
            let problem = if class.induced { "induced subgraph" } else { "subgraph" };
            let passes = if class.single_pass { "one pass" } else { "p passes" };
            say!("{problem} {pattern}, {passes}: {}", class.complexity());
            output::facts(&rows(&class, algorithm))?;
            say!();
        }
    }
    Ok(())
}

fn result(bound: &Bound) -> Option<String> {
    bound.source.map(|source| source.to_string())
}

fn stated(bound: &Bound) -> String {
    match result(bound) {
        Some(source) => format!("{}, by {source}", bound.space),
        None if bound.is_found() => format!("{}, by a gadget that was {FOUND}", bound.space),
        None => bound.space.clone(),
    }
}

fn rows(class: &Class, algorithm: Option<&String>) -> Vec<(&'static str, String)> {
    let mut rows = Vec::from_iter(class.lower.as_ref().map(|lower| ("Lower bound", stated(lower))));
    if let Some((id, h)) = class.lower.as_ref().and_then(|lower| lower.construction.as_ref()) {
        rows.push((
            "Construction",
            format!("lowbound verify {id} --pattern {}", shell_word(&h.to_string())),
        ));
    }
    rows.push(("Upper bound", stated(&class.upper)));
    rows.extend(algorithm.map(|name| ("Algorithm", name.clone())));
    if let Some(order) = &class.turan_number {
        let passes = if class.single_pass { "" } else { ", for any constant p" };
        rows.push(("Tight", format!("Up to a logarithm{passes}. Here {order}.")));
    }
    rows.extend(class.open.map(|question| ("Open", question.to_owned())));
    rows
}

fn without(problem: &Problem, pattern: &Pattern, as_json: bool) -> Result<()> {
    for case in h_free::classify(problem, pattern)? {
        let algorithm = lowbound_streaming::meeting(&case.upper, problem).map(|found| &found.name);
        let hardness = case.hardness.as_ref();
        if as_json {
            output::json(&json!({
                "problem": problem.kind(), "pattern": pattern.to_string(),
                "model": "AL", "graphs": case.graphs.code(), "complexity": case.complexity(),
                "lower": hardness.map(|_| Hardness::SPACE),
                "lower_source": hardness.map(|hard| hard.source.to_string()),
                "construction": hardness.map(|hard| hard.construction),
                "modulator": hardness.map(|hard| hard.modulator),
                "upper": case.upper.space, "upper_source": result(&case.upper),
                "algorithm": algorithm, "open": case.open,
            }))?;
        } else {
            say!(
                "{problem} with adjacency lists, {}: {}",
                case.graphs.describe(pattern),
                case.complexity()
            );
            output::facts(&case_rows(&case, algorithm))?;
            say!();
        }
    }
    Ok(())
}

fn case_rows(case: &Case, algorithm: Option<&String>) -> Vec<(&'static str, String)> {
    let mut rows = Vec::new();
    if let Some(Hardness { source, construction, modulator, .. }) = &case.hardness {
        rows.push(("Lower bound", format!("{} in p passes, by {source}", Hardness::SPACE)));
        rows.push(("Construction", format!("lowbound verify {construction}")));
        if !modulator.is_empty() {
            rows.push((
                "Modulator",
                format!("{}, so k = {}", modulator.join(", "), modulator.len()),
            ));
        } else if case.graphs != h_free::Graphs::Free {
            rows.push(("Modulator", "none is needed".to_owned()));
        }
    }
    rows.push(("Upper bound", stated(&case.upper)));
    rows.extend(algorithm.map(|name| ("Algorithm", name.clone())));
    rows.extend(case.open.map(|question| ("Open", question.to_owned())));
    rows
}
