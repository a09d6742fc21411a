// This gadget is wrong on purpose. Find the fault and repair it.
about(#{ title: "A diameter gadget with one more fixed edge", default_n: 3, least_n: 2 });
gadget(#{ game: non_empty_disj(n), model: "VA", problem: "diameter", hit: at_most(3), miss: 4 });

let v = row(ALICE, "v", n);
let c = vertex(ALICE, "c");
let a = vertex(ALICE, "a");
let b = vertex(BOB, "b");
edge(a, c);
for i in 1..=n {
    edge(c, v[i - 1]);
    edge_if(x(i), a, v[i - 1]);
    edge_if(y(i), b, v[i - 1]);
}

place(v, 0, 0, 1.5, 0);
place(a, -1.0 * n, 2.6);
place(b, 1.0 * n, 2.6);
place(c, -1.0 * n, -2.0);
