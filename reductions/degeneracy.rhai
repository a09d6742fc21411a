about(#{
    title: "One pass needs n² bits for the exact degeneracy",
    after: "Bera, Chakrabarti and Ghosh 2020",
    idea: "Alice's set is a bipartite graph, in which no degree exceeds n. Bob joins a clique of n new "
        + "vertices to both ends of the pair that he asks about. Alice's edge completes a clique of n + "
        + "2. Without it, every subgraph has a vertex of degree at most n.",
    bound: "Ω(n²), one pass",
    vertices: "3n",
    default_n: 2,
});
gadget(#{ game: index(n, n), model: "VA", problem: "degeneracy", hit: n + 1, miss: n, vertices: 3 * n });

let rows = row(ALICE, "r", n);
let columns = row(ALICE, "c", n);
for i in 1..=n {
    for j in 1..=n {
        edge_if(x(i, j), rows[i - 1], columns[j - 1]);
    }
}
let z = row(BOB, "z", n);
clique(z);
for i in 1..=n {
    for v in z {
        edge_if(asks_row(i), v, rows[i - 1]);
        edge_if(asks_column(i), v, columns[i - 1]);
    }
}

place(z, 0, 0.6 * z.len(), 0, 1.4);
place(rows, -2.2 - 0.5 * n, -1.6 - 0.5 * n, 1.3, -1.3);
place(columns, 2.2 + 0.5 * n, -1.6 - 0.5 * n, -1.3, -1.3);
