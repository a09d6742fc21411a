//! Baselines and textbook algorithms.

mod bfs;
mod gadget_optimal;
mod isolated_vertex;
mod sample_edges;
mod sketch_connectivity;
mod store_all;
mod triangle_blocks;
mod truncate;
mod union_find;

use lowbound_protocol::Declaration;

pub(crate) fn all() -> Vec<Declaration> {
    vec![
        store_all::declaration(),
        union_find::declaration(),
        bfs::declaration(),
        isolated_vertex::declaration(),
        triangle_blocks::declaration(),
        gadget_optimal::declaration(),
        sample_edges::declaration(),
        truncate::declaration(),
        sketch_connectivity::declaration(),
    ]
}
