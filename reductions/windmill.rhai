// Windmill (Oostveen and van Leeuwen, Theorem 21), the same gadget as the built-in `windmill`.
about(#{ title: "Diameter is hard on trees", bound: "Ω(n/p)" });
gadget(#{ game: disj(n), model: "AL", problem: "diameter", hit: at_least(10), miss: at_most(9), vertices: 5 * n + 6 });

// The path p–q–r when `one` holds, otherwise the fork q–p–r.
fn triplet(p, q, r, one) {
    edge(p, q);
    edge_if(one, q, r);
    edge_if(!one, p, r);
}

let centre = vertex(ALICE, "c");
path([centre] + row(ALICE, "t", 5));
for i in 1..=n {
    triplet(centre, vertex(ALICE, "a", i, 2), vertex(ALICE, "a", i, 3), x(i));
    triplet(vertex(BOB, "b", i, 1), vertex(BOB, "b", i, 2), vertex(BOB, "b", i, 3), y(i));
    edge(find("a", i, 3), find("b", i, 1));
}
claim("tree");
