use crate::desk::Desk;

#[test]
fn the_replay_shows_a_wrong_answer() {
    let desk = Desk::new();
    for line in [
        "fool windmill",
        "fool clique-gap",
        "fool nonbipartite --n 4 --algorithm gadget-optimal --budget 8",
        "fool windmill --n 8 --algorithm gadget-optimal --budget 5 --passes 2",
        "fool two-nwo --n 6 --algorithm gadget-optimal --budget 30",
        "fool windmill-perm --n 8 --algorithm sample-edges --budget 60 --seed 7",
    ] {
        let result = &desk.json(0, line)[0];
        let replay = result["replay"].as_str().unwrap();
        assert_eq!(desk.json(0, replay)[0]["correct"], false, "{replay}");
        assert!(desk.ok(line).contains(replay));
    }
}

#[test]
fn without_a_collision_it_says_what_it_tried() {
    let desk = Desk::new();
    assert!(
        desk.exits(3, "fool windmill --n 4 --algorithm store-all")
            .contains("All 16 of Alice's inputs")
    );
    assert!(
        desk.exits(3, "fool windmill --n 20 --algorithm store-all --tries 50").contains("among 50")
    );
}

#[test]
fn what_the_proof_does_not_cover_is_refused() {
    let desk = Desk::new();
    desk.refuses("fool windmill-perm --algorithm bfs", "outside the bound");
    desk.refuses("fool windmill --algorithm store-all --budget 10", "does not fit");
}

#[test]
fn an_input_that_is_drawn_twice_is_no_collision() {
    let desk = Desk::new();
    for gadget in ["cycles", "edge-connectivity", "index-3path"] {
        let n = if gadget == "index-3path" { 3 } else { 8 };
        desk.exits(3, &format!("fool {gadget} --n {n} --algorithm store-all --tries 200"));
    }
}

#[test]
fn only_an_algorithm_that_needs_a_budget_gets_half_the_floor() {
    let desk = Desk::new();
    assert_eq!(desk.json(0, "fool windmill --n 12")[0]["budget"], 6);
    assert!(desk.json(3, "fool windmill --n 3 --algorithm store-all")[0]["budget"].is_null());
}
