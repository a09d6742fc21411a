use lowbound_reductions::{Answer, Game, GameKind, Guard, catalogue};
use lowbound_rules::{Rules, verify_all_n};
use lowbound_verify::{Options, Verdict};

use crate::all_n;

#[test]
fn the_papers_gadgets_are_proved_but_for_trees_skeletons_and_permutations() {
    let mut open = Vec::new();
    for construction in catalogue::all() {
        match Rules::followed_by(construction, &construction.settings()) {
            Ok(rules) => {
                let report = rules
                    .verify(construction, &construction.settings(), &Options::default())
                    .unwrap();
                assert_eq!(
                    report.verdict,
                    Verdict::Holds,
                    "{}: {}",
                    construction.id,
                    report.summary()
                );
            }
            Err(_) => open.push(construction.id.as_str()),
        }
    }
    open.retain(|id| !id.contains("perm"));
    let trees = ["windmill-deg3", "windmill-claw-free"];
    assert_eq!(open, [&trees[..], &["even-cycle", "small-diameter", "three-connected"]].concat());
}

#[test]
fn a_printed_gadget_that_is_wrong_is_refuted() {
    let dense = catalogue::find("dense-diameter").unwrap();
    let report = verify_all_n(dense, &dense.settings().printed(true), &Options::default()).unwrap();
    assert_eq!(report.verdict, Verdict::Refuted);
}

#[test]
fn the_rules_and_the_far_pair_are_told_as_a_paper_would() {
    let report = all_n(catalogue::find("windmill").unwrap());
    let told = report.all_n.unwrap();
    assert_eq!((told.from_n, told.matches_up_to), (1, Some(64)));
    assert!(
        told.rules.iter().any(|rule| rule.contains("a_{i,2}–a_{i,3} if x_i")),
        "{:?}",
        told.rules
    );
    assert!(told.proof.iter().any(|line| line.contains("the far pair is t_5 and b_{i,3}")));
    assert_eq!(report.checks[0].statement, "5n + 6 vertices");
}

/// Every input meets the conditions and has the answer that they give, and nothing else meets them.
#[test]
fn a_game_read_one_element_at_a_time_is_the_same_game() {
    let examples = GameKind::ALL.iter().map(|kind| kind.example());
    let games =
        examples.chain([Game::non_empty_disj(3)]).filter(|game| game.elementwise(1).is_some());
    let mut count = 0;
    for game in games {
        let elements = Vec::from_iter((1..=game.universe()).map(|k| game.elementwise(k).unwrap()));
        let answer = |holds: &dyn Fn(&Guard) -> bool| {
            let is_met = |need: usize| elements.iter().any(|element| holds(&element.needed[need]));
            let is_input = elements.iter().all(|element| holds(&element.allowed))
                && elements.iter().filter(|element| holds(&element.at_most_once)).count() <= 1
                && (0..elements[0].needed.len()).all(is_met);
            let is_decided = elements.iter().any(|element| holds(&element.decisive));
            is_input.then(|| Answer::from_hit(is_decided == (elements[0].decides == Answer::Hit)))
        };
        for input in game.inputs().unwrap() {
            assert_eq!(
                answer(&|guard| guard.holds_on(&input)),
                Some(input.answer()),
                "{game}: {input}"
            );
        }
        let (n, sets) = (game.universe(), game.set_count());
        let words = 0..1u64 << (n * sets + game.index_count());
        let accepted = words.filter(|word| {
            let bit = |atom| match atom {
                lowbound_reductions::guard::Atom::Holds(player, k) => {
                    player.index() * n + k as usize - 1
                }
                lowbound_reductions::guard::Atom::Index(k) => sets * n + k as usize - 1,
                other => panic!("{other:?}"),
            };
            answer(&|guard| guard.evaluate(&|atom| word >> bit(atom) & 1 == 1)).is_some()
        });
        assert_eq!(Some(accepted.count() as u64), game.input_count(), "{game}");
        count += 1;
    }
    assert_eq!(count, 7);
}
