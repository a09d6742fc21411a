about(#{
    title: "With many passes, even n² triangles can hide",
    after: "Bera and Chakrabarti 2017",
    idea: "A and B form a complete bipartite graph. Alice joins v_i to all of A if she holds i, and Bob "
        + "joins it to all of B if he does. A common element lies on n² triangles, and otherwise there "
        + "is none.",
    bound: "Ω(√m/p)",
    vertices: "3n",
    default_n: 2,
});
gadget(#{ game: disj(n), model: "VA", problem: "triangles", hit: at_least(n * n), miss: 0, vertices: 3 * n });

let v = row(ALICE, "v", n);
let a = row(ALICE, "a", n);
let b = row(BOB, "b", n);
biclique(a, b);
for i in 1..=n {
    for k in 0..n {
        edge_if(x(i), v[i - 1], a[k]);
        edge_if(y(i), v[i - 1], b[k]);
    }
}

place(v, 0, 0.6 * n, 0, 1.6);
place(a, -2.2 - 0.5 * n, -1.6 - 0.5 * n, 1.3, -1.3);
place(b, 2.2 + 0.5 * n, -1.6 - 0.5 * n, -1.3, -1.3);
