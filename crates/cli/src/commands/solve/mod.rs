//! `lowbound solve`.

mod answer;

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Error, Result, bail};
use lowbound_graph::text::joined;
use lowbound_graph::{Graph, Oracle, Problem, Solution, Unsolved, Value, Weighting, files};

use self::answer::{Answer, print_undecided};
use crate::args::{self, GraphFileArgs, LimitArgs};
use crate::{Global, Status};

/// Answer a problem exactly on your own graph, with a witness
///
/// It reads edge lists, CSV, DIMACS, PACE, METIS, Matrix Market, KONECT, graph6, GraphML, GML and
/// node-link JSON, also in gzip, and gives one result for each graph in the file. With --algorithm, a streaming algorithm answers instead.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound build windmill --n 3 --set 1,3 --set 2,3 -o windmill.edges
  lowbound solve diameter windmill.edges
  lowbound solve subgraph windmill.edges --pattern K1,3 --induced
  lowbound solve connectivity windmill.edges --algorithm union-find")]
pub(crate) struct Args {
    #[arg(help = format!("One of {}", joined(Problem::kinds(), ", ")))]
    problem: String,
    /// The graph file; - is standard input
    #[arg(default_value = "-")]
    file: PathBuf,
    /// The pattern of subgraph: K4, C5, P4, K3,3, 2K2, P4+P1, co-P3, petersen, g6:TEXT, 1-2,2-3, a
    /// file, or '1>2,3>2', which reads an edge list as arcs
    #[arg(long, value_name = "H")]
    pattern: Option<String>,
    /// Look for an induced copy
    #[arg(long)]
    induced: bool,
    /// The most edges of short-path, or the most vertices of vertex-cover
    #[arg(long, value_name = "K")]
    k: Option<usize>,
    /// The program that decides the problem custom: exec:COMMAND or exec:timeout=SECONDS:COMMAND
    #[arg(long, value_name = "exec:COMMAND", conflicts_with = "algorithm")]
    oracle: Option<String>,
    /// Leave a graph undecided after this many seconds, and exit with status 3
    #[arg(long, value_name = "SECONDS", value_parser = super::verify::seconds, conflicts_with = "algorithm")]
    timeout: Option<Duration>,
    /// A streaming algorithm from `lowbound list --algorithms`, NAME:KEY=VALUE, or exec:COMMAND
    #[arg(long, short, value_name = "A")]
    algorithm: Option<String>,
    #[command(flatten)]
    limits: LimitArgs,
    /// Stream the graph in a seeded random order
    #[arg(long, requires = "algorithm")]
    shuffle: bool,
    #[command(flatten)]
    reading: GraphFileArgs,
}

impl Args {
    fn problem(&self) -> Result<Problem> {
        let pattern = self.pattern.as_deref().map(args::pattern).transpose()?;
        let problem =
            Problem::named(&self.problem, pattern, self.induced, self.k).map_err(Error::msg)?;
        let is_custom = problem == Problem::Custom(Oracle::unbound());
        match &self.oracle {
            None if is_custom => bail!("custom needs a program; add --oracle exec:COMMAND"),
            None => Ok(problem),
            Some(_) if !is_custom => {
                bail!("--oracle is for the problem custom, and {} has its own", problem.kind())
            }
            Some(text) => Ok(Problem::Custom(args::oracle(text)?)),
        }
    }
}

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let problem = args.problem()?;
    let algorithm = args.algorithm.as_deref().map(lowbound_streaming::find).transpose()?;
    let mut options = args.limits.options(global.seed);
    if algorithm.is_none()
        && (options.passes.is_some()
            || options.budget.is_some()
            || options.model.is_some()
            || options.every_item)
    {
        bail!(
            "--passes, --budget, --model and --every-item are for a streaming algorithm; add --algorithm"
        );
    }
    if args.reading.is_weighted() && algorithm.is_some() {
        bail!("a streaming algorithm is not shown weights; leave out --weighted or --algorithm");
    } else if args.reading.is_weighted() && problem.weighting() == Weighting::Ignored {
        note!("note: {problem} ignores weights");
    }
    options.shuffle = args.shuffle.then_some(global.seed);

    let text = files::read_any_text(&args.file)?;
    let as_arcs = problem.pattern().is_some_and(|pattern| pattern.is_directed());
    let uses_weights = algorithm.is_none() && problem.weighting() != Weighting::Ignored;
    let mut status = Status::Fine;
    for (file, number) in args.reading.graphs(&args.file, &text, as_arcs, uses_weights).zip(1..) {
        let file = file?;
        if !problem.marks().is_empty() && !args.reading.has_marks() && file.graph.marks().is_empty()
        {
            let flags = problem.marks().iter().map(|mark| format!("--mark {mark}=NAMES"));
            bail!(
                "{} asks about marked vertices, and there are none; add {}",
                problem.kind(),
                joined(flags, " ")
            );
        }
        if file.graph.is_directed() && !problem.minds_directions() {
            let other = problem.directed_counterpart();
            let advice = other.map(|other| format!("; {} follows them", other.kind()));
            let advice = advice.unwrap_or_default();
            note!("note: the graph is directed, and {problem} ignores directions{advice}");
        }
        let streamed = match &algorithm {
            Some(algorithm) => {
                match lowbound_protocol::solve(&file.graph, &problem, algorithm, &options) {
                    Err(error) if number > 1 => bail!("graph {number}: {error}"),
                    solved => Some((algorithm, solved?)),
                }
            }
            None => None,
        };
        let found = match &streamed {
            Some((_, solved)) => Ok((solved.solution.clone(), None)),
            None => exactly(&problem, &file.graph, args.timeout),
        };
        let (solution, components) = match found {
            Err(Unsolved::OutOfTime) => {
                print_undecided(&problem, &file, global)?;
                status = Status::Undecided;
                continue;
            }
            Err(error) if number > 1 => bail!("graph {number}: {error}"),
            found => found?,
        };
        if streamed.is_none() {
            problem.confirm(&file.graph, &solution)?;
        }
        let answer = Answer { problem: &problem, file: &file, solution, components, streamed };
        if global.json { answer.print_json() } else { answer.print() }?;
    }
    Ok(status)
}

/// The oracle's solution, and what [`Answer`] calls its components.
fn exactly(
    problem: &Problem,
    graph: &Graph,
    timeout: Option<Duration>,
) -> Result<(Solution, Option<(u64, u64)>), Unsolved> {
    let deadline = timeout.and_then(|timeout| Instant::now().checked_add(timeout));
    let solution = problem.solve_within(graph, deadline)?;
    // The value stands even if there is no time left for these.
    let values = match solution.value {
        Value::Infinite => problem.by_component(graph, deadline).unwrap_or(None),
        _ => None,
    };
    Ok((solution, values.map(|all| (all.len() as u64, all.into_iter().max().unwrap_or(0)))))
}
