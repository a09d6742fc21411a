//! `lowbound solve`.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Error, Result, bail};
use lowbound_graph::format::NamedGraph;
use lowbound_graph::text::{counted, joined};
use lowbound_graph::{Graph, Oracle, Problem, Solution, Unsolved, Value, Weighting, files};
use lowbound_protocol::{Declaration, Solved, peak_in_words};
use serde::Serialize;
use serde_json::json;

use crate::args::{self, GraphFileArgs, LimitArgs};
use crate::{Global, Status, output, witness};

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
        match self.oracle.as_deref().map(|oracle| oracle.strip_prefix("exec:")) {
            None if is_custom => bail!("custom needs a program; add --oracle exec:COMMAND"),
            None => Ok(problem),
            Some(_) if !is_custom => {
                bail!("--oracle is for the problem custom, and {} has its own", problem.kind())
            }
            Some(None) => bail!("--oracle takes exec:COMMAND, as in 'exec:python3 mine.py'"),
            Some(Some(command)) => Ok(Problem::Custom(Oracle::exec(command)?)),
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

/// The JSON has no `value`, since null would mean infinite.
fn print_undecided(problem: &Problem, file: &NamedGraph, global: &Global) -> Result<()> {
    if global.json {
        return output::json(&json!({
            "problem": problem.kind(), "verdict": "undecided", "vertices": file.graph.vertex_count(),
            "edges": file.graph.edge_count(), "format": file.format.name(), "notes": file.notes,
        }));
    }
    say!("undecided: the time ran out on {problem}; raise --timeout");
    Ok(())
}

struct Answer<'a> {
    problem: &'a Problem,
    file: &'a NamedGraph,
    solution: Solution,
    /// For an infinite diameter, the number of components and the largest diameter of one.
    components: Option<(u64, u64)>,
    streamed: Option<(&'a Declaration, Solved)>,
}

/// One JSON object. The witness stays out of a [`serde_json::Value`], which would copy every name.
#[derive(Serialize)]
struct JsonAnswer<'a> {
    #[serde(flatten)]
    summary: serde_json::Value,
    #[serde(skip_serializing_if = "Option::is_none")]
    witness: Option<witness::Json<'a>>,
    #[serde(flatten)]
    details: serde_json::Value,
}

impl Answer<'_> {
    fn print_json(&self) -> Result<()> {
        let Answer { problem, file, solution, .. } = self;
        let names = |vertices: &[usize]| vertices.iter().map(|&v| file.name(v)).collect::<Vec<_>>();
        let edges = |edges: Vec<(usize, usize)>| {
            edges.into_iter().map(|(u, v)| names(&[u, v])).collect::<Vec<_>>()
        };
        let summary = json!({
            "problem": problem.kind(), "value": solution.value, "vertices": file.graph.vertex_count(),
            "edges": file.graph.edge_count(), "format": file.format.name(), "notes": file.notes,
        });
        let name = |v| file.name(v);
        let witness = solution.witness.as_ref().map(|found| witness::json(found, problem, &name));
        let mut details = json!({});
        if let Some((count, largest)) = self.components {
            details["components"] = json!(count);
            details["largest_component_diameter"] = json!(largest);
        }
        if let Some((algorithm, solved)) = &self.streamed {
            details["algorithm"] = json!(algorithm.to_string());
            details["may_err"] = json!(algorithm.may_err());
            details["model"] = json!(solved.model);
            details["passes"] = json!(solved.passes);
            details["peak_state_bits"] = json!(solved.peak_state_bits);
            details["peak_exact"] = json!(solved.peak_exact);
            details["hint_bits"] = json!(solved.hint_bits);
            if let Some(hint) = algorithm.hint {
                details[hint.key] = json!(names(&solved.hint));
            }
            if let Some(kernel) = &solved.kernel {
                details["kernel"] = json!({"k": kernel.k, "edges": edges(kernel.graph.edges().collect()), "taken": names(&kernel.taken)});
            }
        }
        output::json(&JsonAnswer { summary, witness, details })
    }

    fn print(&self) -> Result<()> {
        let Answer { problem, file, solution, .. } = self;
        let (graph, noun) = (&file.graph, if file.graph.is_directed() { "arc" } else { "edge" });
        let size = [
            counted(graph.vertex_count() as u64, "vertex"),
            counted(graph.edge_count() as u64, noun),
        ];
        say!(
            "{} ({}; read as {})",
            problem.describe(solution.value),
            size.join(", "),
            file.format.name()
        );
        if let Some((count, largest)) = self.components {
            say!("  {}; the largest diameter of one is {largest}", counted(count, "component"));
        }
        if let Some(witness) = &solution.witness {
            say!("  {}", witness::text(witness, problem, &|v| file.name(v).into_owned()));
        }
        let Some((algorithm, solved)) = &self.streamed else { return Ok(()) };
        let (passes, bits) =
            (counted(solved.passes as u64, "pass"), counted(solved.peak_state_bits, "bit"));
        let bits = peak_in_words(&bits, solved.peak_exact);
        say!("  by {algorithm} in the {} model: {passes}, peak state {bits}", solved.model);
        if algorithm.may_err() {
            say!("  this algorithm may err; leave out --algorithm for the exact value");
        }
        if let Some(hint) = algorithm.hint {
            say!(
                "  a {} of {} ({}) was public and is not counted",
                hint.meaning,
                counted(solved.hint.len() as u64, "vertex"),
                counted(solved.hint_bits, "bit")
            );
        }
        if let Some(kernel) = &solved.kernel {
            let (edges, taken) = (
                counted(kernel.graph.edge_count() as u64, "edge"),
                counted(kernel.taken.len() as u64, "vertex"),
            );
            say!(
                "  the kernel has {edges} and asks for a cover of {}, with {taken} already taken",
                kernel.k
            );
        }
        Ok(())
    }
}
