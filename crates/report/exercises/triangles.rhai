// This gadget is wrong on purpose. Find the fault and repair it.
about(#{ title: "A triangle gadget whose rows are joined", default_n: 2 });
gadget(#{ game: index(n, n), model: "VA", problem: subgraph("K3"), hit: true, miss: false });

let rows = row(ALICE, "r", n);
let columns = row(ALICE, "c", n);
let z = vertex(BOB, "z");
path(rows);
for i in 1..=n {
    for j in 1..=n {
        edge_if(x(i, j), rows[i - 1], columns[j - 1]);
    }
    edge_if(asks_row(i), z, rows[i - 1]);
    edge_if(asks_column(i), z, columns[i - 1]);
}

place(z, 0, 0);
place(rows, -2.6, -2.8, 1.6, -2.0);
place(columns, 2.6, -2.8, -1.6, -2.0);
