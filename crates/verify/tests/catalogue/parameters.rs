use lowbound_reductions::{Answer, Settings};
use lowbound_verify::Method;

use crate::{build, construction, holds, pattern, refuses};

fn cliques(n: usize, r: usize, s: usize) -> Settings {
    Settings::new(n).with_param("r", r).with_param("s", s)
}

fn pairs() -> impl Iterator<Item = (usize, usize)> {
    (3..=12).flat_map(|r| (2..r).map(move |s| (r, s)))
}

#[test]
fn clique_gap_holds_for_every_r_and_s_with_the_fewest_players() {
    for (r, s) in pairs().chain([(16, 2), (17, 2), (27, 3), (28, 3), (125, 5)]) {
        let gadget = build("clique-gap", &cliques(if r > 100 { 1 } else { 2 }, r, s));
        let players = gadget.game().player_count() as u32;
        assert!(s.pow(players - 1) < r && r <= s.pow(players), "r = {r}, s = {s}");
        holds(&gadget, Method::Exhaustive);
    }
}

#[test]
fn padding_gives_exactly_m_edges_and_keeps_the_gap() {
    for (r, s, m) in [(4, 2, 14), (4, 2, 100), (6, 3, 500)] {
        let gadget = build("clique-gap", &cliques(3, r, s).with_param("m", m));
        holds(&gadget, Method::Exhaustive);
        for answer in Answer::BOTH {
            assert_eq!(gadget.instance(&gadget.game().typical(answer, 1)).edge_count(), m);
        }
    }
    refuses("clique-gap", &cliques(3, 4, 2).with_param("m", 13), "can have 14 edges");
}

#[test]
fn the_incidence_repair_covers_28_pairs_up_to_r_12() {
    let gadgets = pairs()
        .filter_map(|(r, s)| construction("clique-gap-incidence").build(&cliques(2, r, s)).ok());
    let reports: Vec<_> = gadgets.map(|gadget| holds(&gadget, Method::Exhaustive)).collect();
    assert_eq!(reports.len(), 28);
    refuses("clique-gap-incidence", &cliques(2, 8, 2), "s must be at least 5");
}

#[test]
fn decomposition_gap_holds_for_every_class() {
    let c = construction("decomposition-gap");
    let mut pairs = 0;
    for class in ["bipartite", "forest", "triangle-free", "matching"] {
        let settings = Settings::new(2).with_param("class", class);
        for h in c.patterns_under(6, &settings).unwrap() {
            holds(&c.build(&settings.clone().with_pattern(h)).unwrap(), Method::Exhaustive);
            pairs += 1;
        }
    }
    assert_eq!(pairs, 649);
}

#[test]
fn more_midpoints_give_longer_cycles() {
    for midpoints in [0, 2, 3] {
        holds(
            &build(
                "simple-al-conn-subdivided",
                &Settings::new(3).with_param("midpoints", midpoints),
            ),
            Method::Exhaustive,
        );
    }
}

#[test]
fn parameters_outside_the_hypothesis_are_refused() {
    refuses("clique-gap", &cliques(2, 4, 4), "2 ≤ s < r");
    refuses("clique-gap", &cliques(2, 4, 1), "2 ≤ s < r");
    refuses("clique-gap", &cliques(2, 4_000_000_000, 2), "more than the limit");
    refuses(
        "clique-gap-incidence",
        &Settings::new(2).with_param("r", 4_000_000_000u32),
        "more than the limit",
    );
    refuses("decomposition-gap", &Settings::new(2).with_param("class", "planar"), "not `planar`");
    refuses(
        "decomposition-gap",
        &Settings::new(2).with_pattern(pattern("P4")),
        "P4 is itself a forest",
    );
    refuses("two-nwo", &Settings::new(2).with_param("mend", "all"), "only the value index");
    refuses("windmill-perm", &Settings::new(6), "power of two");
}
