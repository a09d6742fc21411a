use std::collections::HashSet;

use lowbound_reductions::{Answer, Game, Input, RawInput};

fn small_games() -> [Game; 6] {
    [
        Game::disj(3),
        Game::non_empty_disj(3),
        Game::multi_disj(3, 2),
        Game::multi_disj(2, 3),
        Game::index_grid(2, 2),
        Game::perm(4),
    ]
}

/// Every list of `length` digits below `base`.
fn words(base: usize, length: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..base.pow(length as u32)).map(move |number| {
        (0..length).map(|place| number / base.pow(place as u32) % base).collect()
    })
}

/// Every input, found by offering the validator everything of the right shape.
fn accepted(game: &Game) -> HashSet<Input> {
    let n = game.universe();
    let set = |bits: usize| (1..=n).filter(|k| bits >> (k - 1) & 1 == 1).collect();
    let alice: Vec<RawInput> = match game.set_count() {
        0 => words(n, n)
            .map(|word| {
                RawInput::new(vec![], Some(word.iter().map(|digit| digit + 1).collect()), None)
            })
            .collect(),
        sets => words(1 << n, sets)
            .map(|word| RawInput::new(word.into_iter().map(set).collect(), None, None))
            .collect(),
    };
    let indices = || [None].into_iter().chain((0..20).map(Some));
    let raws = alice.into_iter().flat_map(|raw| {
        indices().map(move |index| RawInput::new(raw.sets.clone(), raw.perm.clone(), index))
    });
    raws.filter_map(|raw| game.input(&raw).ok()).collect()
}

#[test]
fn enumeration_lists_each_valid_input_once() {
    for game in small_games() {
        let listed: Vec<Input> = game.inputs().unwrap().collect();
        assert_eq!(Some(listed.len() as u64), game.input_count());
        assert_eq!(listed.len(), accepted(&game).len(), "{game}");
        assert_eq!(listed.into_iter().collect::<HashSet<_>>(), accepted(&game), "{game}");
    }
    assert_eq!(Game::disj(40).input_count(), None);
}

#[test]
fn sampling_gives_the_answer_asked_for_and_reaches_every_valid_input() {
    for game in small_games() {
        let mut sampled = HashSet::new();
        for (answer, seed) in (0..4000).flat_map(|seed| Answer::BOTH.map(|answer| (answer, seed))) {
            for input in [game.sample(answer, seed), game.typical(answer, seed)] {
                assert_eq!(input.answer(), answer);
                sampled.insert(input);
            }
        }
        assert_eq!(sampled, accepted(&game), "{game}");
    }
}

#[test]
fn a_small_sample_has_the_hard_cases_at_a_large_size() {
    let shapes = |answer| -> Vec<[usize; 3]> {
        let sets = (0..200).map(|seed| Game::disj(100).sample(answer, seed).to_raw().sets);
        sets.map(|sets| {
            [sets[0].len(), sets[1].len(), sets[0].iter().filter(|k| sets[1].contains(k)).count()]
        })
        .collect()
    };
    let (hits, misses) = (shapes(Answer::Hit), shapes(Answer::Miss));
    assert!([[0, 0, 0], [100, 0, 0], [0, 100, 0]].iter().all(|shape| misses.contains(shape)));
    assert!(misses.iter().any(|&[x, y, _]| x + y == 100 && x.min(y) > 30));
    assert!(hits.contains(&[1, 1, 1]) && hits.contains(&[100, 100, 100]));
    assert!(hits.iter().any(|&[x, y, common]| common == 1 && x + y == 101));
}

#[test]
fn perm_asks_for_a_bit_of_the_image_less_one_from_the_top() {
    // The images less one are 01, 00, 11, 10.
    let bit = |index| {
        Game::perm(4)
            .input(&RawInput::new(vec![], Some(vec![2, 1, 4, 3]), Some(index)))
            .unwrap()
            .answer()
            == Answer::Hit
    };
    assert_eq!(
        (1..=8).map(|index| u8::from(bit(index))).collect::<Vec<_>>(),
        [0, 1, 0, 0, 1, 1, 1, 0]
    );
}

#[test]
fn each_bad_input_gets_a_message_that_says_what_is_wrong() {
    for (game, json, cause) in [
        (Game::disj(3), r#"{"sets": [[1], [4]]}"#, "Bob's element 4 is outside the universe"),
        (Game::disj(3), r#"{"sets": [[0], []]}"#, "element 0 is outside"),
        (
            Game::disj(3),
            r#"{"sets": [[1], [2], [3]]}"#,
            "has 2 players here and needs 2 sets, but the input has 3 sets",
        ),
        (Game::non_empty_disj(3), r#"{"sets": [[1], []]}"#, "Bob's set must not be empty"),
        (
            Game::multi_disj(3, 3),
            r#"{"sets": [[1], [1], []]}"#,
            "promise is broken: element 1 is held by players 1 and 2",
        ),
        (Game::multi_disj(2, 3), r#"{"sets": [[1, 2], [1, 2]]}"#, "one common element at most"),
        (Game::index(3), r#"{"sets": [[1]]}"#, "needs 1 set and an index"),
        (Game::index(3), r#"{"sets": [[1]], "index": 4}"#, "index 4 is outside 1 to 3"),
        (Game::perm(2), r#"{"perm": [1, 1], "index": 1}"#, "not a permutation: 1 appears twice"),
        (Game::perm(2), r#"{"perm": [1], "index": 1}"#, "lists 1 images, but n is 2"),
    ] {
        let error = game.input(&serde_json::from_str(json).unwrap()).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
