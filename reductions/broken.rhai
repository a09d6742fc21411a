// This gadget is wrong on purpose. docs/tutorial.md finds the fault and repairs it.
about(#{
    title: "A ladder with a missing rung",
    idea: "Rung i is tied to a unless Alice holds i, and to b unless Bob does. "
        + "A common element leaves its rung floating.",
    bound: "Ω(n/p)",
});
gadget(#{ game: disj(n), model: "AL", problem: "connectivity", hit: false, miss: true });

let a = vertex(ALICE, "a");
let b = vertex(BOB, "b");
for i in 1..=n {
    let u = vertex(ALICE, "u", i);
    let v = vertex(BOB, "v", i);
    edge(u, v);
    edge_if(!x(i), a, u);
    edge_if(!y(i), b, v);
}
