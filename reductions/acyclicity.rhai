about(#{
    title: "One pass needs n² bits to find a directed cycle",
    after: "Chakrabarti et al. 2020",
    idea: "Alice's arcs all run from rows to columns. Bob leads one column back to one row, through a "
        + "new vertex. That closes a cycle exactly when Alice has the arc between them.",
    bound: "Ω(n²), one pass",
    vertices: "2n + 1",
    default_n: 2,
});
gadget(#{
    game: index(n, n), model: "EA", directed: true,
    problem: "acyclic", hit: false, miss: true, vertices: 2 * n + 1,
});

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
    edge_if(asks_column(i), columns[i - 1], z);
}

place(z, 0, 0);
place(rows, -1.6 - 0.5 * n, -1.6 - 0.5 * n, 0.9, -1.2);
place(columns, 1.6 + 0.5 * n, -1.6 - 0.5 * n, -0.9, -1.2);
