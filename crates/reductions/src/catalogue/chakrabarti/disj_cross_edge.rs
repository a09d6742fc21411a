//! Counting cross edges is hard even when the sets come first (Chakrabarti and Ghosh, Proposition 13).

use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new(
        "disj-cross-edge",
        "Counting cross edges needs linear space even when the sets come first",
        build,
    )
    .source(Paper::Chakrabarti.at("Proposition 13"))
    .idea(
        "Alice marks the centre v_0 as U and her elements as W. Bob then joins the centre to his \
             elements. The edges from U to W are the common elements.",
    )
    .bound("Ω(n/p)")
    .vertices("n + 1")
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let spec = Spec::new(Game::disj(n), Model::EdgeArrival, Problem::CrossEdges);
    let mut g = Builder::new(spec.gap(1.., 0).vertices(n + 1).edges_at_most(n))?;
    let centre = g.vertex(ALICE, ("v", 0));
    g.mark_if(true, Mark::U, centre);
    for i in 1..=n {
        let v = g.vertex(ALICE, ("v", i));
        g.mark_if(x(i), Mark::W, v);
        g.edge_if(y(i), centre, v);
    }
    g.layout(move |_, subscripts| match subscripts[0] {
        0 => (0.0, 1.0 + 0.7 * n as f64),
        i => (-2.0 * level(i, n), 0.0),
    });
    g.finish()
}
