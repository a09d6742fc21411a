about(#{
    title: "Estimating the maximum cut closely needs almost n bits",
    after: "Kogan and Krauthgamer 2015",
    idea: "This is the graph of cycle-counting. Its short cycles are odd and its long ones even, so a "
        + "cut can take every edge on a miss, and loses one edge of each cycle on a hit.",
    bound: "Ω(n^(1 − 1/t)), one pass",
    vertices: "4n + 2n/t",
    default_n: 2,
    least_n: 2,
    params: #{ t: 2 },
});
let t = param("t");
require(t >= 2 && n % t == 0, "t must be at least 2, and divide n");
gadget(#{
    game: hidden_matching(n, t), model: "EA",
    problem: "max-cut", hit: 4 * n, miss: 4 * n + 2 * n / t, vertices: 4 * n + 2 * n / t,
});

// Alice crosses the two strands of each element that she holds.
let u = [[], []];
let v = [[], []];
for i in 1..=n {
    for b in 0..2 {
        u[b].push(vertex(ALICE, "u", i, b));
        v[b].push(vertex(ALICE, "v", i, b));
        place([u[b][i - 1], v[b][i - 1]], 4.4 * i + 3.0 * ((i - 1) / t), -2.2 * b, 3, 0);
    }
    for b in 0..2 {
        edge_if(!x(i), u[b][i - 1], v[b][i - 1]);
        edge_if(x(i), u[b][i - 1], v[1 - b][i - 1]);
    }
}
// Bob strings each block together, and crosses its strands once more if he guesses that it is odd.
let u = [family(u[0]), family(u[1])];
let v = [family(v[0]), family(v[1])];
for block in 1..=n / t {
    let first = (block - 1) * t + 1;
    let last = block * t;
    for b in 0..2 {
        for k in first..last {
            edge(image(v[b], k), image(u[b], k + 1));
        }
        let z = vertex(BOB, "z", block, b);
        edge(image(v[b], last), z);
        edge_if(!y(block), z, image(u[b], first));
        edge_if(y(block), z, image(u[1 - b], first));
        place(z, 4.4 * first + 3.0 * block - 7.4, -2.2 * b);
    }
}
claim("regular 2");
