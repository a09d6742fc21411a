//! The algorithms against brute force, on gadgets, and as they grow.

mod brute_force;
mod curves;
mod exact;
mod gadgets;
mod growth;
mod larger;
mod peaks;
mod promises;
mod randomised;

use lowbound_graph::{Graph, Problem};
use lowbound_protocol::{Error, Options, Solved};

fn subgraph(pattern: &str) -> Problem {
    Problem::Subgraph(pattern.parse().unwrap())
}

fn induced(pattern: &str) -> Problem {
    Problem::InducedSubgraph(pattern.parse().unwrap())
}

/// Options with a shuffled stream.
fn shuffled(seed: u64) -> Options {
    let mut options = Options::default().with_seed(seed);
    options.shuffle = Some(seed);
    options
}

/// A run whose witness, if it gives one, has been confirmed.
fn solve(name: &str, graph: &Graph, problem: &Problem, options: &Options) -> Result<Solved, Error> {
    let solved =
        lowbound_protocol::solve(graph, problem, &lowbound_streaming::find(name)?, options)?;
    let owes_witness = problem.pattern().is_some() && options.passes != Some(1);
    if owes_witness || solved.solution.witness.is_some() {
        assert_eq!(problem.confirm(graph, &solved.solution), Ok(()), "{name} on {graph:?}");
    }
    Ok(solved)
}
