about(#{
    title: "One pass needs n² bits to find a triangle",
    after: "Bar-Yossef, Kumar and Sivakumar 2002",
    idea: "Alice's set is a bipartite graph. Bob joins one new vertex to the two ends of the pair that "
        + "he asks about, which closes a triangle exactly when Alice has that edge.",
    bound: "Ω(n²), one pass",
    vertices: "2n + 1",
    default_n: 3,
});
gadget(#{ game: index(n, n), model: "VA", problem: subgraph("K3"), hit: true, miss: false, vertices: 2 * n + 1 });

let rows = row(ALICE, "r", n);
let columns = row(ALICE, "c", n);
for i in 1..=n {
    for j in 1..=n {
        edge_if(x(i, j), rows[i - 1], columns[j - 1]);
    }
}
let z = vertex(BOB, "z");
for i in 1..=n {
    edge_if(asks_row(i), z, rows[i - 1]);
    edge_if(asks_column(i), z, columns[i - 1]);
}
claim("bipartite", [z]);

place(z, 0, 0);
place(rows, -1.9 - 0.6 * n, -1.0 - 0.9 * n, 1.3, -1.8);
place(columns, 1.9 + 0.6 * n, -1.0 - 0.9 * n, -1.3, -1.8);
