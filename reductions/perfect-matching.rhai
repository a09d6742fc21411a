about(#{
    title: "One pass needs n² bits to find a perfect matching",
    idea: "Alice's set is a bipartite graph. Bob hangs a leaf on every vertex except the two ends of "
        + "the pair that he asks about. The leaves take all the others, so the matching is perfect "
        + "exactly when Alice has that edge.",
    bound: "Ω(n²), one pass",
    default_n: 3,
});
gadget(#{ game: index(n, n), model: "VA", problem: "matching", hit: 2 * n - 1, miss: 2 * n - 2, vertices: 4 * n - 2 });

// Leaf k hangs on vertex k, or on vertex k + 1 once the vertex to leave free has been passed.
fn hang_leaves(name, side, is_asked) {
    let passed = false;
    for k in 1..n {
        passed = any_of([passed, is_asked.call(k)]);
        let leaf = vertex(BOB, name, k);
        edge_if(!passed, leaf, side[k - 1]);
        edge_if(passed, leaf, side[k]);
    }
}

let rows = row(ALICE, "r", n);
let columns = row(ALICE, "c", n);
for i in 1..=n {
    for j in 1..=n {
        edge_if(x((i - 1) * n + j), rows[i - 1], columns[j - 1]);
    }
}
hang_leaves("p", rows, |k| asks_row(k));
hang_leaves("q", columns, |k| asks_column(k));
claim("bipartite");
