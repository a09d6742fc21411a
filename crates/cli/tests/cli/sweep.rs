use crate::desk::Desk;

#[test]
fn the_file_is_the_same_for_any_number_of_threads_and_differs_with_the_seed() {
    let desk = Desk::new();
    let csv = |flags: &str| {
        desk.ok(&format!("sweep two-nwo --algorithm sample-edges,truncate --n 4,8 --budget 60,200 --trials 20 {flags}"))
    };
    let one = csv("--threads 1");
    assert_eq!(one.lines().count(), 161);
    assert_eq!(one, csv("--threads 3"));
    assert_ne!(one, csv("--seed 2"));
}

#[test]
fn run_repeats_a_row_from_its_seed() {
    let desk = Desk::new();
    desk.ok("sweep clique-gap --param r=16 --algorithm clique-sample --n 8 --trials 2 -o rows.csv");
    for row in lowbound_protocol::sweep::read(&[desk.path("rows.csv")]).unwrap().0 {
        let line = format!(
            "run clique-gap --param r=16 --algorithm clique-sample --n 8 --random {} --seed {}",
            row.expected, row.seed
        );
        assert_eq!(desk.json(0, &line)[0]["transcript_bits"], row.transcript_bits);
    }
}

#[test]
fn families_and_unsplit_gadgets_are_swept_without_players() {
    let desk = Desk::new();
    for line in [
        "sweep random-cover --param k=3 --param problem=vertex-cover --algorithm nt-kernel --n 32",
        "sweep simple-va --unsplit --algorithm cover-diameter --n 32",
    ] {
        let summary = &desk.json(0, line)[0];
        assert_eq!(
            (summary["correct"].as_u64(), summary["transcript_bits"].as_u64()),
            (Some(4), Some(0))
        );
    }
}

#[test]
fn a_sweep_that_cannot_be_made_is_refused_and_writes_nothing() {
    let desk = Desk::new();
    desk.refuses("sweep cycles --algorithm bfs -o rows.csv", "solves diameter");
    desk.refuses("sweep random-cograph --n 100000 -o rows.csv", "limit");
    desk.refuses("sweep random-cover --param j=1 -o rows.csv", "it takes k, problem");
    desk.refuses("sweep random-graph -o rows.csv", "random-cograph");
    assert!(!desk.path("rows.csv").exists());
}

#[test]
fn a_given_cover_is_shown_beside_the_peak() {
    let desk = Desk::new();
    let line = "sweep cycles --algorithm cover-connectivity,union-find --n 64 --trials 1";
    assert!(desk.ok(&format!("{line} -o rows.csv")).contains("given bits"));
    let rows = lowbound_protocol::sweep::read(&[desk.path("rows.csv")]).unwrap().0;
    // The cover is large enough to be written as a bitmap.
    assert_eq!((rows[0].hint_bits, rows[1].hint_bits), (1 + rows[0].vertices as u64, 0));
    assert_eq!(desk.json(0, line)[0]["hint_bits"], rows[0].hint_bits);
}

#[test]
fn shards_in_the_first_format_are_merged_and_plotted_but_not_resumed() {
    let desk = Desk::new();
    let header =
        lowbound_protocol::sweep::header().replace("game_params,peak_exact,hint_bits", "stamp");
    let first = "1,1,cycles,,,false,connectivity,union-find,false,EA,16,132,,,1,53406856247,hit,hit,true,answered,1,471,293,293,DISJ,2,16,false,v1-2df3ab67420a88c0-1-of-2";
    let second = "1,2,cycles,,,false,connectivity,union-find,false,EA,32,260,,,1,26141619815,hit,hit,true,answered,1,1035,664,664,DISJ,2,32,false,v1-2df3ab67420a88c0-2-of-2";
    desk.write("1.csv", format!("{header}{first}-shard-1-of-2\n"));
    desk.write("2.csv", format!("{header}{second}-shard-2-of-2\n"));
    desk.ok("merge 2.csv 1.csv -o old.csv");
    assert_eq!(desk.read("old.csv"), format!("{header}{first}\n{second}\n"));
    assert!(desk.ok("plot old.csv -o -").contains("at least"));
    let line = "sweep cycles --algorithm union-find --n 16,32 --trials 1";
    desk.refuses(&format!("{line} -o old.csv --resume"), "format of an earlier release");
    desk.ok(&format!("{line} --shard 2/2 -o new.csv"));
    desk.refuses("merge 1.csv new.csv", "different releases");
}

#[test]
fn the_summary_gives_the_fitted_exponent_beside_the_predicted_one() {
    let desk = Desk::new();
    let line = "sweep cycles --algorithm union-find,store-all --n 2..512 --trials 1";
    let text = desk.ok(&format!("{line} -o rows.csv"));
    for words in ["n = 128 to 512", ": O(n log n)", "upper bound O(n²)"] {
        assert!(text.contains(words), "{text}");
    }
    let [fitted, predicted] = ["exponent", "predicted_exponent"];
    let by_size = &desk.json(0, line)[0];
    let gap = by_size[fitted].as_f64().unwrap() - by_size[predicted].as_f64().unwrap();
    assert!(gap.abs() < 0.05, "{by_size}");
    let by_passes = &desk.json(0, "sweep split-conn -a isolated-vertex --n 4096 --passes 1..4")[0];
    assert_eq!(by_passes[predicted], -1.0);
    assert!(desk.json(0, "sweep cycles --n 4,8")[0][fitted].is_null());
}
