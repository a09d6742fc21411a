about(#{
    title: "One pass needs n² bits for the exact minimum cut",
    after: "Zelke 2011",
    idea: "Alice's set is a graph, and she announces its degrees. Bob joins the two ends a, b of his "
        + "pair to one large clique, and all her other vertices to a second. The cut between the "
        + "cliques has deg a + deg b edges, or two fewer if a and b are joined.",
    bound: "Ω(n²), one pass",
    vertices: "5n",
    default_n: 3,
    least_n: 3,
});
gadget(#{ game: index(n * (n - 1) / 2), model: "VA", problem: "min-cut", hit: 0, miss: 2, vertices: 5 * n });

// The pairs i < j are numbered by j, and then by i.
fn element(i, j) {
    (max(i, j) - 1) * (max(i, j) - 2) / 2 + min(i, j)
}

let v = row(ALICE, "v", n);
let s = row(BOB, "s", 2 * n);
let t = row(BOB, "t", 2 * n);
clique(s);
clique(t);
for i in 1..=n {
    let edges = [];
    let asked = [];
    for j in 1..=n {
        if j < i { edge_if(x(element(i, j)), v[j - 1], v[i - 1]); }
        if j != i {
            edges.push(x(element(i, j)));
            asked.push(asks(element(i, j)));
        }
    }
    let is_end = any_of(asked);
    for k in 0..2 * n {
        edge_if(is_end, v[i - 1], s[k]);
        edge_if(!is_end, v[i - 1], t[k]);
    }
    move_gap_if(is_end, announce(`deg ${i}`, edges));
    place(v[i - 1], if i % 2 == 0 { 0.8 } else { -0.8 }, 1.5 * (n + 1) - 3.0 * i);
}
move_gap(-2);
place(s, -8, 0, 0, -1.8);
place(t, 8, 0, 0, -1.8);
