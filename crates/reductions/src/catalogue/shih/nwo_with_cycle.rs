//! One NWO vertex and a cycle in one component make one pass quadratic (Shih et al., Proposition 40).

use std::cmp::Reverse;

use lowbound_graph::traversal::{Search, components};

use super::other_components;
use super::queried_arc::QueriedArc;
use crate::analysis::oriented::{check_nwo_bipartite, nwo_among};
use crate::analysis::{detour, numbered};
use crate::catalogue::prelude::*;

const DEFAULT: &str = "1>2,3>2,1>4,3>4,4>5";

pub(super) fn construction() -> Construction {
    let source = Paper::Shih.at("Proposition 40");
    let with_vertex = example(1, "1>2,3>2,1>4,3>4,4>5,6").with_param("mend", "index");
    Construction::new("nwo-with-cycle", "One vertex with arcs both in and out, and a cycle, make one pass quadratic", build)
        .source(source)
        .idea(
            "Alice's n² bits are arcs between two columns, and Bob attaches H, less one arc, to the \
             pair that he asks about. The graph has just one vertex w with arcs both in and out, so \
             a copy of H must be anchored there. The missing arc lies on a shortest cycle nearest \
             to w, and any cycle that Alice's other arcs make is longer or further away.",
        )
        .bound("Ω(n²), one pass")
        .vertices("2n + |H| − 2")
        .precondition("H is oriented and bipartite, and one component has a cycle and exactly one NWO vertex")
        .pattern(DEFAULT)
        .domain(Domain::oriented(|s| s.pattern().and_then(choose).is_ok()).checked_at(|h| h.vertex_count()))
        .parameter("mend", None, "with --as-printed, mend=index reads Bob's index correctly")
        .default_n(2)
        .erratum(
            Erratum::new(
                "nwo-with-cycle-index",
                source,
                Kind::Typo,
                "Bob's index is written t(n − 1) + s, as in Proposition 39.",
                Replay::Gadget(example(2, DEFAULT)),
            )
            .repair("Read (t − 1)n + s, as the later lines of the proof do."),
        )
        .erratum(other_components::erratum("nwo-with-cycle-component", "Proposition 40", with_vertex))
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let h = settings.pattern()?;
    let Choice { component, cycle, arc } = choose(h)?;
    let built = [other_components::outside(settings, h, &component), component].concat();
    let shape = QueriedArc {
        h,
        built,
        ends: arc,
        misread_index: commits(settings, "index")?,
        transposed: false,
    };
    let mut g = shape.build(settings.n)?;
    g.note(format!(
        "The arc lies on {}, a shortest cycle nearest to the NWO vertex.",
        numbered(&cycle)
    ));
    g.finish()
}

struct Choice {
    component: Vec<usize>,
    cycle: Vec<usize>,
    arc: (usize, usize),
}

fn choose(h: &Pattern) -> Result<Choice, Error> {
    check_nwo_bipartite(h)?;
    let qualifies = |part: &Vec<usize>| {
        nwo_among(h, part).len() == 1 && !Property::Forest.holds(&h.induced(part))
    };
    let Some(component) = components(h).into_iter().find(qualifies) else {
        return refuse(format!(
            "no component of {h} has a cycle and exactly one vertex with arcs both in and out"
        ));
    };
    let graph = h.underlying();
    let distance = Search::from_source(&graph, nwo_among(h, &component)[0]).distance;
    // The least distance from the NWO vertex to a cycle, and the cycle's vertices at that distance.
    let nearest = |cycle: &[usize]| {
        let least = cycle.iter().map(|&v| distance[v]).min();
        (least, cycle.iter().copied().filter(|&v| Some(distance[v]) == least).collect::<Vec<_>>())
    };
    let rank = |cycle: &Vec<usize>| (nearest(cycle).0, Reverse(nearest(cycle).1.len()));
    let cycle = shortest_cycles(&graph, &component).into_iter().min_by_key(rank).expect("a cycle");
    let spared = nearest(&cycle).1[0];
    let at = cycle.iter().take_while(|&&v| v != spared).count();
    let [u, v] = [1, 2].map(|step| cycle[(at + step) % cycle.len()]);
    Ok(Choice { component, cycle, arc: if h.has_edge(u, v) { (u, v) } else { (v, u) } })
}

/// Every shortest cycle in a component of a bipartite graph. From its least vertex, such a cycle is
/// two paths of half its length with the same end.
fn shortest_cycles(graph: &Graph, component: &[usize]) -> Vec<Vec<usize>> {
    let edges = graph.edges().filter(|edge| component.contains(&edge.0));
    let girth = edges
        .filter_map(|edge| detour(graph, edge, |u, v| (u, v) == edge))
        .map(|path| path.len())
        .min();
    let mut cycles = Vec::new();
    for &start in component {
        let mut paths = vec![vec![start]];
        for _ in 0..girth.unwrap_or(0) / 2 {
            let longer = |path: &Vec<usize>| {
                let next = graph
                    .neighbours(path[path.len() - 1])
                    .filter(|w| *w > start && !path.contains(w));
                next.map(|w| [&path[..], &[w]].concat()).collect::<Vec<_>>()
            };
            paths = paths.iter().flat_map(longer).collect();
        }
        for (k, there) in paths.iter().enumerate() {
            for back in paths[k + 1..].iter().filter(|back| back.last() == there.last()) {
                cycles.push(there.iter().chain(back[1..].iter().rev().skip(1)).copied().collect());
            }
        }
    }
    cycles
}
