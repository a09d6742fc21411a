//! `lowbound scheme`.

use serde_json::{Value, json};

use crate::desk::Desk;

/// A triangle with a doubled edge and a tail, after a second triangle has come and gone.
const UPDATES: &str = "+ ann bo 2\n+ bo cy\n+ cy ann\n+ cy di\n+ di ann\n- ann di\n";

#[test]
fn every_scheme_answers_on_an_update_list_and_rejects_every_cheat() {
    let desk = Desk::new();
    desk.write("g.txt", UPDATES);
    let marks = "--mark U=ann,bo --mark W=ann,bo,cy --mark s=ann --mark t=di";
    for (scheme, value) in [
        ("triangles", json!(2)),
        ("subgraph-count --pattern P3", json!(7)),
        ("matching", json!(2)),
        ("cross-edges", json!(6)),
        ("cross-edges-uniq --passes 1", json!(4)),
        ("k-path --k 1", json!(false)),
        ("shortest-path", json!(2)),
        ("k-path-multipass --k 4", json!(true)),
        ("induced-edges --ordered", json!(2)),
        ("independent-set", json!(false)),
        ("3-path", json!(true)),
        ("rooted-triangles", json!(2)),
    ] {
        let line = format!("scheme {scheme} g.txt {marks} --t 3");
        let result = &desk.json(0, &line)[0];
        assert_eq!(
            [&result["value"], &result["vertices"], &result["edges"]],
            [&value, &json!(4), &json!(5)],
            "{scheme}"
        );
        for cheat in ["wrong-answer", "corrupt-coefficient", "cut-off"] {
            let result = &desk.json(1, &format!("{line} --cheat {cheat}"))[0];
            assert_eq!([&result["value"], &result["accepted"]], [&Value::Null, &json!(false)]);
        }
    }
    let path = &desk.json(0, &format!("scheme shortest-path g.txt {marks}"))[0]["witness"];
    assert_eq!(path["vertices"], json!(["ann", "cy", "di"]));
}

#[test]
fn a_plain_file_with_repeated_edges_stays_a_simple_graph() {
    let output = Desk::new().pipe("a b\na b\nb c\nc a\n", "scheme triangles -");
    assert!(output.stdout.starts_with("1 triangle (") && output.stderr.contains("1 repeated edge"));
}

#[test]
fn a_larger_t_gives_a_longer_proof_and_a_smaller_verifier() {
    let results = Desk::new().json(0, "scheme triangles nonbipartite --n 12 --random hit --t 2,5");
    let bits = |place: usize, key| results[place][key].as_u64().unwrap();
    assert!(
        bits(0, "help_bits") < bits(1, "help_bits")
            && bits(0, "verifier_bits") > bits(1, "verifier_bits")
    );
    assert!(results.iter().all(|result| result["correct"] == true));
}

#[test]
fn a_json_gadget_has_players_and_its_node_link_graph_has_none() {
    let desk = Desk::new();
    desk.ok("build index-3path --n 3 --format gadget -o gadget.json");
    desk.ok("build index-3path --n 3 --random hit -o graph.json");
    let played = &desk.json(0, "scheme 3-path gadget.json --random miss")[0];
    assert_eq!([&played["answer"], &played["passes"]], [&json!("miss"), &json!(1)]);
    assert_eq!(played["messages"].as_array().unwrap().len(), 1);
    let plain = &desk.json(0, "scheme 3-path graph.json")[0];
    assert_eq!(
        [&plain["value"], &plain["passes"], &plain["messages"]],
        [&json!(true), &json!(2), &Value::Null]
    );
}

#[test]
fn what_does_not_fit_is_refused_with_the_cause() {
    let desk = Desk::new();
    desk.write("g.txt", UPDATES);
    desk.write("negative.txt", "+ a b\n- a c\n");
    for (line, cause) in [
        ("triangle g.txt", "did you mean triangles?"),
        ("triangles windmil", "did you mean windmill?"),
        ("triangles missing.edges", "cannot read missing.edges"),
        ("triangles negative.txt", "negative.txt: line 2"),
        ("triangles g.txt --n 4", "are for a gadget"),
        ("triangles windmill --mark s=c", "are for a graph file"),
        ("triangles g.txt --field 7", "wrap around"),
        ("triangles g.txt --passes 2", "makes 1 pass"),
        ("triangles g.txt --pattern K4", "takes no pattern"),
        ("k-path g.txt", "--k K"),
        ("shortest-path g.txt --mark s=ann", "--mark t=NAME"),
        ("cross-edges index-cross-edge --ordered", "needs the marks before"),
    ] {
        desk.refuses(&format!("scheme {line}"), cause);
    }
}
