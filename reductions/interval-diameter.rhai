// Block i stands for element i, and a hub is shared by all blocks.
about(#{
    title: "Diameter is hard on connected interval graphs",
    idea: "Lay d_i, b_i, c_i and a_i end to end as closed intervals of length 1, block after "
        + "block. If Alice lacks i she stretches b_i by 1 to meet a_i, and if Bob lacks i he "
        + "stretches c_i by 1 to meet d_i. So the graph is a connected interval graph, and each "
        + "player knows the lists of their own vertices. Crossing block i from d_i to a_i takes "
        + "2 edges if either stretch is there, and 3 if both players hold i; no two vertices of "
        + "the block are further apart. The blocks meet at bridges, so the diameter is the "
        + "distance from d_1 to a_n, which is 3n − 1 plus the number of common elements.",
    found: "lowbound search --problem diameter --model AL --claim connected --claim interval",
    bound: "Ω(n/p)",
    vertices: "4n",
    default_n: 3,
});
gadget(#{
    game: disj(n),
    model: "AL",
    problem: "diameter",
    hit: at_least(3 * n),
    miss: at_most(3 * n - 1),
});

// Short names for the vertices that have indices.
fn a(i) { find("a", i) }
fn b(i) { find("b", i) }
fn c(i) { find("c", i) }
fn d(i) { find("d", i) }

// The vertices.
for i in 1..=n {
    vertex(ALICE, "a", i);
    vertex(ALICE, "b", i);
    vertex(BOB, "c", i);
    vertex(BOB, "d", i);
}

// The edges that are always there.
for i in 1..=n {
    edge(a(i), c(i));
    edge(b(i), c(i));
    edge(b(i), d(i));
}
for i in 1..n {
    edge(a(i), d(i + 1));
}

// The edges that the players decide.
for i in 1..=n {
    edge_if(!x(i), a(i), b(i));
    edge_if(!y(i), c(i), d(i));
}

// What else is true.
claim("connected");
claim("interval");

for i in 1..=n {
    place(d(i), 4 * i, 0);
    place(b(i), 4 * i + 1, 1.6);
    place(c(i), 4 * i + 2, 0);
    place(a(i), 4 * i + 3, 1.6);
}
