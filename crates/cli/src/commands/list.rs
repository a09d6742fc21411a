//! `lowbound list`.

use anyhow::Result;
use lowbound_graph::text::{excerpt, joined};
use lowbound_graph::{Model, Problem};
use lowbound_reductions::{Construction, Gadget, GameKind};
use lowbound_script::catalogue;
use serde_json::json;

use crate::{Global, Status, output};

/// The columns that a listing may fill.
const WIDTH: usize = 120;

/// What a newcomer needs to read the table.
const KEY: &str = "\
A bound is in bits of memory unless it says rounds. It is for n vertices, m edges and p passes over \
the stream; |G'| is the number of edges of a dense graph without the pattern. The game is the \
communication problem that the bound comes from. The model is how the graph arrives: edge by edge \
(EA), each vertex with its edges to earlier ones (VA), each vertex with all its edges (AL), or not \
at all, since it is a network (CONGEST).";

/// List the lower-bound constructions, or the streaming algorithms
///
/// `lowbound show ID` says more of one construction.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound list
  lowbound list triangle
  lowbound list --problem diameter --model AL
  lowbound list --algorithms")]
pub(crate) struct Args {
    /// Only the constructions that have to do with all these words, such as triangle or C4
    #[arg(value_name = "WORD", conflicts_with = "algorithms")]
    words: Vec<String>,
    /// List the streaming algorithms instead
    #[arg(long)]
    algorithms: bool,
    /// Only the constructions for this problem
    #[arg(long, value_name = "PROBLEM", value_parser = problem_kind, conflicts_with = "algorithms")]
    problem: Option<&'static str>,
    /// Only those from this communication game, such as disj or index
    #[arg(long, value_name = "GAME", conflicts_with = "algorithms")]
    game: Option<GameKind>,
    /// Only those in this model: EA (edge arrival), VA (vertex arrival), AL (adjacency lists) or
    /// CONGEST (networks)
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

/// A construction, with its gadget at the default settings.
pub(super) type Entry = (Construction, Gadget);

/// The constructions whose gadgets are `wanted`, in the order of the catalogue.
pub(super) fn entries(wanted: impl Fn(&Gadget) -> bool) -> Result<Vec<Entry>> {
    let mut entries = Vec::new();
    for construction in catalogue::all() {
        let gadget = construction.build(&construction.settings())?;
        if wanted(&gadget) {
            entries.push((construction, gadget));
        }
    }
    Ok(entries)
}

fn constructions(args: &Args, global: &Global) -> Result<()> {
    let listed = entries(|gadget| {
        args.problem.is_none_or(|kind| kind == gadget.problem().kind())
            && args.game.is_none_or(|kind| kind == gadget.game().kind())
            && args.model.is_none_or(|model| model == gadget.model())
            && (args.words.is_empty() || gadget.is_found_by(&args.words.join(" ")))
    })?;
    if listed.is_empty() {
        note!("note: no construction fits; `lowbound list` shows them all");
        return Ok(());
    } else if global.json {
        return listed.iter().try_for_each(print_json);
    }
    let paper = |c: &Construction| c.source.map(|source| source.paper);
    let origin = |c: &Construction| (paper(c), c.found.is_some());
    for group in listed.chunk_by(|a, b| origin(&a.0) == origin(&b.0)) {
        let mut header = vec!["  id", "problem", "game", "model", "bound"];
        match paper(&group[0].0) {
            Some(paper) => {
                say!("{}", paper.authors());
                header.push("result");
            }
            None if group[0].0.found.is_some() => say!("Found by search, and not reviewed"),
            None => say!("Classic results, as we rebuilt them; `lowbound show ID` credits each"),
        }
        table(&header, group.iter().map(row).collect())?;
        say!();
    }
    say!("{}", output::wrapped(KEY, 0));
    if listed.iter().any(|(construction, _)| construction.repair_notice().is_some()) {
        say!("\"Repaired\" marks one that differs from its paper; `lowbound errata ID` says how.");
    }
    Ok(())
}

fn row((c, gadget): &Entry) -> Vec<String> {
    let problem = gadget.problem();
    let kind = if problem.is_induced() { "induced subgraph" } else { problem.kind() };
    let game = gadget.game().kind().to_string();
    let model = gadget.model().code().to_owned();
    let mut cells = vec![format!("  {}", c.id), kind.to_owned(), game, model, c.bound.clone()];
    let repaired = if c.repair_notice().is_some() { ", repaired" } else { "" };
    cells.extend(c.source.map(|source| format!("{}{repaired}", source.result)));
    cells
}

/// Prints a table whose last column is broken into lines, so that it fits [`WIDTH`].
pub(super) fn table(header: &[&str], mut rows: Vec<Vec<String>>) -> Result<()> {
    let last = header.len() - 1;
    let width = |column: usize| {
        let cells = rows.iter().map(|row| row[column].as_str()).chain([header[column]]);
        cells.map(|cell| cell.chars().count() + 2).max().unwrap_or(0)
    };
    let room = WIDTH.saturating_sub((0..last).map(width).sum());
    for row in &mut rows {
        row[last] = output::broken(&row[last], room, 0);
    }
    Ok(output::table(header, rows)?)
}

pub(super) fn print_json((c, gadget): &Entry) -> Result<()> {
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
            ("Solves", a.problem.clone()),
            ("Passes", a.passes.clone()),
            ("Bits", a.space.clone()),
            ("Kind", format!("{kind}, in the {} model", a.model)),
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
    let key = "The graph has n vertices and m edges, H is the pattern looked for, and N the size of \
               a gadget's game. An algorithm with p passes takes --passes. Õ hides logarithms.";
    say!("{}", output::wrapped(key, 0));
    Ok(())
}
