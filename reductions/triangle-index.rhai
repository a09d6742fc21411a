about(#{
    title: "One pass needs n² bits to find a triangle",
    idea: "Alice's set is a bipartite graph. Bob joins one new vertex to the two ends of the pair "
        + "that he asks about, which closes a triangle exactly when Alice has that edge.",
    bound: "Ω(n²), one pass",
    default_n: 3,
});
gadget(#{ game: index(n, n), model: "VA", problem: subgraph("K3"), hit: true, miss: false, vertices: 2 * n + 1 });

let rows = row(ALICE, "r", n);
let columns = row(ALICE, "c", n);
let z = vertex(BOB, "z");
place(z, 2.5, 1.5);
for i in 1..=n {
    for j in 1..=n {
        edge_if(x((i - 1) * n + j), rows[i - 1], columns[j - 1]);
    }
    edge_if(asks_row(i), z, rows[i - 1]);
    edge_if(asks_column(i), z, columns[i - 1]);
    place(rows[i - 1], 0.7 - 0.7 * i, -1.3 * i);
    place(columns[i - 1], 4.3 + 0.7 * i, -1.3 * i);
}
claim("bipartite", [z]);
