about(#{
    title: "Counting triangles in adjacency lists, with three foreheads",
    after: "Kallaugher et al. 2019",
    idea: "Each element has three blocks of k vertices, one for each player. Two blocks are fully "
        + "joined when the third player's set holds the element, which their owners can both see. A "
        + "common element gives k³ triangles. For randomised algorithms the same bound is only "
        + "conjectured.",
    bound: "Ω(n/p), deterministic",
    vertices: "3kn",
    default_n: 2,
    params: #{ k: 2 },
});
let k = param("k");
require(k >= 1, "k must be at least 1");
gadget(#{
    game: forehead_disj(3, n), model: "AL",
    problem: "triangles", hit: at_least(k * k * k), miss: 0, vertices: 3 * k * n,
});

let names = ["a", "b", "c"];
for i in 1..=n {
    for player in 1..=3 {
        let turn = 2.0944 * (player - 1);
        let block = [];
        for j in 1..=k {
            block.push(vertex(player, names[player - 1], i, j));
        }
        let reach = 1.2 + 0.8 * k;
        place(block, 2.6 * reach * i + reach * sin(turn), reach * cos(turn), 1.8 * cos(turn), -1.8 * sin(turn));
    }
    // The set on one forehead joins the blocks of the two players who see it.
    for player in 1..=3 {
        for j in 1..=k {
            for l in 1..=k {
                edge_if(holds(player, i), find(names[player % 3], i, j), find(names[(player + 1) % 3], i, l));
            }
        }
    }
}
