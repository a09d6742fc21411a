//! Proof, lanes and the plain oracle on random guarded graphs.

use lowbound_graph::seed::{self, Random};
use lowbound_graph::{Graph, Model, Pattern, Problem};
use lowbound_reductions::guard::{asks, asks_column, asks_row, holds, maps};
use lowbound_reductions::{
    ALICE, Answer, Builder, Gadget, Game, GameKind, Guard, Player, Side, Spec,
};
use lowbound_verify::{Method, Options, Report, Verdict, verify};
use rand::Rng;
use rand::seq::IndexedRandom;

fn atom(game: &Game, random: &mut Random) -> Guard {
    let (kind, mut up_to) =
        (random.random_range(0..6), |most: usize| random.random_range(1..=most));
    match kind {
        0 if game.is_one_way() => asks(up_to(game.index_count())),
        1 if game.is_one_way() => asks_row(up_to(game.index_count() / game.width())),
        2 if game.is_one_way() => asks_column(up_to(game.width())),
        _ if game.kind() == GameKind::Perm => maps(up_to(game.universe()), up_to(game.universe())),
        _ => holds(Player::new(up_to(game.set_count())), up_to(game.universe())),
    }
}

fn guard(game: &Game, random: &mut Random) -> Guard {
    match random.random_range(0..8) {
        0 => guard(game, random) & guard(game, random),
        1 => guard(game, random) | guard(game, random),
        2 | 3 => !guard(game, random),
        4 => Guard::ALWAYS,
        _ => atom(game, random),
    }
}

fn pairs(n: usize, density: f64, random: &mut Random) -> Vec<(usize, usize)> {
    (0..n)
        .flat_map(|u| (0..n).map(move |v| (u, v)))
        .filter(|(u, v)| u != v && random.random_bool(density))
        .collect()
}

/// The same graph for a seed, whatever the gap.
fn random_gadget(seed: u64, gap: Option<(Side, Side)>) -> Gadget {
    let random = &mut seed::random(seed, 0);
    let games = [
        Game::disj(3),
        Game::disj(5),
        Game::non_empty_disj(3),
        Game::multi_disj(3, 3),
        Game::index_grid(2, 2),
        Game::perm(4),
    ];
    let game = *games.choose(random).unwrap();
    let k = random.random_range(2..=5);
    let pattern = Pattern::new(Graph::new(k, random.random(), pairs(k, 0.35, random))).unwrap();
    use Problem::*;
    let problems = [
        Diameter,
        Diameter,
        Diameter,
        Connectivity,
        Clique,
        Triangles,
        Matching,
        Bipartite,
        CrossEdges,
        IndependentSet,
        ShortPath(2),
        VertexCover(2),
        Subgraph(pattern.clone()),
        Subgraph(pattern.clone()),
        InducedSubgraph(pattern),
    ];
    let problem = problems[seed as usize % problems.len()].clone();
    let n = random.random_range(2..=if problem == Diameter { 14 } else { 7 });
    let mut spec = Spec::new(game, Model::EdgeArrival, problem.clone());
    spec = if random.random_bool(0.2) { spec.directed() } else { spec };
    let mut g =
        Builder::new(gap.into_iter().fold(spec, |spec, (hit, miss)| spec.gap(hit, miss))).unwrap();
    let v = g.row(ALICE, "v", 0..n);
    if problem == Diameter && random.random_bool(0.7) {
        (1..n).for_each(|i| g.edge(v[i], v[random.random_range(i.saturating_sub(2)..i)]));
    }
    for (a, b) in pairs(n, random.random_range(0.5..2.5) / n.max(3) as f64, random) {
        g.edge_if(guard(&game, random), v[a], v[b]);
    }
    for &mark in problem.marks() {
        (0..3).for_each(|_| g.mark_if(guard(&game, random), mark, *v.choose(random).unwrap()));
    }
    if game.kind() == GameKind::Perm && n >= 4 {
        let family = g.family(v[..4].to_vec());
        let (first, second) = (g.image(family, 1), g.image(family, 2));
        g.edge_if(guard(&game, random), first, second);
        g.edge(first, v[n - 1]);
    } else if random.random_bool(0.1) {
        let spare = g.row(ALICE, "p", 0..4);
        g.pad(n + 1, &spare[..2], &spare[2..]);
    }
    g.finish().unwrap()
}

fn report(gadget: &Gadget, method: Method) -> Report {
    verify(gadget, &Options::new(method)).unwrap()
}

#[test]
fn lanes_see_the_values_that_the_plain_oracle_sees() {
    for seed in 0..700 {
        let gadget = random_gadget(seed, None);
        let plain = report(&gadget, Method::ExhaustivePlain).seen;
        assert_eq!(report(&gadget, Method::Exhaustive).seen, plain, "seed {seed}");
        let sampled = report(&gadget, Method::Sample(2500)).seen;
        assert!(
            sampled.hit.is_subset(&plain.hit) && sampled.miss.is_subset(&plain.miss),
            "seed {seed}"
        );
    }
}

#[test]
fn lanes_agree_on_the_diameter_of_dense_gadgets_too() {
    for seed in 0..60 {
        let (game, random) = (Game::disj(3), &mut seed::random(seed, 1));
        let mut g = Builder::new(Spec::new(game, Model::EdgeArrival, Problem::Diameter)).unwrap();
        let v = g.row(ALICE, "v", 0..random.random_range(20..90));
        // Dense among near numbers only, so that the diameter is large and varies.
        for (a, b) in pairs(v.len(), 0.4, random).into_iter().filter(|(a, b)| a.abs_diff(*b) < 12) {
            g.edge_if(guard(&game, random), v[a], v[b]);
        }
        let gadget = g.finish().unwrap();
        assert_eq!(
            report(&gadget, Method::Exhaustive).seen,
            report(&gadget, Method::ExhaustivePlain).seen,
            "seed {seed}"
        );
    }
}

#[test]
fn the_solver_alone_proves_each_true_bound_and_refutes_each_tighter_one() {
    let (mut proved, mut refuted) = (0, 0);
    for seed in 0..420 {
        let gadget = random_gadget(seed, None);
        let seen = report(&gadget, Method::ExhaustivePlain).seen;
        for answer in Answer::BOTH {
            let (min, max) = (
                seen.side(answer).first().unwrap().level(),
                seen.side(answer).last().unwrap().level(),
            );
            let prove = |side| lowbound_verify::prove_side(&gadget, answer, side);
            assert_eq!(prove(Side::new(min, max)), Verdict::Holds, "seed {seed}");
            proved += 1;
            if min < max {
                assert_eq!(prove(Side::new(min + 1, max)), Verdict::Refuted, "seed {seed}");
                assert_eq!(prove(Side::new(min, max - 1)), Verdict::Refuted, "seed {seed}");
                refuted += 1;
            }
        }
    }
    assert!(refuted > proved / 3, "only {refuted} of {proved} sides vary");
}

#[test]
fn every_method_gives_a_declared_gap_the_same_verdict() {
    for seed in 0..280 {
        let top = if random_gadget(seed, None).problem().is_numeric() {
            (seed % 4, u64::MAX)
        } else {
            (0, 1)
        };
        let (low, high) = (Side::new(0, top.0), Side::new(top.0 + 1, top.1));
        let gadget =
            random_gadget(seed, Some(if seed % 3 == 0 { (low, high) } else { (high, low) }));
        let outcome = |method| {
            let report = report(&gadget, method);
            report
                .checks
                .iter()
                .filter(|check| check.name.starts_with("gap"))
                .map(|check| check.verdict)
                .max()
        };
        let plain = outcome(Method::ExhaustivePlain);
        assert_eq!(
            [outcome(Method::Exhaustive), outcome(Method::Prove)],
            [plain, plain],
            "seed {seed}"
        );
    }
}
