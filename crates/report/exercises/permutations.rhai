// This gadget is wrong on purpose. Find the fault and repair it.
about(#{ title: "Bob ties only the right ends", default_n: 2, least_n: 2 });
gadget(#{ game: perm(n), model: "VA", problem: "connectivity", hit: true, miss: false });

fn ties_left_end(i) { false }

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
    edge_if(ties_left_end(j), p, l[j - 1]);
    edge_if(has_asked_bit(j), p, r[j - 1]);
}

place(l, 0, 0, 0, -2.0);
place(r, 3.6, 0, 0, -2.0);
place(p, 5.6, 0);
