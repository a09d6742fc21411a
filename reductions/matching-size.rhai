about(#{
    title: "Beating 3/2 for the matching number of a forest needs √n bits",
    after: "Esfandiari et al. 2015",
    idea: "Alice ties p_i to one of two vertices, by her bit. For each of his pairs Bob joins these "
        + "vertices straight or crossed, by his guess. A right guess gives a path of three edges and a "
        + "lone edge, and a wrong one two paths of two.",
    bound: "Ω(√n), one pass",
    vertices: "3n",
    default_n: 2,
    least_n: 2,
});
gadget(#{ game: hidden_matching(n), model: "EA", problem: "matching", hit: 3 * n / 2, miss: n, vertices: 3 * n });

let v = [[], []];
for i in 1..=n {
    let p = vertex(ALICE, "p", i);
    let turn = 6.2832 * (i - 1) / n;
    for b in 0..2 {
        v[b].push(vertex(ALICE, "v", i, b));
        edge_if(x(i) ^ (b == 0), p, v[b][i - 1]);
    }
    let reach = 1.5 + 0.7 * n;
    place([v[0][i - 1], v[1][i - 1]], -reach * cos(turn), reach * sin(turn), 4.0 * sin(turn), 4.0 * cos(turn));
    place(p, -(reach + 2.0) * cos(turn), (reach + 2.0) * sin(turn));
}
let v = [family(v[0]), family(v[1])];
for pair in 1..=n / 2 {
    for b in 0..2 {
        edge_if(!y(pair), image(v[b], 2 * pair - 1), image(v[b], 2 * pair));
        edge_if(y(pair), image(v[b], 2 * pair - 1), image(v[1 - b], 2 * pair));
    }
}
claim("forest");
