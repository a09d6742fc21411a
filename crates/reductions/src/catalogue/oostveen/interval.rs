//! Connectivity is hard on interval graphs under vertex arrival (Oostveen and van Leeuwen, Theorem 37).

use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    Construction::new("interval", "Connectivity is hard on interval graphs", build)
        .source(Paper::Oostveen.at("Theorem 37"))
        .idea(
            "A chain of intervals has a gap between u_i and v_i for each element. A player who \
             lacks i stretches their own interval across that gap. The chain breaks where neither \
             does.",
        )
        .bound("Ω(n/p)")
        .vertices("4n")
        .default_n(3)
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let n = settings.n;
    let spec = Spec::new(Game::disj(n), Model::VertexArrival, Problem::Connectivity);
    let mut g = Builder::new(spec.gap(false, true).vertices(4 * n).edges_at_most(6 * n - 1))?;
    let mut previous = None;
    for i in 1..=n {
        let [u, a, v] = ["u", "a", "v"].map(|name| g.vertex(ALICE, (name, i)));
        let b = g.vertex(BOB, ("b", i));
        g.path(previous.replace(v).into_iter().chain([u, a]));
        g.edge(v, b);
        g.edge_if(!x(i), a, v);
        g.edge_if(!y(i), b, u);
        g.edge_if(!y(i), b, a);
    }
    g.claim(Property::Interval);
    g.layout(|name, subscripts| {
        let offset = match name {
            "u" => (0.0, 0.0),
            "a" => (1.6, 1.5),
            "b" => (1.6, -1.5),
            _ => (3.2, 0.0),
        };
        shifted(offset, 4.3 * subscripts[0] as f64, 0.0)
    });
    g.finish()
}
