//! The gadgets that `h_free::classify` names are in the classes that it names them for.

use std::collections::HashMap;

use lowbound_graph::{Graph, Model, Pattern, Problem, Property, all_graphs};
use lowbound_reductions::h_free::{Graphs, classify};
use lowbound_reductions::{Answer, Settings};

use crate::{build, pattern};

/// Every instance at n = 2, and some at n = 6, which has room for any pattern here, less the modulator.
fn remainders(id: &str, modulator: &[&str], as_printed: bool) -> Vec<Graph> {
    let mut graphs = Vec::new();
    for n in [2, 6] {
        let gadget = build(id, &Settings::new(n).printed(as_printed));
        assert_eq!(gadget.model(), Model::AdjacencyList);
        let is_deleted = |&v: &usize| modulator.contains(&gadget.label(v).to_string().as_str());
        let deleted = Vec::from_iter((0..gadget.vertex_count()).filter(is_deleted));
        assert_eq!(deleted.len(), modulator.len());
        let game = gadget.game();
        let sampled = Answer::BOTH.into_iter().cycle().zip(0..6);
        let inputs = match n {
            2 => Vec::from_iter(game.inputs().unwrap()),
            _ => sampled.map(|(answer, seed)| game.sample(answer, seed)).collect(),
        };
        graphs.extend(inputs.iter().map(|input| gadget.instance(input).without(&deleted)));
    }
    graphs
}

fn patterns() -> Vec<Pattern> {
    let small = (1..=6).flat_map(all_graphs).map(|graph| Pattern::new(graph).unwrap());
    small.chain(["P7", "P8+K2", "C8", "C6+C8"].map(pattern)).collect()
}

#[test]
fn for_every_pattern_of_up_to_six_vertices_the_gadget_less_its_modulator_is_free_of_it() {
    let mut built = HashMap::new();
    for problem in [Problem::Diameter, Problem::Connectivity] {
        for h in patterns() {
            for case in classify(&problem, &h).unwrap() {
                let Some(hard) = case.hardness else { continue };
                let (id, modulator) = (hard.construction, hard.modulator);
                assert_eq!(build(id, &Settings::new(2)).problem(), &problem);
                assert!(case.graphs != Graphs::Free || modulator.is_empty());
                for graph in
                    built.entry((id, modulator)).or_insert_with(|| remainders(id, modulator, false))
                {
                    assert_eq!(h.find_in(graph, true), None, "{h} in {id}");
                    assert!(
                        case.graphs != Graphs::ConnectedRest || Property::Connected.holds(graph)
                    );
                }
            }
        }
    }
    assert_eq!(built.len(), 11);
}

#[test]
fn that_check_fails_without_the_modulator_and_for_the_printed_three_cliques() {
    for (id, as_printed, h) in [("simple-al", false, "P4"), ("split-three-cliques", true, "P4+P1")]
    {
        let graphs = remainders(id, &[], as_printed);
        assert!(graphs.iter().any(|graph| pattern(h).find_in(graph, true).is_some()), "{id}");
    }
}

#[test]
fn the_hard_patterns_are_those_that_the_theorems_state() {
    for h in patterns() {
        let is_among = |names: &[&str]| names.iter().any(|name| pattern(name).is_isomorphic_to(&h));
        let in_p4 = is_among(&["K1", "2K1", "K2", "K2+K1", "P3", "P4"]);
        let theorem_2 = !in_p4 && !is_among(&["3K1", "P3+K1", "K2+2K1"]);
        let theorem_3 = !is_among(&["K2", "K2+K1", "K2+2K1", "K1", "2K1", "3K1"]);
        let is_paths = Property::Forest.holds(&h) && Property::MaxDegree(2).holds(&h);
        let has = |name| pattern(name).find_in(&h, false).is_some();
        let hard = |problem| {
            let cases = classify(&problem, &h).unwrap();
            Vec::from_iter(cases.iter().map(|case| case.hardness.is_some()))
        };
        assert_eq!(
            hard(Problem::Diameter),
            [theorem_2, theorem_3, theorem_3 && !is_among(&["P3"])],
            "{h}"
        );
        assert_eq!(
            hard(Problem::Connectivity),
            [!is_paths || has("P7"), !is_paths || has("P3")],
            "{h}"
        );
    }
}
