about(#{
    title: "The weight of a minimum spanning tree, to any factor",
    after: "Das Sarma et al. 2011",
    idea: "The network is n long paths under a binary tree, and only its weights change. A path's edges "
        + "to the tree are heavy, but for one at Alice's end unless she holds i, and one at Bob's "
        + "unless he does. Their bound of about √n rounds lets the cut move along the paths, which is "
        + "not checked here.",
    bound: "Ω(n/p)",
    vertices: "(n + 2)m − 1",
    default_n: 2,
    params: #{ m: 4, w: 100 },
});
let m = param("m");
require(m >= 2 && m == 1 << log2(m), "m must be a power of two, from 2 up");
let w = param("w");
require(w >= 2, "w must be at least 2");
let size = (n + 2) * m - 1;
gadget(#{ game: disj(n), model: "AL", problem: "mst", hit: at_least(size - 2 + w), miss: size - 1, vertices: size });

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
    for j in 0..m {
        let is_heavy = if j == 0 { x(i) } else if j == m - 1 { y(i) } else { true };
        edge(tree[m - 1 + j], line[j]);
        edge_if(is_heavy, tree[m - 1 + j], line[j], w - 1);
    }
    place(line, 1.5 * m + 1.2 * i - 0.6 * (n + 1), -1.0 - 1.3 * (n + 1 - i), 3, 0);
}
