//! `lowbound list`.

use anyhow::Result;
use lowbound_graph::text::joined;
use lowbound_reductions::catalogue;
use serde_json::json;

use crate::{Global, Status, output};

/// List the constructions, or the streaming algorithms
///
/// In a bound, p is the number of passes and G' a skeleton. `lowbound show ID` says more of one.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound list
  lowbound list --algorithms")]
pub(crate) struct Args {
    /// List the streaming algorithms instead
    #[arg(long)]
    algorithms: bool,
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    if args.algorithms { algorithms(global) } else { constructions(global) }?;
    Ok(Status::Fine)
}

fn constructions(global: &Global) -> Result<()> {
    let mut rows = Vec::new();
    for c in catalogue::all() {
        let gadget = c.build(&c.settings())?;
        let (game, model, problem) = (gadget.game().kind(), gadget.model(), gadget.problem());
        let source = joined(c.source, "");
        if global.json {
            output::json(&json!({
                "id": c.id, "title": c.title, "game": game, "model": model, "problem": problem.kind(),
                "induced": problem.is_induced(), "source": source, "bound": c.bound,
                "errata": c.errata.iter().map(|erratum| erratum.id).collect::<Vec<_>>(),
            }))?;
        }
        let kind = if problem.is_induced() { "induced subgraph" } else { problem.kind() };
        rows.push(vec![
            c.id.clone(),
            game.to_string(),
            model.to_string(),
            kind.to_owned(),
            c.bound.clone(),
            source,
        ]);
    }
    if !global.json {
        output::table(&["id", "game", "model", "problem", "bound", "source"], rows)?;
    }
    Ok(())
}

fn algorithms(global: &Global) -> Result<()> {
    let all = lowbound_streaming::all();
    if global.json {
        return all.iter().try_for_each(|a| {
            let parameters: serde_json::Map<_, _> = a.parameters.iter().map(|(key, meaning)| (key.clone(), json!(meaning))).collect();
            output::json(&json!({
                "id": a.name, "title": a.title, "problem": a.problem, "model": a.model,
                "passes": a.passes, "space": a.space, "promise": a.promise, "randomised": a.randomised,
                "one_family": a.one_family, "source": a.source.map(|source| source.to_string()),
                "parameters": parameters,
            }))
        });
    }
    for a in all {
        say!("{}: {}", a.name, a.title);
        let kind = if a.randomised { "randomised" } else { "deterministic" };
        let mut facts = vec![
            (
                "Solves",
                format!(
                    "{}{}",
                    a.problem,
                    if a.one_family { ", on one gadget's graphs only" } else { "" }
                ),
            ),
            ("Cost", format!("passes {}; bits {}; {} model; {kind}", a.passes, a.space, a.model)),
        ];
        facts.extend(a.promise.clone().map(|promise| ("Promise", promise)));
        facts.extend(
            a.parameters
                .iter()
                .map(|(key, meaning)| ("Parameter", format!("{}:{key}=… {meaning}", a.name))),
        );
        facts.extend(a.source.map(|source| ("Source", source.to_string())));
        output::facts(&facts)?;
        say!();
    }
    Ok(())
}
