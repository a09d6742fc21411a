about(#{
    title: "Approximating the independence number, with many players",
    after: "Halldórsson et al. 2012",
    idea: "Each element is a group with a vertex for each of t players, and different groups are fully "
        + "joined. A player's vertex is joined to the earlier ones of its group unless the player holds "
        + "the element. So a common element is an independent set of t, and otherwise none exceeds 2. "
        + "They let the groups overlap, which gains another factor of n.",
    bound: "Ω(n/p)",
    vertices: "tn",
    default_n: 2,
    params: #{ t: 3 },
});
let t = param("t");
require(t >= 3, "t must be at least 3");
gadget(#{ game: multi_disj(t, n), model: "VA", problem: "independence", hit: t, miss: at_most(2), vertices: t * n });

let earlier = [];
for i in 1..=n {
    let group = [];
    for player in 1..=t {
        let v = vertex(player, "v", i, player);
        for u in group {
            edge_if(!holds(player, i), u, v);
        }
        group.push(v);
        let turn = 6.2832 * (i + (player - 0.5 * (t + 1)) / t) / n;
        place(v, (1.0 + 0.35 * t * n) * cos(turn), (1.0 + 0.35 * t * n) * sin(turn));
    }
    biclique(earlier, group);
    earlier += group;
}
