about(#{
    title: "The independence number under vertex arrival, from CHAIN",
    after: "Cormode, Dark and Konrad 2019",
    idea: "In CHAIN each player but the last has bits, the next has an index into them, and all the "
        + "indexed bits are equal. A bit is a pair of vertices, joined if it is 0, and different pairs "
        + "are fully joined. The next player adds two vertices that miss only the indexed pair. This "
        + "shows the game, which is a custom one; their graph is denser and has a wider gap.",
    bound: "Ω(n), one pass, if CHAIN needs that many",
    vertices: "4n + 4",
    default_n: 2,
});
// A set holds its player's bits as 1 to n, and the index j as n + j.
let promise = [];
let indexed = [];
for player in 1..=2 {
    let seen = false;
    let ways = [];
    for j in 1..=n {
        let is_asked = holds(player + 1, n + j);
        promise.push(!all_of([seen, is_asked]));
        seen = any_of([seen, is_asked]);
        ways.push(is_asked & holds(player, j));
    }
    promise.push(seen);
    indexed.push(any_of(ways));
}
for j in 1..=n {
    promise.push(!holds(1, n + j) & !holds(3, j));
}
let game = custom_game(#{
    players: 3, universe: 2 * n, one_way: true,
    hit: all_of(promise + indexed),
    miss: all_of(promise) & !any_of(indexed),
});
gadget(#{ game: game, model: "VA", problem: "independence", hit: 8, miss: 6, vertices: 4 * n + 4 });

for player in 1..=2 {
    let earlier = [];
    let choosers = [vertex(player + 1, "c", player), vertex(player + 1, "c'", player)];
    for j in 1..=n {
        let pair = [vertex(player, "u", player, j), vertex(player, "w", player, j)];
        edge_if(!holds(player, j), pair[0], pair[1]);
        biclique(earlier, pair);
        earlier += pair;
        for v in pair {
            for c in choosers {
                edge_if(!holds(player + 1, n + j), v, c);
            }
        }
    }
    let ring = earlier + choosers;
    for k in 0..ring.len() {
        let turn = 6.2832 * (k + 0.5) / ring.len();
        place(ring[k], (2.0 + n) * (2.6 * player + sin(turn)), (2.0 + n) * cos(turn));
    }
}
