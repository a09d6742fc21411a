//! Oostveen and van Leeuwen's algorithms for diameter and connectivity.

use std::collections::BTreeMap;

use lowbound_graph::traversal::components;
use lowbound_graph::{Graph, Problem, Value};
use lowbound_reductions::Paper;
use lowbound_reductions::erratum::{Erratum, Evidence, Kind, Replay};

use super::value;
use crate::parts::path;

pub(super) fn errata() -> Vec<Erratum> {
    vec![
        Erratum::new(
            "greedy-cover-edges",
            Paper::Oostveen.at("Theorem 12"),
            Kind::Typo,
            "Edges inside the cover are recorded when a vertex joins it. A matching partner joins \
             before its own list is seen, so some of its edges can be lost.",
            Replay::Run(lost_cover_edge),
        )
        .repair("Record the edges to the current cover on the list of every vertex of the cover."),
        Erratum::new(
            "source-in-clique",
            Paper::Oostveen.at("Lemma 14 and Theorem 15"),
            Kind::FalseClaim,
            "A source inside a clique is never seen to attain its clique's distance 0, so its \
             neighbours in the deletion set get distance 2.",
            Replay::Run(source_in_clique),
        )
        .repair("On the source's own list, give its neighbours in the deletion set distance 1."),
        Erratum::new(
            "single-vertex",
            Paper::Oostveen.at("Observation 32"),
            Kind::MissingPrecondition,
            "Any graph with a vertex of degree 0 is called disconnected, which needs n ≥ 2.",
            Replay::Run(single_vertex),
        )
        .repair("Treat the graph on one vertex separately."),
        Erratum::new(
            "clique-representative",
            Paper::Oostveen.at("Observation 33"),
            Kind::Typo,
            "A vertex names its clique by its least neighbour outside the deletion set, so the least \
             vertex of a clique gives it another name than the others do.",
            Replay::Run(clique_representative),
        )
        .repair("Take the least vertex of the closed neighbourhood."),
        Erratum::new(
            "feedback-edge-count",
            Paper::Oostveen.at("Table 3"),
            Kind::MissingPrecondition,
            "Counting the edges is said to decide connectivity for any feedback edge set number. It \
             does so if that number is known exactly. An upper bound on it is not enough, nor is a \
             given feedback edge set that need not be least.",
            Replay::Run(feedback_edge_count),
        )
        .repair("Give the algorithm the exact number k; the graph is connected if it has n − 1 + k edges."),
    ]
}

fn evidence(
    input: &str,
    problem: &Problem,
    graph: &Graph,
    printed: Value,
    algorithm: &str,
) -> Evidence {
    let truth = problem.solve(graph).value;
    let repaired = value(algorithm, graph, problem);
    let [printed_text, repaired_text, truth_text] =
        [printed, repaired, truth].map(|v| problem.describe(v));
    let text = format!(
        "{input}: the printed text gives \"{printed_text}\" and the repair \"{repaired_text}\"; the \
         truth is \"{truth_text}\""
    );
    Evidence::new(text, printed != truth, repaired == truth)
}

fn lost_cover_edge() -> Evidence {
    let graph = Graph::undirected(4, [(0, 1), (1, 2), (1, 3), (2, 3)]);
    let mut in_cover = [false; 4];
    let mut recorded = Vec::new();
    for v in graph.vertices() {
        if in_cover[v] {
            continue;
        }
        if let Some(partner) = graph.neighbours(v).find(|&w| !in_cover[w]) {
            (in_cover[v], in_cover[partner]) = (true, true);
        }
        recorded.extend(graph.neighbours(v).filter(|&w| in_cover[w]).map(|w| (v, w)));
    }
    let printed = Problem::Diameter.solve(&Graph::undirected(4, recorded)).value;
    let input = "The edges 1-2, 2-3, 2-4, 3-4, with the lists in the order 1, 2, 3, 4";
    evidence(input, &Problem::Diameter, &graph, printed, "greedy-cover-diameter")
}

/// The largest distance that Lemma 14 finds from `source`. The text gives no output step; a vertex of
/// a clique gets one more than the least value of its clique and its neighbours in the set.
fn printed_eccentricity(graph: &Graph, set: &[usize], source: usize) -> usize {
    let far = graph.vertex_count() + 2;
    let in_set = |v: usize| graph.neighbours(v).filter(|w| set.contains(w));
    let field = |v: usize| match set.contains(&v) {
        true => v,
        false => graph.neighbours(v).filter(|w| !set.contains(w)).fold(v, usize::min),
    };
    let mut d: BTreeMap<usize, usize> = graph.vertices().map(|v| (field(v), far)).collect();
    d.insert(field(source), 0);
    for v in (0..3 * set.len() + 1).flat_map(|_| graph.vertices()) {
        let entry = in_set(v).map(|u| d[&u] + 1).min().filter(|&entry| entry <= d[&field(v)]);
        let step = match entry {
            _ if set.contains(&v) => 1,
            Some(entry) => {
                d.insert(field(v), entry);
                1
            }
            None => 2,
        };
        for u in in_set(v) {
            d.insert(u, d[&u].min(d[&field(v)] + step));
        }
    }
    let distance = |v: usize| match set.contains(&v) {
        true => d[&v],
        false => 1 + in_set(v).map(|u| d[&u]).fold(d[&field(v)], usize::min),
    };
    graph.vertices().filter(|&v| v != source).map(distance).max().unwrap_or(0)
}

fn source_in_clique() -> Evidence {
    let graph = path(3);
    let printed = graph.vertices().map(|source| printed_eccentricity(&graph, &[1], source)).max();
    let input = "The path 1-2-3 with the deletion set {2}";
    evidence(
        input,
        &Problem::Diameter,
        &graph,
        printed.unwrap_or(0).into(),
        "cliques-diameter:deleted=2",
    )
}

fn single_vertex() -> Evidence {
    let graph = path(1);
    let cover = [0];
    let one_set = components(&graph.induced(&cover)).len() == 1;
    let printed = one_set && graph.vertices().all(|v| graph.degree(v) > 0);
    evidence(
        "One vertex",
        &Problem::Connectivity,
        &graph,
        printed.into(),
        "cover-connectivity:cover=1",
    )
}

fn clique_representative() -> Evidence {
    let graph = path(2);
    // With nothing deleted no list joins anything, so the sets are the names that are registered.
    let names: Vec<usize> = graph.vertices().filter_map(|v| graph.neighbours(v).min()).collect();
    let printed = names.iter().all(|&name| name == names[0]);
    let input = "One edge with an empty deletion set";
    evidence(input, &Problem::Connectivity, &graph, printed.into(), "cliques-connectivity:deleted=")
}

fn feedback_edge_count() -> Evidence {
    let graphs = [(path(4), 0), (Graph::undirected(4, [(0, 1), (1, 2), (0, 2)]), 1)];
    let counts = graphs.each_ref().map(|(graph, _)| graph.edge_count());
    let truths = graphs.each_ref().map(|(graph, _)| Problem::Connectivity.solve(graph).value);
    let repaired = graphs.each_ref().map(|(graph, k)| {
        value(&format!("feedback-edge-connectivity:k={k}"), graph, &Problem::Connectivity)
    });
    let [first, second] = truths.map(|truth| Problem::Connectivity.describe(truth));
    let text = format!(
        "P4 and a triangle beside a vertex are both forests once the edge 1-2 is deleted, and have {} \
         and {} edges; the first is {first} and the second {second}",
        counts[0], counts[1]
    );
    Evidence::new(text, counts[0] == counts[1] && truths[0] != truths[1], repaired == truths)
}
