//! What every game must do, held against its rules as this file spells them out afresh.

use std::collections::HashSet;

use lowbound_reductions::{Answer, Floor, Game, GameKind, Input, RawInput, Window};

fn custom(players: usize, universe: usize, hit: &str, miss: &str) -> Result<Game, String> {
    let sides = [hit, miss].map(|text| text.parse().unwrap());
    Game::custom(players, universe, false, sides).map_err(|error| error.to_string())
}

/// The answer, or `None` outside the promise.
type Rules = fn(&RawInput) -> Option<bool>;

fn distance(raw: &RawInput) -> usize {
    (1..=9).filter(|k| raw.sets[0].contains(k) != raw.sets[1].contains(k)).count()
}

fn chains_meet(raw: &RawInput) -> bool {
    let leads = |player: usize, i: usize, j: usize| raw.sets[player].contains(&(2 * i + j - 2));
    let reaches =
        |first, last, end| (1..=2).any(|mid| leads(first, 1, mid) && leads(last, mid, end));
    (1..=2).any(|end| reaches(1, 0, end) && reaches(3, 2, end))
}

fn guesses(raw: &RawInput, block: usize) -> Option<bool> {
    let blocks = raw.perm.as_ref()?.chunks(block).zip(1..);
    let odd =
        |members: &[usize]| members.iter().filter(|k| raw.sets[0].contains(k)).count() % 2 == 1;
    let right: HashSet<bool> =
        blocks.map(|(members, e)| odd(members) == raw.sets[1].contains(&e)).collect();
    (right.len() == 1).then(|| right.contains(&true))
}

fn games() -> Vec<(Game, Rules)> {
    vec![
        (Game::equality(3), |raw| Some(distance(raw) == 0)),
        (Game::gap_hamming(4, 1), |raw| (distance(raw) != 2).then(|| distance(raw) > 2)),
        (Game::gap_hamming(5, 1), |raw| (distance(raw) / 2 != 1).then(|| distance(raw) > 3)),
        (Game::augmented_index(2, 2), |raw| Some(raw.sets[0].contains(&raw.index?))),
        (Game::hidden_matching(4, 2), |raw| guesses(raw, 2)),
        (Game::hidden_matching(3, 3), |raw| guesses(raw, 3)),
        (Game::set_chasing(2, 2), |raw| Some(chains_meet(raw))),
        (Game::pointer_chasing(2, 2), |raw| {
            let is_function = |set: &Vec<usize>| set.len() == 2 && set[0] <= 2 && set[1] > 2;
            raw.sets.iter().all(is_function).then(|| chains_meet(raw))
        }),
        (Game::forehead_disj(3, 2), |raw| {
            Some((1..=2).any(|k| raw.sets.iter().all(|set| set.contains(&k))))
        }),
        (
            custom(3, 2, "x[1] ^ y[1] ^ S[3][2]", "!x[1] & !y[1] & !S[3][2] & x[2]").unwrap(),
            |raw| {
                let bits = [(0, 1), (1, 1), (2, 2)]
                    .iter()
                    .filter(|(i, k)| raw.sets[*i].contains(k))
                    .count();
                (bits % 2 == 1 || bits == 0 && raw.sets[0].contains(&2)).then_some(bits > 0)
            },
        ),
    ]
}

/// Everything that has the parts of an input.
fn shaped(game: &Game) -> Vec<RawInput> {
    let mut all = vec![RawInput::default()];
    for player in game.players().take(game.set_count()) {
        let size = game.set_size(player);
        let extend = |raw: RawInput| {
            (0..1 << size).map(move |bits: usize| {
                let mut raw = raw.clone();
                raw.sets.push((1..=size).filter(|k| bits >> (k - 1) & 1 == 1).collect());
                raw
            })
        };
        all = all.into_iter().flat_map(extend).collect();
    }
    let n = game.universe();
    let words = (0..n.pow(n as u32))
        .map(|w| (0..n as u32).map(|i| w / n.pow(i) % n + 1).collect::<Vec<_>>());
    let perms = words.filter(|word| (1..=n).all(|k| word.contains(&k))).map(Some);
    let perms: Vec<_> = if game.permuter().is_some() { perms.collect() } else { vec![None] };
    let indices: Vec<_> = (0..=game.index_count())
        .map(|j| (j > 0).then_some(j))
        .skip(game.index_count().min(1))
        .collect();
    let mut whole = Vec::new();
    for raw in all {
        for perm in &perms {
            whole.extend(
                indices.iter().map(|&index| RawInput::new(raw.sets.clone(), perm.clone(), index)),
            );
        }
    }
    whole
}

#[test]
fn validation_answers_and_enumeration_follow_the_rules() {
    for (game, rules) in games() {
        let mut valid = HashSet::new();
        for raw in shaped(&game) {
            let input = game.input(&raw).ok();
            assert_eq!(
                input.as_ref().map(Input::answer),
                rules(&raw).map(Answer::from_hit),
                "{game}: {raw:?}"
            );
            valid.extend(input);
        }
        let listed: Vec<Input> = game.inputs().unwrap().collect();
        assert_eq!(listed.len(), valid.len(), "{game}");
        assert!(listed.into_iter().collect::<HashSet<_>>() == valid, "{game}");
    }
}

#[test]
fn sampling_gives_the_answer_asked_for_and_reaches_every_input_of_a_small_game() {
    for (game, rules) in games() {
        let mut sampled = HashSet::new();
        for (answer, seed) in (0..3000).flat_map(|seed| Answer::BOTH.map(|answer| (answer, seed))) {
            for input in [game.sample(answer, seed), game.typical(answer, seed)] {
                assert_eq!(rules(&input.to_raw()), Some(answer == Answer::Hit), "{game}");
                sampled.insert(input);
            }
        }
        let count = game.input_count().unwrap();
        assert!(count > 400 || sampled.len() as u64 == count, "{game}: {}", sampled.len());
    }
}

#[test]
fn a_small_sample_of_a_large_game_has_the_borderline_inputs() {
    let distances = |game: Game, answer| -> HashSet<usize> {
        let apart = |raw: RawInput| {
            (1..=100).filter(|k| raw.sets[0].contains(k) != raw.sets[1].contains(k)).count()
        };
        (0..100).map(|seed| apart(game.sample(answer, seed).to_raw())).collect()
    };
    assert!(distances(Game::equality(100), Answer::Miss).is_superset(&[1, 2, 100].into()));
    assert!(distances(Game::gap_hamming(100, 10), Answer::Miss).is_superset(&[0, 40].into()));
    assert!(distances(Game::gap_hamming(100, 10), Answer::Hit).is_superset(&[60, 100].into()));
    let differences =
        (1..=100).map(|k| format!("(x[{k}] ^ y[{k}])")).collect::<Vec<_>>().join(" | ");
    let equality = custom(2, 100, &format!("!({differences})"), &differences).unwrap();
    assert!(distances(equality, Answer::Miss).contains(&1));
    let is_full = |raw: RawInput| raw.sets.concat().len() == 200;
    assert!(
        (0..100)
            .any(|seed| is_full(Game::forehead_disj(3, 100).sample(Answer::Miss, seed).to_raw()))
    );
}

#[test]
fn a_player_is_shown_what_the_game_shows_and_no_more() {
    let input = Game::forehead_disj(3, 3).input_of_sets(&[&[1], &[2], &[3]]).unwrap();
    assert_eq!(input.shares()[1].to_string(), "sees {1}, sees {3}");
    let raw = RawInput::new(vec![vec![1, 3, 4]], None, Some(3));
    let input = Game::augmented_index(4, 1).input(&raw).unwrap();
    assert_eq!(input.shares()[1].to_string(), "index 3, sees {1}");
}

#[test]
fn a_custom_game_with_an_empty_or_overlapping_side_is_refused() {
    for (hit, miss, cause) in [
        ("x[1] & !x[1]", "y[1]", "hit side is empty"),
        ("x[1]", "false", "miss side is empty"),
        ("x[1]", "y[2]", "overlap: Alice {1}; Bob {2} meets both"),
        ("x[3]", "!x[3]", "x[3] is not part of an input"),
    ] {
        let error = custom(2, 2, hit, miss).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn every_game_survives_json_and_cites_its_floors() {
    for game in GameKind::ALL
        .iter()
        .map(|kind| kind.example())
        .chain(games().into_iter().map(|game| game.0))
    {
        assert_eq!(Game::from_keys(game.to_keys()), Ok(game));
        let floors = [None, Some(0.25)].map(|error| Floor::known(&game, error));
        let expected = [
            game.kind() != GameKind::Custom,
            ![GameKind::Custom, GameKind::Equality].contains(&game.kind()),
        ];
        assert_eq!(floors.each_ref().map(Option::is_some), expected, "{game}");
        assert!(floors.iter().flatten().all(|floor| !floor.source.is_empty()));
    }
}

#[test]
fn a_window_on_a_large_game_is_small_and_has_both_answers() {
    for game in [
        Game::non_empty_disj(40),
        Game::multi_disj(5, 9),
        Game::index(64),
        Game::perm(16),
        Game::equality(40),
        Game::gap_hamming(40, 8),
        Game::augmented_index(8, 8),
        Game::hidden_matching(12, 3),
        Game::set_chasing(2, 4),
        Game::pointer_chasing(3, 5),
        Game::forehead_disj(4, 20),
    ] {
        let Window { free, inputs } = Window::of(&game, 1);
        assert!(free < game.universe() && inputs.len() as u64 <= Window::MOST_INPUTS, "{game}");
        assert!(
            Answer::BOTH.iter().all(|&answer| inputs.iter().any(|i| i.answer() == answer)),
            "{game}"
        );
    }
}
