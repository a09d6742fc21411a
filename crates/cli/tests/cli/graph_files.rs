//! Graph files through the command line: what `-o` writes, compression, encodings and memory.

use serde_json::json;

use crate::desk::Desk;

/// Builds a triangle on `label`, a and b.
fn build_triangle(desk: &Desk, label: &str, flags: &str) -> String {
    let gadget = json!({
        "format": 1, "name": "t", "model": "VA", "game": {"kind": "disj", "players": 2, "universe": 1},
        "problem": {"kind": "connectivity"}, "hit": false, "miss": true,
        "vertices": [{"label": label, "owner": 1}, {"label": "a", "owner": 1}, {"label": "b", "owner": 2}],
        "edges": [{"ends": ["a", "b"]}, {"ends": ["a", label], "when": "!x[1]"}, {"ends": ["b", label], "when": "!y[1]"}],
    });
    desk.write("gadget.json", gadget.to_string());
    desk.ok(&format!("build gadget.json --set '' --set '' {flags}"))
}

#[test]
fn the_extension_names_the_format_and_solve_reads_it_back() {
    let desk = Desk::new();
    for (name, format) in [
        ("o.mtx", "mtx"),
        ("o.gml", "gml"),
        ("o.graph", "metis"),
        ("o.gr", "pace"),
        ("o.konect", "konect"),
        ("o.csv", "edges"),
        ("o.tsv", "edges"),
        ("o.MTX.gz", "mtx"),
    ] {
        desk.ok(&format!("build split-conn --n 3 --set 1,3 --set 2,3 -o {name}"));
        let result = &desk.json(0, &format!("solve diameter {name}"))[0];
        assert_eq!(
            json!(["vertices", "edges", "format"].map(|key| &result[key])),
            json!([5, 3, format])
        );
    }
    assert!(
        desk.read("o.mtx")
            .starts_with("%%MatrixMarket matrix coordinate pattern symmetric\n5 5 3\n")
    );
    assert!(std::fs::read(desk.path("o.MTX.gz")).unwrap().starts_with(&[0x1F, 0x8B]));
}

#[test]
fn a_format_that_is_not_written_or_would_lose_the_arcs_is_refused() {
    let desk = Desk::new();
    desk.refuses("build split-conn -o o.net", "Pajek");
    desk.refuses("build split-conn -o o.edges.bz2", "compression");
    desk.refuses("build two-nwo -o o.graph", "no room for the directions");
    assert_eq!(desk.path("").read_dir().unwrap().count(), 0);
    assert!(desk.run("build split-conn -o o.txt").stderr.contains("this is JSON"));
    assert!(desk.run("build split-conn --format json -o o.gml").stderr.contains("stands for gml"));
    desk.ok("solve diameter o.gml");
}

#[test]
fn a_label_with_a_sign_does_not_make_an_update_list() {
    let desk = Desk::new();
    for format in ["edges", "csv"] {
        let text = build_triangle(&desk, "+v", &format!("--format {format}"));
        assert!(desk.pipe(&text, "solve diameter").stdout.starts_with("diameter 1 (3 vertices"));
    }
}

#[test]
fn a_label_stays_text_in_a_spreadsheet_and_comes_back_as_it_was() {
    let desk = Desk::new();
    build_triangle(&desk, "=1+1", "-o o.csv");
    assert_eq!(desk.read("o.csv"), "source,target\n\"'=1+1\",a\n\"'=1+1\",b\na,b\n");
    assert_eq!(
        desk.json(0, "solve clique o.csv")[0]["witness"]["vertices"],
        json!(["=1+1", "a", "b"])
    );
}

#[test]
fn gzip_and_windows_1252_are_read_and_the_note_reaches_json() {
    let desk = Desk::new();
    let mut packed = Vec::new();
    lowbound_graph::files::pack(&mut packed, |out| out.write_all(b"Zo\xEB Bo\nBo Cy\n")).unwrap();
    desk.write("edges.txt.gz", packed);
    let result = &desk.json(0, "solve diameter edges.txt.gz")[0];
    assert_eq!(result["value"], 2);
    assert!(result["notes"][0].as_str().unwrap().contains("Windows-1252"));
}

#[test]
fn weights_change_an_answer_only_when_they_are_asked_for() {
    let desk = Desk::new();
    desk.write("roads.csv", "road,start,finish,km\nA1,x,y,5\nA2,y,z,7\n");
    let diameter =
        |flags| desk.json(0, &format!("solve diameter roads.csv {flags}"))[0]["value"].clone();
    assert_eq!(diameter("--columns start,finish"), 2);
    assert_eq!(diameter("--columns start,finish,km --weighted"), 12);
    desk.refuses("solve diameter roads.csv --columns start,finish,road --weighted", "`A1`");
    desk.refuses("scheme triangles roads.csv --weighted", "does not use weights");
}

#[cfg(target_os = "linux")]
#[test]
fn a_job_past_the_ulimit_is_refused_beforehand() {
    let desk = Desk::new();
    desk.write("wide.dimacs", "p edge 49000000 1\ne 1 2\n");
    for job in ["solve connectivity wide.dimacs", "run cycles --n 5000000 --algorithm union-find"] {
        let line = format!("ulimit -v 400000 && exec '{}' {job}", env!("CARGO_BIN_EXE_lowbound"));
        let mut shell = std::process::Command::new("sh");
        let output = shell.args(["-c", &line]).current_dir(desk.path("")).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2), "{message}");
        assert!(message.contains("MB of memory") && message.contains("ulimit -v"), "{message}");
    }
}

#[test]
fn the_note_on_ignored_weights_names_the_flag_only_where_it_would_read_them() {
    let desk = Desk::new();
    desk.write("w.edges", "1 2 5\n2 3 7\n");
    for (command, names_flag) in
        [("solve diameter", true), ("solve connectivity", false), ("congest diameter", false)]
    {
        let notes = desk.run(&format!("{command} w.edges")).stderr;
        let note = notes.lines().find(|note| note.contains("ignored the weights")).unwrap();
        assert_eq!(note.contains("--weighted"), names_flag, "{command}: {note}");
    }
}
