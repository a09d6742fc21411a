//! Bipartite patterns with a component of diameter below 4 (Shih et al., Proposition 18).

use lowbound_graph::traversal::two_colouring;

use super::other_components;
use crate::analysis::{best_component, check_bipartite, numbered};
use crate::catalogue::layout::{places_round, radius};
use crate::catalogue::prelude::*;
use crate::skeleton::{Shape, Skeleton};

const BOUND: &str = "Ω(|G'|/p)";

pub(super) fn construction() -> Construction {
    let c8 = example(4, "C8").with_param("skeleton", "biclique");
    let mut c8_sets = vec![Vec::new(); 8];
    (c8_sets[0], c8_sets[2]) = (vec![1, 4, 5, 6], vec![2, 3, 7, 8]);
    Construction::new("small-diameter", "A bipartite pattern of diameter below 4 needs space for a dense graph without it", build)
        .source(Paper::Shih.at("Proposition 18"))
        .idea(
            "Blow up a bipartite skeleton G' that has no copy of the component C: each vertex \
             becomes a copy of one side of C. Each edge of C is a player, who lays it across the \
             skeleton edges that they hold. On a miss no two vertices of one blob share a \
             neighbour, while any two on a side of C do, so a copy of C would show up in G' itself.",
        )
        .bound(BOUND)
        .vertices("|H| + |C|(n − 1)")
        .precondition("H is bipartite, and a component C has at least two edges and diameter at most 3")
        .pattern("C4")
        .domain(Domain::graphs(|s| s.pattern().and_then(component).is_ok()).checked_at(|_| 5))
        .skeleton()
        .default_n(2)
        .erratum(other_components::erratum("small-diameter-component", "Proposition 18", example(1, "P3+P1")))
        .erratum(
            Erratum::new(
                "small-diameter-matching",
                Paper::Shih.at("Proposition 18"),
                Kind::FalseClaim,
                "The hypothesis admits 2K2, for which it claims Ω(n/p), while Proposition 51 finds \
                 a matching in polylogarithmic space. A single edge as the component leaves one \
                 player and no game, and the gadget on all of 2K2 has no gap.",
                Replay::Gadget(example(2, "2K2")),
            )
            .repair(
                "Require two edges in the component C, and state the bound as ex(n, C). It is \
                 ex(n, H) only if no other component has a larger Turán number; the same holds for \
                 Proposition 19.",
            )
            .repaired_at(example(2, "2P3")),
        )
        .erratum(
            Erratum::new(
                "small-diameter-c8",
                Paper::Shih.at("Section 7.1"),
                Kind::Illustration,
                "The authors show why the proof stops at diameter 3: built for C8, the graph can \
                 contain C8 although the sets are disjoint. They are right.",
                Replay::Gadget(c8),
            )
            .on_input(crate::RawInput::new(c8_sets, None, None))
            .survives("C8 has its own gadget, even-cycle."),
        )
}

/// Of the components that qualify, the one with the most edges.
fn component(h: &Pattern) -> Result<Vec<usize>, Error> {
    check_bipartite(h)?;
    let found = best_component(h, |c| c.edge_count() >= 2 && Property::Diameter(3).holds(c));
    found.map_or_else(
        || refuse(format!("no component of {h} has two edges and diameter at most 3")),
        Ok,
    )
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let h = settings.pattern()?;
    check_bipartite(h)?;
    // As printed, the gadget is also tried on the whole of a pattern that has no such component.
    let part = component(h).or_else(|refusal| {
        if settings.as_printed && h.edge_count() >= 2 {
            Ok(h.vertices().collect())
        } else {
            Err(refusal)
        }
    })?;
    let c = Pattern::new(h.induced(&part))?;
    let outside = other_components::outside(settings, h, &part);
    let skeleton = Skeleton::new(settings, &c, Shape::Bipartite)?;
    let players = c.edge_count();
    let universe = skeleton.edges.len();
    let spec = Spec::new(
        Game::multi_disj(players, universe),
        Model::EdgeArrival,
        Problem::Subgraph(h.clone()),
    );
    let spec = spec.gap(true, false).vertices(part.len() * n + outside.len());
    let mut g = Builder::new(spec.edges_at_most(players * universe + h.edge_count()))?;
    let on_right = two_colouring(&c).unwrap_or_default();
    let copies: Vec<Vec<Vertex>> =
        part.iter().map(|&x| (1..=n).map(|i| g.vertex(ALICE, ("h", x + 1, i))).collect()).collect();
    for ((a, b), q) in c.edges().zip(1..) {
        let (left, right) = if on_right[a] { (b, a) } else { (a, b) };
        for (&(i, j), k) in skeleton.edges.iter().zip(1..) {
            g.edge_if(holds(Player::new(q), k), copies[left][i], copies[right][j]);
        }
    }
    other_components::add(&mut g, h, &outside);
    g.note(format!(
        "C is on the pattern's vertices {}, and the players are its edges in increasing order. h_x_i is copy i of vertex x.",
        numbered(&part)
    ));
    g.note(skeleton.note(BOUND));
    // The copies of C lie one inside the other.
    let places = places_round(&c);
    let size = part.len();
    let scale = move |i: usize| 1.0 + 1.9 * (i - 1) as f64 / radius(size, 2.6);
    g.layout(move |_, subscripts| match *subscripts {
        [x, i] => {
            let place = places[part.iter().position(|&v| v + 1 == x).unwrap_or(0)];
            let (x, y) = on_circle(place, size, 2.6);
            (1.3 * scale(i) * x, scale(i) * y)
        }
        _ => {
            let right = 1.3 * scale(n) * radius(size, 2.6) + 1.5;
            other_components::place(&outside, subscripts[0], right)
        }
    });
    g.finish()
}
