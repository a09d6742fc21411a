// This gadget is wrong on purpose. Find the fault and repair it.
about(#{ title: "A cut with one edge fewer", default_n: 2 });
gadget(#{ game: disj(n * n), model: "CONGEST", problem: "diameter", hit: 3, miss: 2 });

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
let left = half(ALICE, a, "l");
let right = half(BOB, b, "r");
matching(left, right);
