about(#{
    title: "Bipartiteness is hard, even without triangles",
    after: "Feigenbaum et al. 2005",
    idea: "Element i is an edge u_i–v_i, which Alice may tie to one end of a path of two edges and Bob "
        + "to the other. If both do, they close a cycle of five edges. Otherwise there is no cycle.",
    bound: "Ω(n/p)",
    vertices: "2n + 3",
});
gadget(#{ game: disj(n), model: "AL", problem: "bipartite", hit: false, miss: true, vertices: 2 * n + 3 });

let a = vertex(ALICE, "a");
let b = vertex(BOB, "b");
let m = vertex(ALICE, "m");
path([a, m, b]);
for i in 1..=n {
    let u = vertex(ALICE, "u", i);
    let v = vertex(BOB, "v", i);
    edge(u, v);
    edge_if(x(i), a, u);
    edge_if(y(i), b, v);
    place([u, v], 0, -1.1 * i, 1.6, 0);
}
place([a, m, b], 0, 0, 3.4, 0);
claim("free K3");
claim_on("miss", "forest");
