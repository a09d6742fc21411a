//! Where Fraigniaud et al.'s tester does not work as printed. Each entry runs it without one of the
//! repairs, and with them.

use lowbound_graph::Pattern;
use lowbound_reductions::Paper;
use lowbound_reductions::erratum::{Erratum, Evidence, Kind, Replay};

use crate::algorithms::{Tester, Text, id_bits};
use crate::{Algorithm, Network, Options, simulate};

/// The discrepancies in the paper's algorithms.
pub fn errata() -> Vec<Erratum> {
    let source = Paper::Fraigniaud.at("Theorem 3");
    vec![
        Erratum::new(
            "tester-ends-in-tree",
            source,
            Kind::FalseClaim,
            "Nothing keeps the ends x and y of the candidate edge out of the tree that is searched \
             for, so the tester rejects graphs that are H-free.",
            Replay::Run(|| false_alarm("C4", "K2", Text { keeps_ends_out: false, ..Text::REPAIRED })),
        )
        .repair("Let x and y hold empty families."),
        Erratum::new(
            "tester-leaves",
            source,
            Kind::Typo,
            "The test for the edges to x and y is added to line 6 of Algorithm 2, which the leaves of \
             the tree never reach.",
            Replay::Run(|| false_alarm("K3", "P3", Text { tests_leaves: false, ..Text::REPAIRED })),
        )
        .repair("Apply the test in line 2 as well."),
    ]
}

/// Tests the `pattern`-free `graph`, following `printed` and repaired.
fn false_alarm(pattern: &str, graph: &str, printed: Text) -> Evidence {
    let [h, host] = [pattern, graph].map(|text| text.parse::<Pattern>().expect("a valid pattern"));
    let n = host.vertex_count();
    let rejects = |text| {
        let tester = Tester::new(&h, Algorithm::EPSILON, n, &Options::default(), text)?;
        let (solution, _) = simulate(&tester, &Network::of_graph(&host)?, id_bits(n))?;
        Ok::<_, crate::Error>(solution.value.level() > 0)
    };
    let [printed, repaired] =
        [printed, Text::REPAIRED].map(|text| rejects(text).expect("a small network"));
    let verdict = |rejects| if rejects { "reports a copy" } else { "reports none" };
    let text = format!(
        "H = {pattern} on the network {graph}: the printed tester {}, and the repaired one {}",
        verdict(printed),
        verdict(repaired)
    );
    let is_free = h.find_in(&host, false).is_none();
    Evidence::new(text, is_free && printed, is_free && !repaired)
}
