//! What the simulator runs: a public schedule, and a node at each vertex.

use lowbound_graph::Solution;
use lowbound_protocol::{BitReader, BitWriter, Bits, DecodeError};

/// A distributed algorithm for networks of one size.
///
/// It is a sequence of *exchanges*, in each of which a node may send one message to all its
/// neighbours. An exchange lasts the rounds that its longest possible message needs, since no node can
/// know that the others have finished earlier.
pub trait Program: Sync {
    /// The number of exchanges.
    fn exchanges(&self) -> u64;

    /// The most bits that a node may send in this exchange. Exchanges count from 0.
    fn longest(&self, exchange: u64) -> u64;

    /// A node before the first round.
    fn node(&self, local: Local) -> Box<dyn Node + '_>;
}

/// All that a node knows at the start, beside the program.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Local {
    /// Its identity, which is below the number of nodes.
    pub id: usize,
    /// The number of its links. It does not know where they lead.
    pub degree: usize,
}

/// The state of one node.
pub trait Node: Send {
    /// Writes this exchange's message. To write nothing is to stay silent.
    fn send(&mut self, exchange: u64, out: &mut BitWriter);

    /// Takes what the neighbours sent in this exchange.
    fn receive(&mut self, exchange: u64, inbox: &Inbox<'_>) -> Result<(), DecodeError>;

    /// The node's answer. The network's is the largest, so one node's yes is enough.
    fn output(&mut self) -> Solution;
}

/// The messages that have arrived at one node.
pub struct Inbox<'a> {
    pub(crate) neighbours: &'a [u32],
    /// What each node of the network sent, of which only the neighbours' is shown.
    pub(crate) sent: &'a [Bits],
}

impl Inbox<'_> {
    /// Hands `read` each message with the number of its link. It must read the message to its end.
    pub fn read(
        &self,
        mut read: impl FnMut(usize, &mut BitReader<'_>) -> Result<(), DecodeError>,
    ) -> Result<(), DecodeError> {
        for (port, &neighbour) in self.neighbours.iter().enumerate() {
            let message = &self.sent[neighbour as usize];
            if !message.is_empty() {
                message.decode(|bits| read(port, bits))?;
            }
        }
        Ok(())
    }
}
