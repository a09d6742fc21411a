//! Scripts: what they can build, and how their faults and excesses are reported.

use lowbound_graph::Value;
use lowbound_reductions::{Answer, Gadget, catalogue};

const HEAD: &str = "gadget(#{ game: disj(n), model: \"EA\", problem: \"connectivity\" });\nlet a = vertex(ALICE, \"a\"); let b = vertex(BOB, \"b\");\n";

fn build(text: &str) -> Result<Gadget, String> {
    lowbound_script::compile("s.rhai", text)
        .and_then(|script| script.build(&script.settings()))
        .map_err(|error| error.to_string())
}

#[test]
fn the_windmill_script_is_the_built_in_gadget() {
    let script = lowbound_script::load(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../reductions/windmill.rhai"
    ))
    .unwrap();
    for n in [1, 2, 7] {
        let [ours, theirs] = [&script, catalogue::find("windmill").unwrap()]
            .map(|c| c.build(&c.settings().with_n(n)).unwrap());
        let whole = |g: &Gadget| {
            let labels: Vec<_> =
                (0..g.vertex_count()).map(|v| (g.label(v).to_string(), g.owner(v))).collect();
            (labels, g.guarded_edges().unwrap(), g.gap(), g.model(), *g.game())
        };
        assert_eq!(whole(&ours), whole(&theirs));
    }
}

#[test]
fn a_script_can_use_images_marks_patterns_and_parameters() {
    let gadget = build(
        r#"about(#{ default_n: 2, pattern: "P3", params: #{ extra: 1 } });
           require(n == 2, "two only");
           gadget(#{ game: perm(n), model: "EA", problem: short_path(pattern.edges.len() - param("extra")), hit: true, miss: false });
           let u = row(ALICE, "u", n);
           let v = row(ALICE, "v", n);
           let images = family(v);
           for i in 1..=n { edge(u[i - 1], image(images, i)); mark_if(asks_row(i), "s", u[i - 1]); }
           mark_if(true, "t", v[1]);
           print("built");"#,
    )
    .unwrap();
    for input in gadget.game().inputs().unwrap() {
        assert_eq!(
            gadget.problem().solve(&gadget.instance(&input)).value,
            Value::Bool(input.answer() == Answer::Hit)
        );
    }
    assert_eq!(gadget.notes(), ["built"]);
}

#[test]
fn a_fault_is_reported_at_its_line() {
    for (body, cause) in [
        ("edge(a, ;", "s.rhai: line 3:"),
        ("edge_if(x(0), a, b);", "line 3: x(0) is not part of an input"),
        ("fn f(v) {\n edge(v, v); }\nf(a);", "line 4: the edge at a is a loop"),
        ("egde(a, b);", "line 3: there is no function or operator egde"),
        ("edge(a, \"b\");", "must be a vertex"),
        ("if x(1) { edge(a, b); }", "line 3: a guard has no value"),
        ("edge_if(x(1) && x(2), a, b);", "combine guards with !, &, | and ^"),
        ("vertex(BOB, \"a\");", "line 3: two vertices are labelled `a`"),
        ("claim(\"planar\");", "`planar` is not a claim"),
        ("require(n > 9, \"n must be large\");", "s.rhai: n must be large"),
        ("print(n); throw \"stop\";", "line 3: stop\n  printed: 4"),
    ] {
        let error = build(&format!("{HEAD}{body}")).unwrap_err();
        assert!(error.contains(cause), "{cause}: {error}");
    }
    assert!(
        build(&HEAD.replace("model", "modle"))
            .unwrap_err()
            .contains("line 1: there is no key `modle`")
    );
    assert!(build("vertex(ALICE, \"a\");").unwrap_err().contains("line 1: call gadget"));
    assert!(build("").unwrap_err().contains("call gadget"));
}

#[test]
fn a_script_that_runs_away_meets_a_limit() {
    let brackets = format!("{}1{};", "(".repeat(100_000), ")".repeat(100_000));
    for (body, cause) in [
        ("loop {}", "operations without adding"),
        ("loop { print(1); }", "printed 1000 lines"),
        ("fn f(k) { f(k + 1) } f(0);", "nest deeper"),
        ("let s = \"ab\"; loop { s += s; }", "past the limits"),
        ("let s = [1]; loop { s += s; }", "past the limits"),
        ("let g = x(1); loop { g = !(g & x(2)); }", "levels of nesting"),
        ("let g = x(1); loop { g = g & g; }", "input bits in a guard"),
        ("clique(row(ALICE, \"v\", 10000));", "vertices and edges in a script"),
        (&*brackets, "line 3: Expression exceeds maximum complexity"),
        ("import \"other\" as o;", "line 3"),
        ("eval(\"1\");", "line 3"),
        ("sleep(1000);", "cannot sleep"),
    ] {
        let error = build(&format!("{HEAD}{body}")).unwrap_err();
        assert!(error.contains(cause), "{cause}: {error}");
    }
}

#[test]
fn a_guard_given_to_edge_is_pointed_to_edge_if_and_no_rust_type_is_named() {
    for (call, advice) in [
        ("edge(a, b, x(1));", "not a guard; for an edge that depends on the input, write edge_if("),
        ("edge(x(1), a, b);", "not a guard; for an edge that depends on the input, write edge_if("),
        ("edge(a, b, a);", "a weight must be a whole number"),
        ("edge(a, b, [a]);", "a weight must be a whole number"),
        ("edge(a, b, 1.5);", "from 1 up, not 1.5"),
    ] {
        let error = build(&format!("{HEAD}{call}")).unwrap_err();
        assert!(error.contains(advice) && !error.contains("::"), "{call}: {error}");
    }
}

#[test]
fn a_bit_compares_with_a_number_however_its_call_is_spaced() {
    for call in ["bit(5, 0)", "bit (5, 0)", "bit\n(5, 0)"] {
        assert_eq!(build(&format!("{HEAD}print({call} == 1);")).unwrap().notes(), ["true"]);
    }
}
