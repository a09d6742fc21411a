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

#[test]
fn the_checker_rejects_a_planted_fault_for_each_further_problem() {
    use Problem::*;
    use Witness as W;
    // A 4-cycle whose edge 0–3 is long, with the chord 0–2 and the leaf 4.
    let edges = [(0, 1, 1), (1, 2, 1), (2, 3, 1), (0, 3, 5), (0, 2, 3), (3, 4, 1)];
    let marks = [(Mark::Source, 0), (Mark::Target, 3)];
    let graph = Graph::weighted(5, false, edges).with_marks(marks);
    let arcs = Graph::directed(5, edges.map(|(u, v, _)| (u, v))).with_marks(marks);
    let path = |path: &[usize], distances: &[u64]| W::ShortestPath {
        path: path.to_vec(),
        distances: distances.to_vec(),
    };
    let cut = |side: &[usize], edges: &[(usize, usize)]| W::Cut {
        side: side.to_vec(),
        edges: edges.to_vec(),
    };
    let tree = vec![(0, 1), (1, 2), (2, 3), (3, 4)];
    let never = u64::MAX;
    for (problem, graph, level, witness) in [
        (Diameter, &graph, 6, path(&[0, 3, 4], &[0, 1, 2, 5, 6])),
        (Distance, &graph, 5, path(&[0, 3], &[0, 1, 2, 5, 6])),
        (Distance, &graph, 2, path(&[0, 1, 2], &[0, 1, 2, 3, 4])),
        (Distance, &graph, never, W::Component(vec![0, 1])),
        (DirectedDiameter, &arcs, never, W::Component(vec![3])),
        (Radius, &graph, 3, W::Centre { centre: 0, tree: tree.clone() }),
        (Radius, &graph, 3, W::Centre { centre: 0, tree: tree[..3].to_vec() }),
        (Components, &graph, 2, W::Forest(tree[..3].to_vec())),
        (Reachability, &arcs, 1, W::Path(vec![3, 0])),
        (Reachability, &arcs, 0, W::Component(vec![3, 4])),
        (
            StrongConnectivity,
            &arcs,
            1,
            W::RoundTrips { root: 0, outwards: tree.clone(), inwards: tree.clone() },
        ),
        (Girth, &graph, 2, W::Cycle(vec![0, 1])),
        (Girth, &graph, 3, W::Cycle(vec![0, 1, 2, 3])),
        (Acyclic, &graph, 1, W::Order(vec![4, 3, 1, 2, 0])),
        (Acyclic, &arcs, 1, W::Order(vec![0, 2, 1, 3, 4])),
        (Acyclic, &arcs, 1, W::Order(vec![0, 1, 2, 3])),
        (Acyclic, &arcs, 0, W::Cycle(vec![0, 1, 2])),
        (Planar, &graph, 0, W::Subdivision(graph.edges().map(|(u, v)| vec![u, v]).collect())),
        (HamiltonianPath, &graph, 1, W::Path(vec![0, 1, 2, 3])),
        (HamiltonianCycle, &graph, 1, W::Cycle(vec![0, 1, 2, 3])),
        (MaxCut, &graph, 10, cut(&[0], &[(0, 1), (0, 2), (0, 3)])),
        (MinCut, &graph, 1, cut(&[1], &[(1, 0)])),
        (MinCut, &graph, 0, cut(&[], &[])),
        (StCut, &graph, 1, cut(&[0, 1, 2, 3], &[(3, 4)])),
        (Mst, &graph, 3, W::SpanningTree(tree.clone())),
        (Mst, &graph, 6, W::SpanningTree(vec![(0, 1), (1, 2), (0, 2), (3, 4)])),
        (VertexCover(2), &graph, 1, W::Cover(vec![0, 3])),
        (CoverNumber, &graph, 2, W::Cover(vec![0, 2])),
        (Independence, &graph, 3, W::IndependentSet(vec![1, 3, 4])),
        (Domination, &graph, 1, W::DominatingSet(vec![0])),
        (FeedbackVertexSet, &graph, 1, W::FeedbackSet { set: vec![1], order: vec![4, 3, 2, 0] }),
        (FeedbackVertexSet, &graph, 0, W::FeedbackSet { set: vec![], order: vec![9] }),
        (Chromatic, &graph, 2, W::Colouring(vec![vec![0, 2, 4], vec![1, 3]])),
        (Chromatic, &graph, 2, W::Colouring(vec![vec![0, 4], vec![1, 3]])),
        (Degeneracy, &graph, 3, W::Core { core: vec![0, 1, 2, 3], order: vec![4, 3, 1, 2, 0] }),
        (Degeneracy, &graph, 1, W::Core { core: vec![0, 1], order: vec![4, 3, 1, 2, 0] }),
        (Copies("K3".parse().unwrap()), &graph, 2, W::Copy(vec![0, 1, 3])),
    ] {
        let solution = Solution::new(problem.value_at(level), Some(witness));
        assert!(problem.confirm(graph, &solution).is_err(), "{problem}: {solution:?}");
    }
}

#[test]
fn faces_on_a_torus_and_paths_that_meet_show_nothing_about_planarity() {
    let confirms = |graph: &Graph, is_planar: bool, witness| {
        Problem::Planar.confirm(graph, &Solution::new(is_planar, Some(witness))).is_ok()
    };
    let k5: lowbound_graph::Pattern = "K5".parse().unwrap();
    let squares = (0..5).map(|v| [0, 1, 3, 2].map(|step| (v + step) % 5).to_vec());
    assert!(!confirms(&k5, true, Witness::Faces(squares.collect())));
    let both_sides = k5.edges().map(|(u, v)| vec![u, v]).collect::<Vec<_>>();
    assert!(!confirms(&k5, true, Witness::Faces(both_sides.clone())));
    assert!(confirms(&k5, false, Witness::Subdivision(both_sides)));
    let star = Graph::undirected(6, (0..5).map(|v| (v, 5)));
    assert!(!confirms(
        &star,
        false,
        Witness::Subdivision(k5.edges().map(|(u, v)| vec![u, 5, v]).collect())
    ));
    let prism = Graph::undirected(6, (0..6).flat_map(|v| [(v, (v + 2) % 6), (v, (v + 3) % 6)]));
    assert!(!confirms(
        &prism,
        false,
        Witness::Subdivision(prism.edges().map(|(u, v)| vec![u, v]).collect())
    ));
}
