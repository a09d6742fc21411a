about(#{
    title: "The diameter of a sparse network takes almost n rounds",
    after: "Abboud, Censor-Hillel and Khoury 2016",
    idea: "Two rows with different numbers differ in some bit, and are three steps apart through its "
        + "bit vertices. Rows with the same number have only the way through the hubs, which either "
        + "player shortens unless they hold that element. So the cut has just O(log n) edges.",
    bound: "Ω(n/log² n) rounds",
    vertices: "2n + 4 log₂ n + 6",
    default_n: 2,
    least_n: 2,
});
require(n == 1 << log2(n), "n must be a power of two");
gadget(#{
    game: disj(n), model: "CONGEST",
    problem: "diameter", hit: 5, miss: at_most(4), vertices: 2 * n + 4 * log2(n) + 6,
});

// One player's half. Each row is joined to the bit vertices that spell its number.
fn half(player, name) {
    let out = if player == ALICE { -1.0 } else { 1.0 };
    let rows = row(player, name, n);
    let f = row(player, "f" + name, log2(n));
    let t = row(player, "t" + name, log2(n));
    let c = vertex(player, "c" + name);
    let d = vertex(player, "d" + name);
    for i in 0..n {
        for h in 0..log2(n) {
            edge(rows[i], if bit(i, h) { t[h] } else { f[h] });
        }
        edge_if(!holds(player, i + 1), rows[i], d);
    }
    biclique(rows + [d], [c]);
    place(rows, 4.4 * out, 0.8 * log2(n) - 0.4, 0, -1.4);
    place(f, 1.2 * out, 1.4 * log2(n), 0, -2.8);
    place(t, 1.2 * out, 1.4 * log2(n) - 1.4, 0, -2.8);
    place(d, 1.2 * out, -1.6 - 0.7 * n);
    place(c, 6.4 * out, -1.6 - 0.7 * n);
    #{ rows: rows, f: f, t: t, c: c, d: d }
}

let a = half(ALICE, "a");
let b = half(BOB, "b");
matching(a.f + a.t + [a.d], b.t + b.f + [b.d]);

// Two more hubs keep every other pair within four steps.
let hubs = [vertex(ALICE, "ha"), vertex(BOB, "hb")];
path(hubs);
biclique([hubs[0]], a.f + a.t + [a.c]);
biclique([hubs[1]], b.f + b.t + [b.c]);
place(hubs, 0, 1.2 + 2.4 * log2(n), 12.8, 0);
