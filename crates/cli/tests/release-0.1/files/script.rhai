// A lowbound gadget. With FILE the name of this file, try:
//
//   lowbound verify FILE                  check every input at the default n
//   lowbound verify FILE --n 32 --prove   decide all inputs at n = 32 with a SAT solver
//   lowbound draw FILE -o figure.pdf      draw the guarded edges
//   lowbound run FILE --random hit        play an algorithm and count its bits
//
// The language is Rhai. `n` is the size that --n asks for, and elements count from 1.

about(#{
    title: "script",
    idea: "Each player ties down the elements that they do not hold, so a common one is isolated.",
    bound: "Ω(n/p)",
    default_n: 4,
});

// A hit is an input whose sets intersect. Leave out `hit` and `miss`, and `verify` finds them.
gadget(#{
    game: disj(n),              // or multi_disj(players, n), index(n), index(rows, columns), perm(n)
    model: "VA",                // "EA" edge arrival, "VA" vertex arrival, "AL" adjacency lists
    problem: "connectivity",    // or "diameter", "clique", "matching", subgraph("K3"), induced("C4"), …
    hit: false,                 // for a number: at_least(10), at_most(9) or between(4, 7)
    miss: true,
    vertices: n + 2,            // optional; `verify` checks it
});

// Alice's vertices arrive first, then Bob's. Under vertex arrival an edge may depend only on the
// input of the player who owns its later end.
let elements = row(ALICE, "v", n);   // v_1, …, v_n; vertex(ALICE, "v", i) makes one of them
let a = vertex(ALICE, "a");
let b = vertex(BOB, "b");
edge(a, b);

for i in 1..=n {
    let v = elements[i - 1];
    // x(i) says that Alice holds i, and y(i) that Bob does. Combine guards with !, & and |.
    edge_if(!x(i), a, v);
    edge_if(!y(i), b, v);
}

// Side claims are checked too: "tree", "bipartite", "max-degree 3", "free K4", …
claim("split");
