//! Bipartite patterns with a 3-connected component, in one pass (Shih et al., Proposition 19).

use lowbound_graph::traversal::two_colouring;

use super::other_components;
use crate::analysis::{best_component, check_bipartite};
use crate::catalogue::prelude::*;
use crate::guard::asks;
use crate::skeleton::{Shape, Skeleton};

const BOUND: &str = "Ω(|G'|), one pass";

pub(super) fn construction() -> Construction {
    Construction::new(
        "three-connected",
        "A 3-connected pattern needs one-pass space for a dense graph without it",
        build,
    )
    .source(Paper::Shih.at("Proposition 19"))
    .idea(
        "Alice keeps the edges that she holds of a skeleton G' without the component C. Bob \
             attaches C, less one edge, to the two ends of the edge that he asks about. Those two \
             vertices separate his part from hers, so a 3-connected copy lies within one part, and \
             it needs that edge.",
    )
    .bound(BOUND)
    .vertices("n + |H| − 2")
    .precondition("H is bipartite, and a component C is 3-connected")
    .pattern("K3,3")
    .domain(Domain::graphs(|s| s.pattern().and_then(component).is_ok()).checked_at(|_| 10))
    .skeleton()
    .least_n(2)
    .default_n(3)
    .erratum(other_components::erratum(
        "three-connected-component",
        "Proposition 19",
        example(2, "K3,3+K1"),
    ))
    .erratum(crate::analysis::two_cuts::illustration())
}

fn component(h: &Pattern) -> Result<Vec<usize>, Error> {
    check_bipartite(h)?;
    let survives = |c: &Graph, u, v| Property::Connected.holds(&c.without(&[u, v]));
    let found = best_component(h, |c| {
        c.vertex_count() > 3 && c.vertices().all(|u| (0..u).all(|v| survives(c, u, v)))
    });
    found.map_or_else(|| refuse(format!("no component of {h} is 3-connected")), Ok)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let h = settings.pattern()?;
    let part = component(h)?;
    let c = Pattern::new(h.induced(&part))?;
    let outside = other_components::outside(settings, h, &part);
    let skeleton = Skeleton::new(settings, &c, Shape::Any)?;
    let universe = skeleton.edges.len();
    let spec = Spec::new(Game::index(universe), Model::EdgeArrival, Problem::Subgraph(h.clone()));
    let spec = spec.gap(true, false).vertices(n + part.len() - 2 + outside.len());
    let mut g = Builder::new(spec.edges_at_most(universe + n * h.edge_count()))?;
    let skeletal = g.row(ALICE, "g", 1..=n);
    // The indices for which each vertex of the skeleton is the first end, and the second.
    let mut roles = vec![[Vec::new(), Vec::new()]; n];
    for (&(a, b), k) in skeleton.edges.iter().zip(1..) {
        g.edge_if(x(k), skeletal[a], skeletal[b]);
        roles[a][0].push(asks(k));
        roles[b][1].push(asks(k));
    }
    let ends = [0, c.neighbours(0).next().unwrap_or(1)];
    let rest: Vec<usize> = c.vertices().filter(|v| !ends.contains(v)).collect();
    let attached = g.row(BOB, "h", rest.iter().map(|&v| part[v] + 1));
    for (u, v) in c.induced(&rest).edges() {
        g.edge(attached[u], attached[v]);
    }
    for (&vertex, role) in skeletal.iter().zip(roles) {
        for (end, guard) in ends.into_iter().zip(role.map(Guard::any)) {
            let neighbours = rest.iter().zip(&attached).filter(|&(&v, _)| c.has_edge(end, v));
            for (_, &w) in neighbours {
                g.edge_if(&guard, vertex, w);
            }
        }
    }
    other_components::add(&mut g, h, &outside);
    g.note(format!(
        "Bob lays the pattern's edge {}–{} on the edge that he asks about. h_x is its vertex x.",
        part[ends[0]] + 1,
        part[ends[1]] + 1
    ));
    g.note(skeleton.note(BOUND));
    // The two sides of C are columns, under the skeleton's first and last vertices.
    let side = two_colouring(&c).unwrap_or_default();
    let columns = [true, false].map(|is_first| {
        let column = rest.iter().filter(|&&v| (side[v] == side[0]) == is_first);
        column.map(|&v| part[v] + 1).collect::<Vec<_>>()
    });
    let reach = 1.4 * n as f64;
    g.layout(move |name, subscripts| match name {
        "g" => {
            let turn = std::f64::consts::PI * (subscripts[0] - 1) as f64 / (n - 1) as f64;
            (-reach * turn.cos(), 0.4 * reach * turn.sin())
        }
        "h" => {
            let column = usize::from(columns[1].contains(&subscripts[0]));
            let row = columns[column].partition_point(|&x| x < subscripts[0]);
            (reach * (2.0 * column as f64 - 1.0), -2.8 - 2.2 * row as f64)
        }
        _ => other_components::place(&outside, subscripts[0], reach + 2.0),
    });
    g.finish()
}
