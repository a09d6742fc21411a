about(#{
    title: "A minimum vertex cover takes almost n² rounds",
    after: "Censor-Hillel, Khoury and Paz 2017",
    idea: "A least cover leaves out one row of each clique, and takes half of each square of bit "
        + "vertices. The squares force Alice and Bob to leave out the same rows i and j. Those must not "
        + "be joined on either side, so both players hold (i, j).",
    bound: "Ω(n²/log² n) rounds",
    vertices: "4n + 8 log₂ n",
    default_n: 2,
    least_n: 2,
});
require(n == 1 << log2(n), "n must be a power of two");
let least = 4 * (n - 1) + 4 * log2(n);
gadget(#{
    game: disj(n * n), model: "CONGEST",
    problem: "cover-number", hit: least, miss: at_least(least + 1), vertices: 4 * n + 8 * log2(n),
});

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
    place(rows, out * (1.8 + 1.5 * n), up * 1.5, -3.0 * out, 0);
    place(f, 1.5 * out, up * (2.6 + 1.6 * log2(n)), 0, 3.2 * up);
    place(t, 1.5 * out, up * (1.0 + 1.6 * log2(n)), 0, 3.2 * up);
    clique(rows);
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
