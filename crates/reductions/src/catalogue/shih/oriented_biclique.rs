//! Complete bipartite patterns that are not well-oriented need n² bits (Shih et al., Proposition 35).

use lowbound_graph::traversal::two_colouring;

use super::copies::Copies;
use crate::analysis::oriented::{check_nwo_bipartite, is_nwo};
use crate::catalogue::prelude::*;

const REPAIR: &str = "Join every copy of a_k, for k ≥ 3, to every copy of v, directed as in H.";

pub(super) fn construction() -> Construction {
    let source = Paper::Shih.at("Proposition 35");
    Construction::new("oriented-biclique", "A biclique that is not well-oriented needs quadratic space", build)
        .source(source)
        .idea(
            "Take n copies of one vertex v and n copies of the rest. Alice and Bob each decide the \
             arcs to one of v's neighbours, and its other neighbours are joined to every copy of v. \
             With v a source or sink where there is one, a copy of H must stay within one copy of \
             the rest, and so needs a copy of v that both players have joined to it.",
        )
        .bound("Ω(n²/p)")
        .vertices("|H| n")
        .precondition("H is an orientation of K_{s,t}, with 2 ≤ s ≤ t, and has an NWO vertex")
        .pattern("1>4,2>4,3>4,1>5,2>5,3>5,1>6,2>6,6>3")
        .domain(Domain::oriented(|s| s.pattern().and_then(choose).is_ok()))
        .parameter("mend", None, "with --as-printed, mend=diagonal gives E5 the pairs with i = j")
        .default_n(2)
        .erratum(
            Erratum::new(
                "biclique-diagonal",
                source,
                Kind::Typo,
                "In Cases 2 and 3, E5 leaves out the pairs with i = j, and no other set supplies \
                 them. This matters from s = 3 on.",
                Replay::Gadget(example(1, "1>4,2>4,3>4,1>5,2>5,3>5,1>6,2>6,6>3")),
            )
            .repair(REPAIR),
        )
        .erratum(
            Erratum::new(
                "biclique-directions",
                source,
                Kind::Typo,
                "Case 3 takes E5 over from Case 2, where all its arcs point into v, but in H they \
                 may point out.",
                Replay::Gadget(example(1, "1>4,4>2,4>3,5>1,6>1,2>5,2>6,3>5,3>6").with_param("mend", "diagonal")),
            )
            .repair(REPAIR),
        )
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let h = settings.pattern()?;
    let omits_diagonal = commits(settings, "diagonal")?;
    let (case, mut copies) = choose(h)?;
    copies.diagonal = case == 1 || !omits_diagonal;
    if settings.as_printed && case == 3 {
        let inwards =
            |(a, b)| if a == copies.v && !copies.spokes.contains(&b) { (b, a) } else { (a, b) };
        copies.h = Graph::directed(h.vertex_count(), h.edges().map(inwards));
    }
    let mut g = copies.build(n, Game::disj(n * n), Problem::Subgraph(h.clone()))?;
    g.note(format!("This is Case {case} of the proof."));
    g.finish()
}

/// The case of the proof, with its choice of v and of the players' neighbours.
fn choose(h: &Pattern) -> Result<(u8, Copies), Error> {
    check_nwo_bipartite(h)?;
    let side = two_colouring(h).unwrap_or_default();
    let (mut a, mut b): (Vec<usize>, Vec<usize>) = h.vertices().partition(|&v| !side[v]);
    if a.len() > b.len() {
        std::mem::swap(&mut a, &mut b);
    }
    if a.len() < 2 || h.edge_count() != a.len() * b.len() {
        return refuse(format!("{h} is not complete bipartite with two vertices or more a side"));
    }
    let well_oriented = |side: &[usize]| side.iter().copied().find(|&v| !is_nwo(h, v));
    Ok(match (well_oriented(&a), well_oriented(&b)) {
        (Some(v), None) => (1, Copies::whole(h, v, b[..2].to_vec())),
        (_, Some(v)) => (2, Copies::whole(h, v, a[..2].to_vec())),
        (None, None) => {
            let spokes = h.predecessors(b[0]).take(1).chain(h.neighbours(b[0]).take(1));
            (3, Copies::whole(h, b[0], spokes.collect()))
        }
    })
}
