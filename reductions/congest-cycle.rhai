about(#{
    title: "Finding an odd cycle of a given length takes almost n rounds",
    after: "Drucker, Kuhn and Oshman 2014",
    idea: "Each player's set is a bipartite graph. The two upper layers are matched by edges, and the "
        + "two lower ones by paths of k − 3 edges. An odd cycle must use one of each, and it has just k "
        + "edges only if both players hold the pair between them.",
    bound: "Ω(n/log n) rounds",
    vertices: "kn",
    default_n: 2,
    params: #{ k: 5 },
});
let k = param("k");
require(k >= 5 && k % 2 == 1, "k must be odd, and at least 5");
gadget(#{ game: disj(n * n), model: "CONGEST", problem: subgraph(`C${k}`), hit: true, miss: false, vertices: k * n });

let upper = [row(ALICE, "a", n), row(BOB, "b", n)];
let lower = [row(ALICE, "a'", n), row(BOB, "b'", n)];
matching(upper[0], upper[1]);
for j in 1..=n {
    let between = row(ALICE, `w_${j}`, k - 4);
    path([lower[0][j - 1]] + between + [lower[1][j - 1]]);
    for i in 1..=n {
        edge_if(x(i, j), upper[0][i - 1], lower[0][j - 1]);
        edge_if(y(i, j), upper[1][i - 1], lower[1][j - 1]);
    }
    let width = 1.2 * (k - 6) + 4.0 * j;
    place([upper[0][j - 1], upper[1][j - 1]], 0, 0.6 + 0.9 * j, width, 0);
    place([lower[0][j - 1], lower[1][j - 1]], 0, -0.6 - 0.9 * j, width, 0);
    place(between, 0, -0.6 - 0.9 * j, 1.2, 0);
}
