//! The reader of update lists. The graph that it gives must be what its updates leave.
#![no_main]

use std::collections::BTreeMap;

use lowbound_graph::files;
use lowbound_graph::format::{Reader, Update};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Ok(text) = files::decode(data.to_vec()) else { return };
    Reader::new().finds_updates(&text);
    let Ok(list) = Reader::new().read_updates(&text) else { return };
    let (graph, mut totals) = (&list.file.graph, BTreeMap::new());
    for update in list.updates {
        if let Update::Edge(u, v, change) = update {
            *totals
                .entry(if graph.is_directed() { (u, v) } else { (u.min(v), u.max(v)) })
                .or_insert(0) += change;
        }
    }
    assert!(totals.values().all(|&total| total >= 0));
    assert!(
        graph.edges().eq(totals.into_iter().filter(|&(_, total)| total > 0).map(|(ends, _)| ends))
    );
});
