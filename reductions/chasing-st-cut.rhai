about(#{
    title: "The minimum s–t cut, from hidden pointer chasing",
    after: "Assadi, Chen and Khanna 2019",
    idea: "For each point, two players have sets that cover all points and share exactly one, which is "
        + "where the point leads. Each set gives arcs to the next layer, so the shared point gets twice "
        + "the flow that it can pass to t, and sends the rest on. One last unit gets through if the "
        + "pointer ends on an even point. The game is a custom one, and that the sets cover all points "
        + "is our simplification.",
    bound: "Ω(n²) for few passes, if the game needs that many",
    vertices: "kn + 2",
    default_n: 2,
    least_n: 2,
    params: #{ k: 2 },
});
let k = param("k");
require(k >= 1 && k <= 4, "k must be from 1 to 4");

// Players 1 and 2 make the odd steps, and players 3 and 4 the even ones.
fn has(step, which, i, j) {
    holds(if step % 2 == 1 { 1 } else { 3 } + which, (i - 1) * n + j)
}

let promise = [];
for step in 1..=2 {
    for i in 1..=n {
        let seen = false;
        for j in 1..=n {
            let is_common = has(step, 0, i, j) & has(step, 1, i, j);
            promise.push((has(step, 0, i, j) | has(step, 1, i, j)) & !all_of([seen, is_common]));
            seen = any_of([seen, is_common]);
        }
        promise.push(seen);
    }
}
let is_at = [true];
for step in 1..=k {
    let next = [];
    for j in 1..=n {
        let ways = [];
        for i in 1..=is_at.len() {
            ways.push(is_at[i - 1] & has(step, 0, i, j) & has(step, 1, i, j));
        }
        next.push(any_of(ways));
    }
    is_at = next;
}
let is_even = any_of(is_at.filter(|point, place| place % 2 == 1));
let game = custom_game(#{ players: 4, universe: n * n, hit: all_of(promise) & is_even, miss: all_of(promise) & !is_even });

let flow = 0;
for step in 1..=k {
    flow += n * (n + 1) ** (k - step);
}
gadget(#{
    game: game, model: "EA", directed: true, multigraph: true,
    problem: "st-cut", hit: flow + 1, miss: flow, vertices: k * n + 2,
});

let layer = [vertex(1, "s")];
let t = vertex(4, "t");
mark("s", layer[0]);
mark("t", t);
place(layer[0], 0, 0);
place(t, 6 * k + 3, -2 * n - 1);
for step in 1..=k {
    let next = row(1, `v_${step}`, n);
    let weight = (n + 1) ** (k - step);
    for j in 1..=n {
        for i in 1..=layer.len() {
            edge_if(has(step, 0, i, j), layer[i - 1], next[j - 1], weight);
            edge_if(has(step, 1, i, j), layer[i - 1], next[j - 1], weight);
        }
        edge(next[j - 1], t, if step == k && j % 2 == 0 { weight + 1 } else { weight });
    }
    place(next, 6 * step - 1, 0, 0, -3);
    layer = next;
}
