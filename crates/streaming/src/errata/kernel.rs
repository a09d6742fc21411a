//! Oostveen and van Leeuwen's kernel for vertex cover.

use lowbound_graph::Problem;
use lowbound_protocol::Options;
use lowbound_reductions::Paper;
use lowbound_reductions::erratum::{Erratum, Evidence, Kind, Replay};

use super::{pattern, solved};
use crate::oostveen::nemhauser_trotter::DoubleMatching;

pub(super) fn errata() -> Vec<Erratum> {
    vec![
        Erratum::new(
            "kernel-rejection",
            Paper::Oostveen.at("Theorem 45"),
            Kind::MissingPrecondition,
            "The kernel has at most 2k vertices only on a yes-instance. The proof of Theorem 43 \
             alludes to answering no when the matching grows too large, but gives no threshold.",
            Replay::Run(oversized_kernel),
        )
        .repair(
            "Answer no once the matching in the bipartite graph has more than 2k₁ edges, where k₁ \
             is the parameter that Theorem 40 leaves.",
        ),
    ]
}

fn oversized_kernel() -> Evidence {
    let (graph, k) = (pattern("K3+K2"), 2);
    let run = |name| solved(name, &graph, &Problem::VertexCover(k), &Options::default());
    let mut printed = 0;
    if let Some(kernel) = run("buss-kernel").kernel {
        let mut matching = DoubleMatching::default();
        while {
            kernel.graph.edges().for_each(|edge| matching.take(edge));
            !matching.is_settled()
        } {}
        printed = graph.vertices().filter(|&v| matching.copies_in_cover(v) == 1).count();
    }
    let repaired = run("nt-kernel");
    let rejects = repaired.kernel.is_none() && repaired.solution.value.level() == 0;
    let text = format!(
        "A triangle beside an edge, with k = {k}: the printed steps leave {printed} vertices, and the \
         repair {}",
        if rejects { "answers no" } else { "does not answer no" }
    );
    Evidence::new(text, printed > 2 * k, rejects)
}
