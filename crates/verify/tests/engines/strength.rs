//! A stronger method never finds less, whatever the game, the extras, the claim or the size.

use lowbound_graph::seed::{self, Random};
use lowbound_graph::{Model, Problem, Property};
use lowbound_reductions::guard::{Atom, x, y};
use lowbound_reductions::{
    ALICE, Answer, BOB, Builder, Claim, Gadget, Game, GameKind, Guard, Player, Side, Spec,
};
use lowbound_verify::{Coverage, Method, Options, Report, Verdict, prove_side, verify};
use rand::Rng;
use rand::seq::IndexedRandom;

fn atom(game: &Game, random: &mut Random) -> Guard {
    loop {
        let [i, j] = [(); 2].map(|()| random.random_range(1..=4));
        let set = Atom::Holds(Player::new(i as usize), j);
        let atoms = [
            set,
            set,
            Atom::Maps(i, j),
            Atom::Places(i, j),
            Atom::Index(i),
            Atom::Row(i),
            Atom::Known(j),
        ];
        if let Some(&atom) = atoms.choose(random).filter(|&&atom| game.has(atom)) {
            return atom.into();
        }
    }
}

fn guard(game: &Game, random: &mut Random) -> Guard {
    match random.random_range(0..8) {
        0 => guard(game, random) & guard(game, random),
        1 => guard(game, random) ^ guard(game, random),
        2 => !guard(game, random),
        3 => Guard::ALWAYS,
        _ => atom(game, random),
    }
}

fn game(seed: u64) -> Game {
    let kinds = GameKind::ALL.iter().map(|kind| kind.example());
    let games: Vec<Game> =
        kinds.chain([Game::hidden_matching(3, 3), Game::gap_hamming(5, 2)]).collect();
    games[seed as usize % games.len()]
}

fn report(gadget: &Gadget, method: Method) -> Report {
    verify(gadget, &Options::new(method)).unwrap()
}

/// With weights, deletions, parallel edges or a gap that moves.
fn with_extras(game: Game, random: &mut Random) -> Gadget {
    let kind = ["diameter", "components", "min-cut", "mst", "max-cut", "triangles"]
        .choose(random)
        .unwrap();
    let spec =
        Spec::new(game, Model::EdgeArrival, Problem::named(kind, None, false, None).unwrap());
    let mut g =
        Builder::new(if random.random_ratio(1, 4) { spec.multigraph() } else { spec }).unwrap();
    let v = g.row(ALICE, "v", 0..5);
    let weighs = random.random();
    for (a, b) in (0..5).flat_map(|b| (0..b).map(move |a| (a, b))) {
        for _ in 0..random.random_range(0..3) {
            let (when, weight) = (guard(&game, random), random.random_range(1..5));
            match (random.random_ratio(1, 8), weighs) {
                (false, false) => g.edge_if(when, v[a], v[b]),
                (false, true) => g.weight_if(when, v[a], v[b], weight),
                (true, false) => g.delete_if(when, v[a], v[b]),
                (true, true) => g.delete_weight_if(when, v[a], v[b], weight),
            }
        }
    }
    if random.random_ratio(1, 3) {
        let number = g.announce("d", [(guard(&game, random), 1), (guard(&game, random), 2)]);
        g.move_gap_if(guard(&game, random), random.random_range(-1..=2), Some(number));
    }
    g.finish().unwrap_or_else(|_| with_extras(game, random))
}

#[test]
fn in_every_game_the_solver_proves_exactly_the_range_that_exhaustion_finds() {
    let mut varied = 0;
    for seed in 0..260 {
        let game = if seed == 0 { Game::set_chasing(2, 2) } else { game(seed) };
        let gadget = with_extras(game, &mut seed::random(seed, 0));
        let seen = report(&gadget, Method::ExhaustivePlain).seen;
        assert_eq!(report(&gadget, Method::Exhaustive).seen, seen, "seed {seed}");
        let sampled = report(&gadget, Method::Sample(600)).seen;
        for answer in Answer::BOTH {
            let values = seen.side(answer);
            assert!(sampled.side(answer).is_subset(values), "seed {seed}");
            let (min, max) = (values.first().unwrap().level(), values.last().unwrap().level());
            let prove = |min, max| prove_side(&gadget, answer, Side::new(min, max));
            assert_eq!(prove(min, max), Verdict::Holds, "seed {seed}");
            if min < max {
                assert_eq!(
                    [prove(min + 1, max), prove(min, max - 1)],
                    [Verdict::Refuted; 2],
                    "seed {seed}"
                );
                varied += 1;
            }
        }
    }
    assert!(varied > 200, "{varied}");
}

const CLAIMS: &str = "connected,forest,tree,path,bipartite,split,complete,edgeless,interval,max-degree 2,\
                      regular 1,max-diameter 2,cycles-of-length 3,free K3,free P3,induced-free P3,free 1>2,\
                      dominated,within 1,within 4294967295";

/// A gadget that is fixed but for a few rare edges, with every kind of claim and perhaps padding.
fn with_claims(game: Game, random: &mut Random) -> Gadget {
    let spec = Spec::new(game, Model::EdgeArrival, Problem::Connectivity).gap(false, true);
    let mut g =
        Builder::new(if random.random_ratio(1, 5) { spec.directed() } else { spec }).unwrap();
    let v = g.row(ALICE, "v", 0..random.random_range(3..6));
    let deletes = random.random_ratio(1, 4);
    for _ in 0..random.random_range(1..8) {
        let [&a, &b] = v.choose_multiple_array(random).as_ref().map(<[_; 2]>::each_ref).unwrap();
        let rare = Guard::all([(); 3].map(|()| guard(&game, random)));
        match random.random_range(0..5) {
            0 if deletes => g.delete_if(rare, a, b),
            0 | 1 => g.edge_if(rare, a, b),
            2 => g.edge_if(!rare, a, b),
            _ => g.edge(a, b),
        }
    }
    if !deletes && random.random_ratio(1, 4) {
        let spare = g.row(ALICE, "p", 0..2);
        g.pad(random.random_range(1..5), &spare[..1], &spare[1..]);
    }
    for name in CLAIMS.split(',') {
        let least = usize::from(name.starts_with("within"));
        let count = random.random_range(least..3);
        let claim =
            Claim::named(name, v.choose_multiple(random, count).copied().collect()).unwrap();
        g.claim(
            [None, None, Some(Answer::Hit), Some(Answer::Miss)]
                .choose(random)
                .unwrap()
                .iter()
                .copied()
                .fold(claim, Claim::on),
        );
    }
    g.finish().unwrap_or_else(|_| with_claims(game, random))
}

#[test]
fn whatever_a_sample_refutes_exhaustion_and_the_solver_refute_too() {
    let (mut rare, mut proved) = (0, 0);
    for seed in 0..200 {
        let gadget = with_claims(game(seed), &mut seed::random(seed, 1));
        let truth = report(&gadget, Method::ExhaustivePlain);
        // With a stated effort only 64 samples come first, so the solver has to find the rest.
        let solver = verify(&gadget, &Options::new(Method::Prove).effort(u64::MAX)).unwrap();
        let [sample, exhaustion, proof] = [Method::Sample(4), Method::Exhaustive, Method::Prove]
            .map(|method| report(&gadget, method));
        for (i, check) in
            truth.checks.iter().enumerate().filter(|(_, check)| !check.name.starts_with("gap"))
        {
            let what = format!("seed {seed}: {}", check.name);
            assert!(sample.checks[i].verdict <= check.verdict, "{what}");
            assert_eq!(
                [exhaustion.checks[i].verdict, proof.checks[i].verdict],
                [check.verdict; 2],
                "{what}"
            );
            let by_solver = &solver.checks[i];
            assert!(
                by_solver.verdict == check.verdict || by_solver.method == Coverage::Sampled,
                "{what}"
            );
            rare += usize::from(sample.checks[i].verdict < check.verdict);
            proved += usize::from(by_solver.method == Coverage::Proved);
        }
        assert!(
            sample.verdict != Verdict::Refuted
                || [exhaustion.verdict, proof.verdict] == [Verdict::Refuted; 2]
        );
    }
    assert!(rare > 100 && proved > 1000, "{rare} {proved}");
}

/// A right gadget, with a triangle or a square that only one of Alice's sets closes.
fn with_rare_cycle(n: usize, length: usize, claim: Property) -> Gadget {
    let mut g = Builder::new(
        Spec::new(Game::disj(n), Model::VertexArrival, Problem::Connectivity).gap(false, true),
    )
    .unwrap();
    let (v, ring, b) = (g.row(ALICE, "v", 1..=n), g.row(ALICE, "r", 0..length), g.vertex(BOB, "b"));
    g.path([b].into_iter().chain(ring.iter().copied()));
    for (&v, i) in v.iter().zip(1..) {
        g.edge_if(!x(i), ring[0], v);
        g.edge_if(!y(i), b, v);
    }
    g.edge_if(Guard::all((1..=n).map(|i| x(i) ^ (i % 3 == 0))), ring[0], ring[length - 1]);
    g.claim(Claim::without([b], claim));
    g.finish().unwrap()
}

#[test]
fn a_claim_that_fails_on_one_input_is_refuted_on_both_sides_of_the_limit_on_listed_inputs() {
    for (n, method) in [
        (4, Method::Exhaustive),
        (11, Method::Exhaustive),
        (11, Method::Prove),
        (40, Method::Prove),
    ] {
        let report = report(&with_rare_cycle(n, 3, Property::Bipartite), method);
        assert!(report.counterexample.unwrap().check.starts_with("claim"), "n = {n}");
    }
}

#[test]
fn a_claim_without_an_encoding_is_called_sampled_wherever_the_result_is_told() {
    let report = report(&with_rare_cycle(40, 4, Property::Interval), Method::Prove);
    assert_eq!((report.verdict, &*report.coverage), (Verdict::Holds, "gap proved, claim sampled"));
    assert!(report.summary().contains("gap proved, claim sampled"));
}

#[test]
fn a_fault_is_found_on_both_sides_of_every_size_at_which_the_engine_changes() {
    // Lanes end at 16,384 vertices for the diameter, at 4,096 for a pattern, and with groups of 66.
    let triangle = || Problem::Subgraph("K3".parse().unwrap());
    let cases = [(Problem::Diameter, 16_380), (triangle(), 4_092), (Problem::Clique, 63)];
    for ((problem, size), extra) in
        cases.into_iter().flat_map(|case| [(case.clone(), 0), (case, 8)])
    {
        let build = |is_faulty: bool| {
            let spec = Spec::new(Game::disj(2), Model::EdgeArrival, problem.clone());
            let (bulk, spec) = match problem {
                Problem::Diameter => (size + extra, spec.gap(3.., ..=2)),
                Problem::Clique => (size + extra, spec.gap(size + extra + 2, ..=size + extra + 1)),
                _ => (size + extra, spec.gap(true, false)),
            };
            let mut g = Builder::new(spec).unwrap();
            let (a, b, others) =
                (g.vertex(ALICE, "a"), g.vertex(BOB, "b"), g.row(ALICE, "o", 0..bulk));
            let is_hit = x(1) & y(1) | x(2) & y(2) & !(Guard::from(is_faulty) & x(1));
            match problem {
                Problem::Diameter => g.biclique(&[a], &others),
                Problem::Clique => g.clique(&[&others[..], &[a]].concat()),
                _ => g.edge(a, others[0]),
            }
            g.biclique(&[b], if problem == Problem::Clique { &others } else { &others[..1] });
            g.edge_if(is_hit ^ (problem == Problem::Diameter), a, b);
            g.finish().unwrap()
        };
        for (is_faulty, method) in [false, true]
            .into_iter()
            .flat_map(|f| [(f, Method::Exhaustive), (f, Method::ExhaustivePlain)])
        {
            let checks = report(&build(is_faulty), method).checks;
            let hit = checks.iter().find(|check| check.name == "gap-hit").unwrap();
            assert_eq!(
                hit.verdict == Verdict::Refuted,
                is_faulty,
                "{problem} with {}",
                size + extra
            );
        }
    }
}

#[test]
fn a_claim_about_distances_counts_edges_whatever_they_weigh() {
    for (most, verdict) in [(2, Verdict::Holds), (1, Verdict::Refuted)] {
        let spec = Spec::new(Game::disj(1), Model::EdgeArrival, Problem::Diameter);
        let mut g = Builder::new(spec.gap(10, ..=9)).unwrap();
        let v = g.row(ALICE, "v", 1..=3);
        g.path(v.iter().copied());
        g.weight_if(x(1), v[0], v[1], 4);
        g.weight_if(y(1), v[1], v[2], 4);
        g.claim(Property::Diameter(most));
        let gadget = g.finish().unwrap();
        for method in [Method::Sample(16), Method::Exhaustive, Method::Prove] {
            assert_eq!(report(&gadget, method).verdict, verdict, "at most {most}");
        }
    }
}
