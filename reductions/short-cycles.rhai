// Block i stands for element i, and a hub is shared by all blocks.
about(#{
    title: "Connectivity is hard at degree 2, with 6n + 1 vertices",
    idea: "Two strands start at h_1, Alice's through the a_i and Bob's through the d_i. Each "
        + "block has two rungs, b_i–e_i and c_i–f_i. A player who lacks i leads their strand "
        + "through the rungs, and one who holds i passes them by and joins their two ends. If "
        + "both hold i, the rungs close into a 4-cycle that is cut off. Otherwise the graph is "
        + "one path.",
    found: "lowbound search --problem connectivity --model AL --claim bipartite --claim "
        + "'max-degree 2'",
    bound: "Ω(n/p)",
    vertices: "6n + 1",
    default_n: 3,
});
gadget(#{
    game: disj(n),
    model: "AL",
    problem: "connectivity",
    hit: false,
    miss: true,
});

// Short names for the vertices that have indices.
fn a(i) { find("a", i) }
fn b(i) { find("b", i) }
fn c(i) { find("c", i) }
fn d(i) { find("d", i) }
fn e(i) { find("e", i) }
fn f(i) { find("f", i) }

// The vertices.
let h1 = vertex(ALICE, "h", 1);
for i in 1..=n {
    vertex(ALICE, "a", i);
    vertex(ALICE, "b", i);
    vertex(ALICE, "c", i);
    vertex(BOB, "d", i);
    vertex(BOB, "e", i);
    vertex(BOB, "f", i);
}

// The edges that are always there.
edge(h1, a(1));
edge(h1, d(1));
for i in 1..=n {
    edge(b(i), e(i));
    edge(c(i), f(i));
}

// The edges that the players decide.
for i in 1..=n {
    edge_if(!x(i), a(i), b(i));
    edge_if(x(i), b(i), c(i));
    edge_if(!y(i), d(i), f(i));
    edge_if(y(i), e(i), f(i));
}
for i in 1..n {
    edge_if(x(i), a(i), a(i + 1));
    edge_if(!x(i), a(i + 1), c(i));
    edge_if(y(i), d(i), d(i + 1));
    edge_if(!y(i), d(i + 1), e(i));
}

// What else is true.
claim("bipartite");
claim("max-degree 2");

place(h1, 3, 0);
for i in 1..=n {
    place(a(i), 4 * i, 2.2);
    place([b(i), c(i)], 4 * i + 2, 0.8, 1.6, 0);
    place([f(i), e(i)], 4 * i + 2, -0.8, 1.6, 0);
    place(d(i), 4 * i, -2.2);
}
