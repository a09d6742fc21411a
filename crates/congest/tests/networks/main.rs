//! The simulator, and its algorithms against the oracles.

mod agreement;
mod gadgets;
mod simulator;

use lowbound_congest::{Algorithm, Network, Options, Run};
use lowbound_graph::{Graph, Pattern};

fn pattern(text: &str) -> Pattern {
    text.parse().unwrap()
}

fn run(algorithm: &Algorithm, graph: &Graph, options: &Options) -> Run {
    algorithm.run(&Network::of_graph(graph).unwrap(), options).unwrap()
}

#[test]
fn every_printed_text_fails_and_every_repair_holds() {
    for erratum in lowbound_congest::errata() {
        let lowbound_reductions::erratum::Replay::Run(run) = erratum.replay else { panic!() };
        let evidence = run();
        assert!(
            evidence.fails_as_printed && evidence.holds_repaired,
            "{}: {evidence:?}",
            erratum.id
        );
    }
}
