use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use crate::desk::Desk;

const RUNS: [&str; 2] = [
    "sweep cycles --algorithm union-find,store-all --n 4..16 --trials 2",
    "verify nonbipartite --patterns 4 --trials 20",
];

#[test]
fn a_run_cut_off_anywhere_resumes_to_the_bytes_of_an_unbroken_one() {
    for run in RUNS {
        let desk = Desk::new();
        desk.ok(&format!("{run} -o whole"));
        let whole = desk.read("whole").into_bytes();
        let line_ends =
            whole.iter().enumerate().filter(|entry| *entry.1 == b'\n').map(|entry| entry.0).take(2);
        for length in line_ends.flat_map(|end| [end, end + 1]).chain([
            0,
            5,
            whole.len() / 2,
            whole.len() - 1,
            whole.len(),
        ]) {
            desk.write("cut", &whole[..length]);
            desk.ok(&format!("{run} -o cut --resume --threads 1"));
            assert_eq!(desk.read("cut").as_bytes(), whole, "{run}, cut at {length}");
        }
    }
}

#[test]
fn a_results_file_is_never_changed_unasked() {
    for run in RUNS {
        let desk = Desk::new();
        desk.ok(&format!("{run} -o results --resume"));
        desk.write("notes", "no newline");
        let before = desk.read("results");
        desk.refuses(&format!("{run} -o results"), "exists already");
        desk.refuses(&format!("{run} -o results --resume --seed 2"), "other settings");
        desk.refuses(&format!("{run} -o results --resume --shard 1/2"), "it is shard 1/1, not 1/2");
        desk.refuses(&format!("{run} -o notes --resume"), "not a results file");
        assert_eq!(
            (desk.read("results"), desk.read("notes")),
            (before.clone(), "no newline".to_owned())
        );
        desk.ok(&format!("{run} -o results --force --seed 2"));
        assert_ne!(desk.read("results"), before);
    }
}

#[test]
fn a_run_that_would_fail_midway_is_refused_before_it_writes() {
    let desk = Desk::new();
    desk.refuses("sweep cycles --algorithm union-find,bfs -o results", "bfs solves diameter");
    desk.refuses("sweep windmill-perm --n 2-4 -o results", "power of two");
    desk.refuses("verify windmill --n 16..10000000000 -o results", "more than the limit");
    assert!(!desk.path("results").exists());
}

#[test]
fn an_edited_script_is_another_run() {
    let desk = Desk::new();
    desk.ok("new mine");
    desk.ok("sweep mine.rhai -o results");
    desk.write("mine.rhai", desk.read("mine.rhai") + "vertex(BOB, \"c\");");
    desk.refuses("sweep mine.rhai -o results --resume", "other settings");
}

#[test]
fn shards_merge_into_the_unsplit_run_and_a_wrong_set_of_them_is_named() {
    for run in RUNS {
        let desk = Desk::new();
        desk.ok(&format!("{run} -o whole"));
        desk.ok(&format!("{run} --shard 2/3 --seed 2 -o other"));
        desk.ok(&format!("{run} --shard 1/3 -o 1"));
        desk.ok(&format!("{run} --shard 2/3 -o 2"));
        desk.write("3", desk.ok(&format!("{run} --shard 3/3")));
        desk.write("short", &desk.read("2")[..desk.read("2").len() - 4]);
        desk.write("1", desk.read("1").trim_end().replace('\n', "\r\n"));
        assert_eq!(desk.ok("merge 3 1 2"), desk.read("whole"));
        desk.refuses("merge 1 3 -o merged", "shard 2/3 is missing");
        desk.refuses("merge 1 2 3 1 -o merged", "shard 1/3 is doubled");
        desk.refuses("merge other 1 3 -o merged", "other (shard 2/3) is from another job");
        desk.refuses("merge 1 short 3 -o merged", "finish it with --resume");
        desk.refuses("merge 1 2 3 -o whole", "exists already");
        assert!(!desk.path("merged").exists());
    }
}

#[test]
fn a_plot_notes_a_lone_shard_and_counts_a_repeated_row_once() {
    let desk = Desk::new();
    desk.ok(&format!("{} -o whole.csv", RUNS[0]));
    desk.ok(&format!("{} --shard 1/2 -o part.csv", RUNS[0]));
    let both = desk.run("plot whole.csv part.csv --format svg -o -");
    assert_eq!(both.stdout, desk.ok("plot whole.csv --format svg -o -"));
    assert!(
        both.stderr.contains("part.csv has 6 of its sweep's 12 rows")
            && both.stderr.contains("6 repeated rows")
    );
    desk.refuses("plot whole.csv --format svg -o whole.csv", "also an input");
}

#[test]
fn a_refutation_before_the_break_still_decides_the_exit_status() {
    let (desk, run) = (Desk::new(), "verify diamond --as-printed --n 1,2 -o results");
    desk.exits(1, run);
    desk.write("results", format!("{}\n", desk.read("results").lines().next().unwrap()));
    desk.exits(1, &format!("{run} --resume"));
    desk.exits(1, "merge results");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for line in ["build cycles --n 5000 --random hit --format edges", "sweep cycles --trials 3000"]
    {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lowbound"));
        let mut child = command
            .args(line.split(' '))
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]), "{line}");
    }
}

#[test]
fn a_closed_pipe_does_not_hide_a_refutation() {
    for (line, status) in [
        ("verify dense-diameter --as-printed", 1),
        ("verify dense-diameter --as-printed --all-n --json", 1),
        ("search --problem connectivity --model AL --claim forest", 1),
        ("repair dense-diameter --as-printed --changes 0", 1),
        ("verify windmill", 0),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(env!("CARGO_BIN_EXE_lowbound"));
        let output = command.args(line.split(' ')).stdout(writer).output().unwrap();
        assert_eq!(output.status.code(), Some(status), "{line}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error_that_says_so() {
    Desk::new().refuses("sweep cycles -o /dev/full", "No space left");
}

#[cfg(unix)]
#[test]
fn the_slurm_script_runs_a_shard_with_or_without_threads() {
    let desk = Desk::new();
    for (shard, threads) in [("1", ""), ("2", "--threads 2"), ("3", "--threads=1")] {
        let output = std::process::Command::new("bash")
            .arg(crate::desk::checkout("scripts/slurm-array.sh"))
            .args(format!("parts sweep split-conn --n 2 --trials 3 {threads}").split_whitespace())
            .envs([("SLURM_ARRAY_TASK_ID", shard), ("SLURM_ARRAY_TASK_MAX", "3")])
            .env("LOWBOUND", env!("CARGO_BIN_EXE_lowbound"))
            .current_dir(desk.path(""))
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    }
    let merged = desk.ok("merge parts/shard-1 parts/shard-2 parts/shard-3");
    assert_eq!(merged, desk.ok("sweep split-conn --n 2 --trials 3"));
}

#[test]
fn the_stamp_of_one_input_depends_on_that_input_alone() {
    let desk = Desk::new();
    let stamp = |set: &str| {
        desk.json(0, &format!("verify windmill --n 3 --set 1,3 --set {set}"))[0]["stamp"].clone()
    };
    assert_eq!(stamp("2,3"), stamp("2,3"));
    assert_ne!(stamp("2,3"), stamp("3"));
}
