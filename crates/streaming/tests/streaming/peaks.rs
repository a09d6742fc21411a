//! The running sizes. With `every_item` the runner really writes the memory after each item, and
//! fails unless the running size is that length.

use std::collections::BTreeSet;

use lowbound_graph::{Graph, Problem};
use lowbound_protocol::{Error, Options, run};
use lowbound_reductions::{Answer, catalogue};

use crate::{shuffled, solve, subgraph};

fn item_by_item(options: &Options) -> Options {
    let mut options = options.clone();
    options.every_item = true;
    options
}

#[test]
fn every_algorithm_has_the_peak_that_it_has_when_rebuilt_after_every_item() {
    let mut cases = Vec::new();
    for family in lowbound_streaming::families() {
        let settings = family.settings().with_n(32);
        let mut variants = vec![settings.clone()];
        if settings.params.contains_key("problem") {
            variants.push(settings.clone().with_param("problem", "connectivity"));
        }
        if settings.pattern.is_some() {
            let patterns = ["1>2,2>3,4>3", "P4", "2K2", "K3", "C5", "1>2,2>3,3>4,5>6"]
                .map(|text| text.parse().unwrap());
            variants.extend(patterns.map(|h| settings.clone().with_n(10).with_pattern(h)));
        }
        for (settings, seed) in variants.iter().flat_map(|settings| [(settings, 0), (settings, 1)])
        {
            let drawn = family.draw(settings, seed == 1, seed).unwrap();
            cases.push((drawn.graph, drawn.problem, seed));
        }
    }
    // The small graphs come first, since rebuilding a large table after every item is slow.
    cases.sort_by_key(|case| case.0.vertex_count());
    let mut compared = BTreeSet::new();
    for algorithm in lowbound_streaming::all() {
        let name = algorithm.name.as_str();
        let suited = cases.iter().filter_map(|(graph, problem, seed)| {
            let options =
                shuffled(*seed).with_budget((algorithm.space == "the budget").then_some(90));
            let solved = lowbound_protocol::solve(graph, problem, algorithm, &options).ok()?;
            Some((graph, problem, options, solved))
        });
        for (graph, problem, options, solved) in suited.take(4) {
            let slow = lowbound_protocol::solve(graph, problem, algorithm, &item_by_item(&options));
            assert!(solved.peak_exact, "{name}");
            assert_eq!(solved.peak_state_bits, slow.unwrap().peak_state_bits, "{name}, {problem}");
            compared.insert(name);
        }
    }
    for id in ["clique-gap", "split-conn", "windmill-perm"] {
        let construction = catalogue::find(id).unwrap();
        let gadget = construction.build(&construction.settings()).unwrap();
        let input = gadget.game().typical(Answer::Hit, 1);
        let options = Options::default();
        for algorithm in lowbound_streaming::applicable(&gadget, &options) {
            let quick = run(&gadget, &input, algorithm, &options).unwrap();
            let slow = run(&gadget, &input, algorithm, &item_by_item(&options)).unwrap();
            assert!(quick.peak_exact, "{algorithm}");
            assert_eq!(quick.peak_state_bits(), slow.peak_state_bits(), "{algorithm} on {id}");
            compared.insert(&algorithm.name);
        }
    }
    for algorithm in lowbound_streaming::all() {
        assert!(compared.contains(algorithm.name.as_str()), "{algorithm} was never run");
    }
}

#[test]
fn a_brief_peak_early_in_a_long_stream_is_seen_and_breaks_the_budget() {
    // The star at vertex 0 arrives first and has no C4. The clique then ends the need to store.
    let star = (1..400).map(|v| (0, v));
    let clique = (1..400).flat_map(|v| (1..v).map(move |u| (u, v)));
    let graph = Graph::undirected(400, star.chain(clique));
    let run = |options| solve("turan-threshold", &graph, &subgraph("C4"), &options);
    assert!(run(Options::default()).unwrap().peak_state_bits > 399 * 17);
    assert!(matches!(run(Options::default().with_budget(60)), Err(Error::OverBudget(_))));
}

#[test]
fn the_size_of_a_partition_is_right_through_hundreds_of_unions() {
    for seed in 0..4 {
        let graph = Graph::undirected(300, (1..300).map(|v| (v * v * (seed + 3) % 301 % v, v)));
        let options = item_by_item(&shuffled(seed as u64));
        let slow = solve("union-find", &graph, &Problem::Connectivity, &options).unwrap();
        let quick = solve("union-find", &graph, &Problem::Connectivity, &shuffled(seed as u64));
        assert_eq!(quick.unwrap(), slow);
    }
}
