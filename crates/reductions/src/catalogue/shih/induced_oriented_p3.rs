//! Finding an induced oriented P3 needs n² bits (Shih et al., Proposition 47).

use crate::analysis::oriented::check_oriented;
use crate::catalogue::prelude::*;

/// One of the proofs' orientations, with its gadget.
pub(super) struct Case {
    pub(super) pattern: &'static str,
    /// Whether the first three layers are those of a → b ← c rather than of a → b → c.
    pub(super) in_star: bool,
    /// The layers between which a matching runs, if there is a fourth.
    pub(super) matching: Option<(usize, usize)>,
}

const CASES: &[Case] = &[
    Case { pattern: "1>2,2>3", in_star: false, matching: None },
    Case { pattern: "1>2,3>2", in_star: true, matching: None },
];

pub(super) fn construction() -> Construction {
    Construction::new("induced-oriented-p3", "An induced oriented P3 needs quadratic space", |s| {
        build(s, CASES)
    })
    .source(Paper::Shih.at("Proposition 47"))
    .idea(
        "The path's two ends come from two layers that are joined completely, except for pairs \
             with the same number i. So an induced copy has ends with the same i, and a middle \
             vertex j that Alice has joined to one end and Bob to the other. Undirected, the same \
             pattern is easy.",
    )
    .bound("Ω(n²/p)")
    .vertices("3n")
    .precondition("H is an orientation of P3")
    .pattern("1>2,2>3")
    .domain(Domain::oriented(|s| s.pattern().and_then(|h| choose(h, CASES)).is_ok()))
    .default_n(2)
}

/// The case that `h` falls under, and whether every arc must be reversed.
pub(super) fn choose(h: &Pattern, cases: &'static [Case]) -> Result<(&'static Case, bool), Error> {
    check_oriented(h)?;
    let reversed = Graph::directed(h.vertex_count(), h.edges().map(|(u, v)| (v, u)));
    let matching =
        |graph: &Graph| cases.iter().find(|case| pattern(case.pattern).is_isomorphic_to(graph));
    let found =
        matching(h).map(|case| (case, false)).or_else(|| Some((matching(&reversed)?, true)));
    found.map_or_else(
        || {
            refuse(format!(
                "{h} is not a path on {} vertices",
                pattern(cases[0].pattern).vertex_count()
            ))
        },
        Ok,
    )
}

pub(super) fn build(settings: &Settings, cases: &'static [Case]) -> Result<Gadget, Error> {
    let n = settings.n;
    let h = settings.pattern()?;
    let (case, reversed) = choose(h, cases)?;
    let spec =
        Spec::new(Game::disj(n * n), Model::EdgeArrival, Problem::InducedSubgraph(h.clone()));
    let mut g = Builder::new(
        spec.gap(true, false).vertices(h.vertex_count() * n).edges_at_most(4 * n * n),
    )?;
    // The layer of the path's middle, and of its end that Bob joins to it.
    let (middle, end) = if case.in_star { (3, 2) } else { (2, 3) };
    let layer = |k: usize| {
        (1..=n).map(|i| g.vertex(if k == end { BOB } else { ALICE }, ("v", k, i))).collect()
    };
    let layers: Vec<Vec<Vertex>> = (1..=h.vertex_count()).map(layer).collect();
    let mut arc = |guard: Guard, from: (usize, usize), to: (usize, usize)| {
        let [from, to] =
            if reversed { [to, from] } else { [from, to] }.map(|(k, i)| layers[k - 1][i - 1]);
        g.edge_if(guard, from, to);
    };
    for (i, j, element) in grid(n) {
        arc(x(element), (1, i), (middle, j));
        if !case.in_star {
            arc(y(element), (2, j), (3, i));
            arc((i != j).into(), (1, i), (3, j));
        } else {
            arc(y(element), (2, i), (3, j));
            if i > j {
                arc(Guard::ALWAYS, (1, i), (2, j));
                arc(Guard::ALWAYS, (2, i), (1, j));
                arc(Guard::ALWAYS, (1, j), (1, i));
                arc(Guard::ALWAYS, (2, j), (2, i));
            }
        }
        if let Some((from, to)) = case.matching.filter(|_| i == j) {
            arc(Guard::ALWAYS, (from, i), (to, i));
        }
    }
    g.note("v_k_i is vertex i of layer k.");
    g.layout(move |_, subscripts| {
        let (k, i) = (subscripts[0], subscripts[1]);
        let reach = 2.0 + n as f64;
        let side = if case.in_star { bowed(i, n, 2.4) } else { (0.0, 2.4 * level(i, n)) };
        // The arcs between the outer layers pass between the vertices of the middle one.
        let lift = if n > 2 { 0.6 } else { 0.0 };
        match k {
            _ if k == middle => (0.0, 3.6 * level(i, n) + lift),
            1 => (-reach - side.0, side.1),
            4 => (reach + side.0 + 1.8, side.1),
            _ => (reach + side.0, side.1),
        }
    });
    g.finish()
}
