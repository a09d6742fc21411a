use lowbound_graph::Value;
use lowbound_reductions::{Answer, Gadget, catalogue, user};
use proptest::prelude::*;

/// Stored in format 1. It must open unchanged in every later release.
const TINY: &str = r#"{"format": 1, "name": "tiny", "model": "VA",
 "game": {"kind": "disj", "players": 2, "universe": 1},
 "problem": {"kind": "connectivity"}, "hit": false, "miss": true,
 "vertices": [{"label": "v", "owner": 1}, {"label": "a", "owner": 1}, {"label": "b", "owner": 2}],
 "edges": [{"ends": ["a", "b"]},
           {"ends": ["a", "v"], "when": "!x[1]"},
           {"ends": ["b", "v"], "when": "!y[1]"}]}"#;

fn load(text: &str) -> Result<Gadget, String> {
    user::from_json("g.json", text)
        .and_then(|file| file.build(&file.settings()))
        .map_err(|error| error.to_string())
}

#[test]
fn a_gadget_in_format_1_opens() {
    let tiny = load(TINY).unwrap();
    for input in tiny.game().inputs().unwrap() {
        assert_eq!(
            tiny.problem().solve(&tiny.instance(&input)).value,
            Value::Bool(input.answer() == Answer::Miss)
        );
    }
}

#[test]
fn every_construction_survives_export_and_import() {
    for construction in catalogue::all() {
        let original = construction.build(&construction.settings()).unwrap();
        let copy = load(&user::to_json(&original, true).unwrap())
            .unwrap_or_else(|error| panic!("{}: {error}", construction.id));
        let declared = |g: &Gadget| {
            (
                *g.game(),
                g.model(),
                g.problem().clone(),
                g.gap(),
                g.claims().to_vec(),
                g.positions().is_some(),
            )
        };
        assert_eq!(declared(&copy), declared(&original), "{}", construction.id);
        for seed in 0..8 {
            let input = original.game().sample(Answer::from_hit(seed % 2 == 0), seed);
            assert_eq!(copy.instance(&input), original.instance(&input), "{}", construction.id);
        }
    }
}

#[test]
fn a_fault_is_reported_at_its_line() {
    let deep = format!("{}x[1]", "(".repeat(100_000));
    for (right, wrong, cause) in [
        ("!y[1]", "!y[2]", "g.json: line 7: y[2] is not part of an input"),
        ("!x[1]", &*deep, "line 6: 201 levels of nesting"),
        (r#"["b", "v"]"#, r#"["b", "w"]"#, "line 7: no vertex is labelled `w`"),
        (r#""when": "!x"#, r#""wen": "!x"#, "line 6: unknown field `wen`"),
        (r#""label": "a""#, r#""label": "v""#, "line 4: two vertices are labelled `v`"),
        (r#""owner": 2"#, r#""owner": 0"#, "line 4: b belongs to player 0"),
        (r#""owner": 2"#, r#""owner": 2, "position": [0, 0]"#, "`v` has no position"),
        (r#""players": 2"#, r#""players": 3"#, "line 2: DISJ has 2 players"),
        (r#""universe": 1"#, r#""universe": 10000000000"#, "more than the limit"),
        (
            r#""hit": false"#,
            r#""hit": {"min": 3}"#,
            "line 3: a side of connectivity must be true or false",
        ),
        (r#""hit": false"#, r#""hit": true"#, "there is no gap"),
        (r#""format": 1"#, r#""format": 3"#, "it has format 3"),
        ("]}", "]", "line 6: key must be a string"),
    ] {
        let error = load(&TINY.replacen(right, wrong, 1)).unwrap_err();
        assert!(error.contains(cause), "{cause}: {error}");
    }
}

proptest! {
    #![proptest_config(crate::seeded(1000))]

    #[test]
    fn a_damaged_gadget_is_refused_by_name_or_can_be_built(start in 0..TINY.len() - 2, cut in 0..3usize, patch in "[ -~]{0,2}") {
        match load(&[&TINY[..start], &patch, &TINY[start + cut..]].concat()) {
            Ok(gadget) => prop_assert_eq!(gadget.instance(&gadget.game().sample(Answer::Hit, 1)).vertex_count(), 3),
            Err(error) => prop_assert!(error.starts_with("g.json: ")),
        }
    }
}
