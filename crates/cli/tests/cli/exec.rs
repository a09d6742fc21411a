//! Programs as algorithms. They are written in `sh`.
#![cfg(unix)]

use crate::desk::Desk;

/// A split graph is connected unless a vertex is isolated. The message has a bit for each of the
/// first `$1` vertices, and the others are assumed to have an edge.
const ISOLATED: &str = r#"
while read -r key a b; do
  case $key in
    edge) eval "seen$a=1 seen$b=1" ;;
    last) last=$a ;;
    message) v=1; while [ -n "$a" ]; do eval "seen$v=${a%"${a#?}"}"; a=${a#?}; v=$((v + 1)); done ;;
  esac
done
v=1; while [ $v -le "$1" ]; do eval "bits=\$bits\${seen$v:-0}"; v=$((v + 1)); done
case $last$bits in
  no*) echo "message $bits" ;;
  *0*) echo "answer no" ;;
  *) echo "answer yes" ;;
esac
"#;

#[test]
fn a_program_is_graded_by_sweep_and_broken_by_fool() {
    let desk = Desk::new();
    desk.write("isolated.sh", ISOLATED);
    let right = "split-conn --n 4 --model EA --algorithm 'exec:sh isolated.sh 6'";
    let summary = &desk.json(0, &format!("sweep {right} --trials 8"))[0];
    // Six bits, and five for saying that there are six.
    assert_eq!(
        (summary["correct"].as_u64(), summary["transcript_bits"].as_u64()),
        (Some(8), Some(11))
    );
    desk.exits(3, &format!("fool {right}"));
    desk.refuses(&format!("run {right} --budget 10"), "does not fit the budget");
    let fooled =
        &desk.json(0, "fool split-conn --n 4 --model EA --algorithm 'exec:sh isolated.sh 3'")[0];
    assert_eq!(desk.json(0, fooled["replay"].as_str().unwrap())[0]["correct"], false);
}

#[test]
fn each_turn_is_a_new_process_that_gets_only_the_message_and_its_own_stream() {
    let desk = Desk::new();
    desk.write("log.sh", "cat > turn; cat turn >> log; if grep -q 'last yes' turn; then echo answer hit; else echo message 101; fi");
    desk.ok("run split-conn --n 1 --set 1 --set '' --model EA --algorithm 'exec:sh log.sh'");
    let log = desk.read("log");
    let turns: Vec<&str> = log.split("lowbound 1\n").skip(1).collect();
    let public =
        "vertices 3\ndirected no\nmodel EA\nproblem connectivity\nhit no no\nmiss yes yes\nseed ";
    assert!(
        turns.len() == 2
            && turns.iter().all(|turn| turn.starts_with(public) && !turn.contains("seed 1\n")),
        "{log}"
    );
    assert!(turns[0].ends_with("pass 1\npasses 1\nlast no\n"), "{log}");
    assert!(turns[1].ends_with("last yes\nmessage 101\nedge 1 3\nedge 2 3\n"), "{log}");
}

#[test]
fn a_crash_a_hang_or_a_malformed_reply_gives_a_clear_error() {
    let desk = Desk::new();
    for (script, cause) in [
        ("echo 'line 3: oops' >&2; exit 4", "it ended with exit status: 4\n  | line 3: oops"),
        ("true", "it printed nothing"),
        ("echo hello", "it printed `hello`"),
        ("echo debug; echo message 1", "print the rest to stderr"),
        ("echo message 012", "holds '2'"),
        ("echo answer 3", "only the last player answers"),
        ("echo message", "give --passes"),
        (
            "grep -q 'last yes' && echo answer far || echo message",
            "takes a whole number or infinite",
        ),
        ("printf 'message \\377'", "not text"),
    ] {
        desk.write("bad.sh", script);
        desk.refuses("run windmill --algorithm 'exec:sh bad.sh'", cause);
    }
    desk.refuses(
        "run windmill --algorithm 'exec:timeout=0.2:sleep 30'",
        "still running after 0.2 s",
    );
    desk.refuses("run windmill --algorithm exec:./absent", "cannot start `./absent`");
    desk.refuses("run windmill --algorithm exec:", "needs a command");
    desk.refuses("run windmill --algorithm exec:timeout=soon:true", "needs seconds");
}

/// Counts the edges in unary, and forgets the count once it reaches 5.
const SPIKE: &str = r#"
while read -r key a b; do
  case $key in
    edge) case $bits in 1111) bits=0 ;; 0) ;; *) bits=${bits}1 ;; esac ;;
    last) last=$a ;;
    message) bits=$a ;;
  esac
done
if [ "$last" = yes ]; then echo answer yes; else echo "message $bits"; fi
"#;

#[test]
fn a_programs_peak_is_a_lower_bound_unless_it_is_restarted_after_every_item() {
    let desk = Desk::new();
    desk.write("spike.sh", SPIKE);
    desk.write("k7.g6", "F~~~w\n");
    for line in ["solve connectivity k7.g6", "run cycles --n 2", "sweep cycles --n 2 --trials 1"] {
        let line = format!("{line} --model EA --algorithm 'exec:sh spike.sh'");
        let peak = |flags: &str| {
            let result = &desk.json(0, &format!("{line} {flags}"))[0];
            (result["peak_state_bits"].as_u64().unwrap(), result["peak_exact"] == true)
        };
        assert_eq!(
            [peak(""), peak("--every-item"), peak("--budget 9")],
            [(4, false), (9, true), (9, line.starts_with("solve"))]
        );
        if line.starts_with("sweep") {
            assert!(desk.ok(&format!("{line} -o rows.csv")).contains("at least 4"));
            assert!(desk.ok(&format!("{line} --budget 8")).contains("over-budget"));
        } else {
            assert!(desk.ok(&line).contains("at least 4 bits"));
            desk.refuses(&format!("{line} --budget 8"), "does not fit the budget");
        }
    }
    let fooling = "fool cycles --n 2 --model EA --algorithm 'exec:sh spike.sh'";
    desk.refuses(&format!("{fooling} --budget 8"), "does not fit the budget");
    desk.ok(&format!("{fooling} --every-item"));
}
