use lowbound_reductions::{Construction, catalogue};
use lowbound_rules::Rules;
use lowbound_rules::blueprint::About;
use lowbound_search::{ChangeKind, Options, Repair, repair};

const BROKEN: &str = include_str!("../../../../reductions/broken.rhai");

fn repaired(construction: &Construction, most: usize) -> Repair {
    repair(construction, &construction.settings(), most, &Options::default()).unwrap()
}

/// The kinds of change that repair `text`, which must be the fewest.
fn changes(text: &str) -> Vec<ChangeKind> {
    let result = repaired(&lowbound_script::compile("wrong.rhai", text).unwrap(), 3);
    assert!(result.finding.unwrap().is_proved());
    assert!(result.at_least + 1 >= result.changes.len());
    result.changes.iter().map(|change| change.kind).collect()
}

#[test]
fn the_ladder_needs_one_edge() {
    let ladder = lowbound_script::compile("broken.rhai", BROKEN).unwrap();
    let result = repaired(&ladder, 4);
    assert_eq!(Vec::from_iter(result.changes.iter().map(ToString::to_string)), ["+ Edges: a–b."]);
    assert_eq!(result.at_least, 1);
    let none = repaired(&ladder, 0);
    assert!(none.finding.is_none() && none.at_least == 1);
}

#[test]
fn the_printed_dense_gadget_needs_one_rule() {
    let dense = catalogue::find("dense-diameter").unwrap();
    let result = repair(dense, &dense.settings().printed(true), 4, &Options::default()).unwrap();
    assert_eq!((result.changes.len(), result.at_least), (1, 1));
    assert!(result.finding.unwrap().is_proved());
}

#[test]
fn each_kind_of_planted_fault_gets_its_kind_of_change() {
    use ChangeKind::*;
    let right = format!("{BROKEN}edge(a, b);");
    let with = |old: &str, new: &str| right.replace(old, new);
    assert_eq!(changes(&right), []);
    assert_eq!(changes(&with("!y(i)", "y(i)")), [Guard]);
    assert_eq!(changes(&with("!y(i)", "!x(i)")), [Guard]);
    assert_eq!(changes(&with("hit: false, miss: true", "hit: true, miss: false")), [Thresholds]);
    assert_eq!(changes(&with("Ω(n/p)", "Ω(n²/p)")), [Bound]);
    // With one element Bob has one vertex, and so no edge that he could decide.
    let lone =
        BROKEN.replace("let b = vertex(BOB, \"b\");", "").replace("edge_if(!y(i), b, v);", "");
    assert_eq!(changes(&lone), [Hub, Edge, Edge]);
}

#[test]
fn a_chain_is_repaired_along_the_chain() {
    let right = include_str!("../../../../reductions/interval-diameter.rhai");
    let right = right.replace("claim(\"interval\");", "");
    assert_eq!(changes(&right.replace("edge(a(i), d(i + 1));", "")), [ChangeKind::Edge]);
    let moved = right.replace("at_least(3 * n)", "at_least(3 * n + 40)");
    assert_eq!(changes(&moved), [ChangeKind::Thresholds]);
}

#[test]
fn the_script_of_a_gadgets_rules_builds_that_gadget() {
    let mut written = 0;
    for original in catalogue::all().iter().step_by(3) {
        let Ok(rules) = Rules::followed_by(original, &original.settings()) else { continue };
        let Ok(blueprint) = rules.blueprint() else { continue };
        let script = blueprint.to_script(&About::default());
        let copy = lowbound_script::compile("copy.rhai", &script).unwrap();
        let [ours, theirs] = [&copy, original].map(|construction| {
            let gadget = construction.build(&construction.settings().with_n(7)).unwrap();
            let name = |v| gadget.label(v).to_string().replace('_', "");
            let edge = |edge: &lowbound_reductions::GuardedEdge| {
                let mut ends = [name(edge.ends.0), name(edge.ends.1)];
                ends.sort_by_key(|end| (!gadget.is_directed()).then(|| end.clone()));
                (ends, edge.guard.to_string())
            };
            let mut edges = Vec::from_iter(gadget.guarded_edges().unwrap().iter().map(edge));
            edges.sort();
            (*gadget.game(), gadget.gap(), gadget.marks().len(), gadget.claims().len(), edges)
        });
        assert_eq!(ours, theirs, "{}\n{script}", original.id);
        written += 1;
    }
    assert!(written >= 10, "{written}");
}
