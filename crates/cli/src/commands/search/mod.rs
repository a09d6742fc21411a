//! `lowbound search`.

mod patterns;
mod shapes;

use std::time::Duration;

use anyhow::{Result, bail};
use lowbound_graph::{Model, Problem, Property};
use lowbound_reductions::{Gap, Side};
use lowbound_search::Wanted;

use super::verify::seconds;
use crate::args::{self, ResultsArgs};
use crate::finding::Destination;
use crate::{Global, Status};

/// Find a gadget for the bound that you want
///
/// With --problem and --model, a solver looks for a gadget that gives Ω(n/p): a block of vertices for
/// each element, joined to a few hubs or in a chain, from the smallest up. With --pattern alone, it
/// looks for a blow-up that gives Ω(n²/p) for finding that pattern. What it finds is written as a
/// script and verified for every n.
///
/// Exit status: 0 found and proved, 1 none among the shapes that it names, 3 out of time or not
/// proved for every n.
#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("goal").required(true).multiple(true))]
#[command(mut_arg("output", |flag| flag.help(
    "The file for the script, such as found.rhai; with --patterns, for a line on each pattern"
)))]
#[command(after_help = "Examples:
  lowbound search --problem connectivity --model VA --claim split -o found.rhai
  lowbound search --problem diameter --model EA --claim connected --hit 4.. --miss ..3
  lowbound search --pattern '1>2,2>3,3>4,4>1,4>5' -o tail.rhai
  lowbound search --patterns 5")]
pub(crate) struct Args {
    /// The problem, as `lowbound solve` names it
    #[arg(long, value_name = "P", group = "goal", requires = "model")]
    problem: Option<String>,
    /// The stream model: EA, VA or AL
    #[arg(long, value_name = "M", requires = "problem")]
    model: Option<Model>,
    /// A class that every graph must be in, such as tree, interval or 'induced-free P5'
    #[arg(long, value_name = "C", requires = "problem")]
    claim: Vec<Property>,
    /// The values when the sets intersect: 8.. or ..7 or 3, infinite, yes or no [default: many are tried]
    #[arg(long, value_name = "SIDE", value_parser = side, requires_all = ["miss", "problem"])]
    hit: Option<Asked>,
    /// The values when they are disjoint
    #[arg(long, value_name = "SIDE", value_parser = side, requires = "hit")]
    miss: Option<Asked>,
    /// Try at most this many vertices in the hubs and one block together [default: 9]
    #[arg(long, value_name = "V", requires = "problem")]
    vertices: Option<usize>,
    /// Let the edges be arcs
    #[arg(long, requires = "problem")]
    directed: bool,
    /// The pattern: K4, C5, P4, K3,3, 2K2, P4+P1, co-P3, petersen, g6:TEXT, 1-2,2-3, '1>2,3>2' or a file
    #[arg(long, value_name = "H", group = "goal")]
    pattern: Option<String>,
    /// With --problem subgraph, the copy must be induced
    #[arg(long, requires = "problem")]
    induced: bool,
    /// The size, for a problem that takes one
    #[arg(long, value_name = "K", requires = "problem")]
    k: Option<usize>,
    /// Look for a blow-up of every pattern of up to K vertices that Question 6 of Shih et al. asks about
    #[arg(long, value_name = "K", group = "goal", conflicts_with_all = ["problem", "pattern"])]
    patterns: Option<usize>,
    /// Give up after this long [default: 600, and no limit with --patterns]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    #[command(flatten)]
    results: ResultsArgs,
}

/// A side, and whether it was given as yes or no.
type Asked = (Side, bool);

fn side(text: &str) -> Result<Asked, String> {
    let end = |text: &str, open| {
        if text.is_empty() { Some(open) } else { text.parse::<u32>().ok().map(u64::from) }
    };
    let side = match (text.trim(), text.trim().split_once("..")) {
        ("yes" | "true", _) => Some(true.into()),
        ("no" | "false", _) => Some(false.into()),
        ("infinite", _) => Some(Side::new(u64::MAX, u64::MAX)),
        ("" | "..", _) => None,
        (_, Some((min, max))) => {
            let max = end(max.trim_start_matches('='), u64::MAX);
            end(min, 0).zip(max).map(|(min, max)| Side::new(min, max))
        }
        (only, None) => end(only, 0).map(|level| Side::new(level, level)),
    };
    let advice = "write 8.. for at least 8, ..7 for at most 7, 3..5, 3, infinite, yes or no";
    let side = side.filter(|side| side.min <= side.max).ok_or(advice)?;
    Ok((side, ["yes", "no", "true", "false"].contains(&text.trim())))
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    if let Some(k) = args.patterns {
        return patterns::all(k, &args.results, args.timeout, global.json);
    } else if args.results.is_for_many() {
        bail!("--shard and --resume are for --patterns");
    }
    let destination = Destination::new(args.results.file())?;
    let pattern = args.pattern.as_deref().map(args::pattern).transpose()?;
    let (Some(kind), Some(model)) = (&args.problem, args.model) else {
        let Some(pattern) = pattern else { bail!("give --problem and --model, or --pattern") };
        return patterns::one(&pattern, &destination, args.timeout, global.json);
    };
    let problem =
        Problem::named(kind, pattern, args.induced, args.k).map_err(anyhow::Error::msg)?;
    let mut wanted = args.claim.iter().cloned().fold(Wanted::new(problem, model), Wanted::claim);
    if let Some(((hit, is_word), (miss, is_too))) = args.hit.zip(args.miss) {
        if (is_word || is_too) && wanted.problem().is_numeric() {
            bail!("{kind} is a number, so give its sides as numbers, such as 8.. and ..7");
        }
        let Some(gap) = Gap::new(hit, miss) else { bail!("--hit and --miss must share no value") };
        wanted = wanted.gap(gap);
    }
    if args.directed {
        wanted = wanted.directed();
    }
    wanted = args.vertices.into_iter().fold(wanted, Wanted::most_vertices);
    shapes::run(&wanted, &destination, args.timeout, global.json)
}
