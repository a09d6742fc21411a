//! The graph reader that the variable `FORMAT` names, and the detection of formats. What is read
//! must survive being written in any format and read again.
#![no_main]

use std::path::Path;
use std::sync::LazyLock;

use lowbound_graph::format::{Document, Format, NamedGraph, Reader};

static FORMAT: LazyLock<Format> =
    LazyLock::new(|| std::env::var("FORMAT").expect("FORMAT names a format").parse().unwrap());

const WRITTEN: [&str; 13] = [
    "edges", "csv", "tsv", "dimacs", "pace", "metis", "mtx", "konect", "graph6", "sparse6",
    "graphml", "gml", "json",
];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [flags, written, bytes @ ..] = data else { return };
    let Ok(text) = str::from_utf8(bytes) else { return };
    // A header may ask for millions of vertices, which is allowed and takes the fuzzer's time.
    let is_millions = |digits: &str| (6..=8).contains(&digits.trim_start_matches('0').len());
    if !FORMAT.is_edge_list() && text.split(|c: char| !c.is_ascii_digit()).any(is_millions) {
        return;
    }
    let reader = Reader::new().directed(flags & 1 != 0).weighted(flags & 2 != 0);
    let reader = match (flags >> 2) & 7 {
        0 => reader,
        1 => reader.path(&Path::new("file").with_extension(FORMAT.name())),
        2 if FORMAT.is_edge_list() => reader.columns("3,1".parse().ok()),
        3 if FORMAT.is_edge_list() => reader.columns("source,target,3".parse().ok()),
        _ => reader.format(Some(*FORMAT)),
    };
    reader.finds_updates(text);
    for file in reader.read(text).take(3).flatten() {
        if file.graph.vertex_count() < 100 {
            read_back(&file, WRITTEN[usize::from(*written) % WRITTEN.len()].parse().unwrap());
        }
    }
});

fn read_back(file: &NamedGraph, format: Format) {
    let graph = &file.graph;
    // The number keeps names apart when a writer has to blank their control characters.
    let name = &|v| format!("{}{v}x", file.name(v).replace(|c: char| c.is_ascii_digit(), "_"));
    let document =
        Document { graph, name, about: Vec::new(), vertex: &|_| vec![], edge: &|_, _| vec![] };
    let mut written = Vec::new();
    if format.write_document(&document, &mut written).is_err() {
        assert!(written.is_empty());
        return;
    }
    let text = str::from_utf8(&written).unwrap();
    let reader = Reader::new().weighted(graph.is_weighted());
    assert!(!reader.finds_updates(text), "{text}");
    let again = reader.read_one(text).unwrap_or_else(|error| panic!("{error} in {text}")).graph;
    let [before, after] = [graph, &again].map(|graph| {
        let weight: u64 = graph.weighted_edges().map(|edge| edge.2).sum();
        (graph.vertex_count(), graph.edge_count(), graph.is_directed(), weight)
    });
    assert_eq!(before, after, "{text}");
}
