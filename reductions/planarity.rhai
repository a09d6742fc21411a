about(#{
    title: "One pass needs n log n bits for planarity",
    after: "Sun and Woodruff 2015",
    idea: "Bob has a K₅ without its edge p–q. He ties p to the left end of Alice's matching that he "
        + "asks about, and q to each right end whose number has his bit set. A hit completes a "
        + "subdivided K₅. On a miss only trees hang from a planar graph. The gadget is our own, for "
        + "their theorem.",
    bound: "Ω(n log n), one pass",
    vertices: "2n + 5",
    default_n: 2,
    least_n: 2,
});
gadget(#{ game: perm(n), model: "VA", problem: "planar", hit: false, miss: true, vertices: 2 * n + 5 });

// Whether the bit that Bob asks for is set in j − 1. Bit 1 is the most significant.
fn has_asked_bit(j) {
    let columns = [];
    for column in 1..=log2(n) {
        if bit(j - 1, log2(n) - column) { columns.push(asks_column(column)); }
    }
    any_of(columns)
}

let l = row(ALICE, "l", n);
let r = row(ALICE, "r", n);
let images = family(r);
let p = vertex(BOB, "p");
let q = vertex(BOB, "q");
let k = row(BOB, "k", 3);
cycle(k);
biclique([p, q], k);
for j in 1..=n {
    edge(l[j - 1], image(images, j));
    edge_if(asks_row(j), p, l[j - 1]);
    edge_if(has_asked_bit(j), q, r[j - 1]);
}

place([p, q], 0, 0, 10, 0);
place([k[0], k[2]], 0, 1.3, 2, 0);
place(k[1], 0, 3.2);
place(l, -2, -1.0 - 0.8 * n, 0, -1.5);
place(r, 2, -1.0 - 0.8 * n, 0, -1.5);
