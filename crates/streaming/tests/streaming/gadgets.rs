//! The algorithms among the players of every construction.

use lowbound_protocol::{Floor, Options, run};
use lowbound_reductions::{Answer, Gadget, catalogue};
use lowbound_streaming::{applicable, find};

fn default_gadgets() -> impl Iterator<Item = Gadget> {
    catalogue::all()
        .iter()
        .map(|construction| construction.build(&construction.settings()).unwrap())
}

#[test]
fn every_deterministic_algorithm_that_applies_wins_the_game() {
    for gadget in default_gadgets() {
        let algorithms = applicable(&gadget, &Options::default());
        for name in ["store-all", "gadget-optimal"] {
            let refusal = find(name).unwrap().applies_to(&gadget, &Options::default());
            assert_eq!(refusal, Ok(()), "{}", gadget.name());
        }
        for algorithm in algorithms.into_iter().filter(|algorithm| !algorithm.randomised) {
            for (answer, seed) in Answer::BOTH.into_iter().cycle().zip(0..4) {
                let input = gadget.game().sample(answer, seed);
                let transcript = run(&gadget, &input, algorithm, &Options::default()).unwrap();
                assert_eq!(
                    transcript.answer,
                    answer,
                    "{algorithm} on {} with {input}",
                    gadget.name()
                );
            }
        }
    }
}

#[test]
fn gadget_optimal_is_right_with_any_passes_and_within_a_few_bits_of_its_share() {
    let algorithm = find("gadget-optimal").unwrap();
    for gadget in default_gadgets() {
        let game = gadget.game();
        for (answer, seed) in Answer::BOTH.into_iter().cycle().zip(0..24) {
            let passes = 1 + seed as usize % 3;
            let mut options = Options::default().with_passes(passes);
            options.every_item = seed < 2;
            let transcript =
                run(&gadget, &game.sample(answer, seed), &algorithm, &options).unwrap();
            assert_eq!(transcript.answer, answer, "{} with seed {seed}", gadget.name());
            let share = game.universe().max(game.index_count()).div_ceil(passes) as u64;
            let sent = transcript.messages().map(|(_, message)| message.bits - message.count_bits);
            assert!(sent.max().unwrap() <= share + 2, "{}", gadget.name());
        }
    }
}

#[test]
fn no_exact_algorithm_stays_under_a_proved_floor_on_every_input() {
    for (id, n) in [("simple-va", 4), ("split-conn", 4), ("windmill-perm", 4), ("index-3path", 2)] {
        let construction = catalogue::find(id).unwrap();
        let gadget = construction.build(&construction.settings().with_n(n)).unwrap();
        let (game, options) = (gadget.game(), Options::default().with_passes(1));
        for algorithm in
            applicable(&gadget, &options).into_iter().filter(|a| a.passes == "1" || a.passes == "p")
        {
            let runs = game
                .inputs()
                .unwrap()
                .map(|input| run(&gadget, &input, algorithm, &options).unwrap());
            let worst = runs.map(|transcript| transcript.transcript_bits()).max().unwrap();
            assert!(worst as f64 >= Floor::deterministic(game).bits, "{algorithm} on {id}");
        }
    }
}

#[test]
fn the_budgeted_algorithms_fit_every_budget_that_they_accept() {
    for (gadget, name) in default_gadgets()
        .flat_map(|g| ["truncate", "sample-edges", "gadget-optimal"].map(|a| (g.clone(), a)))
    {
        for budget in [20, 21, 29, 64, 200] {
            let input = gadget.game().typical(Answer::Hit, budget);
            let options = Options::default().with_budget(budget);
            let transcript = run(&gadget, &input, &find(name).unwrap(), &options).unwrap();
            assert!(transcript.peak_state_bits() <= budget);
        }
    }
}

#[test]
fn every_experiment_runs_at_its_first_size_without_a_wrong_answer() {
    for experiment in lowbound_streaming::experiments::experiments() {
        for mut sweep in experiment.sweeps {
            (sweep.sizes, sweep.trials) = (vec![sweep.sizes[0].min(32)], 2);
            sweep.passes.truncate(2);
            sweep.budgets.drain(..sweep.budgets.len().saturating_sub(1));
            assert!(sweep.rows().unwrap().iter().all(|row| row.correct), "{}", experiment.id);
        }
    }
}
