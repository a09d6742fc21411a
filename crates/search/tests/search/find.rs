use std::time::Duration;

use lowbound_graph::{Graph, Model, Problem, Property};
use lowbound_reductions::{Gap, Side};
use lowbound_search::{Family, Options, Outcome, Wanted, search};
use lowbound_verify::{Method, Verdict, verify};

fn run(wanted: &Wanted) -> Outcome {
    search(wanted, &Options::default()).unwrap()
}

/// The script of a proved gadget, once a size that the search never tried is proved too.
fn script(outcome: &Outcome) -> &str {
    let finding = outcome.finding.as_ref().unwrap();
    assert!(finding.is_proved(), "{}", finding.report.summary());
    let construction = lowbound_script::compile("found.rhai", &finding.script).unwrap();
    let gadget = construction.build(&construction.settings().with_n(9)).unwrap();
    let report = verify(&gadget, &lowbound_verify::Options::new(Method::Prove)).unwrap();
    assert_eq!(report.verdict, Verdict::Holds);
    &finding.script
}

#[test]
fn a_length_may_have_a_gap_that_grows_along_a_chain() {
    let wanted = Wanted::new(Problem::Diameter, Model::VertexArrival).claim(Property::Connected);
    let outcome = run(&wanted.claim(Property::MaxDegree(4)));
    assert_eq!(outcome.shape.unwrap().family, Family::NarrowChain);
    assert!(script(&outcome).contains(" * n"));
    assert!(outcome.undecided.is_empty());
}

#[test]
fn diameter_on_trees_has_a_gadget_at_eight_against_seven() {
    let wanted = Wanted::new(Problem::Diameter, Model::AdjacencyList).claim(Property::Tree);
    let outcome = run(&wanted.gap(Gap::new(Side::from(8..), Side::from(..=7)).unwrap()));
    assert!(script(&outcome).contains("at_least(8)"));
}

#[test]
fn marks_arcs_and_patterns_are_searched_for_too() {
    let triangle = Problem::Subgraph("K3".parse().unwrap());
    for (wanted, expected) in [
        (Wanted::new(Problem::Distance, Model::EdgeArrival), "mark(\"s\", s)"),
        (Wanted::new(Problem::Acyclic, Model::EdgeArrival).directed(), "directed: true"),
        (Wanted::new(triangle, Model::VertexArrival), "subgraph(\"K3\")"),
    ] {
        assert!(script(&run(&wanted)).contains(expected), "{}", wanted.command());
    }
}

#[test]
fn rounds_are_not_searched_for() {
    let wanted = Wanted::new(Problem::Connectivity, Model::Congest);
    assert!(search(&wanted, &Options::default()).unwrap_err().to_string().contains("no bound"));
}

#[test]
fn two_opposite_arcs_are_one_edge_of_a_forest() {
    let wanted = Wanted::new(Problem::Acyclic, Model::EdgeArrival).directed();
    let outcome = run(&wanted.claim(Property::Forest).most_vertices(2));
    assert!(script(&outcome).contains("forest"));
}

#[test]
fn the_result_does_not_depend_on_the_number_of_threads() {
    let wanted = Wanted::new(Problem::Connectivity, Model::AdjacencyList);
    let [one, many] = [1, 5].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let outcome = pool.install(|| run(&wanted));
        (outcome.finding.unwrap().script, outcome.ruled_out, outcome.undecided)
    });
    assert_eq!(one, many);
}

#[test]
fn a_gap_that_counting_edges_gives_away_has_no_gadget_of_any_shape() {
    let on = |problem, class| run(&Wanted::new(problem, Model::EdgeArrival).claim(class));
    for outcome in [
        on(Problem::Connectivity, Property::Forest),
        on(Problem::Components, Property::Forest),
        on(Problem::Acyclic, Property::Connected),
    ] {
        assert!(outcome.is_settled_by_counting && outcome.undecided.is_empty());
        assert!(outcome.finding.is_none() && !outcome.ruled_out.is_empty());
    }
    assert!(on(Problem::Connectivity, Property::Bipartite).finding.is_some());
}

#[test]
fn a_bound_on_the_degree_holds_at_sizes_that_no_check_reaches() {
    let wanted = Wanted::new(Problem::Connectivity, Model::EdgeArrival).most_vertices(3);
    let outcome = run(&wanted.claim(Property::MaxDegree(2_000)));
    assert!(outcome.shape.is_none_or(|shape| shape.family == Family::Chain));
    assert!(outcome.ruled_out.iter().any(|shape| (shape.hubs, shape.block) == (2, 1)));
}

#[test]
fn a_bound_on_the_degree_lets_the_ends_of_a_chain_meet_s_and_t() {
    let wanted = Wanted::new(Problem::Reachability, Model::EdgeArrival).most_vertices(5);
    let outcome = run(&wanted.claim(Property::MaxDegree(3)));
    assert!(script(&outcome).contains("max-degree 3"));
    assert_eq!(outcome.shape.unwrap().family, Family::Chain);
}

#[test]
fn a_search_that_is_out_of_time_rules_nothing_out() {
    let wanted = Wanted::new(Problem::Diameter, Model::AdjacencyList);
    let outcome = search(&wanted, &Options::default().timeout(Duration::ZERO)).unwrap();
    assert!(outcome.finding.is_none() && outcome.ruled_out.is_empty());
    assert!(!outcome.undecided.is_empty());
}

/// Whether so many hubs and blocks give a gap for connectivity at n = 1, 2 and 3, by trying all.
fn exists(hubs: usize, block: usize, model: Model, class: &Property) -> bool {
    let size = hubs + block;
    let pairs = Vec::from_iter((0..size).flat_map(|v| (0..v).map(move |u| (u, v))));
    // A pair is absent, fixed, or reads x, ¬x, y or ¬y. A set bit of `bobs` is a vertex of Bob's.
    let is_local = |bobs: usize, (u, v): (usize, usize), state: usize| {
        let owned = (bobs >> u & 1) + (bobs >> v & 1);
        match (state / 2, model) {
            (0, _) => true,
            _ if v < hubs => false,
            (_, Model::EdgeArrival) => true,
            (1, _) => owned == 0,
            (_, Model::VertexArrival) => owned > 0,
            _ => owned == 2,
        }
    };
    let works = |states: &[usize], hit_is_connected: bool, n: usize, word: usize| {
        let vertex = |v: usize, i: usize| if v < hubs { v } else { v + i * block };
        let mut edges = Vec::new();
        for (i, (&(u, v), &state)) in
            (0..n).flat_map(|i| pairs.iter().zip(states).map(move |it| (i, it)))
        {
            let (x, y) = (word >> (2 * i) & 1 == 1, word >> (2 * i) & 2 == 2);
            edges.extend([false, true, x, !x, y, !y][state].then(|| (vertex(u, i), vertex(v, i))));
        }
        let graph = Graph::undirected(hubs + n * block, edges);
        let is_hit = (0..n).any(|i| word >> (2 * i) & 3 == 3);
        class.holds(&graph) && Property::Connected.holds(&graph) == (is_hit == hit_is_connected)
    };
    (0..6usize.pow(pairs.len() as u32)).any(|code| {
        let states = Vec::from_iter((0..pairs.len()).map(|k| code / 6usize.pow(k as u32) % 6));
        let fits =
            |bobs| pairs.iter().zip(&states).all(|(&pair, &state)| is_local(bobs, pair, state));
        let has_gap =
            |side| (1..=3).all(|n| (0..1 << (2 * n)).all(|word| works(&states, side, n, word)));
        (0..1 << size).any(fits) && (has_gap(true) || has_gap(false))
    })
}

#[test]
fn the_shapes_that_are_ruled_out_are_those_that_brute_force_rules_out() {
    let mut found = 0;
    for model in [Model::EdgeArrival, Model::VertexArrival, Model::AdjacencyList] {
        for class in [Property::Bipartite, Property::Split] {
            let wanted = Wanted::new(Problem::Connectivity, model).claim(class.clone());
            let outcome = run(&wanted.most_vertices(4));
            let tried = outcome.ruled_out.iter().chain(&outcome.shape);
            for shape in tried.filter(|shape| shape.family == Family::HubsAndBlocks) {
                let is_found = Some(*shape) == outcome.shape;
                assert_eq!(exists(shape.hubs, shape.block, model, &class), is_found, "{shape}");
                found += usize::from(is_found);
            }
        }
    }
    assert!((1..6).contains(&found), "{found}");
}
