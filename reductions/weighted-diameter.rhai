about(#{
    title: "Beating a factor of 2 for the weighted diameter takes almost n rounds",
    after: "Holzer and Pinsker 2015",
    idea: "Each player has two cliques of heavy edges that share a hub, and joins i in one to j in the "
        + "other unless they hold (i, j). Light edges tie each vertex to its twin. One heavy edge leads "
        + "anywhere, except from i to the twin of j when both players hold that pair.",
    bound: "Ω(n/log n) rounds",
    vertices: "4n + 2",
    default_n: 2,
    least_n: 2,
    params: #{ w: 10 },
});
let w = param("w");
require(w >= 2, "w must be at least 2");
gadget(#{
    game: disj(n * n), model: "CONGEST",
    problem: "diameter", hit: 2 * w + 1, miss: at_most(w + 2), vertices: 4 * n + 2,
});

fn half(player, name, w) {
    let hub = vertex(player, name);
    let upper = row(player, name, n);
    let lower = row(player, name + "'", n);
    clique(upper + [hub], w);
    clique(lower + [hub], w);
    for i in 1..=n {
        for j in 1..=n {
            edge_if(!holds(player, i, j), upper[i - 1], lower[j - 1], w);
        }
    }
    let out = if player == ALICE { -1.0 } else { 1.0 };
    place(hub, out, 0);
    place(upper, out * (2.0 + n), 1.6 + 0.5 * n, 2.8 * out, 0.9);
    place(lower, out * (2.0 + n), -1.6 - 0.5 * n, 2.8 * out, -0.9);
    upper + lower + [hub]
}

matching(half(ALICE, "a", w), half(BOB, "b", w), 1);
