about(#{
    title: "Telling diameter 2 from 3 is hard across a narrow cut",
    after: "Frischknecht, Holzer and Wattenhofer 2012",
    idea: "Each player has two cliques, and joins vertex i of one to vertex j of the other unless they "
        + "hold the pair (i, j). Matchings tie Alice's cliques to Bob's. So l_i and r'_j are two steps "
        + "apart unless both players hold (i, j), while only 2n + 1 edges cross between them.",
    bound: "Ω(n/log n) rounds",
    vertices: "4n + 2",
    default_n: 2,
});
gadget(#{ game: disj(n * n), model: "CONGEST", problem: "diameter", hit: 3, miss: 2, vertices: 4 * n + 2 });

// One player's half: two cliques that share a hub, and the pairs that the player does not hold.
fn half(player, hub, name) {
    let upper = row(player, name, n);
    let lower = row(player, name + "'", n);
    clique(upper + [hub]);
    clique(lower + [hub]);
    for i in 1..=n {
        for j in 1..=n {
            edge_if(!holds(player, i, j), upper[i - 1], lower[j - 1]);
        }
    }
    let out = if player == ALICE { -1.0 } else { 1.0 };
    place(hub, out, 0);
    place(upper, out * (1.6 + n), 1.4 + 0.5 * n, 2.0 * out, 0.9);
    place(lower, out * (1.6 + n), -1.4 - 0.5 * n, 2.0 * out, -0.9);
    upper + lower
}

let a = vertex(ALICE, "a");
let b = vertex(BOB, "b");
matching(half(ALICE, a, "l") + [a], half(BOB, b, "r") + [b]);
