//! Where the papers' algorithms do not work as printed. Each entry runs the printed text, written out
//! here, and the repaired algorithm.

mod cographs;
mod colour_coding;
mod diameter;
mod kernel;
mod sampling;

use lowbound_graph::{Graph, Pattern, Problem, Value};
use lowbound_protocol::{Options, Solved};
use lowbound_reductions::erratum::Erratum;

/// The discrepancies in the papers' streaming algorithms.
pub fn errata() -> Vec<Erratum> {
    [
        diameter::errata(),
        kernel::errata(),
        colour_coding::errata(),
        cographs::errata(),
        sampling::errata(),
    ]
    .concat()
}

/// A run of the algorithm that the command line calls `name`.
fn solved(name: &str, graph: &Graph, problem: &Problem, options: &Options) -> Solved {
    let algorithm = crate::find(name).expect("a listed algorithm");
    lowbound_protocol::solve(graph, problem, &algorithm, options).expect("the algorithm applies")
}

/// Its value, with the vertices arriving in order.
fn value(name: &str, graph: &Graph, problem: &Problem) -> Value {
    solved(name, graph, problem, &Options::default()).solution.value
}

fn pattern(text: &str) -> Pattern {
    text.parse().expect("a valid pattern")
}

#[cfg(test)]
#[test]
fn every_printed_text_fails_and_every_repair_holds() {
    use lowbound_reductions::erratum::Replay;

    for erratum in errata() {
        let Replay::Run(run) = erratum.replay else { panic!("{} runs nothing", erratum.id) };
        let evidence = run();
        assert!(
            evidence.fails_as_printed && evidence.holds_repaired,
            "{}: {evidence:?}",
            erratum.id
        );
    }
}
