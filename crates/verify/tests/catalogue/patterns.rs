use lowbound_reductions::{Settings, catalogue};
use lowbound_verify::Method;

use crate::{build, construction, holds, pattern, refuses};

#[test]
fn the_qualifying_patterns_are_as_many_as_an_independent_count_gave() {
    let counts = [
        ("nonbipartite", 7, 1_103),
        ("induced-nonbipartite", 7, 1_103),
        ("induced-complement", 6, 148),
        ("even-cycle", 10, 4),
        ("forest", 7, 60),
        ("small-diameter", 7, 93),
        ("three-connected", 7, 3),
        ("induced-c4", 5, 1),
        ("oriented-even-cycle", 10, 93),
        ("oriented-biclique", 7, 168),
        ("two-nwo", 7, 4_971),
        ("nwo-with-cycle", 7, 135),
        ("induced-oriented-p3", 5, 3),
        ("induced-oriented-p4", 5, 4),
        ("oriented-c4-tail", 6, 1),
    ];
    assert_eq!(
        counts.map(|(id, k, _)| (id, k, construction(id).patterns(k).unwrap().len())),
        counts
    );
}

#[test]
fn every_pattern_of_up_to_five_vertices_has_its_gap() {
    for c in catalogue::all().iter().filter(|c| c.settings().pattern.is_some()) {
        let patterns = c.patterns(if c.id == "three-connected" { 7 } else { 5 }).unwrap();
        assert!(!patterns.is_empty(), "{}", c.id);
        for h in patterns {
            holds(&c.build(&c.settings_for(&h)).unwrap(), Method::Sample(256));
        }
    }
}

#[test]
fn larger_patterns_with_several_candidate_components_have_their_gaps() {
    for (id, text) in [
        ("nonbipartite", "petersen"),
        ("nonbipartite", "K3+K4"),
        ("nonbipartite", "1-2-3-1,3-4,4-5-6-4"),
        ("nonbipartite", "1>2,2>3,1>3,3>4"),
        ("induced-nonbipartite", "1>2,2>3,3>4,4>5,1>5"),
        ("small-diameter", "C4+P3"),
        ("small-diameter", "P3+P6"),
        ("three-connected", "K3,3+C4"),
        ("even-cycle", "C8"),
        ("oriented-even-cycle", "1>2,2>3,3>4,4>5,1>8,8>7,7>6,6>5"),
        ("oriented-biclique", "1>4,4>2,4>3,5>1,6>1,2>5,2>6,3>5,3>6"),
        ("two-nwo", "1>2,2>3,4>3,5>4,1>6,6>7"),
        ("nwo-with-cycle", "1>2,3>2,1>4,3>4,5>4,6>5,7>8"),
    ] {
        let c = construction(id);
        holds(&c.build(&c.settings_for(&pattern(text))).unwrap(), Method::Sample(64));
    }
}

#[test]
fn every_skeleton_gives_a_gap_and_states_its_own_edge_count() {
    for (id, h, skeleton, n, edges) in [
        ("even-cycle", "C4", "polarity", 13, 24),
        ("even-cycle", "C4", "plane", 14, 21),
        ("even-cycle", "C6", "quadrangle", 30, 45),
        ("small-diameter", "K2,3", "plane", 7, 21),
        ("small-diameter", "C6", "quadrangle", 15, 45),
        ("small-diameter", "C6", "biclique", 5, 10),
        ("three-connected", "K3,3", "brown", 27, 81),
    ] {
        let gadget =
            build(id, &Settings::new(n).with_pattern(pattern(h)).with_param("skeleton", skeleton));
        assert_eq!(gadget.game().universe(), edges, "{skeleton}");
        assert!(gadget.notes().iter().any(|note| note.contains(&format!("{edges} edges"))));
        holds(&gadget, Method::Sample(64));
    }
}

#[test]
fn a_refusal_gives_the_reason_and_the_construction_that_applies() {
    let with = |text| Settings::new(2).with_pattern(pattern(text));
    refuses("nonbipartite", &with("C6"), "C6 is bipartite; for this pattern use even-cycle");
    refuses("even-cycle", &with("C5"), "not bipartite; for this pattern use nonbipartite");
    refuses("two-nwo", &with("1>2,3>2,1>4,3>4,4>5"), "use nwo-with-cycle or oriented-c4-tail");
    refuses("two-nwo", &with("P4"), "P4 is undirected");
    refuses("two-nwo", &with("1>2,2>1,2>3"), "arcs both ways between 1 and 2");
    refuses("forest", &with("K2"), "lowbound classify --pattern K2");
    refuses(
        "even-cycle",
        &with("C6").with_param("skeleton", "plane"),
        "may be quadrangle, biclique, greedy",
    );
}

#[test]
fn a_sweep_past_the_limit_or_without_patterns_is_refused() {
    assert!(construction("two-nwo").patterns(9).unwrap_err().to_string().contains("limit of 8"));
    assert!(
        construction("windmill")
            .patterns(5)
            .unwrap_err()
            .to_string()
            .contains("no family of patterns")
    );
}
