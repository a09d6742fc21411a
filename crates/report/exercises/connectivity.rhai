// This gadget is wrong on purpose. Find the fault and repair it.
about(#{ title: "Each player ties down what they hold", default_n: 3 });
gadget(#{ game: disj(n), model: "VA", problem: "connectivity", hit: false, miss: true });

fn ties(player, i) { holds(player, i) }

let v = row(ALICE, "v", n);
let a = vertex(ALICE, "a");
let b = vertex(BOB, "b");
edge(a, b);
for i in 1..=n {
    edge_if(ties(ALICE, i), a, v[i - 1]);
    edge_if(ties(BOB, i), b, v[i - 1]);
}

place([a, b], 0, 0, 5, 0);
place(v, 0, -0.4 - 0.6 * n, 0, -1.1);
