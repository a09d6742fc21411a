use lowbound_graph::{Graph, Item, Model, Stream};
use proptest::prelude::*;

use crate::random::{graphs, seeded};

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_stream_carries_its_graph_by_the_rules_of_its_model(graph in graphs(0..=9, false), shuffle: Option<u64>) {
        for (model, times) in [(Model::EdgeArrival, 1), (Model::VertexArrival, 1), (Model::AdjacencyList, 2)] {
            let (mut edges, mut marks, mut arrived) = (Vec::new(), Vec::new(), Vec::new());
            Stream::of_graph(&graph, model, shuffle).play(|item| {
                match item {
                    Item::Edge(u, v) => edges.push((u, v)),
                    Item::Mark(mark, v) => marks.push((mark, v)),
                    Item::Vertex(v, list) => {
                        prop_assert!(model == Model::AdjacencyList || list.iter().all(|w| arrived.contains(w)));
                        edges.extend(list.iter().map(|&w| (v, w)));
                        arrived.push(v);
                    }
                    _ => unreachable!(),
                }
                Ok(())
            })?;
            prop_assert_eq!(edges.len(), times * graph.edge_count());
            prop_assert_eq!(arrived.len(), if model == Model::EdgeArrival { 0 } else { graph.vertex_count() });
            prop_assert_eq!(&Graph::undirected(graph.vertex_count(), edges).with_marks(marks), &graph);
        }
    }
}
