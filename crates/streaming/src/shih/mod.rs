//! The algorithms of Shih, Tsai, Tsai and Wu for finding a fixed subgraph.

mod co_components;
mod cograph;
mod core_certificate;
pub(crate) mod core_sampler;
mod easy_pattern;
mod induced_co_p3;
mod induced_p3;
mod l0_sampler;
mod matching;
mod odd_cycle;
mod oriented_forest;
mod oriented_path;
mod random_orientation;
mod turan_bound;
mod turan_threshold;
mod vertex_sampling;

use lowbound_protocol::Declaration;

pub(crate) fn all() -> Vec<Declaration> {
    vec![
        turan_threshold::declaration(),
        odd_cycle::declaration(),
        induced_p3::declaration(),
        induced_co_p3::declaration(),
        cograph::declaration(),
        random_orientation::declaration(),
        oriented_forest::declaration(),
        core_sampler::declaration(),
        core_sampler::coloured_declaration(),
        core_certificate::declaration(),
        matching::declaration(),
        vertex_sampling::declaration(),
        oriented_path::declaration(),
    ]
}
