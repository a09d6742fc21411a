about(#{
    title: "Finding a vertex cover of size k needs k² bits",
    after: "Chitnis et al. 2015",
    idea: "Alice's set is a bipartite graph. Bob hangs a leaf on every vertex except the two ends of "
        + "the pair that he asks about. Those k = 2n − 2 vertices cover everything, unless Alice has "
        + "that edge.",
    bound: "Ω(n²), one pass",
    vertices: "4n",
    default_n: 3,
});
gadget(#{ game: index(n, n), model: "VA", problem: vertex_cover(2 * n - 2), hit: false, miss: true, vertices: 4 * n });

let rows = row(ALICE, "r", n);
let columns = row(ALICE, "c", n);
for i in 1..=n {
    for j in 1..=n {
        edge_if(x(i, j), rows[i - 1], columns[j - 1]);
    }
}
let p = row(BOB, "p", n);
let q = row(BOB, "q", n);
for i in 1..=n {
    edge_if(!asks_row(i), p[i - 1], rows[i - 1]);
    edge_if(!asks_column(i), q[i - 1], columns[i - 1]);
}
claim("bipartite");

place(rows, 0, 0, 0, -1.5);
place(columns, 4, 0, 0, -1.5);
place(p, -2.6, 0, 0, -1.5);
place(q, 6.6, 0, 0, -1.5);
