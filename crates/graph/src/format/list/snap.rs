//! The comments with which SNAP's collection heads its edge lists.
//!
//! ```text
//! # Directed graph (each unordered pair of nodes is saved once): Wiki-Vote.txt
//! # Nodes: 7115 Edges: 103689
//! ```
//!
//! They never change how a file is read, but a reading that contradicts them gets a note.

use crate::Graph;
use crate::format::words::natural;
use crate::text::{counted, grouped};

/// Where `graph`, which was read from `edge_lines` lines of `text`, is not what its comments say.
pub(super) fn contradictions(text: &str, graph: &Graph, edge_lines: u64) -> Vec<String> {
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let mut notes = Vec::new();
    for comment in lines.map_while(|line| line.strip_prefix('#')) {
        let comment = comment.to_lowercase();
        let words: Vec<&str> = comment.split_whitespace().collect();
        match words[..] {
            ["directed", noun, ..] if noun.starts_with("graph") && !graph.is_directed() => {
                let note = "its header says `Directed graph`, but it was read as undirected; \
                            --directed reads arcs";
                notes.push(note.to_owned());
            }
            ["nodes:", vertices, "edges:", edges, ..] => {
                notes.extend(miscount(vertices, "vertex", &[graph.vertex_count() as u64]));
                // Some files that list each edge in both directions count it once.
                notes.extend(miscount(edges, "edge", &[edge_lines, graph.edge_count() as u64]));
            }
            _ => {}
        }
    }
    notes
}

/// A note, unless the `promised` number is one of those that were `found`.
fn miscount(promised: &str, what: &str, found: &[u64]) -> Option<String> {
    let promised = natural(&promised.replace(',', ""))? as u64;
    if found.contains(&promised) {
        return None;
    }
    let promised = counted(promised, what);
    Some(format!("the header promises {promised}, but the file has {}", grouped(found[0])))
}
