// This gadget is wrong on purpose. Find the fault and repair it.
about(#{ title: "One vertex for each element, as adjacency lists", default_n: 3 });
gadget(#{ game: disj(n), model: "AL", problem: "connectivity", hit: false, miss: true });

let v = row(ALICE, "v", n);
let a = vertex(ALICE, "a");
let b = vertex(BOB, "b");
edge(a, b);
for i in 1..=n {
    edge_if(!x(i), a, v[i - 1]);
    edge_if(!y(i), b, v[i - 1]);
}

place([a, b], 0, 0, 5, 0);
place(v, 0, -0.4 - 0.6 * n, 0, -1.1);
