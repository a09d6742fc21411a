about(#{
    title: "A weighted maximum cut takes almost n² rounds",
    after: "Bacrach et al. 2019",
    idea: "The heaviest edges make Alice and Bob choose the same bits, and the next put exactly one row "
        + "of each layer apart from the rest. Each row's light edges weigh n in all, and a cut takes "
        + "all of them only if the two chosen rows are not joined. So both players hold (i, j).",
    bound: "Ω(n²/log² n) rounds",
    vertices: "4n + 8 log₂ n + 5",
    default_n: 2,
    least_n: 2,
});
require(n == 1 << log2(n), "n must be a power of two");
let heavy = n ** 4;
let most = heavy * (8 * log2(n) + 4) + n ** 3 * (12 * log2(n) - 4) + 4 * n * n + 4 * n;
gadget(#{
    game: disj(n * n), model: "CONGEST",
    problem: "max-cut", hit: most, miss: at_most(most - 1), vertices: 4 * n + 8 * log2(n) + 5,
});
let spine = [vertex(ALICE, "Na"), vertex(ALICE, "Ca"), vertex(ALICE, "D"), vertex(BOB, "Cb"), vertex(BOB, "Nb")];
path(spine, heavy);
place([spine[1], spine[2], spine[3]], 0, 0, 1.4, 0);
place([spine[0], spine[4]], 0, 0, 7.0 + 6.0 * n, 0);

// One layer of one player: rows, each joined to the bit vertices that spell its number.
fn layer(player, name, number) {
    let out = if player == ALICE { -1.0 } else { 1.0 };
    let up = if number == 1 { 1.0 } else { -1.0 };
    let rows = row(player, `${name}_${number}`, n);
    let f = row(player, `f${name}_${number}`, log2(n));
    let t = row(player, `t${name}_${number}`, log2(n));
    for i in 0..n {
        for h in 0..log2(n) {
            edge(rows[i], if bit(i, h) { t[h] } else { f[h] }, 2 * n * n);
        }
    }
    place(rows, out * (1.8 + 1.5 * n), up * 2.0, -3.0 * out, 0);
    place(f, 1.5 * out, up * (2.9 + 1.6 * log2(n)), 0, 3.2 * up);
    place(t, 1.5 * out, up * (1.3 + 1.6 * log2(n)), 0, 3.2 * up);
    biclique(rows, [find("C" + name)], 2 * n * n * log2(n) - n * n);
    #{ rows: rows, f: f, t: t }
}

let a = [layer(ALICE, "a", 1), layer(ALICE, "a", 2)];
let b = [layer(BOB, "b", 1), layer(BOB, "b", 2)];
for l in 0..2 {
    for h in 0..log2(n) {
        cycle([a[l].t[h], a[l].f[h], b[l].t[h], b[l].f[h]], heavy);
    }
}
// A pair that is held moves its weight from the edge between its rows to their edges to N.
for player in [ALICE, BOB] {
    let half = if player == ALICE { a } else { b };
    let hub = if player == ALICE { spine[0] } else { spine[4] };
    for i in 1..=n {
        for j in 1..=n {
            edge_if(!holds(player, i, j), half[0].rows[i - 1], half[1].rows[j - 1], 1);
            edge_if(holds(player, i, j), half[0].rows[i - 1], hub, 1);
            edge_if(holds(player, i, j), half[1].rows[j - 1], hub, 1);
        }
    }
}
