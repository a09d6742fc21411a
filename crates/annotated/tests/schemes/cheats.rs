//! Dishonest provers are caught in the full field, and as often as Schwartz–Zippel says in a small one.

use lowbound_annotated::{Cheat, Options, Rejection, Scheme, Setup, UpdateStream};
use lowbound_graph::{Graph, Mark, seed};
use lowbound_protocol::{BitWriter, Bits};
use rand::Rng;

use crate::brute_force::Case;
use crate::pattern;

#[test]
fn every_cheat_is_rejected_and_only_the_secret_point_exposes_a_wrong_answer() {
    for number in 0..60 {
        let case = Case::random(number);
        for (scheme, form) in case.schemes() {
            let stream = case.stream(&scheme, form);
            let options = Options::default().with_t(case.matrix.len().min(2)).with_form(form);
            let setup = Setup::new(&scheme, &stream, &options).unwrap();
            for cheat in Cheat::all() {
                let Ok(proof) = setup.cheat(cheat, number) else {
                    assert!(case.s == case.t || scheme == Scheme::KPath(0), "{scheme} {cheat}");
                    continue;
                };
                let rejection = setup.listen(number).check(&proof).verdict.unwrap_err();
                let is_well_formed =
                    matches!(cheat, Cheat::WrongAnswer | Cheat::CorruptCoefficient);
                assert_eq!(
                    matches!(rejection, Rejection::Disagrees(_)),
                    is_well_formed,
                    "{scheme} {cheat} {rejection}"
                );
            }
        }
    }
}

#[test]
fn a_wrong_answer_gets_past_in_a_small_field_at_a_rate_just_under_the_bound() {
    let marks = [(Mark::U, 0), (Mark::U, 1), (Mark::W, 2), (Mark::Source, 0), (Mark::Target, 3)];
    let stream = UpdateStream::of_graph(&Graph::clone(&pattern("C6")).with_marks(marks));
    for about in Scheme::table() {
        let h = (about.name == "subgraph-count").then(|| pattern("P3"));
        let scheme =
            Scheme::named(about.name, h, about.name.starts_with("k-").then_some(3), None).unwrap();
        assert_eq!(scheme.about().name, about.name);
        let truth = crate::honest_run(&scheme, &stream, &Options::default()).verdict.unwrap();
        let setup =
            Setup::new(&scheme, &stream, &Options::default().with_t(3).with_field(53)).unwrap();
        let proof = setup.cheat(Cheat::WrongAnswer, 1).unwrap();
        let rate = setup.acceptances(&proof, 3000, 1).unwrap() as f64 / 3000.0;
        // 0.02 is three standard deviations of the measured rate.
        let bound = setup.error_bound();
        assert!(bound / 2.0 < rate && rate < bound + 0.02, "{scheme}: {rate} against {bound}");
        let fooled = (0..).find_map(|seed| setup.listen(seed).check(&proof).verdict.ok()).unwrap();
        assert_ne!(fooled.solution.value, truth.solution.value, "{scheme}");
    }
}

#[test]
fn no_flipped_bit_changes_an_accepted_value() {
    for number in 0..40 {
        let (case, mut random) = (Case::random(number), seed::random(number, 0));
        for (scheme, form) in case.schemes() {
            let stream = case.stream(&scheme, form);
            let setup = Setup::new(&scheme, &stream, &Options::default().with_form(form)).unwrap();
            let proof = setup.prove().unwrap();
            for _ in 0..8 {
                // The lists come first, and take up to 60 bits here.
                let place = random.random_range(0..60);
                let flipped: Bits =
                    proof.iter().zip(0..).map(|(bit, i)| bit ^ (i == place)).collect();
                if let Ok(accepted) = setup.listen(number).check(&flipped).verdict {
                    assert_eq!(accepted.solution.value, case.value(&scheme), "{scheme} {case:?}");
                }
            }
        }
    }
}

/// With t = 1 each polynomial is one number, its sum. So these lists come with true polynomials, and
/// each must be caught by the sub-scheme that is there for it.
#[test]
fn each_sub_scheme_of_matching_catches_its_own_planted_fault() {
    type Lists<'a> = (&'a [usize], &'a [usize], &'a [&'a [usize]]);
    let cases: [(&str, Lists<'_>, [u64; 4], &str); 5] = [
        ("K1,3", (&[0, 1, 0, 2], &[], &[&[0, 1, 2, 3]]), [6, 4, 0, 0], "share no vertex"),
        ("K1,3", (&[0, 1, 2, 3], &[], &[&[0, 1, 2, 3]]), [4, 4, 1, 0], "is in the graph"),
        ("P4", (&[1, 2], &[1], &[&[0], &[0], &[0]]), [2, 10, 0, 0], "every vertex once"),
        ("P4", (&[1, 2], &[1], &[&[0], &[2], &[3]]), [2, 4, 0, 2], "no edge joins"),
        ("P4", (&[1, 2], &[], &[&[0, 1, 2, 3]]), [2, 4, 0, 0], "Tutte–Berge"),
    ];
    for (graph, (ends, barrier, parts), sums, cause) in cases {
        let mut out = BitWriter::new();
        for (count, values, list) in [(ends.len() / 2, 3, ends), (barrier.len(), 5, barrier)] {
            out.below(count, values);
            list.iter().for_each(|&v| out.below(v, 4));
        }
        for (v, is_last) in
            parts.iter().flat_map(|p| p.iter().zip((0..p.len()).rev().map(|i| i == 0)))
        {
            out.below(*v, 4);
            out.bit(is_last);
        }
        sums.into_iter().for_each(|sum| out.fixed(sum, 61));
        let stream = UpdateStream::of_graph(&pattern(graph));
        let setup = Setup::new(&Scheme::Matching, &stream, &Options::default().with_t(1)).unwrap();
        let rejection = setup.listen(1).check(&out.finish()).verdict.unwrap_err().to_string();
        assert!(rejection.contains(cause), "{cause}: {rejection}");
    }
}

#[test]
fn a_real_path_that_is_not_shortest_is_rejected() {
    let graph = Graph::clone(&pattern("K3")).with_marks([(Mark::Source, 0), (Mark::Target, 2)]);
    let (stream, mut out) = (UpdateStream::of_graph(&graph), BitWriter::new());
    out.bit(true);
    [2, 1, 2].into_iter().for_each(|number| out.below(number, 3));
    [[0, 1, 1], [1, 0, 1], [0, 1, 1]].concat().into_iter().for_each(|count| out.fixed(count, 61));
    let setup = Setup::new(&Scheme::ShortestPath, &stream, &Options::default()).unwrap();
    assert_eq!(
        setup.listen(1).check(&out.finish()).verdict,
        Err(Rejection::Unproved("no path is shorter"))
    );
}
