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
