use std::collections::HashSet;

use lowbound_graph::Model;
use lowbound_reductions::{Gadget, Settings, catalogue};

use crate::{build, pattern, refuses};

/// Every construction at several sizes, repaired and as printed, with its errata's examples and its
/// small patterns.
fn gadgets() -> impl Iterator<Item = Gadget> {
    catalogue::all().iter().flat_map(|c| {
        let sizes = [1, 2, 3, 4, 5, 8, 11].map(|n| c.settings().with_n(n));
        let patterns =
            c.patterns(5).unwrap_or_default().into_iter().map(|h| c.settings().with_pattern(h));
        let examples = c.errata.iter().filter_map(|erratum| match &erratum.replay {
            lowbound_reductions::erratum::Replay::Gadget(settings) => Some(settings.clone()),
            _ => None,
        });
        let all = sizes.into_iter().chain(patterns).chain(examples);
        all.flat_map(|s| [s.clone().printed(true), s]).filter_map(|s| c.build(&s).ok())
    })
}

#[test]
fn there_are_47_constructions_each_fully_described() {
    let ids: HashSet<&str> = catalogue::all().iter().map(|c| c.id.as_str()).collect();
    assert_eq!((ids.len(), catalogue::all().len()), (47, 47));
    for c in catalogue::all() {
        let texts = [&c.title, &c.idea, &c.bound, &c.vertices];
        assert!(c.source.is_some() && texts.iter().all(|text| !text.is_empty()), "{}", c.id);
        let gadget = c.build(&c.settings()).unwrap();
        assert!(gadget.declared_vertex_count().is_some(), "{}", c.id);
        assert!(
            gadget.game().input_count().unwrap() < 5_000,
            "{} has too many inputs for a page",
            c.id
        );
    }
}

#[test]
fn labels_are_distinct_and_edge_bounds_are_truthful() {
    for gadget in gadgets() {
        assert_eq!(gadget.repeated_label(), None, "{}", gadget.arguments());
        assert!(
            gadget.edge_count() <= gadget.declared_edge_bound().unwrap(),
            "{}",
            gadget.arguments()
        );
    }
}

#[test]
fn no_two_vertices_overlap_in_a_figure() {
    for gadget in gadgets() {
        let places = gadget.positions().unwrap();
        for (u, v) in (0..places.len()).flat_map(|v| (0..v).map(move |u| (u, v))) {
            let apart = (places[u].0 - places[v].0).hypot(places[u].1 - places[v].1);
            assert!(
                apart >= 0.7,
                "{}: {} and {} are {apart} apart",
                gadget.arguments(),
                gadget.label(u),
                gadget.label(v)
            );
        }
    }
}

#[test]
fn the_largest_n_is_refused_before_anything_is_built() {
    for c in catalogue::all() {
        let n =
            if c.id == "split-conn" || c.id == "disj-cross-edge" { 50_000_000 } else { 49_999_999 };
        refuses(&c.id, &Settings::new(n), "more than the limit");
    }
}

#[test]
fn the_vertex_arrival_gadgets_are_not_local_in_adjacency_lists() {
    let gadgets = catalogue::all().iter().map(|c| c.build(&c.settings()).unwrap());
    let gadgets: Vec<Gadget> =
        gadgets.filter(|gadget| gadget.model() == Model::VertexArrival).collect();
    assert_eq!(gadgets.len(), 5);
    assert!(gadgets.iter().all(|gadget| gadget.check_locality_in(Model::AdjacencyList).is_err()));
}

#[test]
fn only_n_fixed_edges_cross_between_the_players_of_even_cycle() {
    for cycle in ["C4", "C6"] {
        let gadget = build("even-cycle", &Settings::new(13).with_pattern(pattern(cycle)));
        let edges = gadget.guarded_edges().unwrap();
        let cut: Vec<_> = edges
            .iter()
            .filter(|edge| gadget.owner(edge.ends.0) != gadget.owner(edge.ends.1))
            .collect();
        assert_eq!(cut.len(), 13);
        assert!(cut.iter().all(|edge| edge.guard.constant() == Some(true)));
    }
}
