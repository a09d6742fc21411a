//! What the schemes cost, and what they refuse.

use lowbound_annotated::{Form, Options, Scheme, Setup, UpdateStream};
use lowbound_graph::format::Update;
use lowbound_graph::{Graph, Mark};

use crate::{honest_run, pattern};

fn costs(scheme: &Scheme, graph: &Graph, t: usize) -> (u64, u64) {
    let outcome = honest_run(scheme, &UpdateStream::of_graph(graph), &Options::default().with_t(t));
    (outcome.help_bits, outcome.verifier_bits)
}

#[test]
fn the_measured_costs_are_the_papers_and_do_not_depend_on_the_edges() {
    let (help, memory) = costs(&Scheme::Triangles, &Graph::undirected(1000, [(0, 1)]), 10);
    assert_eq!(help, 19 * 19 * 19 * 61);
    assert!((30_000 * 61..30_050 * 61).contains(&memory), "{memory}");
    let (help, memory) = costs(&Scheme::CrossEdges, &Graph::undirected(1000, [(0, 1)]), 10);
    assert_eq!(help, 19 * 19 * 61);
    assert!((200 * 61..240 * 61).contains(&memory), "{memory}");
    for scheme in [Scheme::Triangles, Scheme::CrossEdges] {
        assert_eq!(
            costs(&scheme, &pattern("K30"), 4),
            costs(&scheme, &Graph::undirected(30, []), 4)
        );
    }
}

#[test]
fn what_cannot_work_is_refused_beforehand_with_what_would() {
    let refusal = |scheme, stream: &UpdateStream, options| {
        Setup::new(&scheme, stream, &options).err().map_or(String::new(), |error| error.to_string())
    };
    let (clique, usual) = (UpdateStream::of_graph(&pattern("K12")), Options::default);
    let large = UpdateStream::of_graph(&Graph::undirected(100_000, []));
    let listed = |updates: &[Update]| UpdateStream::new(3, false, updates.to_vec());
    let heavy =
        listed(&[(0, 1), (1, 2), (0, 2)].map(|(u, v)| Update::Edge(u, v, 10_000_000))).unwrap();
    let late = listed(&[Update::Edge(0, 1, 1), Update::Mark(Mark::U, 0)]).unwrap();
    let arcs = UpdateStream::of_graph(&pattern("1>2"));
    for (scheme, stream, options, cause) in [
        (
            Scheme::Triangles,
            &clique,
            usual().with_field(149),
            "the least field that is safe is --field 1321",
        ),
        (Scheme::Triangles, &clique, usual().with_field(3215031751), "must be a prime"),
        (Scheme::Triangles, &clique, usual().with_t(13), "from 1 to the 12 vertices"),
        (Scheme::Triangles, &heavy, usual(), "no field here is large enough"),
        (Scheme::Triangles, &large, usual().with_t(1000), "choose a smaller --t"),
        (Scheme::Triangles, &large, usual().with_t(2), "choose a larger --t"),
        (Scheme::SubgraphCount(pattern("K5")), &large, usual(), "use a smaller graph"),
        (Scheme::InducedEdges, &late, usual().with_form(Form::Ordered), "needs the marks before"),
        (Scheme::Matching, &arcs, usual(), "for undirected graphs"),
        (Scheme::ThreePath, &clique, usual(), "one vertex marked s"),
    ] {
        let refusal = refusal(scheme, stream, options);
        assert!(refusal.contains(cause), "no `{cause}` in `{refusal}`");
    }
    let snug = honest_run(&Scheme::Triangles, &clique, &usual().with_field(1321));
    assert_eq!(snug.verdict.unwrap().solution.value.level(), 220);
    assert!(listed(&[Update::Edge(0, 1, 1), Update::Edge(1, 0, -2)]).is_err());
    assert!(listed(&[Update::Edge(0, 3, 1)]).is_err());
}
