//! `lowbound list`.

use anyhow::Result;
use lowbound_graph::text::{excerpt, joined};
use lowbound_graph::{Model, Problem};
use lowbound_reductions::{Construction, Gadget, GameKind};
use lowbound_script::catalogue;
use serde_json::json;

use crate::{Global, Status, output};

/// List the constructions, or the streaming algorithms
///
/// In a bound, p is the number of passes and G' a skeleton. `lowbound show ID` says more of one.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound list
  lowbound list --problem diameter --model AL
  lowbound list --algorithms")]
pub(crate) struct Args {
    /// List the streaming algorithms instead
    #[arg(long)]
    algorithms: bool,
    /// Only the constructions for this problem
    #[arg(long, value_name = "PROBLEM", value_parser = problem_kind, conflicts_with = "algorithms")]
    problem: Option<&'static str>,
    /// Only those from this game, such as disj or index
    #[arg(long, value_name = "GAME", conflicts_with = "algorithms")]
    game: Option<GameKind>,
    /// Only those declared in this model: EA, VA, AL or CONGEST
    #[arg(long, value_name = "MODEL", conflicts_with = "algorithms")]
    model: Option<Model>,
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    if args.algorithms { algorithms(global) } else { constructions(args, global) }?;
    Ok(Status::Fine)
}

fn problem_kind(name: &str) -> Result<&'static str, String> {
    Problem::kinds()
        .find(|&kind| kind == name)
        .ok_or_else(|| format!("`{}` is none of {}", excerpt(name), joined(Problem::kinds(), ", ")))
}

fn constructions(args: &Args, global: &Global) -> Result<()> {
    let mut listed = Vec::new();
    for construction in catalogue::all() {
        let gadget = construction.build(&construction.settings())?;
        if args.problem.is_none_or(|kind| kind == gadget.problem().kind())
            && args.game.is_none_or(|kind| kind == gadget.game().kind())
            && args.model.is_none_or(|model| model == gadget.model())
        {
            listed.push((construction, gadget));
        }
    }
    if listed.is_empty() {
        note!("note: no construction fits");
    }
    if global.json {
        return listed
            .iter()
            .try_for_each(|(construction, gadget)| print_json(construction, gadget));
    }
    let paper = |c: &Construction| c.source.map(|source| source.paper);
    for group in listed.chunk_by(|a, b| paper(&a.0) == paper(&b.0)) {
        let (heading, last) = match paper(&group[0].0) {
            Some(paper) => (paper.authors(), "result"),
            None => ("Classics, each rebuilt without the text that it is after", "after"),
        };
        say!("{heading}");
        output::table(&["  id", "game", "model", "problem", "bound", last], group.iter().map(row))?;
        say!();
    }
    if listed.iter().any(|(construction, _)| construction.repair_notice().is_some()) {
        say!("Where a gadget is repaired, `lowbound errata ID` says how the printed text differs.");
    }
    Ok(())
}

fn row((c, gadget): &(Construction, Gadget)) -> Vec<String> {
    let problem = gadget.problem();
    let kind = if problem.is_induced() { "induced subgraph" } else { problem.kind() };
    let mut source =
        c.source.map(|source| source.result).or(c.after.as_deref()).unwrap_or_default().to_owned();
    source.extend(c.repair_notice().map(|_| ", repaired"));
    let (game, model) = (gadget.game().kind().to_string(), gadget.model().code().to_owned());
    vec![format!("  {}", c.id), game, model, kind.to_owned(), c.bound.clone(), source]
}

fn print_json(c: &Construction, gadget: &Gadget) -> Result<()> {
    let problem = gadget.problem();
    output::json(&json!({
        "id": c.id, "title": c.title, "game": gadget.game().kind(), "model": gadget.model(),
        "problem": problem.kind(), "induced": problem.is_induced(), "source": c.credit(), "bound": c.bound,
        "errata": c.errata.iter().map(|erratum| erratum.id).collect::<Vec<_>>(),
        "repaired": c.repair_notice(),
    }))
}

fn algorithms(global: &Global) -> Result<()> {
    let all = lowbound_streaming::all();
    if global.json {
        return all.iter().try_for_each(|a| {
            let parameters: serde_json::Map<_, _> = a.parameters.iter().map(|(key, meaning)| (key.clone(), json!(meaning))).collect();
            output::json(&json!({
                "id": a.name, "title": a.title, "problem": a.problem, "model": a.model,
                "passes": a.passes, "space": a.space, "promise": a.promise, "randomised": a.randomised,
                "one_family": a.one_family, "takes": a.takes.names(), "source": a.source.map(|source| source.to_string()),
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
        facts.extend(a.takes.any().then(|| ("Takes", a.takes.to_string())));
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
