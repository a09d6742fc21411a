//! A program as a family of gadgets.
#![cfg(unix)]

use crate::desk::Desk;

/// The starter gadget from n = 2 on. `$1` is the size at which it loses its fixed edge.
const FAMILY: &str = r#"
read about
echo '{"title": "Tied", "bound": "Ω(n/p)", "least_n": 2, "params": {"r": 3}}'
while read -r request; do
    echo "$request" >> requests
    n=${request#*\"n\":}; n=${n%%,*}
    if [ "$n" -gt 64 ]; then echo '{"refused": "too large for a shell"}'; continue; fi
    vertices='{"label": "a", "owner": 1}, {"label": "b", "owner": 2}'
    edges='{"ends": ["a", "b"]}'
    [ "$n" != "$1" ] || edges='{"ends": ["a", "b"], "when": "false"}'
    i=1
    while [ $i -le "$n" ]; do
        vertices="{\"label\": \"v_$((n + 1 - i))\", \"owner\": 1}, $vertices"
        edges="$edges, {\"ends\": [\"a\", \"v_$i\"], \"when\": \"!x[$i]\"}"
        edges="$edges, {\"ends\": [\"b\", \"v_$i\"], \"when\": \"!y[$i]\"}"
        i=$((i + 1))
    done
    echo '{"format": 2, "model": "VA", "game": {"kind": "disj", "universe": '"$n"'},' \
        '"problem": {"kind": "connectivity"}, "hit": false, "miss": true,' \
        '"vertices": ['"$vertices"'], "edges": ['"$edges"']}'
done
"#;

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("family.sh", FAMILY);
    desk
}

#[test]
fn a_program_is_proved_for_every_n_and_is_asked_for_each_size_once() {
    let desk = desk();
    let report = &desk.json(0, "verify 'exec:sh family.sh 0' --all-n --param r=5")[0];
    assert_eq!((&report["coverage"], &report["from_n"]), (&"all-n".into(), &2.into()));
    let requests = desk.read("requests");
    let at_seven = r#"{"lowbound":1,"ask":"gadget","n":7,"params":{"r":"5"},"pattern":null}"#;
    assert_eq!(requests.lines().filter(|line| *line == at_seven).count(), 1, "{requests}");
}

#[test]
fn a_fault_at_one_size_stops_the_proof_and_its_replay_starts_the_program() {
    let desk = desk();
    assert_ne!(desk.run("verify 'exec:sh family.sh 5' --all-n").status, 0);
    let report = &desk.json(1, "verify 'exec:sh family.sh 5' --n 5")[0];
    desk.exits(1, report["counterexample"]["replay"].as_str().unwrap());
}

#[test]
fn a_range_skips_the_sizes_that_the_program_refuses() {
    let output = desk().run("sweep 'exec:sh family.sh 0' --n 4,65 --trials 1");
    assert_eq!((output.status, output.stdout.lines().count()), (0, 2), "{}", output.stderr);
    assert!(output.stderr.contains("skipped n = 65"), "{}", output.stderr);
}

#[test]
fn a_program_that_breaks_the_protocol_is_refused_with_the_cause() {
    for (script, cause) in [
        ("read a; echo oops >&2; exit 7", "| oops"),
        ("read a; echo hello; read b", "it printed `hello`"),
        (r#"read a; echo '{"titel": ""}'; read b"#, "unknown field `titel`"),
        (r#"read a; echo '{"pattern": "Q"}'; read b"#, "exec:sh bad.sh: "),
        (r#"read a; echo {}; read b; echo '{"failed": "no luck"}'"#, "at n = 4: no luck"),
        (r#"read a; echo {}; read b; echo '{"format": 2}'"#, "at n = 4: missing field"),
    ] {
        let desk = Desk::new();
        desk.write("bad.sh", script);
        desk.refuses("verify 'exec:sh bad.sh'", cause);
    }
    Desk::new().refuses("verify 'exec:timeout=0.05:sleep 30'", "still running after 0.05 s");
}

#[test]
fn the_library_function_that_loads_files_starts_no_program() {
    let desk = Desk::new();
    let name = format!("exec:touch {}", desk.path("started").display());
    assert!(lowbound_script::load(&name).is_err());
    assert!(!desk.path("started").exists());
}
