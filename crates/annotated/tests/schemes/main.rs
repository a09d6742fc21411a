//! The schemes against brute force, against cheats, and on gadgets.

mod brute_force;
mod cheats;
mod costs;
mod honest;

use lowbound_annotated::{Options, Outcome, Scheme, Setup, UpdateStream};
use lowbound_graph::Pattern;

fn pattern(text: &str) -> Pattern {
    text.parse().unwrap()
}

fn honest_run(scheme: &Scheme, stream: &UpdateStream, options: &Options) -> Outcome {
    let setup =
        Setup::new(scheme, stream, options).unwrap_or_else(|error| panic!("{scheme}: {error}"));
    setup.listen(7).check(&setup.prove().unwrap())
}

#[test]
fn every_printed_text_fails_and_every_repair_holds() {
    for erratum in lowbound_annotated::errata() {
        let lowbound_reductions::erratum::Replay::Run(run) = erratum.replay else { panic!() };
        let evidence = run();
        assert!(
            evidence.fails_as_printed && evidence.holds_repaired,
            "{}: {evidence:?}",
            erratum.id
        );
    }
}
