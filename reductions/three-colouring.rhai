about(#{
    title: "Three-colouring takes almost n² rounds",
    after: "Censor-Hillel, Khoury and Paz 2017",
    idea: "Two triangles give both players one palette. In each layer an odd cycle forces some row to "
        + "take the colour of c_1, and the bit vertices force Alice and Bob to choose the same row. The "
        + "chosen rows i and j must not be joined on either side, so both players hold (i, j).",
    bound: "Ω(n²/log² n) rounds",
    vertices: "12n + 8 log₂ n + 6",
    default_n: 2,
    least_n: 2,
});
require(n == 1 << log2(n), "n must be a power of two");
gadget(#{
    game: disj(n * n), model: "CONGEST",
    problem: "chromatic", hit: 3, miss: at_least(4), vertices: 12 * n + 8 * log2(n) + 6,
});
let palettes = [row(ALICE, "ca", 3), row(BOB, "cb", 3)];
for i in 0..3 {
    biclique([palettes[0][i]], [palettes[1][(i + 1) % 3], palettes[1][(i + 2) % 3]]);
    place([palettes[0][i], palettes[1][i]], 0, [0, 1.3, -1.3][i], if i == 0 { 5.0 } else { 2.4 }, 0);
}
cycle(palettes[0]);
cycle(palettes[1]);

// One layer of one player: rows, each joined to the bit vertices that spell its number.
fn layer(player, name, number) {
    let out = if player == ALICE { -1.0 } else { 1.0 };
    let up = if number == 1 { 1.0 } else { -1.0 };
    let rows = row(player, `${name}_${number}`, n);
    let f = row(player, `f${name}_${number}`, log2(n));
    let t = row(player, `t${name}_${number}`, log2(n));
    for i in 0..n {
        for h in 0..log2(n) {
            edge(rows[i], if bit(i, h) { t[h] } else { f[h] });
        }
    }
    place(rows, out * (3.0 + n), up * 1.6, -2.2 * out, 0);
    place(f, 1.6 * out, up * (3.2 + 1.6 * log2(n)), 0, 3.2 * up);
    place(t, 1.6 * out, up * (1.6 + 1.6 * log2(n)), 0, 3.2 * up);

    let own = find("c" + name, 1 + number);
    let other = find("c" + name, 4 - number);
    let p = row(player, `p${name}_${number}`, n);
    let q = row(player, `q${name}_${number}`, n);
    let ring = [other];
    for i in 0..n {
        ring += [p[i], q[i]];
    }
    cycle(ring);
    matching(rows, p);
    biclique([other], rows);
    biclique([own], q + f + t);
    place(p, out * (4.4 + n), up * 4.4, -2.2 * out, 0);
    place(q, out * (3.3 + n), up * 6.2, -2.2 * out, 0);
    #{ rows: rows, f: f, t: t }
}

let a = [layer(ALICE, "a", 1), layer(ALICE, "a", 2)];
let b = [layer(BOB, "b", 1), layer(BOB, "b", 2)];
for l in 0..2 {
    for h in 0..log2(n) {
        cycle([a[l].t[h], a[l].f[h], b[l].t[h], b[l].f[h]]);
    }
}
for i in 1..=n {
    for j in 1..=n {
        edge_if(!x(i, j), a[0].rows[i - 1], a[1].rows[j - 1]);
        edge_if(!y(i, j), b[0].rows[i - 1], b[1].rows[j - 1]);
    }
}
