about(#{
    title: "Deterministic k-edge connectivity, from EQUALITY",
    after: "Sun and Woodruff 2015",
    idea: "The vertices u_i and w_i each have k − 1 edges into a clique. Alice gives one of them a last "
        + "edge, by her bit, and Bob gives it to the other, by his. Where their bits differ, one vertex "
        + "gets both and the other is left with k − 1. This simple form does without the factor k that "
        + "their bound has.",
    bound: "Ω(n/p), deterministic",
    vertices: "2n + k + 1",
    default_n: 2,
    params: #{ k: 2 },
});
let k = param("k");
require(k >= 1, "k must be at least 1");
gadget(#{ game: equality(n), model: "VA", problem: "min-cut", hit: k, miss: k - 1, vertices: 2 * n + k + 1 });

let u = row(ALICE, "u", n);
let w = row(ALICE, "w", n);
let a = vertex(ALICE, "a");
let core = row(ALICE, "c", k - 1);
let b = vertex(BOB, "b");
clique([a, b] + core);
biclique(u + w, core);
for i in 1..=n {
    edge_if(x(i), a, u[i - 1]);
    edge_if(!x(i), a, w[i - 1]);
    edge_if(!y(i), b, u[i - 1]);
    edge_if(y(i), b, w[i - 1]);
    place([u[i - 1], w[i - 1]], 4.4 * i - 2.2 * (n + 1), -4, 2.2, 0);
}
place([a, b], 0, 0, 2.5 * n + 2.0, 0);
place(core, 0, -7, 1.2, 0);
