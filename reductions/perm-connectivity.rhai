about(#{
    title: "One pass needs n log n bits for connectivity",
    after: "Sun and Woodruff 2015",
    idea: "Alice's permutation is a perfect matching. Bob ties every matched pair to his hub by its "
        + "left end, except the pair that he asks about. He also ties each right end whose number has "
        + "his bit set. So that one pair is connected exactly on a hit.",
    bound: "Ω(n log n), one pass",
    vertices: "2n + 1",
    default_n: 2,
    least_n: 2,
});
gadget(#{ game: perm(n), model: "VA", problem: "connectivity", hit: true, miss: false, vertices: 2 * n + 1 });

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
for j in 1..=n {
    edge(l[j - 1], image(images, j));
    edge_if(!asks_row(j), p, l[j - 1]);
    edge_if(has_asked_bit(j), p, r[j - 1]);
}

place(p, 0, 0);
place(l, -2.0 - 0.6 * n, -2.0 - 0.6 * n, 1.1, -1.4);
place(r, 2.0 + 0.6 * n, -2.0 - 0.6 * n, -1.1, -1.4);
