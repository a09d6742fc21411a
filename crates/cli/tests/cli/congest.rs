//! `lowbound congest`.

use serde_json::{Value, json};

use crate::desk::Desk;

#[test]
fn each_algorithm_answers_on_a_file_in_its_own_names() {
    let desk = Desk::new();
    desk.write("net.txt", "a b\nb c\nc d\nd a\nd e\n");
    for (algorithm, value) in [
        ("tree --pattern P5", json!(true)),
        ("tree --pattern K1,4", json!(false)),
        ("tree-random --pattern P3 --repetitions 200", json!(true)),
        ("tester --pattern C4", json!(true)),
        ("tester --pattern K3", json!(false)),
        ("c4", json!(true)),
        ("diameter", json!(3)),
    ] {
        let result = &desk.json(0, &format!("congest {algorithm} net.txt"))[0];
        assert_eq!([&result["value"], &result["cut_bits"]], [&value, &Value::Null], "{algorithm}");
    }
    let result = &desk.json(0, "congest c4 net.txt")[0];
    assert_eq!(
        [&result["witness"]["vertices"], &result["rounds"]],
        [&json!(["a", "b", "c", "d"]), &json!(5)]
    );
}

#[test]
fn a_gadget_gives_the_bits_across_its_cut_and_a_bound_only_for_its_own_problem() {
    let desk = Desk::new();
    for side in ["hit", "miss"] {
        let result =
            &desk.json(0, &format!("congest c4 even-cycle --n 13 --pattern C4 --random {side}"))[0];
        let number = |key| result[key].as_f64().unwrap();
        assert_eq!([&result["answer"], &result["cut_edges"]], [&json!(side), &json!(13)]);
        assert!(
            (number("round_bound") - number("universe") / (13.0 * number("bandwidth"))).abs()
                < 1e-9
        );
        assert!(number("cut_bits") >= number("universe"));
    }
    for gadget in ["even-cycle", "windmill"] {
        let result = &desk.json(0, &format!("congest tree {gadget} --pattern P3 --random hit"))[0];
        assert_eq!([&result["value"], &result["round_bound"]], [&json!(true), &Value::Null]);
    }
}

#[test]
fn threads_do_not_change_the_output() {
    let desk = Desk::new();
    let line =
        "congest tester even-cycle --n 700 --pattern C5 --random hit --repetitions 5 --threads";
    assert_eq!(desk.ok(&format!("{line} 1")), desk.ok(&format!("{line} 3")));
}

#[test]
fn what_does_not_fit_is_refused_with_the_cause() {
    let desk = Desk::new();
    for (line, cause) in [
        ("diameter simple-va", "the cut between them depends on the input"),
        ("tree even-cycle", "C4 is not an undirected tree"),
        ("tester windmill --pattern K5", "not a tree plus an edge"),
        ("tester windmill --pattern 2K2", "connected"),
        ("tester even-cycle --epsilon 0", "above 0"),
        ("tree windmill", "--pattern H"),
        ("tree windmill --pattern P11", "limit of 10"),
        ("tree-random windmill --pattern P10", "fewer repetitions"),
        ("c4 even-cycle --bandwidth 0", "at least 1 bit"),
        ("c4 windmill --pattern C5", "does not look for C5"),
    ] {
        desk.refuses(&format!("congest {line}"), cause);
    }
}
