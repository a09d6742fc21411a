//! Diameter needs n² bits on dense graphs (Oostveen and van Leeuwen, Theorem 26).

use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("dense-diameter", "Diameter needs quadratic space", build)
        .source(Paper::Oostveen.at("Theorem 26"))
        .idea(
            "Each player reads their n² bits as a bipartite graph, with an edge for every pair \
             (i, j) that they lack. A path of four edges from s_i to t_j needs that edge from one \
             of them, so a common element makes the diameter 5. The hub w keeps the t_j within 4 \
             of each other.",
        )
        .bound("Ω(n²/p)")
        .vertices("7n + 3")
        .default_n(2)
        .erratum(
            Erratum::new(
                "dense-diameter",
                Paper::Oostveen.at("Theorem 26"),
                Kind::FalseClaim,
                "Any two of the t_i are 6 apart on every input, which hides the intended 4 against \
                 5. Longer tails move them further apart still.",
                Replay::Gadget(Settings::new(2)),
            )
            .repair("Add one vertex w, Alice's, adjacent to every t'_i. The bound is unchanged."),
        )
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let repaired = !settings.as_printed;
    let spec = Spec::new(Game::disj(n * n), Model::AdjacencyList, Problem::Diameter);
    let spec = spec.gap(5.., ..=4).vertices(7 * n + 2 + usize::from(repaired));
    let mut g = Builder::new(spec.edges_at_most(2 * n * n + 10 * n))?;
    let hubs = [g.vertex(ALICE, "uA"), g.vertex(BOB, "uB")];
    matrices(&mut g, n, hubs.map(|hub| [hub, hub]), 1, repaired);
    g.finish()
}

/// Both players' bipartite graphs between S and T. `hubs` has each player's hub for each side, a
/// `tail` of so many edges leads from t'_i to t_i, and `with_w` adds the repair.
pub(super) fn matrices(
    g: &mut Builder,
    n: usize,
    hubs: [[Vertex; 2]; 2],
    tail: usize,
    with_w: bool,
) {
    let (s, near_t) = (g.row(ALICE, "s", 1..=n), g.row(ALICE, "t'", 1..=n));
    for (player, names) in [(ALICE, ["a", "a'"]), (BOB, ["b", "b'"])] {
        let [left, right] = names.map(|name| g.row(player, name, 1..=n));
        let [left_hub, right_hub] = hubs[player.index()];
        for i in 0..n {
            g.path([s[i], left[i], left_hub]);
            g.path([near_t[i], right[i], right_hub]);
        }
        for (i, j, element) in grid(n) {
            g.edge_if(!holds(player, element), left[i - 1], right[j - 1]);
        }
    }
    for (&start, i) in near_t.iter().zip(1..) {
        let between: Vec<Vertex> = (1..tail).map(|k| g.vertex(ALICE, ("t", i, k))).collect();
        let end = g.vertex(ALICE, ("t", i));
        g.path([start].into_iter().chain(between).chain([end]));
    }
    if with_w {
        let w = g.vertex(ALICE, "w");
        for &t in near_t.iter() {
            g.edge(w, t);
        }
    }
    let split_hubs = hubs[0][0] != hubs[0][1];
    g.layout(move |name, subscripts| {
        let row = subscripts.first().map_or(0.0, |&i| 1.7 * level(i, n));
        let half = 0.85 * n as f64 + 0.3;
        let up = if name.contains(['a', 'A']) { half } else { -half };
        let right = if name.contains('\'') { 1.0 } else { -1.0 };
        match (name, subscripts) {
            ("s", _) => (-4.8, 1.5 * row),
            ("t'", _) => (4.8, 1.5 * row),
            ("t", &[_, k]) => (4.8 + 1.5 * k as f64, 1.5 * row),
            ("t", _) => (5.2 + 1.5 * tail as f64, 1.5 * row),
            ("w", _) => (5.9, if n.is_multiple_of(2) { 0.0 } else { 1.3 }),
            (_, []) => (if split_hubs { 0.8 * right } else { 0.0 }, 2.0 * up + 0.3 * up.signum()),
            _ => (2.3 * right, up + row),
        }
    });
}
