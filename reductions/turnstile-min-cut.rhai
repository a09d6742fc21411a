about(#{
    title: "With deletions, even a rough minimum cut needs n log n bits",
    after: "Sun and Woodruff 2015",
    idea: "Row i of Alice's table joins v_i to a spine by edges whose weights fall by a factor of 4. "
        + "Bob deletes the edges before the one that he asks about, which he knows, and ties all other "
        + "rows down. The cut around his row is then led by the edge in question: at least its weight "
        + "on a hit, and under a third of that on a miss. The gadget is our own, and simpler than "
        + "theirs.",
    bound: "Ω(n log n), one pass",
    vertices: "n + log₂ n + 2",
    default_n: 2,
});
let levels = log2(n) + 1;
let heavy = 4 ** levels;
gadget(#{
    game: augmented_index(n, levels), model: "EA",
    problem: "min-cut", hit: at_least(1), miss: at_most(0), vertices: n + levels + 1,
});

let v = row(ALICE, "v", n);
let spine = row(ALICE, "s", levels);
let t = vertex(BOB, "t");
path(spine + [t], heavy);
for j in 1..=levels {
    let weight = 4 ** (levels - j);
    for i in 1..=n {
        edge_if(x((i - 1) * levels + j), v[i - 1], spine[j - 1], weight);
        delete_if(known((i - 1) * levels + j), v[i - 1], spine[j - 1]);
    }
    // Bob knows which weight he is looking for, so nothing need be announced.
    move_gap_if(asks_column(j), weight - 1);
}
for i in 1..=n {
    edge_if(!asks_row(i), v[i - 1], t, heavy);
}

place(spine + [t], 0, 0, 6, 0);
place(v, 0, -6, 12, 0);
