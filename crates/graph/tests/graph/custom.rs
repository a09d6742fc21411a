//! Programs of the user's as oracles.
#![cfg(unix)]

use std::time::{Duration, Instant};

use lowbound_graph::text::shell_word;
use lowbound_graph::{Graph, Mark, Oracle, Problem, Unsolved, Value};

fn script(options: &str, text: &str) -> Problem {
    Problem::Custom(Oracle::exec(&format!("{options}sh -c {}", shell_word(text))).unwrap())
}

fn at_each_end(command: &str) -> String {
    format!("while read key rest; do if [ $key = end ]; then {command}; fi; done")
}

fn failure(problem: &Problem) -> String {
    problem.solve_within(&Graph::undirected(2, [(0, 1)]), None).unwrap_err().to_string()
}

#[test]
fn a_program_is_sent_directions_marks_and_weights() {
    let echo = "while read line; do [ \"$line\" = end ] && exit 1; echo \"$line\" >&2; done";
    let graph = Graph::weighted(3, true, [(2, 0, 7)]).with_marks([(Mark::Source, 1)]);
    let error = script("", echo).solve_within(&graph, None).unwrap_err().to_string();
    let lines: Vec<&str> = error.split("\n  | ").skip(1).collect();
    let sent =
        ["lowbound 1", "vertices 3", "directed yes", "weighted yes", "mark s 2", "edge 3 1 7"];
    assert_eq!(lines, sent);
}

#[test]
fn one_process_answers_graph_after_graph_and_threads_get_their_own_answers() {
    let counter = script("", &at_each_end("n=$((n + 1)); echo answer $n"));
    let point = Graph::undirected(1, []);
    assert_eq!([(); 3].map(|()| counter.clone().solve(&point).value.level()), [1, 2, 3]);
    let size = script(
        "",
        "while read k n; do case $k in vertices) v=$n;; end) echo answer $v;; esac; done",
    );
    std::thread::scope(|scope| {
        for n in 1..5 {
            let size = &size;
            let graph = Graph::undirected(n, []);
            scope.spawn(move || {
                (0..20).for_each(|_| assert_eq!(size.solve(&graph).value, n.into()))
            });
        }
    });
}

#[test]
fn yes_and_no_are_numbers() {
    for (word, value) in
        [("True", 1.into()), ("no", 0.into()), ("4.0", 4.into()), ("inf", Value::Infinite)]
    {
        let problem = script("", &at_each_end(&format!("echo '# note'; echo answer {word}")));
        assert_eq!(problem.solve(&Graph::undirected(1, [])).value, value);
    }
}

#[test]
fn each_way_to_fail_is_named() {
    let unbound = Problem::named("custom", None, false, None).unwrap();
    for (problem, words) in [
        (unbound, "a gadget file never starts one; name it with --oracle exec:COMMAND"),
        (Problem::Custom(Oracle::exec("./no-such-program").unwrap()), "cannot start"),
        (script("", "echo oops >&2; exit 4"), "exit status: 4\n  | oops"),
        (script("", "true"), "ended without an answer"),
        (script("", &at_each_end("echo answer -3")), "it printed `answer -3`"),
        (script("", "yes hello"), "it printed `hello`"),
        (script("timeout=0.05:", "sleep 30"), "still running after 0.05 s"),
    ] {
        assert!(failure(&problem).contains(words), "{}", failure(&problem));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_program_that_hangs_is_stopped_with_what_it_started() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let start = format!("sleep 30 & echo $! > {}; echo answer 1; wait", file.path().display());
    let problem = script("", &format!("read line; {start}"));
    let point = Graph::undirected(1, []);
    problem.solve(&point);
    let deadline = Instant::now() + Duration::from_millis(20);
    assert_eq!(problem.solve_within(&point, Some(deadline)), Err(Unsolved::OutOfTime));
    let id = std::fs::read_to_string(file.path()).unwrap();
    let is_gone =
        || std::fs::read(format!("/proc/{}/cmdline", id.trim())).unwrap_or_default().is_empty();
    let waited = (0..200).find(|_| {
        std::thread::sleep(Duration::from_millis(10));
        is_gone()
    });
    assert!(waited.is_some());
}
