//! Shih et al.'s recognition of cographs.

use lowbound_graph::traversal::components;
use lowbound_graph::{Graph, Problem, Value};
use lowbound_protocol::Options;
use lowbound_reductions::Paper;
use lowbound_reductions::erratum::{Erratum, Evidence, Kind, Replay};

use super::{pattern, solved, value};
use crate::parts::path;

pub(super) fn errata() -> Vec<Erratum> {
    vec![
        Erratum::new(
            "cograph-passes",
            Paper::Shih.at("Theorem 27 and Algorithm 1"),
            Kind::FalseClaim,
            "A cograph or its complement is disconnected, so on cographs line 8 always recurses and \
             the balancing below it never runs. The depth, and so the number of passes, can be \
             linear in n. The answers are right.",
            Replay::Run(linear_depth),
        )
        .repair(
            "Drop lines 14 and 25. In every round split each part into components, then around a \
             root by Lemma 28, then into components and co-components.",
        ),
        Erratum::new(
            "component-partition",
            Paper::Shih.at("Lemma 28"),
            Kind::Typo,
            "The conditions do not join B₁ to A₁, so with k = 1 they ask nothing of the edges \
             between the root's neighbours and the rest.",
            Replay::Run(unjoined_first_class),
        )
        .repair("Also require every vertex of B₁ to be adjacent to every vertex of A₁."),
    ]
}

/// The depth to which lines 3 to 8 recurse on a cograph. Each level takes at least one pass.
fn printed_depth(graph: &Graph) -> usize {
    if graph.vertex_count() <= 3 {
        return 0;
    }
    let connected = components(graph).into_iter().map(|part| graph.induced(&part));
    let parts: Vec<Graph> = connected
        .flat_map(|g| components(&g.complement()).into_iter().map(move |part| g.induced(&part)))
        .collect();
    if parts.len() == 1 { 1 } else { 1 + parts.iter().map(printed_depth).max().unwrap_or(0) }
}

fn linear_depth() -> Evidence {
    let problem = Problem::InducedSubgraph(pattern("P4"));
    let [(few, small), (many, large)] = [64, 256].map(|n| {
        let graph =
            Graph::undirected(n, (1..n).step_by(2).flat_map(|v| (0..v).map(move |u| (u, v))));
        (printed_depth(&graph), solved("cograph", &graph, &problem, &Options::default()))
    });
    let text = format!(
        "Threshold graphs, made by adding isolated and dominating vertices in turn: at n = 64 and 256 \
         the printed recursion is {few} and {many} levels deep, and the repair makes {} and {} passes \
         in all",
        small.passes, large.passes
    );
    let right = [&small, &large].iter().all(|run| run.solution.value == Value::Bool(false));
    Evidence::new(text, many >= 4 * few, right && large.passes < 2 * small.passes)
}

fn unjoined_first_class() -> Evidence {
    let graph = path(4);
    let problem = Problem::InducedSubgraph(pattern("P4"));
    let is_free = |part: &Graph| problem.solve(part).value == Value::Bool(false);
    let printed = graph.vertices().all(|root| {
        let near: Vec<usize> = graph.neighbours(root).collect();
        is_free(&graph.induced(&near)) && is_free(&graph.without(&near))
    });
    let found = value("cograph", &graph, &problem) == Value::Bool(true);
    let text = format!(
        "P4 itself {} the printed conditions with k = 1 at every root, and the repair {} it",
        if printed { "meets" } else { "does not meet" },
        if found { "rejects" } else { "accepts" }
    );
    Evidence::new(text, printed, found)
}
