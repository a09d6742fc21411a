use serde_json::json;

use crate::desk::Desk;

#[test]
fn the_messages_add_up_and_the_dump_holds_exactly_their_bits() {
    let desk = Desk::new();
    let line =
        "run split-conn --n 6 --set 1,3 --set 2 --algorithm isolated-vertex --passes 2 --dump out";
    let result = &desk.json(0, line)[0];
    assert_eq!(
        (&result["answer"], &result["correct"], &result["passes"]),
        (&json!("miss"), &json!(true), &json!(2))
    );
    let names = ["1-pass-1-from-1-to-2", "2-pass-1-from-2-to-1", "3-pass-2-from-1-to-2"];
    let lengths = names.map(|name| desk.read(&format!("out/{name}.txt")).trim().len());
    let sent: Vec<_> =
        result["messages"].as_array().unwrap().iter().map(|m| m["bits"].clone()).collect();
    assert_eq!(sent, lengths.map(|bits| json!(bits)));
    assert_eq!(result["transcript_bits"], lengths.iter().sum::<usize>());
}

#[test]
fn the_text_says_what_is_free_and_which_bound_applies() {
    let desk = Desk::new();
    for (line, words) in [
        ("run windmill --n 5", "public and free"),
        ("run windmill --n 5", "5 bits of transcript on the worst input"),
        ("run windmill --algorithm gadget-optimal", "this family only"),
        ("run windmill --algorithm cover-diameter", "So is a vertex cover"),
        ("run windmill-perm --algorithm bfs", "outside its bound"),
        ("run clique-gap --algorithm clique-sample", "shape only"),
        ("run windmill --random miss --algorithm truncate --budget 20", "WRONG"),
    ] {
        assert!(desk.ok(line).contains(words), "{line}");
    }
}

#[test]
fn an_algorithm_that_does_not_suit_is_refused_with_the_reason() {
    let desk = Desk::new();
    desk.refuses("run simple-va --algorithm cover-diameter", "gives only the vertex-arrival model");
    desk.refuses("run simple-va --model AL", "can stream only the vertex-arrival model");
    desk.refuses("run windmill --algorithm union-find", "solves connectivity, not diameter");
    desk.refuses("run cycles --algorithm isolated-vertex", "not a split graph");
    desk.refuses("run windmill --budget 10", "store-all does not fit the budget of 10 bits");
    desk.refuses("run windmill --passes 99999999999", "limit");
}
