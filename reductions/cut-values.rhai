about(#{
    title: "A cut to within 1 ± ε needs 1/ε² bits",
    after: "Andoni et al. 2016",
    idea: "Each element has two vertices. Alice ties s to the one that her bit names, and Bob ties t to "
        + "the one that his does not. So a path leads through exactly where their bits differ, and the "
        + "cut is the distance between the sets. Here ε is about 1/√n. Their bound packs many such "
        + "instances into one graph.",
    bound: "Ω(n/p)",
    vertices: "2n + 2",
    default_n: 3,
    least_n: 2,
});
let gap = 1;
while (gap + 1) * (gap + 1) <= n && 2 * (gap + 1) <= n { gap += 1; }
let close = n / 2 - gap;
gadget(#{
    game: gap_hamming(n, gap), model: "VA",
    problem: "st-cut", hit: at_least(n - close), miss: at_most(close), vertices: 2 * n + 2,
});

let s = vertex(ALICE, "s");
let t = vertex(BOB, "t");
mark("s", s);
mark("t", t);
for i in 1..=n {
    let one = vertex(ALICE, "u", i);
    let zero = vertex(ALICE, "w", i);
    edge_if(x(i), s, one);
    edge_if(!x(i), s, zero);
    edge_if(!y(i), one, t);
    edge_if(y(i), zero, t);
    place([one, zero], 0, 1.0 * (n + 1) - 2.0 * i, 0, -1);
}
place([s, t], 0, 0, 9, 0);
