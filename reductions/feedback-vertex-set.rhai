about(#{
    title: "Even an empty feedback vertex set is hard to recognise",
    after: "Bishnu et al. 2020",
    idea: "Each element is a square, of which Alice may close one side and Bob the opposite one. The "
        + "graph is a forest unless both close the same square, and each such square needs a vertex.",
    bound: "Ω(n/p)",
    vertices: "4n",
    default_n: 3,
});
gadget(#{ game: disj(n), model: "AL", problem: "feedback-vertex-set", hit: at_least(1), miss: 0, vertices: 4 * n });

for i in 1..=n {
    let a = [vertex(ALICE, "a", i), vertex(ALICE, "a'", i)];
    let b = [vertex(BOB, "b", i), vertex(BOB, "b'", i)];
    matching(a, b);
    edge_if(x(i), a[0], a[1]);
    edge_if(y(i), b[0], b[1]);
    place(a, 3.2 * i, 0, 1.9, 0);
    place(b, 3.2 * i, -1.6, 1.9, 0);
}
claim("max-degree 2");
