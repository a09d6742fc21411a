//! The algorithms of Braverman, Liu, Singh, Vinodchandran and Yang.

mod clique_sample;
mod triangle_sample;

use lowbound_protocol::Declaration;

pub(crate) fn all() -> Vec<Declaration> {
    vec![clique_sample::declaration(), triangle_sample::declaration()]
}
