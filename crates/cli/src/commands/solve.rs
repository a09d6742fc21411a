//! `lowbound solve`.

use std::path::PathBuf;

use anyhow::{Error, Result, bail};
use lowbound_graph::format::NamedGraph;
use lowbound_graph::text::{counted, joined};
use lowbound_graph::{Problem, Solution, Value, component_diameters, files};
use lowbound_protocol::{Declaration, Solved, peak_in_words};
use serde_json::json;

use crate::args::{self, GraphFileArgs, LimitArgs};
use crate::{Global, Status, output, witness};

/// Answer a problem exactly on your own graph, with a witness
///
/// It reads edge lists, DIMACS, graph6, sparse6, digraph6, GraphML and node-link JSON, and gives one
/// result for each graph in the file. With --algorithm, a streaming algorithm answers instead.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  lowbound build windmill --n 3 --set 1,3 --set 2,3 -o windmill.edges
  lowbound solve diameter windmill.edges
  lowbound solve subgraph windmill.edges --pattern K1,3 --induced
  lowbound solve connectivity windmill.edges --algorithm union-find")]
pub(crate) struct Args {
    /// diameter, connectivity, clique, triangles, matching, subgraph, bipartite, cross-edges,
    /// independent-set, short-path or vertex-cover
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

pub(crate) fn run(args: &Args, global: &Global) -> Result<Status> {
    let pattern = args.pattern.as_deref().map(args::pattern).transpose()?;
    let problem =
        Problem::named(&args.problem, pattern, args.induced, args.k).map_err(Error::msg)?;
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
    options.shuffle = args.shuffle.then_some(global.seed);

    let text = files::read_text(&args.file)?;
    let as_arcs = problem.pattern().is_some_and(|pattern| pattern.is_directed());
    for (file, number) in args.reading.graphs(&args.file, &text, as_arcs).zip(1..) {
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
            note!("note: the graph is directed, and {problem} ignores directions");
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
        let solution = streamed
            .as_ref()
            .map_or_else(|| problem.solve(&file.graph), |streamed| streamed.1.solution.clone());
        if streamed.is_none() {
            problem.confirm(&file.graph, &solution)?;
        }
        let diameters = (streamed.is_none() && solution.value == Value::Infinite)
            .then(|| component_diameters(&file.graph));
        let components =
            diameters.map(|all| (all.len() as u64, all.into_iter().max().unwrap_or(0)));
        let answer = Answer { problem: &problem, file: &file, solution, components, streamed };
        if global.json { answer.print_json() } else { answer.print() }?;
    }
    Ok(Status::Fine)
}

struct Answer<'a> {
    problem: &'a Problem,
    file: &'a NamedGraph,
    solution: Solution,
    /// For an infinite diameter, the number of components and the largest diameter of one.
    components: Option<(u64, u64)>,
    streamed: Option<(&'a Declaration, Solved)>,
}

impl Answer<'_> {
    fn print_json(&self) -> Result<()> {
        let Answer { problem, file, solution, .. } = self;
        let names = |vertices: &[usize]| vertices.iter().map(|&v| file.name(v)).collect::<Vec<_>>();
        let edges = |edges: Vec<(usize, usize)>| {
            edges.into_iter().map(|(u, v)| names(&[u, v])).collect::<Vec<_>>()
        };
        let mut result = json!({
            "problem": problem.kind(), "value": solution.value, "vertices": file.graph.vertex_count(),
            "edges": file.graph.edge_count(), "format": file.format.name(), "notes": file.notes,
        });
        if let Some(witness) = &solution.witness {
            result["witness"] = witness::json(witness, problem, &|v| file.name(v).into_owned());
        }
        if let Some((count, largest)) = self.components {
            result["components"] = json!(count);
            result["largest_component_diameter"] = json!(largest);
        }
        if let Some((algorithm, solved)) = &self.streamed {
            result["algorithm"] = json!(algorithm.to_string());
            result["may_err"] = json!(algorithm.may_err());
            result["model"] = json!(solved.model);
            result["passes"] = json!(solved.passes);
            result["peak_state_bits"] = json!(solved.peak_state_bits);
            result["peak_exact"] = json!(solved.peak_exact);
            result["hint_bits"] = json!(solved.hint_bits);
            if let Some(hint) = algorithm.hint {
                result[hint.key] = json!(names(&solved.hint));
            }
            if let Some(kernel) = &solved.kernel {
                result["kernel"] = json!({"k": kernel.k, "edges": edges(kernel.graph.edges().collect()), "taken": names(&kernel.taken)});
            }
        }
        output::json(&result)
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
