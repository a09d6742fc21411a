//! The size at which a live gadget can offer every input.

use lowbound_reductions::{Construction, Gadget, Window};

/// The gadget itself or the largest smaller one, down to n = 2, all of whose inputs can be offered.
pub(crate) fn playable(construction: &Construction, gadget: &Gadget) -> Gadget {
    const LARGEST: usize = 16;
    let settings = gadget.settings();
    let is_small = |gadget: &Gadget| Window::holds_all_of(gadget.game());
    let smaller = (2..settings.n.min(LARGEST)).rev().filter(|_| !is_small(gadget));
    let mut smaller = smaller.filter_map(|n| construction.build(&settings.clone().with_n(n)).ok());
    smaller.find(is_small).unwrap_or_else(|| gadget.clone())
}
