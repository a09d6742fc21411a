//! Reductions that a referee would reject although their gap holds, and what follows from good ones.

use serde_json::{Value, json};

use crate::desk::{Desk, checkout};

fn desk() -> Desk {
    let desk = Desk::new();
    for entry in checkout("crates/cli/tests/verdicts").read_dir().unwrap().flatten() {
        desk.write(entry.file_name().to_str().unwrap(), std::fs::read(entry.path()).unwrap());
    }
    desk
}

fn verdict<'r>(report: &'r Value, name: &str) -> Option<&'r str> {
    let mut checks = report["checks"].as_array().unwrap().iter();
    checks.find(|check| check["name"].as_str().unwrap().starts_with(name))?["verdict"].as_str()
}

#[test]
fn each_faulty_reduction_is_refuted_by_the_right_check() {
    let desk = desk();
    for (arguments, check, cause) in [
        ("two-streamers.rhai --n 256 --trials 2", "locality", "both"),
        ("two-streamers.rhai --n 512 --trials 2", "locality", "both"),
        ("directed-forest.json", "locality", "ignores directions"),
        ("within.json", "claim", "not within"),
        ("rare-claim-4.json --prove", "claim", "not bipartite"),
        ("rare-padding.json --prove", "edges", "not 41"),
        ("n-squared.rhai", "bound", "Ω(√n/p)"),
        ("multipass-from-index.rhai", "bound", "one pass only"),
        ("marks-late.json", "bound", "one pass only"),
        ("nomark.rhai", "marks", "no vertex is marked s or t"),
    ] {
        let example = &desk.json(1, &format!("verify {arguments}"))[0]["counterexample"];
        assert!(example["check"].as_str().unwrap().starts_with(check), "{example}");
        assert!(example["detail"].as_str().unwrap().contains(cause), "{example}");
    }
}

#[test]
fn what_a_verdict_assumes_or_leaves_open_is_said() {
    let desk = desk();
    for (status, line, words) in [
        (0, "verify directed-diameter.rhai --prove", "directions are ignored"),
        (0, "show directed-diameter.rhai", "directed-diameter\n"),
        (0, "draw directed-diameter.rhai --random miss -o -", "directions are ignored"),
        (1, "verify marks-late.json", "s and t are named only after"),
        (1, "verify side-not-sampled.json --exhaustive --json", "the scan stopped at a failure"),
        (0, "verify dense-diameter", "--n 2\n  This is the repaired gadget"),
        (0, "show dense-diameter", "lowbound errata dense-diameter"),
        (0, "list --problem diameter", "Theorem 26, repaired"),
    ] {
        let printed = desk.exits(status, line);
        assert!(printed.contains(words), "{line}: {printed}");
    }
    assert!(!desk.exits(1, "verify dense-diameter --as-printed").contains("repaired"));
}

#[test]
fn a_fixed_edge_that_an_image_lands_on_is_streamed_once() {
    let desk = desk();
    desk.write("count.sh", "edges=$(tee -a seen | grep -c '^last yes'); [ $edges = 1 ] && echo answer miss || echo message 0");
    desk.ok("run fixed-and-image.rhai --perm 1,2 --index 1 --algorithm 'exec:sh count.sh'");
    assert_eq!(desk.read("seen").lines().filter(|line| line.starts_with("edge")).count(), 2);
}

#[test]
fn a_page_says_what_its_command_says() {
    let desk = desk();
    assert_eq!(desk.json(1, "report late-claim.rhai")[0]["verdict"], "refuted");
    desk.ok("report bit-gadget-cover.rhai dense-diameter --out pages");
    let page = desk.read("pages/constructions/bit-gadget-cover.html");
    assert!(
        page.contains("The rounds that a CONGEST algorithm")
            && page.contains("4 edges cross the cut")
    );
    let page = desk.read("pages/constructions/dense-diameter.html");
    assert!(page.split("</header>").next().unwrap().contains("repaired gadget"));
}

#[test]
fn a_verification_that_runs_out_of_time_still_lists_each_check() {
    let report = &desk().json(3, "verify bit-gadget-cover.rhai --n 32 --prove --timeout 0")[0];
    for name in ["vertices", "locality", "gap-hit", "gap-miss"] {
        assert!(verdict(report, name).is_some(), "{name}");
    }
    assert_eq!(verdict(report, "gap-miss"), Some("undecided"));
}

#[test]
fn what_follows_comes_from_the_game_and_the_graph() {
    let desk = Desk::new();
    for (gadget, expected, words) in [
        ("windmill --n 4", json!([4, 26, false, 4]), "Ω(n/p) bits, for randomised algorithms too"),
        ("triangle-index --n 3", json!([9, 7, true, null]), "one pass: Ω(n²) bits"),
        ("bit-radius --n 4", json!([4, 23, false, 5]), "Ω(n/log² n) rounds"),
        (
            "edge-connectivity --n 3",
            json!([3, 9, false, null]),
            "for deterministic algorithms only",
        ),
        ("chain-independence --n 2", json!([null, 12, true, null]), "custom game has no floor"),
    ] {
        let follows = &desk.json(0, &format!("verify {gadget}"))[0]["follows"];
        assert_eq!(
            json!(["bits", "vertices", "one_pass", "cut"].map(|key| &follows[key])),
            expected
        );
        assert!(follows["theorem"].to_string().contains(words), "{follows}");
    }
}

#[test]
fn a_bound_is_refuted_only_when_it_certainly_claims_more() {
    let desk = Desk::new();
    for (id, bound, expected) in [
        ("connectivity", "Omega(n / p) bits", Some("holds")),
        ("connectivity", "Ω(√n), two passes", Some("holds")),
        ("connectivity", "Ω̃(n log n/p)", Some("holds")),
        ("connectivity", "Ω(n log n/p)", Some("refuted")),
        ("connectivity", "Ω(n^1.1/p)", Some("refuted")),
        ("connectivity", "Ω(n) for any number of passes", Some("refuted")),
        ("connectivity", "Ω(n/p) with adjacency lists", Some("refuted")),
        ("connectivity", "Ω(n/log n) rounds", Some("refuted")),
        ("connectivity", "Ω(n/p); Ω(m²), one pass", Some("refuted")),
        ("connectivity", "a great many bits", None),
        ("connectivity", "Ω(n²/k)", None),
        ("connectivity", "Ω(n) for log n passes", None),
        ("connectivity", "Ω(n/p) words", None),
        ("connectivity", "Ω(n/p) even on trees", None),
        ("connectivity", "Ω(n/p), not in the adjacency-list model", None),
        ("connectivity", "Ω(n/p), no bound in rounds", None),
        ("triangle-index", "Ω(n²), more than one pass", None),
        ("edge-connectivity", "Ω(n/p) with error 1/3", Some("refuted")),
        ("edge-connectivity", "Ω(n/p), deterministic (randomised ones need less)", None),
        ("edge-connectivity", "Ω(n/p), also randomised", Some("refuted")),
        ("triangle-index", "Ω(n²) for multi-pass algorithms", Some("refuted")),
        ("triangle-index", "Ω(ex(n, H)), 2 passes", Some("refuted")),
        ("bit-radius", "Ω(n/log n) rounds", Some("refuted")),
        ("turnstile-min-cut", "Ω(n), one pass, insertion-only", Some("refuted")),
    ] {
        let script = std::fs::read_to_string(checkout(&format!("reductions/{id}.rhai"))).unwrap();
        let line = |line: &str| {
            if line.starts_with("    bound:") {
                format!("bound: \"{bound}\",\n")
            } else {
                format!("{line}\n")
            }
        };
        desk.write("g.rhai", script.lines().map(line).collect::<String>());
        let report =
            &desk.json(i32::from(expected == Some("refuted")), "verify g.rhai --trials 2")[0];
        assert_eq!(verdict(report, "bound"), expected, "{bound}");
        assert_eq!(report["bound_not_checked"].is_string(), expected.is_none(), "{bound}");
    }
}

#[test]
fn announcing_the_whole_input_leaves_no_bound() {
    let desk = Desk::new();
    let script = r#"about(#{ bound: "Ω(n), one pass" });
        gadget(#{ game: index(n), model: "EA", problem: "components", hit: at_most(0), miss: 1 });
        let v = row(ALICE, "v", n);
        move_gap(n - 1);
        for i in 1..=n { move_gap_if(asks(i), announce(`d${i}`, [x(i)])); }"#;
    desk.write("cheat.rhai", script);
    let report = &desk.json(1, "verify cheat.rhai")[0];
    assert_eq!(
        [verdict(report, "gap-hit"), verdict(report, "bound")],
        [Some("holds"), Some("refuted")]
    );
}

#[test]
fn each_query_of_a_proof_is_written_with_its_refutation() {
    let desk = Desk::new();
    desk.ok("verify windmill --n 3 --prove --certificate proofs");
    let note = desk.read("proofs/README.txt");
    for name in ["gap-hit-below", "gap-miss-above", "claim-2-1"] {
        assert!(note.contains(&format!("\n{name}: no ")), "{note}");
        assert!(desk.read(&format!("proofs/{name}.cnf")).starts_with("p cnf "));
        assert!(desk.read(&format!("proofs/{name}.drat")).ends_with("0\n"));
    }
}
