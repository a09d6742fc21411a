//! Oostveen and van Leeuwen: diameter and connectivity.

mod binary_tree;
mod bipartite_diameter;
mod clique_va;
mod cycles;
mod cycles_bipartite;
mod cycles_perm;
mod cycles_perm_bipartite;
mod dense_diameter;
mod diamond;
mod diamond_perm;
mod dominated_va;
mod interval;
mod simple_al;
mod simple_al_conn;
mod simple_al_conn_p7_free;
mod simple_al_conn_subdivided;
mod simple_al_tree;
mod simple_va;
mod split;
mod split_conn;
mod split_three_cliques;
mod windmill;
mod windmill_claw_free;
mod windmill_deg3;
mod windmill_perm;
mod windmill_perm_deg3;
mod wiring;

use crate::Construction;

pub(super) fn all() -> Vec<Construction> {
    vec![
        simple_va::construction(),
        clique_va::construction(),
        simple_al::construction(),
        simple_al_tree::construction(),
        windmill::construction(),
        windmill_deg3::construction(),
        windmill_claw_free::construction(),
        diamond::construction(),
        split::construction(),
        split_three_cliques::construction(),
        dense_diameter::construction(),
        bipartite_diameter::construction(),
        windmill_perm::construction(),
        windmill_perm_deg3::construction(),
        diamond_perm::construction(),
        simple_al_conn::construction(),
        simple_al_conn_p7_free::construction(),
        simple_al_conn_subdivided::construction(),
        dominated_va::construction(),
        cycles::construction(),
        cycles_bipartite::construction(),
        interval::construction(),
        split_conn::construction(),
        cycles_perm::construction(),
        cycles_perm_bipartite::construction(),
    ]
}
