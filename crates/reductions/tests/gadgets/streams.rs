//! Locality and the players' streams on random gadgets, against every input.

use std::collections::{BTreeMap, BTreeSet};

use lowbound_graph::format::Update;
use lowbound_graph::seed::{self, Random};
use lowbound_graph::{Item, Model, Problem};
use lowbound_reductions::guard::{asks, holds, known};
use lowbound_reductions::{
    ALICE, BOB, Builder, End, Gadget, Game, Guard, Input, Player, Spec, user,
};
use rand::Rng;
use rand::seq::IndexedRandom;

/// A guard on one player's input.
/// A pair, a guard, and what that adds to the pair.
type Declared = ((usize, usize), Guard, i64);

fn guard(game: &Game, random: &mut Random) -> Guard {
    let player = Player::new(random.random_range(1..=game.player_count()));
    let mut atom = || match game.set_size(player) {
        0 if player == ALICE => Guard::ALWAYS,
        0 if game.set_count() == 1 && random.random() => {
            known(random.random_range(1..=game.universe()))
        }
        0 => asks(random.random_range(1..=game.index_count())),
        size => holds(player, random.random_range(1..=size)),
    };
    let choices = [atom(), !atom(), atom() ^ atom(), Guard::ALWAYS];
    choices.choose(random).unwrap().clone()
}

/// The gadget, and its declarations as amounts on pairs unless it has images.
fn gadget(seed: u64) -> (Gadget, Vec<Declared>) {
    let random = &mut seed::random(seed, 0);
    let games = [
        Game::disj(2),
        Game::augmented_index(3, 1),
        Game::forehead_disj(3, 1),
        Game::perm(2),
        Game::hidden_matching(2, 2),
    ];
    let game = games[seed as usize % games.len()];
    let [weighs, deletes, repeats] = [(); 3].map(|()| random.random_ratio(1, 3));
    let spec = Spec::new(game, Model::EdgeArrival, Problem::Connectivity);
    let mut g = Builder::new(if repeats { spec.multigraph() } else { spec }).unwrap();
    let v: Vec<_> =
        (0..4).map(|i| g.vertex(Player::new(1 + i * game.player_count() / 4), ("v", i))).collect();
    let mut ends: Vec<End> = v.iter().map(|&v| v.into()).collect();
    for _ in (0..2).filter(|_| game.permuter().is_some()) {
        let family = g.family([(); 2].map(|()| *v.choose(random).unwrap()));
        ends.extend([1, 2].map(|i| g.image(family, i)));
    }
    let mut declared = Vec::new();
    for _ in 0..random.random_range(1..5) {
        let (a, b) = (random.random_range(0..ends.len()), random.random_range(0..ends.len()));
        let (when, weight) = (guard(&game, random), random.random_range(1..4));
        let is_deletion = deletes && random.random();
        match (is_deletion, weighs) {
            _ if a == b => continue,
            (false, false) => g.edge_if(&when, ends[a], ends[b]),
            (false, true) => g.weight_if(&when, ends[a], ends[b], weight),
            (true, false) => g.delete_if(&when, ends[a], ends[b]),
            (true, true) => g.delete_weight_if(&when, ends[a], ends[b], weight),
        }
        let amount = if weighs { weight as i64 } else { 1 };
        declared.push(((a.min(b), a.max(b)), when, if is_deletion { -amount } else { amount }));
    }
    declared.retain(|_| game.permuter().is_none());
    g.finish().map_or_else(|_| gadget(seed + 1_000_000), |gadget| (gadget, declared))
}

/// What the players' edge streams add up to, checking on the way that each is a legal stream.
fn streamed(gadget: &Gadget, input: &Input) -> Option<BTreeMap<(usize, usize), i64>> {
    let mut totals = BTreeMap::new();
    for share in input.shares() {
        for update in gadget.stream(share, Model::EdgeArrival).unwrap().updates() {
            let Update::Edge(u, v, amount) = update else { continue };
            let total = totals.entry((u, v)).or_insert(0);
            let may_repeat = gadget.extras().parallel_edges
                || gadget.extras().weights && gadget.extras().deletions;
            assert!(
                amount < 0 || *total == 0 || may_repeat,
                "{u}–{v} is streamed twice in {gadget:?}"
            );
            *total += amount;
            if *total < 0 {
                return None;
            }
        }
    }
    totals.retain(|_, total| *total > 0);
    Some(totals)
}

#[test]
fn the_players_stream_exactly_the_instance_each_from_their_own_share() {
    let (mut local, mut overdrawn) = (0, 0);
    for seed in 0..4000 {
        let (gadget, declared) = gadget(seed);
        let adds_up = gadget.extras().weights || gadget.extras().parallel_edges;
        for input in gadget.game().inputs().unwrap().filter(|_| gadget.check_locality().is_ok()) {
            let totals = streamed(&gadget, &input);
            assert_eq!(totals.is_some(), gadget.check_deletions(&input).is_ok(), "seed {seed}");
            let Some(totals) = totals else {
                overdrawn += 1;
                continue;
            };
            let graph = gadget.instance(&input);
            assert!(graph.edges().eq(totals.keys().copied()), "seed {seed}");
            assert!(
                !graph.is_weighted()
                    || graph.weighted_edges().all(|(u, v, w)| totals[&(u, v)] == w as i64)
            );
            for (ends, ..) in declared.iter().filter(|_| adds_up) {
                let made =
                    declared.iter().filter(|other| other.0 == *ends && other.1.holds_on(&input));
                assert_eq!(
                    made.map(|made| made.2).sum::<i64>(),
                    *totals.get(ends).unwrap_or(&0),
                    "seed {seed}"
                );
            }
            local += 1;
        }
    }
    assert!(local > 10_000 && overdrawn > 500, "{local} {overdrawn}");
}

#[test]
fn lists_hold_every_edge_at_both_ends_with_its_weight() {
    for (gadget, _) in (0..2000).map(gadget) {
        if gadget.extras().deletions || gadget.check_locality_in(Model::AdjacencyList).is_err() {
            continue;
        }
        for input in gadget.game().inputs().unwrap() {
            let mut entries = BTreeSet::new();
            for share in input.shares() {
                let _ = gadget.stream(share, Model::AdjacencyList).unwrap().play(|item| {
                    match item {
                        Item::Vertex(v, list) => entries.extend(list.iter().map(|&w| (v, w, 1))),
                        Item::WeightedVertex(v, list, weights) => entries.extend(
                            list.iter().zip(weights).map(|(&w, &weight)| (v, w, weight as i64)),
                        ),
                        _ => {}
                    }
                    Ok::<(), ()>(())
                });
            }
            let totals = streamed(&gadget, &input).unwrap();
            let expected =
                totals.iter().flat_map(|(&(u, v), &total)| [(u, v, total), (v, u, total)]);
            assert_eq!(entries, expected.collect());
        }
    }
}

#[test]
fn a_gadget_with_images_is_as_local_as_its_export_in_which_they_are_spelled_out() {
    for (gadget, _) in (0..4000).map(gadget) {
        let export = user::from_json("g.json", &user::to_json(&gadget, false).unwrap()).unwrap();
        let export = export.build(&export.settings()).unwrap();
        for model in [Model::EdgeArrival, Model::VertexArrival, Model::AdjacencyList] {
            let [ours, theirs] = [&gadget, &export].map(|g| g.check_locality_in(model).is_ok());
            assert_eq!(ours, theirs, "{model}: {gadget:?}");
        }
        for input in gadget.game().inputs().unwrap() {
            assert!(
                gadget
                    .instance(&input)
                    .weighted_edges()
                    .eq(export.instance(&input).weighted_edges())
            );
        }
    }
}

#[test]
fn two_players_on_one_pair_are_found_at_every_size_and_a_fixed_edge_excuses_them() {
    for (n, is_fixed) in [2, 256, 512, 1 << 16].into_iter().flat_map(|n| [(n, false), (n, true)]) {
        let mut g =
            Builder::new(Spec::new(Game::perm(n), Model::EdgeArrival, Problem::Connectivity))
                .unwrap();
        let (a, b) = (g.row(ALICE, "a", 1..=n), g.row(BOB, "b", 1..=n));
        let family = g.family(b.clone());
        for i in 1..=n {
            let image = g.image(family, i);
            g.edge(a[i - 1], image);
        }
        g.edge_if(asks(1) | is_fixed, a[n - 1], b[n - 1]);
        assert_eq!(g.finish().unwrap().check_locality().is_ok(), is_fixed, "n = {n}");
    }
}
