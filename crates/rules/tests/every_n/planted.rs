use lowbound_reductions::Construction;
use lowbound_rules::{Rules, Unread, verify_short_of_the_cut_off};
use lowbound_verify::{Method, Options, Verdict};

use crate::{all_n, at};

fn script(text: &str) -> Construction {
    lowbound_script::compile("planted.rhai", text).unwrap()
}

/// A triangle c, d, e_i on a hit, and then `more`.
fn triangles(more: &str) -> Construction {
    script(&format!(
        r#"gadget(#{{ game: disj(n), model: "EA", problem: subgraph("K3"), hit: true, miss: false }});
        let c = vertex(ALICE, "c"); let d = vertex(BOB, "d"); edge(c, d);
        let e = row(ALICE, "e", n); let a = row(ALICE, "a", n);
        for i in 1..=n {{ edge_if(x(i), c, e[i - 1]); edge_if(y(i), d, e[i - 1]); }}
        {more}"#
    ))
}

/// A path from s to t of 2n edges, which a common element cuts.
fn path(problem: &str, miss: &str) -> Construction {
    script(&format!(
        r#"gadget(#{{ game: disj(n), model: "EA", problem: "{problem}", hit: "infinite", miss: {miss} }});
        vertex(ALICE, "v", 0);
        for i in 1..=n {{
            let u = find("v", i - 1); let v = vertex(ALICE, "v", i);
            let a = vertex(ALICE, "a", i); let b = vertex(BOB, "b", i);
            edge(u, a); edge(u, b); edge_if(!x(i), a, v); edge_if(!y(i), b, v);
        }}
        if "{problem}" == "distance" {{ mark("s", find("v", 0)); mark("t", find("v", n)); }}"#
    ))
}

#[test]
fn a_cut_off_that_is_one_too_small_gives_a_wrong_answer() {
    let stray = triangles("clique(a);");
    let short = |by| {
        verify_short_of_the_cut_off(&stray, &stray.settings(), &Options::default(), by).unwrap()
    };
    assert_eq!((short(0).verdict, short(0).n), (Verdict::Refuted, 3));
    assert_eq!(short(1).verdict, Verdict::Holds);
}

#[test]
fn a_script_that_departs_from_its_rules_at_one_size_does_not_hold() {
    assert_eq!(all_n(&triangles("")).verdict, Verdict::Holds);
    for n in [2, 18, 19, 21, 40, 64] {
        let harmless = triangles(&format!("if n == {n} {{ edge(a[0], a[1]); }}"));
        assert_eq!(all_n(&harmless).verdict, Verdict::Undecided, "{n}");
        assert_eq!(
            Rules::followed_by(&harmless, &harmless.settings()).unwrap_err(),
            Unread::Departs(n)
        );
        let harmful =
            all_n(&triangles(&format!("if n == {n} {{ edge(a[0], c); edge(a[0], d); }}")));
        assert_eq!((harmful.verdict, harmful.n), (Verdict::Refuted, n));
    }
}

#[test]
fn another_shape_is_undecided_with_the_reason() {
    let report = all_n(&triangles("for i in 1..=n / 2 { edge(a[i - 1], a[2 * i - 1]); }"));
    assert_eq!(report.verdict, Verdict::Undecided);
    assert!(report.summary().contains("neither compare indices"), "{}", report.summary());
}

#[test]
fn a_failure_in_the_hundreds_comes_with_its_least_size_and_an_input() {
    let long = path("distance", "at_most(501)");
    let report = all_n(&long);
    assert_eq!((report.verdict, report.n), (Verdict::Refuted, 251));
    let input = report.counterexample.unwrap().inputs;
    assert_eq!(at(&long, 251, Method::Input(input)).verdict, Verdict::Refuted);
    assert_eq!(at(&long, 250, Method::Sample(64)).verdict, Verdict::Holds);
}

#[test]
fn a_gap_that_grows_by_a_fixed_step_is_proved_and_one_that_falls_behind_is_refuted() {
    assert_eq!(all_n(&path("distance", "2 * n")).verdict, Verdict::Holds);
    assert_eq!(all_n(&path("diameter", "between(2 * n, 2 * n + 2)")).verdict, Verdict::Holds);
    let behind = all_n(&path("distance", "at_most(n + 100)"));
    assert_eq!((behind.verdict, behind.n), (Verdict::Refuted, 101));
}

#[test]
fn a_claim_that_fails_late_is_refuted_and_one_out_of_reach_says_so() {
    let late = all_n(&triangles(r#"claim("max-degree 9");"#));
    assert_eq!((late.verdict, late.n), (Verdict::Refuted, 9));
    let later = all_n(&triangles(r#"claim("max-degree 40");"#));
    assert_eq!((later.verdict, later.n), (Verdict::Refuted, 40));
    let report = all_n(&triangles(r#"claim("cycles-of-length 3", [c, d]);"#));
    assert_eq!(report.verdict, Verdict::Holds);
    assert!(report.summary().starts_with("holds in part"), "{}", report.summary());
}

#[test]
fn the_default_size_is_compared_however_large_it_is() {
    let late = triangles("if n > 69 { edge(a[0], c); edge(a[0], d); }").default_n(100);
    assert_eq!(all_n(&late).verdict, Verdict::Refuted);
}

#[test]
fn a_chain_is_followed_for_a_claim_with_a_large_bound() {
    let long = all_n(&triangles(r#"path(a); claim("max-diameter 20", e + [c, d]);"#));
    assert_eq!((long.verdict, long.n), (Verdict::Refuted, 22));
}

#[test]
fn a_chain_of_blocks_is_an_interval_graph_for_every_n_or_fails_at_the_least() {
    let report = all_n(&lowbound_script::load("interval-diameter").unwrap());
    assert!(report.summary().starts_with("holds for every n"), "{}", report.summary());

    // A caterpillar is an interval graph until a leg of two edges has two edges on either side.
    let caterpillar = |legs: &str| {
        script(&format!(
            r#"gadget(#{{ game: disj(n), model: "EA", problem: "clique", hit: at_least(3), miss: at_most(2) }});
            let v = row(ALICE, "v", n); let a = row(ALICE, "a", n); let b = row(BOB, "b", n);
            for i in 0..n {{ if i > 0 {{ edge(v[i - 1], v[i]); }} {legs} }}
            claim("interval");"#
        ))
    };
    let short = "edge(v[i], a[i]); edge_if(x(i + 1), v[i], b[i]); edge_if(y(i + 1), a[i], b[i]);";
    let report = all_n(&caterpillar(short));
    assert_eq!((report.verdict, report.n), (Verdict::Refuted, 3));
}

#[test]
fn a_chain_too_short_for_its_rules_is_not_taken_to_follow_them() {
    let chain = |more: &str| {
        script(&format!(
            r#"gadget(#{{ game: disj(n), model: "EA", problem: "acyclic", hit: false, miss: true }});
            let g = vertex(ALICE, "g");
            let a = row(ALICE, "a", n); let b = row(ALICE, "b", n); let c = row(BOB, "c", n);
            for i in 0..n {{
                edge(a[i], b[i]); edge_if(x(i + 1), a[i], c[i]); edge_if(y(i + 1), b[i], c[i]);
                if i > 0 {{ edge(a[i - 1], a[i]); }}
            }}
            claim("interval", b + c); {more}"#
        ))
    };
    let near = all_n(&chain("if n >= 2 { edge(g, a[1]); }")).summary();
    assert!(near.starts_with("holds for every n"), "{near}");
    // Up to n = 7 this one need not follow its rules, and that size has too many inputs to try.
    let far = all_n(&chain("if n >= 4 { edge(g, a[3]); }")).summary();
    assert!(far.starts_with("holds in part"), "{far}");
}
