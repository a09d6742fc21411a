about(#{
    title: "Telling diameter 2 from 3 is hard across a narrow cut",
    idea: "Each player has two cliques, and joins vertex i of one to vertex j of the other unless "
        + "they hold the pair (i, j). Matchings tie Alice's cliques to Bob's. So l_i and r'_j are two "
        + "steps apart unless both players hold (i, j), while only 2n + 1 edges cross between them.",
    bound: "Ω(n²/p)",
    default_n: 2,
});
gadget(#{ game: disj(n * n), model: "AL", problem: "diameter", hit: 3, miss: 2, vertices: 4 * n + 2 });

// One player's half: two cliques that share a hub, and the pairs that the player does not hold.
fn half(player, hub, name) {
    let upper = row(player, name, n);
    let lower = row(player, name + "'", n);
    clique(upper + [hub]);
    clique(lower + [hub]);
    for i in 1..=n {
        for j in 1..=n {
            edge_if(!holds(player, (i - 1) * n + j), upper[i - 1], lower[j - 1]);
        }
    }
}

let a = vertex(ALICE, "a");
let b = vertex(BOB, "b");
half(ALICE, a, "l");
half(BOB, b, "r");
for i in 1..=n {
    edge(find("l", i), find("r", i));
    edge(find("l'", i), find("r'", i));
}
edge(a, b);
