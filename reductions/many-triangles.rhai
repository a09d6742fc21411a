about(#{
    title: "Many triangles are no easier to notice than one",
    after: "Braverman, Ostrovsky and Vilenchik 2013",
    idea: "Alice's set is a bipartite graph. Bob joins t new vertices to both ends of the pair that he "
        + "asks about. There are then t triangles or none, all on one edge.",
    bound: "Ω(m), one pass",
    vertices: "2n + t",
    default_n: 2,
    params: #{ t: 2 },
});
let t = param("t");
require(t >= 1, "t must be at least 1");
gadget(#{ game: index(n, n), model: "VA", problem: "triangles", hit: t, miss: 0, vertices: 2 * n + t });

let rows = row(ALICE, "r", n);
let columns = row(ALICE, "c", n);
for i in 1..=n {
    for j in 1..=n {
        edge_if(x(i, j), rows[i - 1], columns[j - 1]);
    }
}
let z = row(BOB, "z", t);
for i in 1..=n {
    for v in z {
        edge_if(asks_row(i), v, rows[i - 1]);
        edge_if(asks_column(i), v, columns[i - 1]);
    }
}

place(z, 0, 0.6 * z.len(), 0, 1.4);
place(rows, -2.2 - 0.5 * n, -1.6 - 0.5 * n, 1.3, -1.3);
place(columns, 2.2 + 0.5 * n, -1.6 - 0.5 * n, -1.3, -1.3);
