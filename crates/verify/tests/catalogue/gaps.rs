use std::collections::BTreeSet;

use lowbound_graph::traversal::components;
use lowbound_reductions::{Answer, Settings, catalogue};
use lowbound_verify::Method;

use crate::{build, holds};

#[test]
fn every_construction_holds_on_every_input_at_small_sizes() {
    for c in catalogue::all() {
        let gadgets = (1..=6).filter_map(|n| c.build(&c.settings().with_n(n)).ok());
        let small: Vec<_> = gadgets
            .filter(|g| g.game().input_count().is_some_and(|count| count <= 5_000))
            .collect();
        assert!(small.len() >= 2, "{}", c.id);
        for gadget in small {
            assert_eq!(holds(&gadget, Method::Exhaustive).checked, gadget.game().input_count());
        }
    }
}

#[test]
fn every_construction_holds_on_samples_at_larger_sizes() {
    for c in catalogue::all() {
        let gadgets = [7, 8, 16].into_iter().filter_map(|n| c.build(&c.settings().with_n(n)).ok());
        let reports: Vec<_> = gadgets.map(|gadget| holds(&gadget, Method::Sample(64))).collect();
        assert!(reports.len() >= 2, "{}", c.id);
    }
}

#[test]
fn diameters_take_exactly_the_known_values() {
    let known: [(&str, usize, &[u64], &[u64]); 17] = [
        ("simple-va", 4, &[2, 3], &[4]),
        ("clique-va", 4, &[2], &[3]),
        ("simple-al", 4, &[3], &[4]),
        ("simple-al-tree", 4, &[3], &[4]),
        ("windmill", 4, &[10], &[8, 9]),
        ("windmill-deg3", 3, &[14], &[12, 13]),
        ("windmill-deg3", 5, &[16], &[14, 15]),
        ("windmill-claw-free", 5, &[16], &[14, 15]),
        ("diamond", 4, &[8, 9, 11, 12], &[4, 5, 6, 7]),
        ("split", 4, &[3], &[2]),
        ("split-three-cliques", 4, &[3], &[2]),
        ("dense-diameter", 2, &[5], &[4]),
        ("bipartite-diameter", 2, &[6], &[5]),
        ("windmill-perm", 4, &[14], &[13]),
        ("windmill-perm-deg3", 4, &[18], &[17]),
        ("diamond-perm", 2, &[11], &[9]),
        ("diamond-perm", 4, &[12], &[9]),
    ];
    for (id, n, hit, miss) in known {
        let seen = holds(&build(id, &Settings::new(n)), Method::Exhaustive).seen;
        let levels = Answer::BOTH
            .map(|answer| seen.side(answer).iter().map(|value| value.level()).collect::<Vec<_>>());
        assert_eq!(levels, [hit, miss], "{id} at n = {n}");
    }
}

#[test]
fn cycles_has_one_more_cycle_than_there_are_common_elements() {
    let gadget = build("cycles", &Settings::new(4));
    for input in gadget.game().inputs().unwrap() {
        let common = (1..=4).filter(|&i| input.shares().iter().all(|share| share.holds(i))).count();
        assert_eq!(components(&gadget.instance(&input)).len(), 1 + common, "{input}");
    }
}

#[test]
fn the_printed_dense_gadgets_have_one_diameter_on_both_sides() {
    for (id, diameter) in [("dense-diameter", 6), ("bipartite-diameter", 12)] {
        let gadget = build(id, &Settings::new(2).printed(true));
        let values = gadget
            .game()
            .inputs()
            .unwrap()
            .map(|input| gadget.problem().solve(&gadget.instance(&input)).value);
        let finite: BTreeSet<u64> =
            values.map(|value| value.level()).filter(|&level| level != u64::MAX).collect();
        assert_eq!(finite, BTreeSet::from([diameter]), "{id}");
    }
}
