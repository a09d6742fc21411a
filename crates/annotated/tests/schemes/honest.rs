//! An honest prover always convinces the verifier of the right answer.

use lowbound_annotated::{Form, Options, Scheme, UpdateStream};
use lowbound_graph::{Graph, Problem, Witness, all_graphs, seed};
use lowbound_reductions::{ALICE, Answer, BOB, catalogue};
use rand::Rng;

use crate::brute_force::Case;
use crate::honest_run;

#[test]
fn honest_provers_give_the_brute_force_answer_on_multigraphs_and_digraphs_with_deletions() {
    for number in 0..250 {
        let case = Case::random(number);
        let t = [None, Some(1), Some(2), Some(3), Some(4)][number as usize % 5];
        let options = Options::default().with_t(t.map(|t| case.matrix.len().min(t)));
        let options = if number % 3 == 0 { options.with_field(1_000_000_007) } else { options };
        for (scheme, form) in case.schemes() {
            let outcome =
                honest_run(&scheme, &case.stream(&scheme, form), &options.clone().with_form(form));
            let accepted =
                outcome.verdict.unwrap_or_else(|why| panic!("{scheme:?} {case:?}: {why}"));
            assert_eq!(
                accepted.solution.value,
                case.value(&scheme),
                "{scheme:?} {form:?} {case:?}"
            );
            if let Scheme::KPathMultipass(k) = scheme {
                assert_eq!(accepted.count, Some(("walk", (1..=k).map(|l| case.walks(l)).sum())));
            }
            if let Some(Witness::Path(path)) = &accepted.solution.witness {
                assert_eq!((path[0], path[path.len() - 1]), (case.s, case.t));
                assert!(path.windows(2).all(|hop| case.matrix[hop[0]][hop[1]] > 0));
            }
        }
    }
}

#[test]
fn every_small_graph_and_larger_sparse_ones_have_an_accepted_tutte_berge_witness() {
    let sparse = (0..150).map(|number| {
        let (mut random, n) = (seed::random(number, 0), 20 + number as usize);
        let edges = (0..n + n / 3).map(|_| (random.random_range(0..n), random.random_range(0..n)));
        Graph::undirected(n, edges)
    });
    for graph in (2..=7).flat_map(all_graphs).chain(sparse) {
        let options = Options::default().with_t(2);
        let outcome = honest_run(&Scheme::Matching, &UpdateStream::of_graph(&graph), &options);
        let solution = outcome.verdict.unwrap().solution;
        assert_eq!(solution.value, Problem::Matching.solve(&graph).value);
        Problem::Matching.confirm(&graph, &solution).unwrap();
    }
}

#[test]
fn triangles_are_counted_in_rows_longer_than_one_lazy_sum() {
    let mut random = seed::random(3, 0);
    let pairs = (0..200).flat_map(|v| (0..v).map(move |u| (u, v)));
    let graph = Graph::undirected(200, pairs.filter(|_| random.random_bool(0.7)));
    let options = Options::default().with_t(3);
    let outcome = honest_run(&Scheme::Triangles, &UpdateStream::of_graph(&graph), &options);
    assert_eq!(outcome.verdict.unwrap().solution.value, Problem::Triangles.solve(&graph).value);
}

#[test]
fn on_the_index_gadgets_one_message_from_alice_and_a_proof_give_bob_his_bit() {
    for (id, name) in [
        ("index-cross-edge", "cross-edges"),
        ("index-independent-set", "independent-set"),
        ("index-independent-set", "induced-edges"),
        ("index-3path", "3-path"),
        ("index-3path", "k-path"),
        ("index-3path", "shortest-path"),
    ] {
        let construction = catalogue::find(id).unwrap();
        let gadget = construction.build(&construction.settings().with_n(5)).unwrap();
        let scheme = Scheme::named(name, None, None, Some(gadget.problem())).unwrap();
        for seed in 0..20 {
            let input = gadget.game().sample(Answer::from_hit(seed % 2 == 0), seed);
            let stream = UpdateStream::of_gadget(&gadget, &input).unwrap();
            let outcome = honest_run(&scheme, &stream, &Options::default());
            let value = outcome.verdict.unwrap().solution.value;
            assert_eq!(scheme.answer(&gadget, value), Some(input.answer()), "{name}");
            let [message] = &outcome.hand_offs[..] else { panic!("{name} is not one-way") };
            assert_eq!((message.from, message.to), (ALICE, BOB));
            assert!(message.bits < outcome.verifier_bits);
        }
    }
}

#[test]
fn two_passes_between_two_players_take_three_messages() {
    let construction = catalogue::find("disj-cross-edge").unwrap();
    let gadget = construction.build(&construction.settings()).unwrap();
    let stream = UpdateStream::of_gadget(&gadget, &gadget.game().typical(Answer::Hit, 1)).unwrap();
    for (form, messages) in [(Form::TwoPasses, 3), (Form::Ordered, 1)] {
        let outcome = honest_run(&Scheme::CrossEdges, &stream, &Options::default().with_form(form));
        assert_eq!(
            (outcome.hand_offs.len(), outcome.verdict.unwrap().solution.value.level()),
            (messages, 1)
        );
    }
}
