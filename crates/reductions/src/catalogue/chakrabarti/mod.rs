//! Chakrabarti and Ghosh: problems about marked vertices.

mod disj_cross_edge;
mod index_3path;
mod index_cross_edge;
mod index_independent_set;
mod matrix;

use crate::Construction;

pub(super) fn all() -> Vec<Construction> {
    vec![
        index_independent_set::construction(),
        index_cross_edge::construction(),
        index_3path::construction(),
        disj_cross_edge::construction(),
    ]
}
