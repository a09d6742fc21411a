use std::collections::BTreeSet;

use lowbound_graph::format::{Document, Format, NamedGraph, Reader};
use lowbound_graph::{Graph, Mark};
use proptest::prelude::*;

use crate::random::{either_kind, seeded};
use crate::reading::READABLE;

fn written(format: Format, graph: &Graph, name: &dyn Fn(usize) -> String) -> String {
    let about = vec![("reduction", "test".into())];
    let mut bytes = Vec::new();
    format
        .write_document(
            &Document { graph, name, about, vertex: &|_| vec![], edge: &|_, _| vec![] },
            &mut bytes,
        )
        .unwrap();
    String::from_utf8(bytes).unwrap()
}

/// The vertices, the edges and the marks, by name.
fn by_name(graph: &Graph, name: &dyn Fn(usize) -> String) -> BTreeSet<Vec<String>> {
    let edges = graph.edges().map(|(u, v)| {
        let mut ends = vec![name(u), name(v)];
        if !graph.is_directed() {
            ends.sort();
        }
        ends
    });
    let marks =
        graph.marks().iter().map(|&(mark, v)| vec![String::new(), mark.to_string(), name(v)]);
    graph.vertices().map(|v| vec![name(v)]).chain(edges).chain(marks).collect()
}

fn holds(format: Format, graph: &Graph) -> bool {
    let is_table = matches!(format, Format::Csv | Format::Tsv);
    (format.keeps_directions() || !graph.is_directed()) && !(is_table && graph.vertex_count() == 0)
}

fn read(text: &str) -> NamedGraph {
    assert!(!Reader::new().finds_updates(text), "{text}");
    Reader::new().read_one(text).unwrap_or_else(|error| panic!("{error} in {text}"))
}

fn refusal(text: &str) -> String {
    Reader::new().read_one(text).unwrap_err().to_string()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_format_is_recognised_and_keeps_isolated_vertices(graph in prop_oneof![9 => either_kind(0..=17), 1 => either_kind(62..=65)]) {
        for format in READABLE.into_iter().filter(|&format| holds(format, &graph)) {
            let is_table = matches!(format, Format::Csv | Format::Tsv);
            let graph = if format.keeps_marks() { graph.clone() } else { graph.clone().with_marks([]) };
            let number = |v: usize| (v + 1).to_string();
            let file = read(&written(format, &graph, &number));
            prop_assert_eq!(by_name(&file.graph, &|v| file.name(v).into()), by_name(&graph, &number), "{:?}", format);
            prop_assert_eq!(file.graph.is_directed(), graph.is_directed(), "{:?}", format);
            prop_assert!(is_table || file.notes.is_empty(), "{:?}: {:?}", format, file.notes);
        }
    }

    #[test]
    fn any_label_comes_back_as_the_same_text(graph in either_kind(4..=4), labels in prop::collection::btree_set("[ -~é]{1,6}|--|->|1\\.0|1-2|source|target|007|[-=+@'\";#% ]{1,3}|p e 1 2|---|graph \\[ a|\\*Vertices", 4)) {
        let (labels, graph): (Vec<String>, _) = (labels.into_iter().collect(), graph.with_marks([]));
        for format in [Format::Edges, Format::Csv, Format::Tsv, Format::Graphml, Format::Gml, Format::NodeLink] {
            let file = read(&written(format, &graph, &|v| labels[v].clone()));
            prop_assert_eq!(by_name(&file.graph, &|v| file.name(v).into()), by_name(&graph, &|v| labels[v].clone()), "{:?}", format);
        }
    }

    #[test]
    fn a_damaged_file_gives_a_graph_or_a_message(graph in either_kind(1..=6), place: prop::sample::Index, cut in 0..4usize, patch in "[ -~\n\té]{0,3}") {
        for format in READABLE.into_iter().filter(|&format| holds(format, &graph)) {
            let mut text = written(format, &graph, &|v| v.to_string());
            let start = place.index(text.len());
            text.replace_range(start..text.len().min(start + cut), &patch);
            let results: Vec<_> = Reader::new().read(&text).collect();
            prop_assert!(!results.is_empty() && results.iter().all(|result| result.as_ref().err().is_none_or(|error| error.to_string().len() > 10)));
        }
    }
}

#[test]
fn the_examples_of_nautys_manual_are_read_and_written() {
    for (format, text, graph) in [
        (Format::Graph6, "DQc\n", Graph::undirected(5, [(0, 2), (0, 4), (1, 3), (3, 4)])),
        (Format::Sparse6, ":Fa@x^\n", Graph::undirected(7, [(0, 1), (0, 2), (1, 2), (5, 6)])),
        (Format::Graph6, "&DI?AO?\n", Graph::directed(5, [(0, 2), (0, 4), (3, 1), (3, 4)])),
    ] {
        assert_eq!(read(text).graph, graph);
        assert_eq!(written(format, &graph, &|v| v.to_string()), text);
    }
}

#[test]
fn a_graph6_file_gives_a_result_for_each_line() {
    let edges = |file: Result<NamedGraph, _>| {
        file.map(|file| file.graph.edge_count())
            .map_err(|error: lowbound_graph::format::ReadError| error.to_string())
    };
    let results: Vec<_> = Reader::new().read(">>graph6<<Bw\n\nBg\nDQ\n").map(edges).collect();
    assert_eq!(results[..2], [Ok(3), Ok(2)]);
    assert!(results[2].as_ref().unwrap_err().starts_with("line 4: `DQ` is not graph6"));
}

#[test]
fn dimacs_notes_what_it_leaves_out() {
    let file = read("My graph\nc a comment\np col 4 9\nn 1 7\ne 1 2\ne 2 1\ne 3 3\n");
    assert_eq!(file.graph, Graph::undirected(4, [(0, 1)]));
    let notes = file.notes.join("; ");
    for part in ["line 1", "on 1 line", "promises 9 edges", "1 loop", "1 repeated edge"] {
        assert!(notes.contains(part), "{notes}");
    }
}

#[test]
fn node_link_takes_links_positions_and_marks() {
    let file = read(
        r#"{"nodes": [{"name": "ann", "marks": ["U"]}, {"name": "bo"}], "links": [{"source": 0, "target": 1, "weight": 2}]}"#,
    );
    assert_eq!(
        (&file.graph, &*file.name(1)),
        (&Graph::undirected(2, [(0, 1)]).with_marks([(Mark::U, 0)]), "bo")
    );
    let file = read(
        r#"{"nodes": [{"id": 1}, {"id": "1"}], "edges": [{"source": "1", "target": [0, 1]}]}"#,
    );
    assert_eq!(file.graph, Graph::undirected(3, [(1, 2)]));
    assert!(file.notes[0].contains("only edges name"));
}

#[test]
fn a_file_that_cannot_be_read_is_refused_with_its_cause() {
    let deep = format!("<graphml>{}", "<a>".repeat(100_000));
    for (text, cause) in [
        ("p edge 4000000000 1\ne 1 2", "4,000,000,000 vertices is more than the limit"),
        ("p edge 3 1\n\ne 1 4", "line 3: `e 1 4` names a vertex outside 1 to 3"),
        (":~~~~~~~~", "more than the limit"),
        ("<graphml><graph>\n<edge source='a'/></graph></graphml>", "line 2: an edge needs"),
        ("<?xml version='1.0'?><gexf/>", "not GraphML"),
        (&deep, "levels of nesting"),
        (r#"{"nodes": []}"#, "missing field `edges`"),
        ("graph {\n a -- b\n}", "DOT is written but not read"),
        ("*Vertices 3", "Pajek"),
        ("# lowbound edge list, format 2, undirected\n1 2", "newer"),
        ("# lowbound edge list, format 3, undirected, weighted\n1 2 3", "newer"),
        ("Bw\nBw", "several graphs"),
        ("", "no edge"),
    ] {
        assert!(refusal(text).contains(cause), "{cause}: {}", refusal(text));
    }
}

#[test]
fn dot_keeps_a_label_as_text() {
    let dot = written(Format::Dot, &Graph::undirected(1, []), &|_| r#"</b>&"\N"#.to_owned());
    assert!(dot.contains(r#"label="&lt;/b&gt;&amp;\"\\N""#), "{dot}");
}

#[test]
fn a_table_keeps_labels_that_resemble_its_header_or_a_comment() {
    let labels = ["Source", "Target", "# alone"];
    let graph = Graph::undirected(3, [(0, 1)]);
    let file = read(&written(Format::Csv, &graph, &|v| labels[v].to_owned()));
    assert_eq!((file.vertices_named(labels).unwrap(), file.graph), (vec![0, 1, 2], graph));
}
