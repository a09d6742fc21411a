//! `list`, `show`, `classify` and `errata`, and the files in `instances/`.

use std::collections::HashSet;

use crate::desk::{Desk, checkout};

#[test]
fn list_gives_every_construction_with_the_promised_keys() {
    let desk = Desk::new();
    let rows = desk.json(0, "list");
    assert_eq!(rows.len(), lowbound_script::catalogue::ids().count());
    let table = desk.ok("list");
    assert!(
        rows.iter().all(|row| table.contains(&format!("\n  {} ", row["id"].as_str().unwrap())))
    );
    for key in ["id", "game", "model", "problem", "source", "bound"] {
        assert!(
            rows.iter().all(|row| row[key].as_str().is_some_and(|text| !text.is_empty())),
            "{key}"
        );
    }
}

#[test]
fn list_filters_by_problem_game_and_model_at_once() {
    let desk = Desk::new();
    let rows = desk.json(0, "list --problem diameter --game perm --model AL");
    assert!(rows.iter().any(|row| row["id"] == "windmill-perm"));
    assert!(rows.iter().all(|row| row["problem"] == "diameter" && row["game"] == "perm"));
    desk.refuses("list --game disjj", "did you mean disj?");
}

#[test]
fn every_listing_fits_120_columns() {
    let desk = Desk::new();
    for line in ["list", "list --algorithms", "show disj", "show index", "scheme", "congest"] {
        let text = desk.ok(line);
        let widest = text.lines().max_by_key(|line| line.chars().count()).unwrap();
        assert!(text.lines().count() > 5 && widest.chars().count() <= 120, "{line}: {widest}");
    }
}

#[test]
fn a_search_finds_the_bounds_for_a_pattern_by_any_of_its_names() {
    let desk = Desk::new();
    let found = |line: &str| -> Vec<String> {
        desk.json(0, line).iter().map(|row| row["id"].as_str().unwrap().to_owned()).collect()
    };
    for (lines, wanted, unwanted) in [
        (
            ["show triangle", "show K3", "list Triangles"],
            "nonbipartite triangle-count",
            "even-cycle",
        ),
        (
            ["show C4", "show 4-cycle", "list c4"],
            "even-cycle induced-c4 four-cycles",
            "nonbipartite",
        ),
        (
            ["show 'induced C4'", "list induced square", "list C4 --game disj"],
            "induced-c4",
            "girth",
        ),
    ] {
        for ids in lines.map(found) {
            assert!(wanted.split(' ').all(|id| ids.contains(&id.to_owned())), "{lines:?}: {ids:?}");
            assert!(!ids.contains(&unwanted.to_owned()), "{lines:?}: {ids:?}");
        }
    }
    desk.ok(desk.ok("show C4").split("Next: ").nth(1).unwrap().trim());
    desk.refuses("show zebra", "there is no construction");
}

#[test]
fn bare_scheme_and_congest_list_their_names_and_a_command_that_works() {
    let desk = Desk::new();
    for (command, count, name) in [("scheme", 12, "matching"), ("congest", 5, "tester")] {
        assert_eq!(desk.json(0, command).len(), count);
        let text = desk.ok(command);
        assert!(text.contains(&format!("\n{name} ")), "{text}");
        desk.ok(text.split("Next: ").nth(1).unwrap().trim());
        desk.refuses(&format!("{command} {name}"), "FILE|GADGET");
    }
}

#[test]
fn errata_starts_with_a_summary_and_then_the_false_claims() {
    let text = Desk::new().ok("errata");
    let (summary, entries) = text.split_once("False claims\n=").unwrap();
    let false_claims = entries.split("Missing preconditions\n=").next().unwrap();
    let count = false_claims.matches("(false claim)\n").count();
    assert_eq!(count, text.matches("(false claim)\n").count());
    let totals = summary.split("  in all").nth(1).unwrap();
    assert_eq!(totals.split_whitespace().next().unwrap(), count.to_string());
    assert!(summary.contains("authors have not") && summary.lines().count() < 24, "{summary}");
}

#[test]
fn list_gives_every_algorithm() {
    let desk = Desk::new();
    assert_eq!(desk.json(0, "list --algorithms").len(), lowbound_streaming::all().len());
    assert!(desk.ok("list --algorithms").contains("union-find: "));
}

#[test]
fn show_gives_the_choices_made_for_a_pattern() {
    let desk = Desk::new();
    assert!(desk.ok("show nonbipartite --pattern petersen").contains("cycles have length 5"));
    let shown = &desk.json(0, "show even-cycle --n 57")[0];
    assert_eq!((&shown["universe"], &shown["vertices"]), (&224.into(), &114.into()));
    desk.refuses("show windmil", "did you mean windmill?");
}

#[test]
fn classify_names_a_construction_that_verifies() {
    let desk = Desk::new();
    let text = desk.ok("classify --pattern '1>2,2>3,3>4'");
    let commands: Vec<&str> =
        text.lines().filter_map(|line| line.trim().strip_prefix("Construction")).collect();
    assert_eq!(commands.len(), 4);
    for command in commands {
        desk.ok(command.trim());
    }
    assert_eq!(desk.json(0, "classify --pattern K4")[0]["algorithm"], "store-all");
    desk.refuses("classify --pattern '1>2,2>1'", "not an oriented graph");
}

#[test]
fn classify_names_an_algorithm_that_solves_each_easy_case() {
    let desk = Desk::new();
    desk.write("edges.txt", "1 2\n2 3\n3 4\n4 5\n5 1\n");
    for pattern in ["C5", "C4", "2K2", "P3", "P4"] {
        for class in desk.json(0, &format!("classify --pattern {pattern}")) {
            let algorithm = class["algorithm"].as_str().unwrap();
            let induced = if class["induced"] == true { "--induced" } else { "" };
            let solve = format!("solve subgraph edges.txt --pattern {pattern} {induced}");
            let streamed = desk.json(0, &format!("{solve} --algorithm {algorithm}"));
            assert_eq!(streamed[0]["value"], desk.json(0, &solve)[0]["value"], "{class}");
        }
    }
    let co_p3 = desk.json(0, "classify --pattern co-P3");
    assert!(co_p3[0]["algorithm"].is_null() && co_p3[3]["algorithm"].is_string());
    let oriented = desk.json(0, "classify --pattern '1>2,2>3'");
    assert_eq!(
        [&oriented[0]["algorithm"], &oriented[1]["algorithm"]],
        ["one-nwo", "oriented-forest"]
    );
}

#[test]
fn classify_names_the_gadget_and_its_modulator_for_graphs_without_a_pattern() {
    let desk = Desk::new();
    let cases = desk.json(0, "classify --problem diameter --pattern P3");
    assert_eq!(cases[1]["modulator"], serde_json::json!(["a", "b", "c"]));
    assert_eq!(
        [&cases[1]["construction"], &cases[2]["algorithm"]],
        ["simple-al", "cliques-diameter"]
    );
    let text = desk.ok("classify --problem connectivity --pattern C6");
    assert!(
        text.contains("lowbound verify simple-al-conn-subdivided") && text.contains("union-find")
    );
    desk.refuses("classify --problem diameter --pattern '1>2'", "has arcs");
    desk.refuses("classify --problem girth --pattern P3", "diameter");
}

#[test]
fn classify_shows_no_gap_for_an_even_cycle_and_an_algorithm_for_section_7_3() {
    let desk = Desk::new();
    let cycle = &desk.json(0, "classify --pattern C6")[0];
    assert_eq!(
        [&cycle["algorithm"], &cycle["turan_number"]],
        ["turan-threshold", "ex(n, H) = Θ(n^(4/3))"]
    );
    let beside = &desk.json(0, "classify --pattern '1>2,2>3,3>4,5>6,7>6,5>8,7>8'")[1];
    assert_eq!(beside["algorithm"], "forest-and-surplus");
}

#[test]
fn every_erratum_fails_as_printed_and_holds_once_repaired() {
    let desk = Desk::new();
    let entries = desk.json(0, "errata");
    assert_eq!(
        entries.iter().map(|entry| &entry["id"]).collect::<HashSet<_>>().len(),
        entries.len()
    );
    for entry in &entries {
        assert_eq!(entry["fails_as_printed"], true, "{entry}");
        let is_illustration = entry["kind"] == "the authors' own illustration";
        assert!(entry["holds_repaired"] == true || is_illustration, "{entry}");
        let replay = entry["replay"].as_str().unwrap();
        if replay.starts_with("lowbound verify") {
            desk.exits(1, replay);
        }
    }
    let cited = |result: &str| {
        entries.iter().any(|entry| entry["source"].as_str().unwrap().ends_with(result))
    };
    let theorems = [2, 26, 30, 39].map(|number| format!("Leeuwen, Theorem {number}"));
    let propositions = [18, 34, 35, 39, 40].map(|number| format!("Proposition {number}"));
    assert!(theorems.iter().chain(&propositions).all(|result| cited(result)));
    assert!(
        ["Corollary 27", "Corollary 35.3", "al., Theorem 5", "Section 7.1"].into_iter().all(cited)
    );
}

#[test]
fn the_printed_incidence_gadget_fails_on_locality_and_not_on_the_gap() {
    let report = &Desk::new().json(1, "verify clique-gap-incidence --as-printed")[0];
    let refuted =
        report["checks"].as_array().unwrap().iter().filter(|check| check["verdict"] != "holds");
    assert_eq!(refuted.map(|check| &check["name"]).collect::<Vec<_>>(), ["locality"]);
}

#[test]
fn errata_takes_an_erratum_or_a_construction() {
    let desk = Desk::new();
    assert_eq!(desk.json(0, "errata two-nwo-index").len(), 1);
    assert_eq!(desk.json(0, "errata oriented-even-cycle").len(), 4);
    assert!(desk.ok("errata diamond").contains("authors have not"));
    assert_eq!(desk.ok("errata windmill"), "");
    desk.refuses("errata three-clique", "did you mean three-cliques?");
}

#[test]
fn every_file_in_instances_does_what_it_says() {
    let desk = Desk::new();
    let files = |folder: &str| {
        let paths = std::fs::read_dir(checkout(folder)).unwrap().map(|entry| entry.unwrap().path());
        paths
            .filter(|path| path.extension().is_some_and(|extension| extension == "json"))
            .collect::<Vec<_>>()
    };
    let mut checked = 0;
    for (folder, status) in [("instances", 0), ("instances/counterexamples", 1)] {
        for path in files(folder) {
            let file: serde_json::Value =
                serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
            let Some(gadget) = file["gadget"].as_str() else { continue };
            let report =
                &desk.json(status, &format!("verify {gadget} --input '{}'", path.display()))[0];
            assert_eq!(
                report["seen"][file["answer"].as_str().unwrap()][0],
                file["value"],
                "{}",
                path.display()
            );
            checked += 1;
        }
    }
    assert!(checked >= 10);
    for (id, name) in [("nonbipartite", "house"), ("three-connected", "cube")] {
        desk.ok(&format!(
            "verify {id} --pattern '{}'",
            checkout(&format!("instances/patterns/{name}.edges")).display()
        ));
    }
}
