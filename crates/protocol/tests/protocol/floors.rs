use lowbound_protocol::Floor;
use lowbound_reductions::Game;

#[test]
fn the_proved_floors_have_their_real_constants() {
    let bits = |floor: Floor| floor.proved.then_some((floor.bits * 100.0).round() / 100.0);
    assert_eq!(bits(Floor::deterministic(&Game::disj(10))), Some(10.0));
    assert_eq!(bits(Floor::deterministic(&Game::non_empty_disj(10))), Some(9.0));
    assert_eq!(bits(Floor::deterministic(&Game::index(10))), Some(10.0));
    assert_eq!(bits(Floor::deterministic(&Game::perm(8))), Some(15.3));
    assert_eq!(bits(Floor::deterministic(&Game::perm(1024))), Some(8769.01));
    assert_eq!(bits(Floor::randomised(&Game::index(100), 0.25)), Some(18.87));
}

#[test]
fn randomised_disj_and_multi_disj_get_a_shape_only() {
    for floor in
        [Floor::randomised(&Game::disj(10), 0.1), Floor::deterministic(&Game::multi_disj(3, 10))]
    {
        assert!(!floor.proved && floor.label.contains("shape only"));
    }
}

#[test]
fn the_floor_is_shared_among_the_messages_unless_the_game_is_one_way() {
    let per_message = |game: Game, passes| {
        Floor::deterministic(&game).per_message(&game, passes).map(|floor| floor.bits)
    };
    assert_eq!(per_message(Game::disj(70), 4), Some(10.0));
    assert_eq!(
        (per_message(Game::index(70), 1), per_message(Game::index(70), 2)),
        (Some(70.0), None)
    );
}

#[test]
fn the_best_success_inverts_the_entropy_bound() {
    let game = Game::index(100);
    for (bits, success) in [(0.0, 0.5), (18.872, 0.75), (100.0, 1.0), (500.0, 1.0)] {
        assert!((Floor::best_success(&game, bits).unwrap() - success).abs() < 1e-4);
    }
    assert_eq!(Floor::best_success(&Game::disj(100), 10.0), None);
}
