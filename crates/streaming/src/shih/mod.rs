//! The algorithms of Shih, Tsai, Tsai and Wu for finding a fixed subgraph.

mod co_components;
mod cograph;
mod colour_family;
mod colour_sets;
mod core_certificate;
pub(crate) mod core_sampler;
mod easy_pattern;
mod forest_and_surplus;
mod induced_co_p3;
mod induced_p3;
mod l0_sampler;
mod matching;
mod odd_cycle;
mod odd_cycle_colours;
mod oriented_forest;
mod oriented_forest_colours;
mod oriented_path;
mod random_orientation;
mod rooted_forest;
mod turan_bound;
mod turan_threshold;
mod vertex_sampling;

use lowbound_protocol::Declaration;

pub(crate) fn all() -> Vec<Declaration> {
    vec![
        turan_threshold::declaration(),
        odd_cycle::declaration(),
        odd_cycle_colours::declaration(),
        induced_p3::declaration(),
        induced_co_p3::declaration(),
        cograph::declaration(),
        random_orientation::declaration(),
        oriented_forest::declaration(),
        oriented_forest_colours::declaration(),
        forest_and_surplus::declaration(),
        core_sampler::declaration(),
        core_sampler::coloured_declaration(),
        core_certificate::declaration(),
        matching::declaration(),
        vertex_sampling::declaration(),
        oriented_path::declaration(),
        oriented_path::deterministic_declaration(),
    ]
}
