//! Planted faults, in a small gadget that is otherwise right.

use std::time::Duration;

use lowbound_graph::{Model, Problem, Property};
use lowbound_reductions::guard::{x, y};
use lowbound_reductions::{ALICE, BOB, Builder, Gadget, Game, Guard, Spec, catalogue};
use lowbound_verify::{Coverage, Method, Options, Report, Verdict, verify};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fault {
    None,
    DroppedEdge,
    FlippedGuard,
    BothPlayers,
    FalseClaim,
    WrongCount,
    /// The graph falls apart when Alice holds the even elements and Bob the multiples of 3 left.
    OneInput,
}

fn alice_holds(i: usize) -> bool {
    i.is_multiple_of(2)
}

fn bob_holds(i: usize) -> bool {
    i % 6 == 3
}

/// Each element is tied to a unless Alice holds it, and to b unless Bob does.
fn gadget(n: usize, fault: Fault, has_gap: bool) -> Gadget {
    let spec = Spec::new(Game::disj(n), Model::VertexArrival, Problem::Connectivity)
        .vertices(n + 3 + usize::from(fault == Fault::WrongCount));
    let mut g = Builder::new(if has_gap { spec.gap(false, true) } else { spec }).unwrap();
    let (v, a, extra, b) =
        (g.row(ALICE, "v", 1..=n), g.vertex(ALICE, "a"), g.vertex(ALICE, "e"), g.vertex(BOB, "b"));
    g.edge(a, b);
    for (&v, i) in v.iter().zip(1..) {
        g.edge_if(if fault == Fault::FlippedGuard && i == 2 { x(i) } else { !x(i) }, a, v);
        match fault {
            Fault::DroppedEdge if i == 2 => {}
            Fault::BothPlayers if i == 2 => g.edge_if(!(x(i) & y(i)), b, v),
            _ => g.edge_if(!y(i), b, v),
        }
    }
    let differs = |bit: fn(usize) -> Guard, holds: fn(usize) -> bool| {
        Guard::any((1..=n).map(|i| if holds(i) { !bit(i) } else { bit(i) }))
    };
    g.edge_if(
        if fault == Fault::OneInput { differs(x, alice_holds) } else { Guard::ALWAYS },
        a,
        extra,
    );
    g.edge_if(differs(y, bob_holds), b, extra);
    g.claim(if fault == Fault::FalseClaim { Property::Forest } else { Property::Split });
    g.finish().unwrap()
}

fn report(gadget: &Gadget, method: Method) -> Report {
    verify(gadget, &Options::new(method)).unwrap()
}

#[test]
fn every_method_refutes_each_fault_with_a_smallest_input() {
    for method in [Method::Auto, Method::Sample(2000), Method::Exhaustive, Method::Prove] {
        assert_eq!(report(&gadget(5, Fault::None, true), method.clone()).verdict, Verdict::Holds);
        for (fault, check, input) in [
            (Fault::DroppedEdge, "gap-miss", "--set 2 --set ''"),
            (Fault::FlippedGuard, "gap-hit", "--set 2 --set 2"),
            (Fault::BothPlayers, "locality", "--set '' --set ''"),
            (Fault::FalseClaim, "claim: a forest", "--set '' --set ''"),
            (Fault::WrongCount, "vertices", "--set '' --set ''"),
        ] {
            let gadget = gadget(5, fault, true);
            let example = report(&gadget, method.clone()).counterexample.unwrap();
            assert_eq!(
                (&*example.check, &*example.inputs.arguments(), example.smallest),
                (check, input, true),
                "{fault:?} by {method:?}"
            );
            assert_eq!(report(&gadget, Method::Input(example.inputs)).verdict, Verdict::Refuted);
        }
    }
}

#[test]
fn a_failure_among_too_many_inputs_to_list_is_still_shrunk() {
    let example = report(&gadget(200, Fault::DroppedEdge, true), Method::Sample(1000))
        .counterexample
        .unwrap();
    assert_eq!(example.inputs.arguments(), "--set 2 --set ''");
}

#[test]
fn a_proof_finds_the_one_bad_input_at_n_40_that_sampling_misses() {
    let gadget = gadget(40, Fault::OneInput, true);
    assert_eq!(report(&gadget, Method::Sample(100_000)).verdict, Verdict::Holds);
    let sets = report(&gadget, Method::Prove).counterexample.unwrap().inputs.to_raw().sets;
    assert_eq!(
        sets,
        [alice_holds, bob_holds].map(|holds| (1..=40).filter(|&i| holds(i)).collect::<Vec<_>>())
    );
}

#[test]
fn an_undeclared_gap_is_found_or_shown_not_to_exist() {
    for method in [Method::Exhaustive, Method::Prove] {
        let found = report(&gadget(3, Fault::None, false), method.clone());
        let gap = found.checks.iter().find(|check| check.name == "gap").unwrap();
        assert_eq!(
            (&*gap.statement, gap.verdict),
            ("intersecting: disconnected; disjoint: connected", Verdict::Holds)
        );
        assert!(
            report(&gadget(3, Fault::DroppedEdge, false), method)
                .summary()
                .contains("there is no gap")
        );
    }
    assert_eq!(
        report(&gadget(40, Fault::OneInput, false), Method::Prove).verdict,
        Verdict::Refuted
    );
}

#[test]
fn running_out_of_time_or_effort_is_undecided() {
    let gadget = gadget(8, Fault::None, true);
    let late = [Method::Sample(1000), Method::Exhaustive, Method::Prove]
        .map(|method| Options::new(method).timeout(Duration::ZERO));
    for options in late.into_iter().chain([Options::new(Method::Prove).effort(10)]) {
        assert_eq!(verify(&gadget, &options).unwrap().verdict, Verdict::Undecided, "{options:?}");
    }
}

#[test]
fn a_proof_proves_its_side_claims_too() {
    let report = report(&gadget(30, Fault::None, true), Method::Prove);
    assert_eq!(
        (report.method, report.checked, report.checks.last().unwrap().method),
        (Coverage::Proved, None, Coverage::Proved)
    );
}

#[test]
fn the_number_of_threads_changes_nothing() {
    for fault in [Fault::None, Fault::FlippedGuard] {
        let on = |threads| {
            rayon::ThreadPoolBuilder::new()
                .num_threads(threads)
                .build()
                .unwrap()
                .install(|| report(&gadget(50, fault, true), Method::Sample(50_000)))
        };
        assert_eq!(on(1), on(3));
    }
}

#[test]
fn the_largest_size_proved_grows_with_the_effort() {
    let windmill = catalogue::find("windmill").unwrap();
    let largest = |effort| {
        lowbound_verify::largest_proved(windmill, &windmill.settings(), 16, effort)
            .map(|report| report.n)
    };
    assert_eq!((largest(1), largest(10_000_000)), (None, Some(16)));
}
