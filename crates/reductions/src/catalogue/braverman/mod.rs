//! Braverman, Liu, Singh, Vinodchandran and Yang: gaps in the clique number.

mod clique_gap;
mod clique_gap_incidence;
mod decomposition_gap;
mod groups;

use crate::Construction;

pub(super) fn all() -> Vec<Construction> {
    vec![
        clique_gap::construction(),
        decomposition_gap::construction(),
        clique_gap_incidence::construction(),
    ]
}
