about(#{
    title: "A directed Hamiltonian path is hard across a narrow cut",
    after: "Bacrach et al. 2019",
    idea: "A path runs a_1, b_1, a_2, …, and then through the c's, which pick up all but one of n "
        + "detours, each backwards. The last detour j must be taken forwards between some a_i and b_i, "
        + "which needs an arc of Alice's and one of Bob's for the pair (i, j). The gadget is our own; "
        + "theirs has a narrower cut, and gives almost n² rounds.",
    bound: "Ω(n/log n) rounds",
    vertices: "6n",
    default_n: 2,
});
gadget(#{
    game: disj(n * n), model: "CONGEST", directed: true,
    problem: "hamiltonian-path", hit: true, miss: false, vertices: 6 * n,
});

let a = row(ALICE, "a", n);
let b = row(BOB, "b", n);
let c = row(ALICE, "c", n);
let u = row(ALICE, "u", n);
let v = row(ALICE, "v", n);
let w = row(BOB, "w", n);
for j in 0..n {
    path([a[j], b[j], if j + 1 < n { a[j + 1] } else { c[0] }]);
    // A path that enters a detour at one end must leave at the other, or v is stranded.
    path([u[j], v[j], w[j], v[j], u[j]]);
    for i in 0..n {
        edge_if(x(i + 1, j + 1), a[i], u[j]);
        edge_if(y(i + 1, j + 1), w[j], b[i]);
    }
    place([u[j], v[j], w[j]], 6.4 * j + 1.6, -3.6, 1.6, 0);
}
for k in 0..n - 1 {
    biclique([c[k]], [w[k], w[k + 1]]);
    biclique([u[k], u[k + 1]], [c[k + 1]]);
}

place(a, 3.2 * (n - 1), 0, 6.4, 0);
place(b, 3.2 * n, 0, 6.4, 0);
place(c, 4.8 * n - 1.6, -6.4, -6.4 - 3.2 / n, 0);
