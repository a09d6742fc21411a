//! Weights in files, which are read only when they are asked for.

use lowbound_graph::format::{Format, Reader};
use lowbound_graph::{Graph, limits};
use proptest::prelude::*;

use crate::random::{either_kind, seeded};
use crate::reading::{READABLE, assert_read, assert_refused};

fn weighted() -> Reader {
    Reader::new().weighted(true)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn every_format_gives_the_weights_back_or_writes_nothing(
        plain in either_kind(1..=7),
        weights in prop::collection::vec(prop_oneof![1..4u64, 1..=limits::WEIGHT], 49),
    ) {
        let edges = plain.edges().zip(weights).map(|((u, v), weight)| (u, v, weight));
        let graph = Graph::weighted(plain.vertex_count(), plain.is_directed(), edges);
        for format in READABLE {
            let mut bytes = Vec::new();
            if format.write(&graph, &mut bytes).is_err() {
                let is_lost = !format.keeps_weights() || graph.is_directed() && !format.keeps_directions();
                prop_assert!(is_lost && bytes.is_empty());
                continue;
            }
            let text = String::from_utf8(bytes).unwrap();
            let file = weighted().read_one(&text).unwrap_or_else(|error| panic!("{error} in {text}"));
            let old = |v| file.name(v).parse::<usize>().unwrap() - 1;
            let edges = file.graph.weighted_edges().map(|(u, v, weight)| (old(u), old(v), weight));
            prop_assert_eq!(&Graph::weighted(file.graph.vertex_count(), file.graph.is_directed(), edges), &graph, "{}", text);
            let ignored = Reader::new().read_one(&text).unwrap().graph;
            prop_assert!(!ignored.is_weighted() && ignored.edge_count() == graph.edge_count());
        }
    }
}

#[test]
fn an_edge_list_is_format_2_only_if_it_has_weights() {
    let first_line = |graph: Graph| {
        let mut bytes = Vec::new();
        Format::Edges.write(&graph, &mut bytes).unwrap();
        String::from_utf8(bytes).unwrap().lines().next().unwrap().to_owned()
    };
    assert!(first_line(Graph::undirected(2, [(0, 1)])).ends_with("format 1, undirected"));
    assert!(
        first_line(Graph::weighted(2, false, [(0, 1, 1)]))
            .ends_with("format 2, undirected, weighted")
    );
}

#[test]
fn weights_are_found_where_other_programs_put_them() {
    let graphml = "<graphml><key id='d' for='edge' attr.name='weight'><default>4</default></key><graph><node id='a'/><node id='b'/><node id='c'/>\
                   <edge source='a' target='b'><data key='d'> 3.0 </data></edge><edge source='b' target='c'/></graph></graphml>";
    assert_read(
        &weighted(),
        &[
            (
                "-",
                "a b 3\nb c 4.0\nc d 5e+00\nd e 6,0\n",
                "a-b:3 b-c:4 c-d:5 d-e:6",
                "column 3 for the weight",
            ),
            ("-", "a b {'colour': 'red', 'weight': 3}\nb c {'weight': 4.0}\n", "a-b:3 b-c:4", ""),
            ("-", "year,from,to,Weight\n1999,a,b,3\n", "a-b:3", "4 (`Weight`) for the weight"),
            ("-", "from,to,km\na,b,3\n", "a-b:3", "3 (`km`) for the weight"),
            ("-", "a b 3\nb a 3\na a 0\n", "a-b:3", "dropped 1 repeated edge"),
            ("-", "+ a b 3\n+ a b\n+ b c\n- b c\n", "a-b:4 c", ""),
            ("-", graphml, "a-b:3 b-c:4", ""),
            (
                "-",
                "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value 3 ] ]",
                "1-2:3",
                "",
            ),
            (
                "-",
                r#"{"nodes": [1, 2], "links": [{"source": 1, "target": 2, "value": 3}]}"#,
                "1-2:3",
                "",
            ),
            ("f.graph", "2 1 11\n9 2 3\n9 1 3\n", "1-2:3", "ignored the vertex weights"),
            ("-", "%%MatrixMarket matrix array real general\n2 2\n0\n3\n4\n0\n", "1>2:4 2>1:3", ""),
        ],
    );
    let chosen = weighted().columns(Some("1,2,fare".parse().unwrap()));
    assert_read(&chosen, &[("-", "from,to,km,fare\na,b,3,8\n", "a-b:8", "`fare`")]);
}

#[test]
fn a_weight_that_is_missing_or_not_a_positive_whole_number_is_refused() {
    let not_whole = "is not a positive whole number";
    assert_refused(
        &weighted(),
        &[
            ("-", "a b 3\nb c 0.5\n", "line 2: the weight `0.5` is not a positive whole number"),
            ("-", "a b 0\n", not_whole),
            ("-", "a b -2\n", not_whole),
            ("-", "a b nan\n", not_whole),
            ("-", "p edge 2 1\ne 1 2 2,5\n", not_whole),
            ("-", "a b 1,000\n", "could be 1 or 1000"),
            ("-", "a b 10000000001\n", "more than the limit"),
            ("-", "a b 3\nb c\n", "line 2: an edge has no weight"),
            ("-", "from,to,weight\na,b,\n", "line 2: an edge has no weight"),
            ("-", "from,to,weight\na,b,2\nb,c,2,5\n", "has 4 cells"),
            ("-", "from,to,km,fare\na,b,3,8\n", "--columns"),
            ("-", "a b 3\nb a 4\n", "the edge `a b` is given with the weights 3 and 4"),
            (
                "-",
                r#"{"nodes": [1, 2], "edges": [{"source": 1, "target": 2}]}"#,
                "from `1` to `2`: an edge has no weight",
            ),
            ("f.graph", "2 1 1\n2 3\n1 4\n", "with the same weight"),
            ("f.graph", "2 1\n2\n1\n", "no code for weights"),
            ("-", "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n", "no weights"),
            ("-", "Bw\n", "graph6 has no weights"),
        ],
    );
}
