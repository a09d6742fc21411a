//! What the players tell each other in the first pass, beside the algorithm's memory: the running
//! count of edges that padding needs, and the numbers that move the gap.

use lowbound_reductions::{Gadget, Player, Share};

use crate::{BitWriter, Bits, DecodeError, width};

pub(crate) struct Header<'g> {
    gadget: &'g Gadget,
    /// The edges streamed so far.
    pub(crate) edges: usize,
    /// Each announced number, or 0 until its player has spoken.
    pub(crate) numbers: Vec<u64>,
}

impl<'g> Header<'g> {
    /// What a player knows, who has been sent `bits` and streams so many edges.
    pub(crate) fn of(
        gadget: &'g Gadget,
        bits: &Bits,
        share: &Share,
        edges: usize,
    ) -> Result<Self, DecodeError> {
        let player = share.player();
        let mut header = Header { gadget, edges, numbers: Vec::new() };
        bits.decode(|message| {
            if let Some(total) = gadget.padded_to().filter(|_| player.index() > 0) {
                header.edges += message.below(total + 1)?;
            }
            for number in gadget.announcements() {
                header.numbers.push(match gadget.announcer(number) {
                    announcer if announcer < player => message.fixed(width(number.most() + 1))?,
                    announcer if announcer == player => gadget.announce(number, share),
                    _ => 0,
                });
            }
            Ok::<(), DecodeError>(())
        })?;
        Ok(header)
    }

    /// What `player` passes on, and how many of those bits are the count of edges.
    pub(crate) fn encode(&self, player: Player) -> (Bits, u64) {
        let mut out = BitWriter::new();
        // The count stops at the padded total, beyond which no padding is added.
        if let Some(total) = self.gadget.padded_to() {
            out.below(self.edges.min(total), total + 1);
        }
        let count_bits = out.written();
        for (number, &value) in self.gadget.announcements().iter().zip(&self.numbers) {
            if self.gadget.announcer(number) <= player {
                out.fixed(value, width(number.most() + 1));
            }
        }
        (out.finish(), count_bits)
    }
}
