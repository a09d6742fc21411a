// Block i stands for element i, and a hub is shared by all blocks.
about(#{
    title: "Diameter is hard on trees, at 8 against 7",
    idea: "The hubs form the path h_3, h_1, h_2, h_5, h_4, h_6. Bob hangs the edge c_i–b_i from "
        + "h_6 if he holds i, and from h_5 if not. Alice hangs a_i from b_i if she holds i, and "
        + "from h_4 if not. A common element puts a_i at distance 8 from h_3. Without one, "
        + "every vertex is within 3 of h_5 or of h_4, on that hub's side of the edge between "
        + "them, so the diameter is at most 7.",
    found: "lowbound search --problem diameter --model AL --claim tree --hit 8.. --miss ..7",
    bound: "Ω(n/p)",
    vertices: "3n + 6",
    default_n: 3,
});
gadget(#{
    game: disj(n),
    model: "AL",
    problem: "diameter",
    hit: at_least(8),
    miss: at_most(7),
});

// Short names for the vertices that have indices.
fn a(i) { find("a", i) }
fn b(i) { find("b", i) }
fn c(i) { find("c", i) }

// The vertices.
let h1 = vertex(ALICE, "h", 1);
let h2 = vertex(ALICE, "h", 2);
let h3 = vertex(ALICE, "h", 3);
let h4 = vertex(ALICE, "h", 4);
let h5 = vertex(BOB, "h", 5);
let h6 = vertex(BOB, "h", 6);
for i in 1..=n {
    vertex(ALICE, "a", i);
    vertex(ALICE, "b", i);
    vertex(BOB, "c", i);
}

// The edges that are always there.
edge(h1, h2);
edge(h1, h3);
edge(h2, h5);
edge(h4, h5);
edge(h4, h6);
for i in 1..=n {
    edge(b(i), c(i));
}

// The edges that the players decide.
for i in 1..=n {
    edge_if(!x(i), h4, a(i));
    edge_if(!y(i), h5, c(i));
    edge_if(y(i), h6, c(i));
    edge_if(x(i), a(i), b(i));
}

// What else is true.
claim("tree");
