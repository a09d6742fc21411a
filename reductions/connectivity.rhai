about(#{
    title: "Connectivity needs a bit for each vertex",
    after: "Henzinger, Raghavan and Rajagopalan 1998",
    idea: "Vertex v_i hangs on a unless Alice holds i, and on b unless Bob does. It is cut off exactly "
        + "when both hold i.",
    bound: "Ω(n/p)",
    vertices: "n + 2",
});
gadget(#{ game: disj(n), model: "VA", problem: "connectivity", hit: false, miss: true, vertices: n + 2 });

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
