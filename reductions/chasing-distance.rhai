about(#{
    title: "A short distance needs more than n bits, even with several passes",
    after: "Guruswami and Onak 2013",
    idea: "Each relation is the edges between two layers. One chain leads from s to the middle layer, "
        + "and the other from t. They are 2q apart if the chains meet, and otherwise a path must turn "
        + "back somewhere. The stream brings the middle first, so each pass gains only a layer.",
    bound: "Ω(n^(1 + 1/(2q))/log^1.5 n), q − 1 passes",
    vertices: "(2q − 1)n + 2",
    default_n: 2,
    least_n: 2,
    params: #{ q: 2 },
});
let q = param("q");
gadget(#{
    game: set_chasing(q, n), model: "EA",
    problem: "distance", hit: 2 * q, miss: at_least(2 * q + 2), vertices: (2 * q - 1) * n + 2,
});

let middle = row(1, "m", n);
place(middle, 0, 0, 0, -2);
for chain in 0..2 {
    let end = ["s", "t"][chain];
    let nearer = middle;
    for step in 1..=q {
        let player = chain * q + step;
        // Only point 1 of the outermost layer matters.
        let layer = if step == q { [vertex(player, end)] } else { row(player, ["u", "v"][chain] + `_${step}`, n) };
        for i in 1..=layer.len() {
            for j in 1..=n {
                edge_if(holds(player, i, j), layer[i - 1], nearer[j - 1]);
            }
        }
        place(layer, 3.4 * step * (2 * chain - 1), 0, 0, -2);
        nearer = layer;
    }
    mark(end, nearer[0]);
}
claim("bipartite");
