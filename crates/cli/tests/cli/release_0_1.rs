//! What release 0.1 stored, accepted and printed still works. `../release-0.1` holds its own output.

use std::fs;
use std::path::{Path, PathBuf};

use lowbound_protocol::{Floor, sweep};
use lowbound_reductions::Game;
use serde_json::{Value, json};

use crate::desk::{Desk, checkout};

/// Keys that must be there, but whose values are of one release.
const MAY_DIFFER: [&str; 7] = [
    // It hashes the version.
    "stamp",
    // A sweep's peak is now measured after every item.
    "peak_state_bits",
    // A report has more of them.
    "files",
    // More checks can be proved.
    "checks.method",
    "checks.checked",
    // These are prose, even where they are one word.
    "space",
    "bound",
];

/// Lists to which a release may add.
const MAY_GROW: [&str; 3] = ["checks", "errata", "notes"];

fn fixture(name: &str) -> PathBuf {
    checkout("crates/cli/tests/release-0.1").join(name)
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

fn desk_with_old_files() -> Desk {
    let desk = Desk::new();
    let root = fixture("files");
    for path in files_under(&root) {
        desk.write(path.strip_prefix(&root).unwrap().to_str().unwrap(), fs::read(&path).unwrap());
    }
    desk
}

/// Where `new` lacks something that `old` has at `path`. Keys may be added, and prose reworded.
fn broken(path: &str, old: &Value, new: &Value) -> Option<String> {
    let fault = || Some(format!("`{path}` was {old}, and is {new}"));
    match (old, new) {
        _ if old == new || MAY_DIFFER.contains(&path) => None,
        (Value::String(old), Value::String(_)) if old.contains(' ') => None,
        (Value::Object(old), Value::Object(new)) => old.iter().find_map(|(key, value)| {
            let path = if path.is_empty() { key.clone() } else { format!("{path}.{key}") };
            match new.get(key) {
                Some(now) => broken(&path, value, now),
                None => Some(format!("`{path}` is gone")),
            }
        }),
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            old.iter().zip(new).find_map(|(old, new)| broken(path, old, new))
        }
        (Value::Array(old), Value::Array(new)) if MAY_GROW.contains(&path) => {
            let is_kept = |old| new.iter().any(|new| broken(path, old, new).is_none());
            if old.iter().all(is_kept) { None } else { fault() }
        }
        _ => fault(),
    }
}

#[test]
fn the_comparison_allows_additions_and_catches_losses() {
    let old = json!({"n": 4, "edges": [[1, 2]], "checks": [{"name": "gap", "method": "sampled"}]});
    let with = |key: &str, value: Value| {
        let mut new = old.clone();
        new[key] = value;
        broken("", &old, &new)
    };
    assert_eq!(with("more", json!(1)), None);
    assert_eq!(
        with("checks", json!([{"name": "bound"}, {"name": "gap", "method": "proved"}])),
        None
    );
    assert!(with("n", json!("4")).is_some());
    assert!(with("edges", json!([[1, 2], [2, 3]])).is_some());
    assert!(with("checks", json!([{"name": "gap"}])).is_some());
    assert!(with("checks", json!([])).is_some());
}

#[test]
fn every_command_keeps_its_exit_status_its_keys_and_its_reading_of_stored_files() {
    let desk = desk_with_old_files();
    for line in fs::read_to_string(fixture("answers.jsonl")).unwrap().lines() {
        let old: Value = serde_json::from_str(line).unwrap();
        let command = old["command"].as_str().unwrap();
        let mut new = desk.json(old["status"].as_i64().unwrap() as i32, command);
        if command.starts_with("list") {
            // The catalogue has grown, so only the entries of 0.1 are compared.
            let entry = |old: &Value| {
                let key = if old.get("id").is_some() { "id" } else { "name" };
                new.iter().find(|entry| entry[key] == old[key]).cloned().unwrap_or_default()
            };
            new = old["results"].as_array().unwrap().iter().map(entry).collect();
        }
        assert_eq!(broken("", &old["results"], &new.into()), None, "{command}");
    }
}

/// A value that 0.1 took where the help of `command` shows `placeholder`.
fn sample(command: &str, flag: &str, placeholder: &str) -> &'static str {
    match (flag, placeholder) {
        ("--format", _) if ["draw", "plot"].contains(&command) => "svg",
        ("--format", _) => "edges",
        ("--x", _) => "vertices",
        ("--y", _) => "transcript",
        (_, "<ANSWER>") => "hit",
        (_, "<HOW>") => "wrong-answer",
        (_, "<I/N>") => "1/2",
        (_, "<KEY=VALUE>") => "r=4",
        (_, "<MARK=NAMES>") => "U=a,b",
        (_, "<MODEL>") => "EA",
        (_, "") => "",
        _ => "2",
    }
}

#[test]
fn every_flag_still_parses() {
    let desk = Desk::new();
    // `--help` ends a command only once all that stands before it has been parsed.
    desk.exits(2, "verify --no-such-flag --help");
    desk.exits(2, "verify --trials many --help");
    for line in fs::read_to_string(fixture("flags.txt")).unwrap().lines() {
        let words: Vec<&str> = line.split([' ', ',']).collect();
        let command = words[0];
        let placeholder = line.find('<').map_or("", |start| &line[start..]);
        for flag in words.iter().filter(|word| word.starts_with('-')) {
            desk.ok(&format!("{command} {flag} {} --help", sample(command, flag, placeholder)));
        }
    }
}

#[test]
fn a_sweep_opens_with_every_cell_as_it_was_written() {
    let text = fs::read_to_string(fixture("files/sweep.csv")).unwrap();
    let rows = sweep::parse(&text).unwrap();
    assert_eq!(rows.len(), 12);
    let mut lines = text.lines();
    let old_columns = lines.next().unwrap();
    for (line, row) in lines.zip(rows) {
        let csv = row.to_csv();
        let new: Vec<_> =
            sweep::header().trim_end().split(',').zip(csv.trim_end().split(',')).collect();
        for cell in old_columns.split(',').zip(line.split(',')) {
            assert!(
                ["format", "stamp"].contains(&cell.0) || new.contains(&cell),
                "{cell:?} in {csv}"
            );
        }
    }
}

#[test]
fn finished_shards_merge_into_the_bytes_of_the_unsplit_run() {
    let desk = desk_with_old_files();
    assert_eq!(desk.ok("merge sweep-2.csv sweep-1.csv"), desk.read("sweep.csv"));
    assert_eq!(desk.ok("merge verify-2.jsonl verify-1.jsonl"), desk.read("verify.jsonl"));
    assert_eq!(desk.exits(1, "merge refuted.jsonl"), desk.read("refuted.jsonl"));
}

#[test]
fn an_unfinished_run_is_neither_resumed_nor_harmed_nor_mixed_with_new_shards() {
    let desk = desk_with_old_files();
    for (command, kind, extension, cause) in [
        (
            "sweep cycles -a union-find,store-all --n 8..32 --trials 2",
            "sweep",
            "csv",
            "an earlier release",
        ),
        ("verify windmill --n 1-4", "verify", "jsonl", "another version"),
    ] {
        let name = format!("{kind}.{extension}");
        let whole = desk.read(&name);
        let half = &whole.as_bytes()[..whole.len() / 2];
        desk.write(&name, half);
        desk.refuses(&format!("{command} -o {name} --resume"), cause);
        assert_eq!(fs::read(desk.path(&name)).unwrap(), half);

        desk.ok(&format!("{command} --shard 2/2 -o new.{extension}"));
        desk.refuses(&format!("merge {kind}-1.{extension} new.{extension}"), "another job");
    }
}

#[test]
fn a_new_report_replaces_an_old_one_by_its_manifest() {
    let desk = desk_with_old_files();
    let index = desk.read("report/index.html");
    desk.write("report/notes.txt", "mine");
    desk.ok("report script.rhai --n 2 --out report");
    assert_ne!(desk.read("report/index.html"), index);
    assert_eq!(desk.read("report/notes.txt"), "mine");

    desk.ok("report script.rhai --n 2 --out fresh");
    desk.write("fresh/notes.txt", "mine");
    let [replaced, fresh] = ["report", "fresh"].map(|folder| files_under(&desk.path(folder)).len());
    assert_eq!(replaced, fresh);
    assert!(!desk.path("report/data/split-conn.sizes.csv").exists());

    let edited = desk_with_old_files();
    edited.write("report/index.html", index + "<!-- mine -->");
    edited.refuses("report script.rhai --n 2 --out report", "has been edited");
}

/// `scripts/check-semver.sh` cannot see through a re-export from another crate.
#[test]
fn what_moved_out_of_protocol_keeps_its_path_and_its_signatures() {
    let width: fn(u64) -> u32 = lowbound_protocol::width;
    assert_eq!(width(5), 3);
    let deterministic: fn(&Game) -> Floor = Floor::deterministic;
    let _: fn(&Game, f64) -> Floor = Floor::randomised;
    let _: fn(&Game) -> Floor = Floor::shape;
    let _: fn(&Floor, &Game, usize) -> Option<Floor> = Floor::per_message;
    let _: fn(&Game, f64) -> Option<f64> = Floor::best_success;
    let Floor { bits, proved, label, .. } = deterministic(&Game::disj(8));
    let fields: (f64, bool, String) = (bits, proved, label);
    assert!(fields.0 >= 8.0 && fields.1, "{fields:?}");
}
