use lowbound_graph::{Graph, Mark, Problem, Solution, Value, Witness};

#[test]
fn the_checker_rejects_a_planted_fault_in_every_kind_of_witness() {
    // A 5-cycle with the chord 0–2.
    let marks = [(Mark::U, 0), (Mark::U, 3), (Mark::W, 1), (Mark::Source, 1), (Mark::Target, 4)];
    let graph =
        Graph::undirected(5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0), (0, 2)]).with_marks(marks);
    let (yes, no, p3) = (Value::Bool(true), Value::Bool(false), || "P3".parse().unwrap());
    let far = |path: &[usize], levels: &[u32]| Witness::FarPair {
        path: path.to_vec(),
        levels: levels.to_vec(),
    };
    for (problem, value, witness) in [
        (Problem::Diameter, 3.into(), far(&[0, 1, 2, 3], &[0, 1, 2, 3, 1])),
        (Problem::Diameter, 3.into(), far(&[1, 0, 4], &[1, 0, 1, 2, 2])),
        (Problem::Diameter, Value::Infinite, Witness::Component(vec![0, 1, 2])),
        (Problem::Connectivity, no, Witness::Component(vec![0, 1, 2, 3, 4])),
        (Problem::Connectivity, yes, Witness::SpanningTree(vec![(0, 1), (1, 2), (0, 2), (3, 4)])),
        (Problem::Clique, 3.into(), Witness::Clique(vec![0, 1, 3])),
        (Problem::Clique, 4.into(), Witness::Clique(vec![0, 1, 2, 2])),
        (Problem::Clique, 1.into(), Witness::Clique(vec![9])),
        (Problem::Triangles, 0.into(), Witness::Clique(vec![0, 1, 2])),
        (Problem::Matching, 2.into(), Witness::Edges(vec![(0, 1), (1, 2)])),
        (Problem::Bipartite, yes, Witness::Side(vec![0, 3])),
        (Problem::Bipartite, no, Witness::OddCycle(vec![0, 2, 3, 4])),
        (Problem::Subgraph(p3()), yes, Witness::Copy(vec![1, 3, 4])),
        (Problem::InducedSubgraph(p3()), yes, Witness::Copy(vec![0, 1, 2])),
        (Problem::CrossEdges, 2.into(), Witness::Edges(vec![(0, 1), (0, 1)])),
        (Problem::IndependentSet, no, Witness::Edges(vec![(0, 1)])),
        (Problem::ShortPath(2), yes, Witness::Path(vec![1, 2, 3, 4])),
    ] {
        let solution = Solution::new(value, Some(witness));
        assert!(problem.confirm(&graph, &solution).is_err(), "{problem}: {solution:?}");
    }
    assert!(Problem::Clique.confirm(&graph, &Solution::new(3, None)).is_err());
}
