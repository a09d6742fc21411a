//! The parameterised algorithms of Oostveen and van Leeuwen.

mod buss;
mod class_connectivity;
mod connected_rest;
mod count_edges;
mod hints;
mod kernel;
mod many_pass_diameter;
mod modulator;
pub(crate) mod nemhauser_trotter;
mod one_pass_diameter;

use lowbound_protocol::Declaration;

pub(crate) fn all() -> Vec<Declaration> {
    [
        many_pass_diameter::declarations(),
        one_pass_diameter::declarations(),
        class_connectivity::declarations(),
        connected_rest::declarations(),
        count_edges::declarations(),
        kernel::declarations(),
    ]
    .concat()
}
