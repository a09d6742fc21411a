use serde_json::json;

use crate::desk::{Desk, checkout};

#[test]
fn each_method_says_what_it_established() {
    let desk = Desk::new();
    for (flags, method, checked) in [
        ("--trials 100", "sampled", json!(100)),
        ("--exhaustive", "exhaustive", json!(64)),
        ("--prove", "proved", json!(null)),
        ("--bits 101 --bits 011", "input", json!(1)),
    ] {
        let result = &desk.json(0, &format!("verify windmill --n 3 {flags}"))[0];
        assert_eq!(
            [
                &result["reduction"],
                &result["n"],
                &result["method"],
                &result["verdict"],
                &result["checked"]
            ],
            [&json!("windmill"), &json!(3), &json!(method), &json!("holds"), &checked]
        );
    }
    let checks = &desk.json(0, "verify windmill --n 3 --exhaustive")[0]["checks"];
    assert_eq!([&checks[2]["checked"], &checks[3]["checked"]], [64 - 27, 27]);
    desk.exits(3, "verify windmill --trials 1");
    assert_eq!(desk.json(3, "verify windmill --prove --timeout 0")[0]["verdict"], "undecided");
}

#[test]
fn a_timeout_ends_even_one_endless_search() {
    // Twelve fixed cliques have no 13 independent vertices, which backtracking is slow to see.
    let desk = Desk::new();
    let cliques = "for i in 1..=12 { clique(row(ALICE, `v${i}`, 12)); }";
    desk.write(
        "slow.rhai",
        format!(
            "gadget(#{{ game: disj(1), model: \"EA\", problem: induced(\"13K1\") }}); {cliques}"
        ),
    );
    assert_eq!(desk.json(3, "verify slow.rhai --timeout 0.5")[0]["verdict"], "undecided");
}

#[test]
fn a_counterexample_replays_and_can_be_built() {
    let desk = Desk::new();
    let result = &desk.json(1, "verify dense-diameter --n 2 --as-printed")[0];
    let replayed = &desk.json(1, result["counterexample"]["replay"].as_str().unwrap())[0];
    assert_eq!(replayed["counterexample"]["detail"], result["counterexample"]["detail"]);
    desk.write("result.json", result.to_string());
    assert_eq!(
        desk.json(0, "build dense-diameter --n 2 --input result.json")[0]["graph"]["inputs"],
        result["counterexample"]["inputs"]
    );
}

#[test]
fn every_example_script_is_proved_at_several_sizes_and_the_broken_one_is_refuted() {
    let desk = Desk::new();
    let scripts: Vec<_> =
        checkout("reductions").read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(scripts.len() >= 6);
    // The classics have tests of their own, at the sizes that each takes.
    let is_classic =
        |script: &std::path::PathBuf| std::fs::read_to_string(script).unwrap().contains("after:");
    for script in scripts.into_iter().filter(|script| !is_classic(script)) {
        desk.write("script.rhai", std::fs::read(&script).unwrap());
        let status = i32::from(script.ends_with("broken.rhai"));
        for method in ["--n 1-3 --prove", "--n 1,2 --exhaustive", "--n 9 --trials 50"] {
            desk.exits(status, &format!("verify script.rhai {method}"));
        }
    }
}

#[test]
fn a_users_gadget_works_wherever_an_id_does() {
    let desk = Desk::new();
    desk.ok("new 'my \"own\"'");
    desk.refuses("new 'my \"own\".rhai'", "exists already");
    desk.ok("build 'my \"own\".rhai' --n 6 --format gadget -o own.json");
    for gadget in ["'my \"own\".rhai' --n 6", "own.json"] {
        for command in [
            "verify",
            "build --random hit",
            "draw -o g.svg",
            "run --random miss -a union-find",
            "fool -a gadget-optimal --budget 4",
        ] {
            let (name, flags) = command.split_once(' ').unwrap_or((command, ""));
            let output = desk.run(&format!("{name} {gadget} {flags}"));
            assert!(output.status == 0, "{command}: {}", output.stderr);
        }
    }
    assert_eq!(desk.ok("sweep 'my \"own\".rhai' --n 4,8 --trials 2").lines().count(), 5);
    desk.refuses("build own.json -o ./own.json", "also an input");
    desk.refuses("verify own.json --n 7", "has the one size n = 6");
}

#[test]
fn a_wrong_answer_on_a_faulty_gadget_is_not_blamed_on_the_algorithm() {
    let desk = Desk::new();
    assert!(
        desk.ok("run dense-diameter --as-printed --random miss")
            .contains("The gadget itself fails")
    );
    let starved = desk.ok("run split-conn --n 30 --random miss --algorithm truncate --budget 30");
    assert!(starved.contains("WRONG") && !starved.contains("The gadget itself"), "{starved}");
}

#[test]
fn bad_usage_names_its_cause() {
    let desk = Desk::new();
    for (line, cause) in [
        ("verify windmil", "did you mean windmill?"),
        ("verify missing.rhai", "cannot read missing.rhai"),
        ("verify windmill --n 0", "needs n ≥ 1"),
        ("verify windmill --n 40 --exhaustive", "use --prove"),
        ("verify windmill --n 10000000000", "more than the limit"),
        ("verify windmill --trials 0", "at least one trial"),
        ("verify windmill --pattern K3", "takes no pattern"),
        ("verify windmill --patterns 4", "leave out --patterns"),
        ("verify windmill --prove --random hit", "an input is for one gadget"),
        ("verify clique-gap --param t=3", "has no parameter `t`"),
        ("build windmill --set 1,x --set 2", "`x` is not a whole number"),
        ("build windmill --bits 10 --bits 01", "has 2 bits"),
        ("build windmill --n 2,3", "one size"),
        ("build windmill --format png", "not a graph format"),
    ] {
        desk.refuses(line, cause);
    }
}

#[test]
fn a_proof_for_every_n_keeps_what_is_proved_apart_from_what_is_compared() {
    let desk = Desk::new();
    let report = &desk.json(0, "verify diamond --all-n")[0];
    assert_eq!((&report["method"], &report["coverage"]), (&"all-n".into(), &"all-n".into()));
    assert_eq!((&report["from_n"], &report["matches_up_to"]), (&2.into(), &64.into()));
    let wrong = &desk.json(1, "verify dense-diameter --as-printed --all-n")[0];
    let replay = wrong["counterexample"]["replay"].as_str().unwrap();
    desk.exits(1, replay.strip_prefix("lowbound ").unwrap());
    let tex = desk.run("show diamond --format tex").stdout;
    assert!(tex.starts_with("% This is the repaired") && tex.contains("\\begin{itemize}"), "{tex}");
    desk.refuses("show windmill-perm --format tex", "has no rules");
}
