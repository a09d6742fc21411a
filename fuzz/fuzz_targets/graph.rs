//! The text decoder and every graph reader. What is read must survive being written and read again.
#![no_main]

use lowbound_graph::files;
use lowbound_graph::format::{Format, Reader};

const FORMATS: [Format; 6] = [
    Format::Edges,
    Format::Dimacs,
    Format::Graph6,
    Format::Sparse6,
    Format::Graphml,
    Format::NodeLink,
];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, bytes @ ..] = data else { return };
    let Ok(text) = files::decode(bytes.to_vec()) else { return };
    let reader = Reader::new().format(FORMATS.get(usize::from(choice % 8)).copied());
    for file in reader.read(&text).take(3).flatten().filter(|file| file.graph.vertex_count() < 100)
    {
        let mut written = Vec::new();
        FORMATS[usize::from(choice / 8) % FORMATS.len()].write(&file.graph, &mut written).unwrap();
        let again = Reader::new().read_one(str::from_utf8(&written).unwrap()).unwrap().graph;
        assert_eq!(again.vertex_count(), file.graph.vertex_count());
        assert_eq!(again.edge_count(), file.graph.edge_count());
    }
});
