//! `search` and `repair`.

use crate::desk::{Desk, checkout};

#[test]
fn a_found_script_verifies_and_names_the_command_that_finds_it() {
    let desk = Desk::new();
    let command = "search --problem connectivity --model VA --claim bipartite";
    let result = &desk.json(0, &format!("{command} -o a.rhai"))[0];
    assert_eq!((&result["status"], &result["file"]), (&"found".into(), &"a.rhai".into()));
    assert_eq!(result["script"], desk.read("a.rhai"));
    assert_eq!(desk.json(0, "verify a.rhai --all-n")[0]["coverage"], "all-n");
    assert_eq!(desk.json(0, "show a.rhai")[0]["found"], format!("lowbound {command}"));
}

#[test]
fn a_search_without_a_result_names_its_shapes_and_writes_nothing() {
    let desk = Desk::new();
    let none = desk.exits(1, "search --problem connectivity --model AL --claim forest -o a.rhai");
    assert!(none.contains("chains: all with 1 to 9 vertices") && none.contains("may exist"));
    let late = desk.exits(3, "search --problem diameter --model AL --timeout 0 -o a.rhai");
    assert!(late.contains("Undecided") && !late.contains("Ruled out"));
    assert!(desk.exits(1, "search --pattern C4 -o a.rhai").contains("every blow-up of C4"));
    assert!(!desk.path("a.rhai").exists());
}

#[test]
fn a_bad_request_is_refused_before_any_search() {
    let desk = Desk::new();
    desk.write("broken.rhai", std::fs::read(checkout("reductions/broken.rhai")).unwrap());
    let search = "search --problem diameter --model AL";
    for (line, cause) in [
        (format!("{search} --hit 3.. --miss ..3"), "share no value"),
        (format!("{search} --hit 5..3 --miss 1"), "at least 8"),
        (format!("{search} --hit yes --miss no"), "is a number"),
        (format!("{search} --claim tre"), "not a claim"),
        (format!("{search} --vertices 13"), "limit"),
        (format!("{search} --directed"), "ignores directions"),
        (format!("{search} -o a.json"), "found.rhai"),
        (format!("{search} -o missing/a.rhai"), "no folder"),
        (format!("{search} --shard 1/2"), "--patterns"),
        ("search --problem connectivity --model AL --hit 2 --miss 0".to_owned(), "yes and no"),
        ("search --pattern '1>2,2>1'".to_owned(), "both ways"),
        ("search --patterns 9".to_owned(), "limit"),
        ("repair broken.rhai -o broken.rhai".to_owned(), "also an input"),
        ("repair windmill-perm".to_owned(), "cannot be repaired"),
    ] {
        desk.refuses(&line, cause);
    }
}

#[test]
fn shards_of_patterns_resume_and_merge_to_the_whole() {
    let desk = Desk::new();
    desk.ok("search --patterns 5 -o whole.jsonl");
    desk.ok("search --patterns 5 --shard 1/2 -o 1.jsonl");
    desk.ok("search --patterns 5 --shard 2/2 -o 2.jsonl");
    let cut: String = desk.read("2.jsonl").split_inclusive('\n').take(4).collect();
    desk.write("2.jsonl", cut);
    desk.ok("search --patterns 5 --shard 2/2 -o 2.jsonl --resume");
    desk.ok("merge 1.jsonl 2.jsonl -o merged.jsonl");
    assert_eq!(desk.read("merged.jsonl"), desk.read("whole.jsonl"));
    assert_eq!(desk.read("whole.jsonl").lines().count(), 3 + 29 + 3);
}

#[test]
fn classify_says_when_a_bound_was_found_by_search() {
    let desk = Desk::new();
    let [_, many_passes, ..] = &desk.json(0, "classify '1>2,2>3,3>4,4>1,4>5'")[..] else {
        panic!()
    };
    assert_eq!(many_passes["construction"], "blow-up");
    assert_eq!((&many_passes["found_by_search"], &many_passes["open"]), (&true.into(), &().into()));
    assert!(desk.ok("classify '1>2,2>3,3>4,4>1,4>5'").contains("found by search"));
    assert_eq!(desk.json(0, "classify C5")[1]["found_by_search"], false);
}
