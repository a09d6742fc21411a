//! Finding a forest that is not a matching needs n bits (Shih et al., Proposition 17).

use super::other_components;
use crate::analysis::{best_component, check_undirected};
use crate::catalogue::layout::radius;
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("forest", "Any forest but a matching needs linear space", build)
        .source(Paper::Shih.at("Proposition 17"))
        .idea(
            "Each element gets a copy of a largest tree of H, in which one edge is Alice's to add \
             and one is Bob's. The other trees stand beside them once. Unless some copy is \
             complete, the graph has one tree of that size too few.",
        )
        .bound("Ω(n/p)")
        .vertices("|H| + |T|(n − 1), where T is a largest tree of H")
        .precondition("H is a forest with a vertex of degree at least 2")
        .pattern("P4")
        .domain(Domain::graphs(|s| s.pattern().and_then(largest_tree).is_ok()))
        .default_n(3)
}

fn largest_tree(h: &Pattern) -> Result<Vec<usize>, Error> {
    check_undirected(h)?;
    if !Property::Forest.holds(h) {
        return refuse(format!("{h} has a cycle"));
    }
    best_component(h, |tree| tree.edge_count() >= 2)
        .map_or_else(|| refuse(format!("{h} has no vertex of degree 2 or more")), Ok)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let h = settings.pattern()?;
    let part = largest_tree(h)?;
    let tree = h.induced(&part);
    let size = part.len();
    let outside: Vec<usize> = h.vertices().filter(|v| !part.contains(v)).collect();
    let spec =
        Spec::new(Game::disj(n), Model::EdgeArrival, Problem::Subgraph(h.clone())).gap(true, false);
    let mut g =
        Builder::new(spec.vertices(size * n + outside.len()).edges_at_most(h.edge_count() * n))?;
    let edges: Vec<(usize, usize)> = tree.edges().collect();
    let alices = edges[0];
    let bobs = edges[edges.len() - 1];
    for i in 1..=n {
        let owner = |k| if k == bobs.1 { BOB } else { ALICE };
        let copy: Vec<Vertex> =
            (0..size).map(|k| g.vertex(owner(k), ("h", part[k] + 1, i))).collect();
        for &edge in &edges {
            let guard = if edge == alices {
                x(i)
            } else if edge == bobs {
                y(i)
            } else {
                Guard::ALWAYS
            };
            g.edge_if(guard, copy[edge.0], copy[edge.1]);
        }
    }
    other_components::add(&mut g, h, &outside);
    g.note("h_x_i is copy i of the pattern's vertex x, and z_x is the only copy of its vertex x.");
    let pitch = 2.0 * radius(size, 2.0) + 1.4;
    g.layout(move |_, subscripts| match *subscripts {
        [x, i] => {
            shifted(on_circle(part.partition_point(|&v| v < x), size, 2.0), pitch * i as f64, 0.0)
        }
        _ => other_components::place(&outside, subscripts[0], pitch * (n as f64 + 0.5) + 0.5),
    });
    g.finish()
}
