//! The classics, and with them weights, deletions, announced numbers and oracles from end to end.

use lowbound_reductions::Answer;
use lowbound_script::catalogue::classics;
use lowbound_verify::{Method, Options, Verdict, prove_side, verify};

use crate::desk::Desk;

#[test]
fn each_classic_holds_at_its_own_size_and_store_all_wins_its_game() {
    assert!(classics().len() >= 41);
    let store_all = lowbound_streaming::find("store-all").unwrap();
    for classic in classics() {
        let gadget = classic.build(&classic.settings()).unwrap();
        let report = verify(&gadget, &Options::new(Method::Sample(64))).unwrap();
        assert_eq!(report.verdict, Verdict::Holds, "{}: {}", classic.id, report.summary());
        assert!(
            classic.citation().unwrap().contains("without that text") && classic.errata.is_empty()
        );
        for answer in Answer::BOTH {
            assert_eq!(
                prove_side(&gadget, answer, gadget.gap().unwrap().side(answer)),
                Verdict::Holds
            );
            let mut options = lowbound_protocol::Options::default();
            options.every_item = true;
            let input = gadget.game().typical(answer, 1);
            assert!(
                lowbound_protocol::run(&gadget, &input, &store_all, &options).unwrap().correct,
                "{}",
                classic.id
            );
        }
    }
}

#[test]
fn a_gadget_is_exported_in_the_oldest_format_that_holds_it_and_reads_back() {
    let desk = Desk::new();
    for (id, format) in [
        ("connectivity", 1),
        ("turnstile-min-cut", 2),
        ("min-cut", 2),
        ("chasing-st-cut", 2),
        ("girth", 2),
    ] {
        desk.ok(&format!("build {id} --format gadget -o g.json"));
        assert!(desk.read("g.json").contains(&format!("\"format\": {format},")), "{id}");
        let [own, read] = [id, "g.json"]
            .map(|name| desk.json(0, &format!("verify {name} --trials 50")).remove(0));
        assert_eq!(own["seen"], read["seen"], "{id}");
    }
}

const TURNSTILE: &str = r#"
    gadget(#{ game: disj(n), model: "EA", problem: "connectivity", hit: false, miss: true });
    let v = row(ALICE, "v", n); let a = vertex(ALICE, "a"); let b = vertex(BOB, "b");
    biclique([a, b], v); edge(a, b);
    for i in 1..=n { delete_if(x(i), a, v[i - 1]); delete_if(y(i), b, v[i - 1]); }"#;

#[test]
fn an_algorithm_is_refused_a_stream_that_it_cannot_take() {
    let desk = Desk::new();
    desk.write("t.rhai", TURNSTILE);
    desk.write("show.sh", "tee -a seen | grep -q '^last yes' && echo answer hit || echo message 0");
    desk.refuses("run t.rhai --algorithm union-find", "cannot take deletions");
    desk.refuses("run weighted-diameter --algorithm bfs", "cannot take weights");
    desk.refuses("run t.rhai --algorithm 'exec:sh show.sh'", "exec:takes=deletions:COMMAND");
    desk.refuses("congest diameter weighted-diameter", "it has weights");
    desk.ok("run t.rhai --n 1 --set 1 --set 1 --algorithm 'exec:takes=deletions:sh show.sh'");
    desk.ok("run weighted-diameter --algorithm 'exec:takes=weights:sh show.sh'");
    let seen = desk.read("seen");
    assert!(
        seen.contains("\nchange 1 3 -1\n") && seen.contains("\nweighted-vertex 1 2 10 "),
        "{seen}"
    );
    for side in ["hit", "miss"] {
        let run = &desk
            .json(0, &format!("run t.rhai --n 20 --random {side} --algorithm sketch-connectivity"))
            [0];
        assert_eq!(run["correct"], true);
    }
}

#[test]
fn announced_numbers_are_charged_to_the_message() {
    let run = &Desk::new().json(0, "run min-cut --n 5 --random hit")[0];
    // Five degrees, each from 0 to 4.
    assert_eq!(run["messages"][0]["announced_bits"], 15);
    assert!(run["messages"][0]["bits"].as_u64() > Some(15) && run["correct"] == true);
}

#[test]
fn deleting_an_absent_edge_is_refuted_and_never_built_drawn_or_streamed() {
    let desk = Desk::new();
    desk.write("t.rhai", format!("{TURNSTILE} delete_if(x(1) & !x(2), v[0], v[1]);"));
    assert_eq!(
        desk.json(1, "verify t.rhai --n 30 --prove")[0]["counterexample"]["check"],
        "deletions"
    );
    for command in ["run t.rhai", "build t.rhai", "draw t.rhai -o t.svg"] {
        desk.refuses(
            &format!("{command} --set 1 --set ''"),
            "Alice deletes the edge v_1–v_2, which is not there",
        );
    }
}

#[test]
fn a_script_is_told_what_is_wrong_in_its_own_words() {
    let desk = Desk::new();
    let start = r#"gadget(#{ game: disj(n), model: "AL", problem: "diameter" }); let v = row(ALICE, "v", 2);"#;
    for (rest, cause) in [
        ("edge(v[0], v[1], 0);", "from 1 up, not 0"),
        ("edge(v[0], v[1], -3);", "from 1 up, not -3"),
        ("edge(v[0], v[1], 1.5);", "from 1 up, not 1.5"),
        ("edge(v[0], v[1], 1 << 40);", "more than the limit"),
        ("edge_if(x(1) == 1, v[0], v[1]);", "no value to compare"),
        ("if true != y(1) { edge(v[0], v[1]); }", "no value to compare"),
        ("delete_if(x(1), v[0], v[1]);", "need the edge-arrival model"),
        ("if (n >> 1) & 1 == 1 { }", "add brackets"),
        ("edge_if(x(3, 1), v[0], v[1]);", "from (1, 1) to (2, 2)"),
        ("edge_if(asks_row(1), v[0], v[1]);", "asks_row(1) is not part"),
        ("matching(v, [v[0]]);", "not 2 and 1"),
    ] {
        desk.write("g.rhai", format!("{start}{rest}"));
        desk.refuses("verify g.rhai", cause);
    }
    desk.write("g.rhai", start.replace("diameter", "vertex-cover"));
    desk.refuses("verify g.rhai", "write vertex_cover(3)");
    desk.write(
        "g.rhai",
        format!("{start} print([bit(5, 0) == 1, bit(5, 1), 2 * bit(5, 2), log2(5)]);"),
    );
    assert!(desk.ok("show g.rhai").contains("[true, false, 2, 3]"));
}

#[test]
fn a_range_of_sizes_skips_those_that_a_script_refuses() {
    let desk = Desk::new();
    let output = desk.run("verify bit-radius --n 2-5 --trials 8 --json");
    assert_eq!((output.status, output.stdout.lines().count()), (0, 2));
    assert!(output.stderr.contains("skipped n = 3, 5: bit-radius: n must be a power of two"));
    desk.refuses("verify bit-radius --n 5-7", "power of two");
}

#[test]
fn a_program_decides_a_custom_problem_and_its_failures_are_named() {
    let desk = Desk::new();
    let script = r#"gadget(#{ game: disj(1), model: "EA", problem: "custom", hit: 2, miss: at_most(1) });
        let v = row(ALICE, "v", 3); edge_if(x(1), v[0], v[1]); edge_if(y(1), v[1], v[2]);"#;
    desk.write("g.rhai", script);
    desk.write("edges.sh", "m=0; while read word rest; do case $word in edge) m=$((m+1));; end) echo answer $m; m=0;; esac; done");
    assert_eq!(
        desk.json(0, "verify g.rhai --prove --oracle 'exec:sh edges.sh'")[0]["method"],
        "proved"
    );
    assert_eq!(desk.json(0, "run g.rhai --oracle 'exec:sh edges.sh'")[0]["correct"], true);
    desk.write("wrong.rhai", script.replace("hit: 2", "hit: 3"));
    let report = &desk.json(1, "verify wrong.rhai --oracle 'exec:sh edges.sh'")[0];
    desk.exits(1, report["counterexample"]["replay"].as_str().unwrap());
    for command in [
        "verify g.rhai",
        "run g.rhai",
        "report g.rhai",
        "draw g.rhai --random hit -o g.svg",
        "fool g.rhai",
        "run g.rhai --algorithm sample-edges --budget 9",
        "sweep g.rhai --unsplit",
    ] {
        desk.refuses(command, "--oracle");
    }
    desk.refuses("verify g.rhai --oracle exec:false", "ended");
    desk.refuses("verify g.rhai --oracle 'exec:timeout=0.2:sleep 5'", "0.2 s");
    desk.refuses("verify windmill --oracle exec:true", "problem `custom`");
    for command in ["verify", "sweep"] {
        let run = format!("{command} g.rhai -o {command}.out --resume --oracle");
        desk.ok(&format!("{run} 'exec:sh edges.sh'"));
        desk.refuses(&format!("{run} exec:false"), "other settings");
    }
}

#[test]
fn a_deletion_of_an_absent_edge_is_refused_with_or_without_players() {
    let desk = Desk::new();
    let script = r#"gadget(#{ game: disj(1), model: "EA", problem: "connectivity", hit: false, miss: true });
        let v = row(ALICE, "v", 3); edge_if(x(1), v[0], v[1]); delete_if(y(1), v[1], v[2]);"#;
    desk.write("g.rhai", script);
    for command in ["sweep g.rhai", "sweep g.rhai --unsplit"] {
        desk.refuses(command, "which is not there");
    }
}

#[test]
fn an_algorithm_that_counts_edges_is_refused_two_opposite_arcs() {
    let desk = Desk::new();
    let script = r#"gadget(#{ game: disj(1), model: "EA", problem: "connectivity", directed: true, hit: true, miss: false });
        let v = row(ALICE, "v", 4); edge(v[0], v[1]); edge(v[1], v[0]);
        edge_if(x(1), v[1], v[2]); edge_if(y(1), v[2], v[3]);"#;
    desk.write("both.rhai", script);
    desk.write("one.rhai", script.replace("edge(v[1], v[0]);", ""));
    let run = |file: &str, name: &str| format!("run {file} --set 1 --set '' --algorithm {name}");
    desk.refuses(&run("both.rhai", "count-edges"), "two opposite arcs");
    for line in [run("both.rhai", "union-find"), run("one.rhai", "count-edges")] {
        assert_eq!(desk.json(0, &line)[0]["correct"], true);
    }
}

#[test]
fn a_pair_that_two_players_touch_is_neither_lost_nor_credited_to_the_wrong_one() {
    let desk = Desk::new();
    let script = |multigraph: bool| {
        format!(
            r#"gadget(#{{ game: disj(1), model: "EA", problem: "connectivity", multigraph: {multigraph} }});
            let v = row(ALICE, "v", 3);
            clique(v); delete_if(x(1), v[0], v[1]); edge_if(y(1), v[0], v[1]);"#
        )
    };
    desk.write("simple.rhai", script(false));
    desk.refuses("verify simple.rhai", "must be a multigraph");
    desk.write("multi.rhai", script(true));
    let first_edge =
        |sets: &str| desk.json(0, &format!("build multi.rhai {sets}"))[0]["edges"][0].clone();
    assert_eq!(first_edge("--set '' --set ''")["owner"], 1);
    assert_eq!(first_edge("--set '' --set 1")["copies"], 2);
    desk.ok("draw multi.rhai --set 1 --set '' -o g.svg");
    assert!(!desk.read("g.svg").contains("clique"));
}
