//! Finding an even cycle needs space for a densest graph without it (Shih et al., Proposition 16).

use crate::analysis::{check_bipartite, even_cycle, is_cycle};
use crate::catalogue::layout::{places_round, radius};
use crate::catalogue::prelude::*;
use crate::limits::SWEPT_CYCLE_VERTICES;
use crate::skeleton::{Shape, Skeleton};

const BOUND: &str = "Ω(|G'|/p)";

pub(super) fn construction() -> Construction {
    let domain = Domain::graphs(|s| s.pattern().and_then(half_length).is_ok());
    Construction::new("even-cycle", "An even cycle needs space for a dense graph without it", build)
        .source(Paper::Shih.at("Proposition 16"))
        .idea(
            "Each player keeps the edges that they hold of one skeleton G', which has no cycle of \
             length 2ℓ. Paths of ℓ − 1 edges join the two copies of each vertex. A cycle of length \
             2ℓ must use two such paths, which leaves it exactly one edge in each copy: the same \
             one. Only those n fixed paths cross between the players, so for C4 the same graph \
             gives the CONGEST bound of Theorem 4 in Fraigniaud et al.",
        )
        .bound(BOUND)
        .vertices("ℓn")
        .precondition("H is a cycle of even length 2ℓ")
        .pattern("C4")
        .domain(domain.among(even_cycle, SWEPT_CYCLE_VERTICES).checked_at(|h| h.vertex_count() + 2))
        .skeleton()
        .least_n(2)
        .default_n(5)
}

fn half_length(h: &Pattern) -> Result<usize, Error> {
    check_bipartite(h)?;
    if is_cycle(h) { Ok(h.vertex_count() / 2) } else { refuse(format!("{h} is not a cycle")) }
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let h = settings.pattern()?;
    let half = half_length(h)?;
    let skeleton = Skeleton::new(settings, h, Shape::Any)?;
    let universe = skeleton.edges.len();
    let spec = Spec::new(Game::disj(universe), Model::AdjacencyList, Problem::Subgraph(h.clone()));
    let mut g = Builder::new(
        spec.gap(true, false).vertices(half * n).edges_at_most(2 * universe + (half - 1) * n),
    )?;
    let (left, right) = (g.row(ALICE, "v", 1..=n), g.row(BOB, "v'", 1..=n));
    for j in 1..=n {
        let between: Vec<Vertex> = (1..=half - 2).map(|k| g.vertex(ALICE, ("u", j, k))).collect();
        g.path([left[j - 1]].into_iter().chain(between).chain([right[j - 1]]));
    }
    for (&(a, b), k) in skeleton.edges.iter().zip(1..) {
        g.edge_if(x(k), left[a], left[b]);
        g.edge_if(y(k), right[a], right[b]);
    }
    g.note(skeleton.note(BOUND));
    // The copies are alike, and turned so that no two of the paths between them are level.
    let places = places_round(&Graph::undirected(n, skeleton.edges.iter().copied()));
    let stride = 2.0 * radius(n, 2.6) + 1.4;
    g.layout(move |name, subscripts| {
        let copy = match (name, subscripts) {
            ("u", &[_, k]) => k,
            ("v", _) => 0,
            _ => half - 1,
        };
        let (x, y) = on_circle(places[subscripts[0] - 1], n, 2.6);
        let (sin, cos) = (std::f64::consts::FRAC_PI_2 / n as f64).sin_cos();
        (x * cos - y * sin + stride * copy as f64, x * sin + y * cos)
    });
    g.finish()
}
