//! Shih, Tsai, Tsai and Wu: finding a fixed pattern.

mod copies;
mod nonbipartite;
mod queried_arc;
mod two_nwo;

use crate::Construction;

pub(super) fn all() -> Vec<Construction> {
    vec![nonbipartite::construction(), two_nwo::construction()]
}
