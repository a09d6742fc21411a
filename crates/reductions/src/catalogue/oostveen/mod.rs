//! Oostveen and van Leeuwen: diameter and connectivity.

mod split_conn;
mod windmill;
mod windmill_perm;

use crate::Construction;

pub(super) fn all() -> Vec<Construction> {
    vec![windmill::construction(), windmill_perm::construction(), split_conn::construction()]
}
