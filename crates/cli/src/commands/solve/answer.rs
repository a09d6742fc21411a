//! What `solve` prints for one graph.

use anyhow::Result;
use lowbound_graph::format::NamedGraph;
use lowbound_graph::text::counted;
use lowbound_graph::{Problem, Solution};
use lowbound_protocol::{Declaration, Solved, peak_in_words};
use serde::Serialize;
use serde_json::json;

use crate::{Global, output, witness};

/// The JSON has no `value`, since null would mean infinite.
pub(super) fn print_undecided(problem: &Problem, file: &NamedGraph, global: &Global) -> Result<()> {
    if global.json {
        return output::json(&json!({
            "problem": problem.kind(), "verdict": "undecided", "vertices": file.graph.vertex_count(),
            "edges": file.graph.edge_count(), "format": file.format.name(), "notes": file.notes,
        }));
    }
    say!("undecided: the time ran out on {problem}; raise --timeout");
    Ok(())
}

pub(super) struct Answer<'a> {
    pub(super) problem: &'a Problem,
    pub(super) file: &'a NamedGraph,
    pub(super) solution: Solution,
    /// For an infinite diameter, the number of components and the largest diameter of one.
    pub(super) components: Option<(u64, u64)>,
    pub(super) streamed: Option<(&'a Declaration, Solved)>,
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
    pub(super) fn print_json(&self) -> Result<()> {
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

    pub(super) fn print(&self) -> Result<()> {
        let Answer { problem, file, solution, .. } = self;
        let graph = &file.graph;
        let noun = if file.graph.is_directed() { "arc" } else { "edge" };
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
        let passes = counted(solved.passes as u64, "pass");
        let bits = counted(solved.peak_state_bits, "bit");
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
            let edges = counted(kernel.graph.edge_count() as u64, "edge");
            let taken = counted(kernel.taken.len() as u64, "vertex");
            say!(
                "  the kernel has {edges} and asks for a cover of {}, with {taken} already taken",
                kernel.k
            );
        }
        Ok(())
    }
}
