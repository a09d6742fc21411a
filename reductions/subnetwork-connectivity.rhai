about(#{
    title: "Is a chosen part of a network connected?",
    after: "Das Sarma et al. 2011",
    idea: "The network is n long paths under a binary tree, and this is the chosen part of it. Path i "
        + "is tied to the tree at Alice's end unless she holds i, and at Bob's unless he does. Their "
        + "bound of about √n rounds lets the cut move along the paths, which is not checked here.",
    bound: "Ω(n/p)",
    vertices: "(n + 2)m − 1",
    default_n: 2,
    params: #{ m: 4 },
});
let m = param("m");
require(m >= 2 && m == 1 << log2(m), "m must be a power of two, from 2 up");
gadget(#{ game: disj(n), model: "AL", problem: "connectivity", hit: false, miss: true, vertices: (n + 2) * m - 1 });

// Alice owns the first leaf and the first vertex of each path, and Bob the rest.
let tree = [];
for k in 1..2 * m {
    tree.push(vertex(if k == m { ALICE } else { BOB }, "t", k));
    if k > 1 { edge(tree[k - 1], tree[k / 2 - 1]); }
    let depth = log2(k + 1) - 1;
    place(tree[k - 1], 3.0 * m * (k + 0.5 - (1 << depth)) / (1 << depth), 1.2 * (log2(m) - depth));
}
for i in 1..=n {
    let line = [];
    for j in 1..=m {
        line.push(vertex(if j == 1 { ALICE } else { BOB }, "v", i, j));
    }
    path(line);
    edge_if(!x(i), tree[m - 1], line[0]);
    edge_if(!y(i), tree[2 * m - 2], line[m - 1]);
    place(line, 1.5 * m + 1.2 * i - 0.6 * (n + 1), -1.0 - 1.3 * (n + 1 - i), 3, 0);
}
