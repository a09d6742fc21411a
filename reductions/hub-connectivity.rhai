// Block i stands for element i, and a hub is shared by all blocks.
about(#{
    title: "Connectivity is hard on interval graphs, with n + 2 vertices",
    idea: "Alice joins a_i to her hub unless she holds i, and Bob joins it to his unless he "
        + "does. The hubs are adjacent, so the graph is disconnected exactly when a common "
        + "element leaves its vertex alone. The hubs are two overlapping intervals, and each "
        + "a_i is a point.",
    found: "lowbound search --problem connectivity --model VA --claim interval",
    bound: "Ω(n/p)",
    vertices: "n + 2",
    default_n: 4,
});
gadget(#{
    game: disj(n),
    model: "VA",
    problem: "connectivity",
    hit: false,
    miss: true,
});

// Short names for the vertices that have indices.
fn a(i) { find("a", i) }

// The vertices.
let h1 = vertex(ALICE, "h", 1);
let h2 = vertex(BOB, "h", 2);
for i in 1..=n {
    vertex(ALICE, "a", i);
}

// The edges that are always there.
edge(h1, h2);

// The edges that the players decide.
for i in 1..=n {
    edge_if(!x(i), h1, a(i));
    edge_if(!y(i), h2, a(i));
}

// What else is true.
claim("interval");
