about(#{
    title: "One pass over adjacency lists cannot count 4-cycles",
    after: "Kallaugher et al. 2019",
    idea: "Alice's set chooses among the incidences of points and lines in a plane, which hold no "
        + "4-cycle. Every point and line has k leaves, which Bob owns. He matches the leaves of the "
        + "pair that he asks about, so Alice's edge lies on k 4-cycles, and without it there is none.",
    bound: "Ω(m), one pass",
    vertices: "2(k + 1)n²",
    default_n: 2,
    least_n: 2,
    params: #{ k: 1 },
});
let k = param("k");
require(k >= 1, "k must be at least 1");
let divisor = 2;
while divisor * divisor <= n && n % divisor != 0 { divisor += 1; }
require(divisor * divisor > n, "n must be a prime");
gadget(#{
    game: index(n * n * n), model: "AL",
    problem: copies("C4"), hit: k, miss: 0, vertices: 2 * (k + 1) * n * n,
});

let points = row(ALICE, "p", n * n);
let lines = row(ALICE, "l", n * n);
for i in 1..=n * n {
    for j in 1..=k {
        edge(points[i - 1], vertex(BOB, "c", i, j));
        edge(lines[i - 1], vertex(BOB, "d", i, j));
        place([find("c", i, j), find("d", i, j)], 0, -1.3 * (i + n * n * j + j), 2.0 + 2.0 * i, 0);
    }
    place([points[i - 1], lines[i - 1]], 0, -1.3 * (n * n + 1 - i), 2.0 + 2.0 * i, 0);
}
let element = 0;
for line in 0..n * n {
    for across in 0..n {
        // The line with this slope and offset, modulo n.
        let point = across * n + (line / n * across + line) % n;
        element += 1;
        edge_if(x(element), points[point], lines[line]);
        for j in 1..=k {
            edge_if(asks(element), find("c", point + 1, j), find("d", line + 1, j));
        }
    }
}
