// This gadget is wrong on purpose. Find the fault and repair it.
about(#{ title: "Another way to share out the edges of K4", default_n: 2 });
gadget(#{ game: multi_disj(2, n), model: "EA", problem: "clique", hit: 4, miss: at_most(2) });

// Who draws the edge between places j < k of a group, counting from 0.
fn drawer(j, k) { if k < 3 { ALICE } else { BOB } }

for i in 1..=n {
    let v = [];
    for k in 0..4 {
        v.push(vertex(ALICE, "v", i, k + 1));
        for j in 0..k {
            edge_if(holds(drawer(j, k), i), v[j], v[k]);
        }
    }
    place([v[0], v[1]], 5.8 * i, 0, 4.4, 0);
    place([v[2], v[3]], 5.8 * i, 2.6, 0, -2.4);
}
