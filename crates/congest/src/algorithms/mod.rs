//! The algorithms, a file each, and the search for a tree that two of them share.

mod colouring;
mod diameter;
mod four_cycle;
mod shapes;
mod tester;
mod tree;

use lowbound_graph::{Solution, Witness};
use lowbound_protocol::{BitReader, BitWriter, DecodeError, width};

pub(crate) use colouring::Colouring;
pub(crate) use diameter::Diameter;
pub(crate) use four_cycle::FourCycle;
pub(crate) use tester::{Tester, Text};
pub(crate) use tree::Tree;

use crate::Inbox;

/// The bits of an identity, or of any number below n.
pub(crate) fn id_bits(n: usize) -> u64 {
    width(n as u64).max(1).into()
}

fn write_id(out: &mut BitWriter, id: usize, n: usize) {
    out.below(id, n.max(2));
}

fn read_id(message: &mut BitReader<'_>, n: usize) -> Result<usize, DecodeError> {
    message.below(n.max(2))
}

/// The number below n that every neighbour sent, by link.
fn read_ids(inbox: &Inbox<'_>, n: usize) -> Result<Vec<usize>, DecodeError> {
    let mut ids = Vec::new();
    inbox.read(|_, message| read_id(message, n).map(|id| ids.push(id)))?;
    Ok(ids)
}

/// The paper's "reject", with the copy, or else its "accept".
fn found(copy: Option<Vec<usize>>) -> Solution {
    Solution::new(copy.is_some(), copy.map(Witness::Copy))
}
