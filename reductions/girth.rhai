about(#{
    title: "One pass needs n² bits to tell girth 3 from more",
    after: "Feigenbaum et al. 2008",
    idea: "Alice's set is a bipartite graph, so its girth is at least 4. Bob joins one new vertex to "
        + "the two ends of the pair that he asks about. This is the first case of the argument, which "
        + "for a larger girth starts from a dense graph without short cycles.",
    bound: "Ω(n²), one pass",
    vertices: "2n + 1",
    default_n: 2,
});
gadget(#{ game: index(n, n), model: "VA", problem: "girth", hit: 3, miss: at_least(4), vertices: 2 * n + 1 });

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

place(z, 0, 0);
place(rows, -1.6 - 0.5 * n, -1.6 - 0.5 * n, 0.9, -1.2);
place(columns, 1.6 + 0.5 * n, -1.6 - 0.5 * n, -0.9, -1.2);
