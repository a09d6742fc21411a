//! The memory of `union-find` in words. Other algorithms word their own, by `Algorithm::in_words`.

use lowbound_graph::text::joined;
use lowbound_protocol::{Bits, DecodeError};
use lowbound_reductions::Gadget;

use super::arrivals::name;

pub(super) fn components(gadget: &Gadget, memory: &Bits) -> Option<String> {
    let mut parts: Vec<Vec<String>> = Vec::new();
    let read = memory.decode(|bits| {
        for v in 0..gadget.vertex_count() {
            match bits.option(|bits| bits.below(parts.len()))? {
                Some(part) => parts[part].push(name(gadget, v)),
                None => parts.push(vec![name(gadget, v)]),
            }
        }
        Ok::<(), DecodeError>(())
    });
    read.ok()?;
    Some(joined(parts.iter().map(|part| format!("{{{}}}", part.join(", "))), " "))
}
