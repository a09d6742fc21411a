//! Oostveen and van Leeuwen: diameter and connectivity.

mod cycles;
mod dense_diameter;
mod diamond;
mod split;
mod split_conn;
mod windmill;
mod windmill_perm;
mod wiring;

use crate::Construction;

pub(super) fn all() -> Vec<Construction> {
    vec![
        windmill::construction(),
        diamond::construction(),
        split::construction(),
        dense_diameter::construction(),
        windmill_perm::construction(),
        cycles::construction(),
        split_conn::construction(),
    ]
}
