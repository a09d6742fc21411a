use lowbound_graph::{Pattern, Property, all_graphs, orientations};
use lowbound_reductions::classify::classify;

use crate::{construction, pattern};

#[test]
fn known_patterns_fall_where_the_theorems_put_them() {
    const HARD: [&str; 2] = ["Θ(n²)", "Ω(n²/p), O(n²)"];
    const TIGHT: [&str; 2] = ["Ω(ex(n, H)), Õ(ex(n, H))", "Ω(ex(n, H)/p), Õ(ex(n, H))"];
    for (text, plain, induced) in [
        ("K4", HARD, HARD),
        ("C5", ["Θ(n²)", "Ω(n²/p), Õ(n²/p)"], HARD),
        ("C4", TIGHT, HARD),
        ("C8", TIGHT, HARD),
        ("1>2,3>2,3>4,5>4,5>6,1>6", TIGHT, HARD),
        ("2K2", ["Õ(1)", "Õ(1)"], HARD),
        ("P3", ["Ω(n), Õ(n)", "Ω(n/p), Õ(n)"], ["Õ(n)", "Õ(n)"]),
        ("P4", ["Ω(n), Õ(n)", "Ω(n/p), Õ(n)"], ["open", "Õ(n) in O(log² n) passes"]),
        ("co-P3", ["Õ(1)", "Õ(1)"], ["open", "Õ(n) in O(log n) passes"]),
        ("1-2-3-4-1,4-5-6", ["open", "open"], HARD),
        ("1>2,2>3", ["Ω(n), Õ(n)", "Ω(n/p), Õ(n) in O(1) passes"], HARD),
        ("1>2,2>3,3>4", ["Θ(n²)", "Ω(n/p), Õ(n) in O(1) passes"], HARD),
        ("1>2,2>3,3>4,4>1", HARD, HARD),
        ("1>2,2>3,3>4,4>1,4>5", HARD, HARD),
        ("1>2,3", ["Õ(n)", "Õ(n)"], ["open", "Õ(n) in O(log n) passes"]),
    ] {
        let found = classify(&pattern(text)).unwrap().map(|class| class.complexity());
        assert_eq!(found[..], [plain, induced].concat(), "{text}");
    }
}

#[test]
fn every_small_pattern_obeys_the_dichotomies_and_has_its_construction() {
    let graphs = (3..=5).flat_map(all_graphs);
    let graphs = graphs.flat_map(|g| {
        [if g.edge_count() > 0 { orientations(&g) } else { vec![] }, vec![g]].concat()
    });
    for h in graphs.map(|graph| Pattern::new(graph).unwrap()) {
        let classes = classify(&h).unwrap();
        let quadratic = classes
            .clone()
            .map(|class| class.lower.is_some_and(|lower| lower.space.contains("n²")));
        let easy: &[&str] = if h.is_directed() { &["co-P3"] } else { &["P3", "co-P3", "P4"] };
        assert_eq!(
            quadratic[3],
            !easy.iter().any(|name| pattern(name).is_isomorphic_to(&h.underlying())),
            "{h}"
        );
        if !h.is_directed() {
            assert_eq!(quadratic[1], !Property::Bipartite.holds(&h), "{h}");
        }
        for class in classes {
            if let Some((id, built)) = class.lower.and_then(|lower| lower.construction) {
                let gadget = construction(id)
                    .build(&construction(id).settings().with_pattern(built))
                    .unwrap();
                assert_eq!(gadget.problem().is_induced(), class.induced, "{h}");
                assert!(class.single_pass || !gadget.game().is_one_way(), "{h}");
            }
        }
    }
}
