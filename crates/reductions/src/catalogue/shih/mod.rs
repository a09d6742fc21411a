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

use lowbound_graph::Pattern;
use lowbound_graph::text::{joined, shell_word};

use crate::Construction;

pub(super) fn all() -> Vec<Construction> {
    let all = [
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
    ];
    all.map(|construction| construction.advising(advice)).into()
}

/// The end of a message in which one of them turns down `pattern`: the others that take it.
fn advice(pattern: &Pattern) -> String {
    let others: Vec<Construction> = all().into_iter().filter(|c| c.applies_to(pattern)).collect();
    if others.is_empty() {
        return format!(
            "; no construction applies to it, and `lowbound classify --pattern {}` says what is known",
            shell_word(&pattern.to_string())
        );
    }
    format!("; for this pattern use {}", joined(others.iter().map(|c| &c.id), " or "))
}
