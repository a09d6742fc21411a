//! Even cycles that do not alternate need n² bits (Shih et al., Proposition 34).

use lowbound_graph::orientations;

use super::copies::Copies;
use crate::analysis::oriented::{check_nwo_bipartite, is_nwo};
use crate::analysis::{even_cycle, is_cycle};
use crate::catalogue::prelude::*;
use crate::limits::SWEPT_CYCLE_VERTICES;

const REPAIR: &str = "Use the shape of Proposition 53: n copies of a source or sink v, or of any \
                      vertex of a directed cycle, and n copies of the path H − v, with one end of \
                      the path for each player. The size and the bound are unchanged.";

pub(super) fn construction() -> Construction {
    let source = Paper::Shih.at("Proposition 34");
    let erratum =
        |id, kind, finding, replay| Erratum::new(id, source, kind, finding, replay).repair(REPAIR);
    let cycles = |k| even_cycle(k).iter().flat_map(orientations).collect();
    Construction::new(
        "oriented-even-cycle",
        "An even cycle that does not alternate needs quadratic space",
        build,
    )
    .source(source)
    .idea(
        "Take n copies of a source or sink v, and n copies of the path that is left without it. \
             Alice joins copies of v to the paths' first ends, and Bob to their last ends. Their \
             arcs alone alternate in direction, so a copy of H must use a whole path, and then one \
             copy of v has to close it at both ends.",
    )
    .bound("Ω(n²/p)")
    .vertices("|H| n")
    .precondition("H is an oriented even cycle with an NWO vertex")
    .domain(
        Domain::oriented(|s| s.pattern().and_then(check).is_ok())
            .among(cycles, SWEPT_CYCLE_VERTICES),
    )
    .parameter("mend", None, "with --as-printed, mend=arcs directs the fixed arcs as in H")
    .pattern("1>2,2>3,3>4,1>4")
    .default_n(2)
    .erratum(erratum(
        "oriented-cycle-directions",
        Kind::Typo,
        "The arcs of E4 and E5 always point forwards, whatever their direction in H.",
        Replay::Gadget(example(1, "1>2,2>3,3>4,1>4")),
    ))
    .erratum(erratum(
        "oriented-cycle-range",
        Kind::Typo,
        "The range of E3 is off by one, so the first backward arc of each path is never added.",
        Replay::Gadget(example(1, "1>2,2>3,4>3,4>5,5>6,6>1")),
    ))
    .erratum(erratum(
        "oriented-cycle-labelling",
        Kind::MissingPrecondition,
        "The proof assumes two disjoint arcs that run the same way round, and one orientation \
             of C4 has none. Proposition 35 does cover it.",
        Replay::Run(look_for_labelling),
    ))
    .erratum(erratum(
        "oriented-cycle-converse",
        Kind::FalseClaim,
        "Even with the fixed arcs directed as in H, a miss can contain H: a cycle may use two \
             paths from y to w and none from z to x.",
        Replay::Gadget(example(2, "1>2,2>3,3>4,1>6,6>5,5>4").with_param("mend", "arcs")),
    ))
}

fn check(h: &Pattern) -> Result<(), Error> {
    check_nwo_bipartite(h)?;
    if is_cycle(h) { Ok(()) } else { refuse(format!("{h} is not a cycle")) }
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let h = settings.pattern()?;
    let slips = commits(settings, "arcs")?;
    check(h)?;
    if settings.as_printed {
        return printed(n, h, slips);
    }
    let v = h.vertices().find(|&v| !is_nwo(h, v)).unwrap_or(0);
    let copies = Copies::whole(h, v, h.underlying().neighbours(v).collect());
    copies.build(n, Game::disj(n * n), Problem::Subgraph(h.clone()))?.finish()
}

/// The vertices v_1 to v_2ℓ in order round the cycle, and the last k below 2ℓ such that the arcs
/// out of v_1 and v_k both run forwards.
fn labelling(h: &Graph) -> Option<(Vec<usize>, usize)> {
    let cycle = h.underlying();
    let size = h.vertex_count();
    h.edges().find_map(|(first, second)| {
        let step =
            |&(before, v): &(usize, usize)| Some((v, cycle.neighbours(v).find(|&w| w != before)?));
        let v: Vec<usize> = std::iter::successors(Some((first, second)), step)
            .map(|pair| pair.0)
            .take(size)
            .collect();
        (3..size).rev().find(|&k| h.has_edge(v[k - 1], v[k])).map(|k| (v, k))
    })
}

/// The text's gadget: n copies of the whole cycle, crossed at the arcs out of v_1 and v_k.
fn printed(n: usize, h: &Pattern, slips: bool) -> Result<Gadget, Error> {
    let Some((v, k)) = labelling(h) else {
        return refuse(format!(
            "the printed proof needs two disjoint arcs that run the same way round, and {h} has none"
        ));
    };
    let size = v.len();
    let spec = Spec::new(Game::disj(n * n), Model::EdgeArrival, Problem::Subgraph(h.clone()));
    let mut g =
        Builder::new(spec.gap(true, false).vertices(size * n).edges_at_most(2 * n * n + size * n))?;
    let copies = |j: usize| {
        (1..=n)
            .map(|i| g.vertex(if j == k || j == k + 1 { BOB } else { ALICE }, ("v", j, i)))
            .collect()
    };
    let copies: Vec<Vec<Vertex>> = (1..=size).map(copies).collect();
    for (j, i, element) in grid(n) {
        g.edge_if(x(element), copies[0][i - 1], copies[1][j - 1]);
        g.edge_if(y(element), copies[k - 1][j - 1], copies[k][i - 1]);
    }
    for j in (2..=size).filter(|&j| j != k) {
        let in_e4_or_e5 = [2, k - 1, k + 1, size].contains(&j);
        let forwards = h.has_edge(v[j - 1], v[j % size]) || (slips && in_e4_or_e5);
        let left_out = slips && (j == 3 || j == k + 2);
        for (&a, &b) in copies[j - 1].iter().zip(&copies[j % size]) {
            if forwards { g.edge(a, b) } else { g.edge_if(!left_out, b, a) }
        }
    }
    g.note(format!("The text's x, y, w and z are v_1, v_2, v_{k} and v_{}.", k + 1));
    g.layout(move |_, subscripts| {
        on_circle(subscripts[0], size, 2.0 + 8.0 * (subscripts[1] - 1) as f64 / size as f64)
    });
    g.finish()
}

fn look_for_labelling() -> Evidence {
    let settings = example(2, "1>2,2>3,1>4,4>3");
    let h = settings.pattern().expect("a pattern");
    let gadget = build(&settings).expect("a small gadget");
    let is_right = |input: crate::Input| {
        h.find_in(&gadget.instance(&input), false).is_some()
            == (input.answer() == crate::Answer::Hit)
    };
    let labellings = usize::from(labelling(h).is_some());
    Evidence::new(
        format!("H = {h} has {labellings} labellings of the kind that the proof assumes"),
        labellings == 0,
        gadget.game().inputs().is_some_and(|mut inputs| inputs.all(is_right)),
    )
}
