about(#{
    title: "One pass needs n² bits to find a perfect matching",
    after: "Feigenbaum et al. 2005",
    idea: "Alice's set is a bipartite graph. Bob hangs a leaf on every vertex except the two ends of "
        + "the pair that he asks about. The leaves take all the others, so the matching is perfect "
        + "exactly when Alice has that edge.",
    bound: "Ω(n²), one pass",
    vertices: "4n − 2",
    default_n: 3,
});
gadget(#{ game: index(n, n), model: "VA", problem: "matching", hit: 2 * n - 1, miss: 2 * n - 2, vertices: 4 * n - 2 });

// Leaf k hangs on vertex k, or on vertex k + 1 once the vertex to leave free has been passed.
fn hang_leaves(name, side, is_asked) {
    let leaves = row(BOB, name, n - 1);
    let passed = false;
    for k in 1..n {
        passed = any_of([passed, is_asked.call(k)]);
        edge_if(!passed, leaves[k - 1], side[k - 1]);
        edge_if(passed, leaves[k - 1], side[k]);
    }
    leaves
}

let rows = row(ALICE, "r", n);
let columns = row(ALICE, "c", n);
for i in 1..=n {
    for j in 1..=n {
        edge_if(x(i, j), rows[i - 1], columns[j - 1]);
    }
}
let p = hang_leaves("p", rows, |k| asks_row(k));
let q = hang_leaves("q", columns, |k| asks_column(k));
claim("bipartite");

place(rows, 0, 0, 0, -2);
place(columns, 4, 0, 0, -2);
place(p, -4, 0, 0, -2);
place(q, 8, 0, 0, -2);
