about(#{
    title: "One pass needs n² bits for the distance between two vertices",
    after: "Feigenbaum et al. 2005",
    idea: "Alice's set is a bipartite graph. Bob ties s and t to the two ends of the pair that he asks "
        + "about. They are 3 apart if Alice has that edge, and otherwise at least 5.",
    bound: "Ω(n²), one pass",
    vertices: "2n + 2",
    default_n: 3,
});
gadget(#{ game: index(n, n), model: "VA", problem: "distance", hit: 3, miss: at_least(5), vertices: 2 * n + 2 });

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
claim("bipartite");

place(rows, 0, 0, 0, -1.5);
place(columns, 4, 0, 0, -1.5);
place([s, t], 2, 0, 10, 0);
