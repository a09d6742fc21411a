//! A link, which carries a message a few bits at a time.

use lowbound_protocol::{BitReader, BitWriter, Bits, DecodeError};

/// The links during one exchange.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    pub(crate) bandwidth: u64,
    pub(crate) rounds: u64,
}

impl Link {
    pub(crate) fn room(self) -> u64 {
        self.bandwidth.saturating_mul(self.rounds)
    }

    /// What arrives of `message` at one frame a round. It falls short if the rounds run out.
    pub(crate) fn carry(self, message: &Bits) -> Result<Bits, DecodeError> {
        let mut unsent = message.reader();
        let mut arrived = BitWriter::new();
        for _ in 0..self.rounds.min(self.frames(message)) {
            let frame = self.bandwidth.min(message.len() - arrived.written());
            copy(&mut unsent, &mut arrived, frame)?;
        }
        Ok(arrived.finish())
    }

    /// The rounds in which `message` keeps a link busy.
    pub(crate) fn frames(self, message: &Bits) -> u64 {
        message.len().div_ceil(self.bandwidth)
    }

    /// Writes what a link carried so that it can be read back without knowing where it ends.
    pub(crate) fn record(self, message: &Bits, out: &mut BitWriter) -> Result<(), DecodeError> {
        out.bit(!message.is_empty());
        if !message.is_empty() {
            out.below(message.len() as usize - 1, self.room() as usize);
        }
        copy(&mut message.reader(), out, message.len())
    }

    /// What [`Link::record`] wrote.
    pub(crate) fn replay(self, record: &mut BitReader<'_>) -> Result<Bits, DecodeError> {
        let length =
            record.option(|bits| bits.below(self.room() as usize))?.map_or(0, |last| last + 1);
        let mut message = BitWriter::new();
        copy(record, &mut message, length as u64)?;
        Ok(message.finish())
    }
}

fn copy(from: &mut BitReader<'_>, to: &mut BitWriter, mut bits: u64) -> Result<(), DecodeError> {
    while bits > 0 {
        let width = bits.min(64) as u32;
        to.fixed(from.fixed(width)?, width);
        bits -= u64::from(width);
    }
    Ok(())
}
