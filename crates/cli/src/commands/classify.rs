//! `lowbound classify`.

use anyhow::Result;
use lowbound_graph::Problem;
use lowbound_graph::text::{joined, shell_word};
use lowbound_reductions::classify::{Bound, Class, classify};
use serde_json::json;

use crate::{Global, Status, args, output};

/// Say how much space it takes to find a pattern, by the dichotomies of Shih et al.
///
/// Bounds are in bits, for graphs of n vertices and p passes. Õ hides logarithms, and ex(n, H) is the
/// most edges that a graph without H can have. Lower bounds hold for randomised algorithms too.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound classify --pattern C5
  lowbound classify --pattern '1>2,2>3,3>4'")]
pub(crate) struct Args {
    /// The pattern: K4, C5, P4, K3,3, 2K2, P4+P1, co-P3, petersen, g6:TEXT, 1-2,2-3, '1>2,3>2' or a file
    #[arg(long, value_name = "H", required_unless_present = "bare")]
    pattern: Option<String>,
    /// The same without the flag
    #[arg(value_name = "H", conflicts_with = "pattern")]
    bare: Option<String>,
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let pattern =
        args::pattern(args.pattern.as_ref().or(args.bare.as_ref()).map_or("", String::as_str))?;
    for class in classify(&pattern)? {
        let problem = if class.induced { Problem::InducedSubgraph } else { Problem::Subgraph };
        let algorithm = lowbound_streaming::meeting(&class.upper, &problem(pattern.clone()))
            .map(|found| &found.name);
        if global.json {
            let result = |bound: &Bound| bound.source.map(|source| source.to_string());
            let lower = class.lower.as_ref();
            output::json(&json!({
                "pattern": pattern.to_string(), "induced": class.induced,
                "passes": if class.single_pass { "single" } else { "multi" },
                "complexity": class.complexity(),
                "lower": lower.map(|bound| &bound.space), "lower_source": lower.and_then(result),
                "construction": lower.and_then(|bound| Some(bound.construction.as_ref()?.0)),
                "upper": class.upper.space, "upper_source": result(&class.upper),
                "algorithm": algorithm, "open": class.open,
            }))?;
        } else {
            let problem = if class.induced { "induced subgraph" } else { "subgraph" };
            let passes = if class.single_pass { "one pass" } else { "p passes" };
            say!("{problem} {pattern}, {passes}: {}", class.complexity());
            output::facts(&rows(&class, algorithm))?;
            say!();
        }
    }
    Ok(Status::Fine)
}

fn rows(class: &Class, algorithm: Option<&String>) -> Vec<(&'static str, String)> {
    let stated = |bound: &Bound| {
        format!(
            "{}{}",
            bound.space,
            joined(bound.source.map(|source| format!(", by {source}")), "")
        )
    };
    let mut rows = Vec::from_iter(class.lower.as_ref().map(|lower| ("Lower bound", stated(lower))));
    if let Some((id, h)) = class.lower.as_ref().and_then(|lower| lower.construction.as_ref()) {
        rows.push((
            "Construction",
            format!("lowbound verify {id} --pattern {}", shell_word(&h.to_string())),
        ));
    }
    rows.push(("Upper bound", stated(&class.upper)));
    rows.extend(algorithm.map(|name| ("Algorithm", name.clone())));
    rows.extend(class.open.map(|question| ("Open", question.to_owned())));
    rows
}
