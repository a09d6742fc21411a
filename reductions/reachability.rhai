about(#{
    title: "One pass needs n² bits to tell whether s reaches t",
    after: "Henzinger, Raghavan and Rajagopalan 1998",
    idea: "Alice's set is a table of arcs from rows to columns. Bob adds an arc from s to the row that "
        + "he asks about, and one from its column to t. The only way through is Alice's arc for that "
        + "pair.",
    bound: "Ω(n²), one pass",
    vertices: "2n + 2",
    default_n: 3,
});
gadget(#{
    game: index(n, n), model: "EA", directed: true,
    problem: "reachability", hit: true, miss: false, vertices: 2 * n + 2,
});

let rows = row(ALICE, "r", n);
let columns = row(ALICE, "c", n);
for i in 1..=n {
    for j in 1..=n {
        edge_if(x(i, j), rows[i - 1], columns[j - 1]);
    }
}
let s = vertex(BOB, "s");
let t = vertex(BOB, "t");
mark("s", s);
mark("t", t);
for i in 1..=n {
    edge_if(asks_row(i), s, rows[i - 1]);
    edge_if(asks_column(i), columns[i - 1], t);
}

place(rows, 0, 0, 0, -1.5);
place(columns, 4, 0, 0, -1.5);
place([s, t], 2, 0, 10, 0);
