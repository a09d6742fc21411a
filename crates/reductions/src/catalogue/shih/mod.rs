//! Shih, Tsai, Tsai and Wu: finding a fixed pattern.

mod copies;
mod even_cycle;
mod forest;
mod induced_c4;
mod induced_complement;
mod induced_nonbipartite;
mod induced_oriented_p3;
mod induced_oriented_p4;
mod nonbipartite;
mod nwo_with_cycle;
mod oriented_biclique;
mod oriented_c4_tail;
mod oriented_even_cycle;
mod other_components;
mod queried_arc;
mod small_diameter;
mod three_connected;
mod two_nwo;

use crate::Construction;

pub(super) fn all() -> Vec<Construction> {
    vec![
        nonbipartite::construction(),
        even_cycle::construction(),
        forest::construction(),
        small_diameter::construction(),
        three_connected::construction(),
        induced_nonbipartite::construction(),
        induced_complement::construction(),
        induced_c4::construction(),
        oriented_even_cycle::construction(),
        oriented_biclique::construction(),
        two_nwo::construction(),
        nwo_with_cycle::construction(),
        induced_oriented_p3::construction(),
        induced_oriented_p4::construction(),
        oriented_c4_tail::construction(),
    ]
}
