//! The step that Propositions 18, 19 and 40 leave out when they pass to one component C of H.

use crate::catalogue::prelude::*;

/// The erratum, for one of the three.
pub(super) fn erratum(id: &'static str, result: &'static str, at: Settings) -> Erratum {
    Erratum::new(
        id,
        Paper::Shih.at(result),
        Kind::MissingPrecondition,
        "The proof replaces H by one of its components C, but the graph built for C alone need not \
         contain the rest of H.",
        Replay::Gadget(at),
    )
    .repair("Add one fixed, disjoint copy of H − C.")
}

/// The vertices of `h` outside `component`; none as printed.
pub(super) fn outside(settings: &Settings, h: &Graph, component: &[usize]) -> Vec<usize> {
    h.vertices().filter(|v| !settings.as_printed && !component.contains(v)).collect()
}

/// Adds a fixed copy of `h` on the vertices `outside`, named z_x after the pattern's vertex x.
pub(super) fn add(g: &mut Builder, h: &Graph, outside: &[usize]) {
    let z = g.row(ALICE, "z", outside.iter().map(|x| x + 1));
    for (u, v) in h.induced(outside).edges() {
        g.edge(z[u], z[v]);
    }
}

/// Where z_x goes: on a circle whose leftmost point is about `left`.
pub(super) fn place(outside: &[usize], x: usize, left: f64) -> Point {
    let k = outside.partition_point(|&z| z + 1 < x) + 1;
    shifted(on_circle(k, outside.len(), 1.4), left + 0.25 * outside.len() as f64, 0.0)
}
