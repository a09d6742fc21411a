//! Two NWO vertices in one component make one pass quadratic (Shih et al., Proposition 39).

use super::queried_arc::QueriedArc;
use crate::Answer;
use crate::analysis::numbered;
use crate::analysis::oriented::{
    check_nwo_bipartite, closest_nwo_pair, has_two_nwo, longest_directed_path, shortest_nwo_cycle,
};
use crate::catalogue::prelude::*;

pub(super) fn construction() -> Construction {
    let source = Paper::Shih.at("Proposition 39");
    Construction::new(
        "two-nwo",
        "Two vertices with arcs both in and out make one pass quadratic",
        build,
    )
    .source(source)
    .idea(
        "Alice's n² bits are arcs that all run the same way between two columns, so no vertex \
             there has arcs both in and out (is NWO). Bob attaches H, less one arc, to the pair \
             that he asks about. That arc is chosen on a shortest NWO cycle, a longest directed \
             path or a shortest critical path, where no detour through Alice's arcs can stand in \
             for it.",
    )
    .bound("Ω(n²), one pass")
    .vertices("2n + |H| − 2")
    .precondition("H is oriented and bipartite, and one component has two NWO vertices")
    .pattern("1>2,2>3,3>4")
    .domain(
        Domain::oriented(|s| s.pattern().and_then(choose).is_ok()).checked_at(|h| h.vertex_count()),
    )
    .parameter("mend", None, "with --as-printed, mend=index reads Bob's index correctly")
    .default_n(2)
    .erratum(
        Erratum::new(
            "two-nwo-index",
            source,
            Kind::Typo,
            "Bob's index is written t(n − 1) + s. At n = 2 that never gives 1 and gives 3 twice.",
            Replay::Gadget(example(2, "1>2,2>3,3>4")),
        )
        .repair("Read (t − 1)n + s, as the later lines of the proof do."),
    )
    .erratum(
        Erratum::new(
            "two-nwo-transposed",
            source,
            Kind::Typo,
            "When the chosen arc runs from v to u, the second form of E1 swaps i and j, so Bob \
                 looks at the mirror image of his bit.",
            Replay::Gadget(example(2, "2>1,3>2,3>4,4>5").with_param("mend", "index")),
        )
        .repair("Element (j − 1)n + i is the arc from copy j of v to copy i of u."),
    )
    .erratum(
        Erratum::new(
            "two-nwo-counting",
            Paper::Shih.at("Proposition 39, Case 3 of the proof"),
            Kind::FalseClaim,
            "The proof takes a miss to have fewer shortest critical paths than H, but such a \
                 path may end with one of Alice's arcs. This touches the argument only.",
            Replay::Run(count_critical_paths),
        )
        .survives("The gadget and the bound: the graph of the counterexample is still H-free."),
    )
}

fn build(settings: &Settings) -> Result<Gadget, Error> {
    let h = settings.pattern()?;
    let ((u, v), choice) = choose(h)?;
    let shape = QueriedArc {
        h,
        built: h.vertices().collect(),
        ends: (u, v),
        misread_index: commits(settings, "index")?,
        transposed: settings.as_printed && h.has_edge(v, u),
    };
    let mut g = shape.build(settings.n)?;
    g.note(choice);
    g.finish()
}

/// The ends u and v of the chosen arc, and why.
fn choose(h: &Pattern) -> Result<((usize, usize), String), Error> {
    check_nwo_bipartite(h)?;
    if !has_two_nwo(h) {
        return refuse(format!("no component of {h} has two vertices with arcs both in and out"));
    }
    let on = |what: &str, walk: &[usize]| format!("The arc lies on {what} {}.", numbered(walk));
    if let Some(cycle) = shortest_nwo_cycle(h) {
        return Ok(((cycle[0], cycle[1]), on("the shortest NWO cycle", &cycle)));
    }
    let path = longest_directed_path(h);
    if path.len() >= 4 {
        return Ok(((path[1], path[2]), on("the longest directed path", &path)));
    }
    let inner = closest_nwo_pair(h).expect("two NWO vertices in one component");
    Ok(((inner[0], inner[1]), on("a shortest critical path, whose inner vertices are", &inner)))
}

fn count_critical_paths() -> Evidence {
    let settings = example(3, "1>2,2>3,4>3,5>4,1>6,6>7");
    let h = settings.pattern().expect("a pattern");
    let gadget = build(&settings).expect("a small gadget");
    let all_but_first = crate::RawInput::new(vec![(2..=9).collect()], None, Some(1));
    let input = gadget.game().input(&all_but_first).expect("a valid input");
    let graph = gadget.instance(&input);
    let in_pattern = critical_paths_of_four_arcs(h);
    let in_graph = critical_paths_of_four_arcs(&graph);
    Evidence::new(
        format!(
            "H = {h}, n = 3, {input}: H has {in_pattern} shortest critical paths and the graph has {in_graph}"
        ),
        input.answer() == Answer::Miss && in_graph >= in_pattern,
        h.find_in(&graph, false).is_none(),
    )
}

/// Such a path is two directed paths of two arcs that share their first vertex or their last.
fn critical_paths_of_four_arcs(g: &Graph) -> usize {
    let halves: Vec<[usize; 3]> =
        g.edges().flat_map(|(a, b)| g.neighbours(b).map(move |c| [a, b, c])).collect();
    let meet = |p: &[usize; 3], q: &[usize; 3]| {
        p < q && (p[0] == q[0] || p[2] == q[2]) && p.iter().filter(|v| q.contains(v)).count() == 1
    };
    halves.iter().map(|p| halves.iter().filter(|q| meet(p, q)).count()).sum()
}
