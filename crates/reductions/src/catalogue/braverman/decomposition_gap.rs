//! Any pattern against any class that it splits into (Braverman et al., Theorem 3).

use lowbound_graph::text::joined;

use super::groups::{self, group};
use crate::analysis::check_undirected;
use crate::analysis::decomposition::{Class, decompose};
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    let source = Paper::Braverman.at("Theorem 3");
    Construction::new("decomposition-gap", "Telling a graph that contains H from one in a class without it", build)
        .source(source)
        .idea(
            "Split the edges of H into as few graphs of the class as possible, one for each player. \
             Each element has a group of vertices, on which a player who holds it lays their piece. \
             A common element assembles H. Otherwise the graph is a disjoint union of pieces, and \
             so is in the class.",
        )
        .bound("Ω(n/t²) for t pieces, one pass")
        .vertices("|H| n")
        .precondition("H is not in the class")
        .pattern("K4")
        .domain(Domain::graphs(|settings| class(settings).is_ok()))
        .parameter("class", Some("forest"), "bipartite, forest, triangle-free or matching")
        .default_n(3)
        .erratum(
            Erratum::new(
                "decomposition-isolated",
                source,
                Kind::MissingPrecondition,
                "The class \"every degree is 1\" meets the theorem's conditions, but a miss leaves \
                 isolated vertices, so its graph is not in the class.",
                Replay::Gadget(example(1, "P3").with_param("class", "matching")),
            )
            .repair("Require that the class contain a single vertex, or ignore isolated vertices."),
        )
}

fn class(settings: &Settings) -> Result<Class, Error> {
    let h = settings.pattern()?;
    let class = Class::named(settings.text("class")?)?;
    check_undirected(h)?;
    match class.property() {
        property if property.holds(h) => {
            refuse(format!("{h} is itself {property}; choose another pattern or --param class"))
        }
        _ => Ok(class),
    }
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let h = settings.pattern()?;
    let class = class(settings)?;
    let pieces = decompose(h, class)?;
    let size = h.vertex_count();
    let spec = Spec::new(
        Game::multi_disj(pieces.len(), n),
        Model::EdgeArrival,
        Problem::Subgraph(h.clone()),
    );
    let mut g =
        Builder::new(spec.gap(true, false).vertices(size * n).edges_at_most(h.edge_count() * n))?;
    for i in 1..=n {
        let v = group(&mut g, i, size, |_| ALICE);
        for (piece, player) in pieces.iter().zip(g.game().players()) {
            for (a, b) in piece.edges() {
                g.edge_if(holds(player, i), v[a], v[b]);
            }
        }
    }
    let perfect = settings.as_printed && class == Class::Matching;
    g.claim(
        Claim::from(if perfect { Property::Regular(1) } else { class.property() })
            .on(crate::Answer::Miss),
    );
    let spelled =
        |piece: &Graph| joined(piece.edges().map(|(a, b)| format!("{}–{}", a + 1, b + 1)), ", ");
    g.note(format!(
        "The fewest pieces are t = {}: {}.",
        pieces.len(),
        joined(pieces.iter().map(spelled), "; ")
    ));
    groups::layout(&mut g, size);
    g.finish()
}
