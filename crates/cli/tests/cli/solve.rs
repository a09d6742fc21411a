use serde_json::json;

use crate::desk::Desk;

#[test]
fn what_build_writes_solve_reads_with_its_isolated_vertex() {
    let desk = Desk::new();
    for format in ["json", "edges", "dimacs", "graph6", "sparse6", "graphml"] {
        let text =
            desk.ok(&format!("build split-conn --n 3 --set 1,3 --set 2,3 --format {format}"));
        let result: serde_json::Value =
            serde_json::from_str(&desk.pipe(&text, "solve diameter --json").stdout).unwrap();
        let found =
            ["value", "vertices", "edges", "components", "largest_component_diameter", "format"]
                .map(|key| &result[key]);
        assert_eq!(json!(found), json!([null, 5, 3, 2, 3, format]));
    }
}

#[test]
fn build_writes_the_keys_of_node_link_json() {
    let graph = &Desk::new().json(0, "build split-conn --n 1 --set '' --set 1")[0];
    assert_eq!(graph["nodes"][2], json!({"id": 3, "label": "b", "owner": 2}));
    let edges = json!([{"source": 1, "target": 2, "owner": 1, "fixed": false}, {"source": 2, "target": 3, "owner": 2, "fixed": true}]);
    assert_eq!(graph["edges"], edges);
    let about = ["reduction", "n", "game", "players", "universe", "model", "inputs", "answer"]
        .map(|key| &graph["graph"][key]);
    assert_eq!(
        json!(about),
        json!(["split-conn", 1, "disj", 2, 1, "VA", {"sets": [[], [1]]}, "miss"])
    );
}

#[test]
fn a_witness_uses_the_files_own_names() {
    let desk = Desk::new();
    let utf16: Vec<u8> = "\u{FEFF}from;to\r\nZoë;Bo\r\n\r\nBo;Al\r\nAl;Zoë\r\nAl;Cy\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    desk.write("friends.csv", utf16);
    desk.write("pattern.txt", "1 2\n2 3\n");
    for (arguments, value, witness) in [
        ("clique friends.csv", json!(3), json!(["Zoë", "Bo", "Al"])),
        (
            "subgraph friends.csv --pattern pattern.txt --induced",
            json!(true),
            json!(["Zoë", "Al", "Cy"]),
        ),
        ("subgraph friends.csv --pattern '1>2,1>3'", json!(true), json!(["Al", "Zoë", "Cy"])),
        (
            "short-path friends.csv --k 2 --mark s=Bo --mark t=Cy",
            json!(true),
            json!(["Bo", "Al", "Cy"]),
        ),
        ("subgraph friends.csv --pattern C4", json!(false), json!(null)),
    ] {
        let result = &desk.json(0, &format!("solve {arguments}"))[0];
        assert_eq!(
            (&result["value"], &result["witness"]["vertices"]),
            (&value, &witness),
            "{arguments}"
        );
    }
    let streamed = &desk.json(0, "solve connectivity friends.csv --algorithm union-find")[0];
    assert_eq!((&streamed["value"], &streamed["passes"]), (&json!(true), &json!(1)));
    let starved =
        &desk.json(0, "solve connectivity friends.csv --algorithm truncate --budget 4")[0];
    assert_eq!(
        json!(["value", "may_err", "witness"].map(|key| &starved[key])),
        json!([false, true, null])
    );
    desk.refuses("solve independent-set friends.csv", "add --mark U=NAMES");
    desk.refuses("solve diamter friends.csv", "did you mean diameter?");
    desk.refuses("solve subgraph friends.csv", "needs a pattern");
    desk.refuses("solve cross-edges friends.csv --mark U=Di", "no vertex named `Di`");
}

#[test]
fn piped_graphs_get_a_result_each() {
    let output = Desk::new().pipe("Bw\nBg\nB?\n", "solve clique - --json");
    let values = output
        .stdout
        .lines()
        .map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap()["value"].clone());
    assert_eq!(values.collect::<Vec<_>>(), [3, 2, 1]);
}

#[test]
fn a_colouring_is_shown_colour_by_colour_and_only_a_diameter_tells_its_components() {
    let desk = Desk::new();
    desk.write("paw.txt", "a b\nb c\nc a\nc d\ne f\n");
    let colouring = &desk.json(0, "solve chromatic paw.txt")[0];
    let classes = colouring["witness"]["groups"].as_array().unwrap();
    assert_eq!((&colouring["value"], classes.len()), (&json!(3), 3));
    assert_eq!(desk.ok("solve chromatic paw.txt").matches(" | ").count(), 2);
    for (problem, components) in [("diameter", json!(2)), ("mst", json!(null))] {
        let result = &desk.json(0, &format!("solve {problem} paw.txt"))[0];
        assert_eq!((&result["value"], &result["components"]), (&json!(null), &components));
    }
}

#[test]
fn a_search_that_runs_out_of_time_is_undecided_and_has_no_value() {
    let desk = Desk::new();
    let pairs = (0..60).flat_map(|v| (0..v).map(move |u| format!("{u} {v}\n")));
    desk.write("complete.txt", pairs.collect::<String>());
    let result = &desk.json(3, "solve copies complete.txt --pattern C12 --timeout 0.01")[0];
    assert_eq!((&result["verdict"], result.get("value")), (&json!("undecided"), None));
}

#[test]
#[cfg(unix)]
fn a_program_decides_the_custom_problem_and_no_other() {
    let desk = Desk::new();
    desk.write("path.txt", "a b\nb c\n");
    let count = "while read k v; do case $k in edge) m=$((m+1));; end) echo answer $m;; esac; done";
    desk.write("edges.sh", count);
    assert_eq!(desk.json(0, "solve custom path.txt --oracle 'exec:sh edges.sh'")[0]["value"], 2);
    desk.refuses("solve custom path.txt", "add --oracle exec:COMMAND");
    desk.refuses("solve custom path.txt --oracle edges.sh", "the oracle as exec:COMMAND");
    desk.refuses("solve custom path.txt --oracle exec:false", "it ended with exit status: 1");
    desk.refuses("solve girth path.txt --oracle exec:true", "is for the problem custom");
}

#[test]
fn the_page_of_problems_has_a_row_for_each() {
    let page = std::fs::read_to_string(crate::desk::checkout("docs/problems.md")).unwrap();
    for kind in lowbound_graph::Problem::kinds() {
        assert!(page.contains(&format!("\n| `{kind}`")), "{kind}");
    }
}
