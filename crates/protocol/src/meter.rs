//! Watching the size of the memory.

use lowbound_graph::text::{counted, grouped};

use crate::{Algorithm, BitWriter, Bits, Error, Options, Public};

/// Watches the size of the memory over a run, and collects the output stream.
pub(crate) struct Meter {
    /// Whether the memory is encoded, dropped and decoded after every item.
    pub(crate) every_item: bool,
    /// Whether a turn restarts from its own bits on the way, as it must where no player takes over.
    pub(crate) cuts: bool,
    /// Whether the budget is held against every item even if that is slow.
    pub(crate) thorough: bool,
    /// The largest size seen since the runner last reset it.
    pub(crate) peak: u64,
    /// Whether the size after every item so far is known.
    pub(crate) exact: bool,
    pub(crate) output: Vec<(usize, usize)>,
}

impl Meter {
    pub(crate) fn new(options: &Options) -> Self {
        Meter {
            every_item: options.every_item,
            cuts: false,
            thorough: options.budget.is_some(),
            peak: 0,
            exact: true,
            output: Vec::new(),
        }
    }

    /// Records that the memory takes `bits`, and enforces the budget.
    #[inline]
    pub(crate) fn record(&mut self, public: &Public, bits: u64) -> Result<(), Error> {
        self.peak = self.peak.max(bits);
        match public.budget {
            Some(budget) if bits > budget => Err(over_budget(budget, bits, public.pass)),
            _ => Ok(()),
        }
    }

    /// Records the size of `memory` without writing it, and returns it.
    #[inline]
    pub(crate) fn count(&mut self, public: &Public, memory: &impl Algorithm) -> Result<u64, Error> {
        let bits = BitWriter::count(|out| memory.encode(public, out));
        self.record(public, bits)?;
        Ok(bits)
    }

    /// Really writes `memory`, and holds its running size to what was written.
    pub(crate) fn encode(
        &mut self,
        public: &Public,
        memory: &impl Algorithm,
    ) -> Result<Bits, Error> {
        let mut out = BitWriter::new();
        memory.encode(public, &mut out);
        let bits = out.finish();
        let counted_bits = self.count(public, memory)?;
        if counted_bits != bits.len() {
            return Err(Error::Program(format!(
                "gives a block the wrong size: it counts {} and writes {}",
                counted(counted_bits, "bit"),
                grouped(bits.len())
            )));
        }
        Ok(bits)
    }
}

#[cold]
fn over_budget(budget: u64, bits: u64, pass: usize) -> Error {
    Error::OverBudget(format!(
        "does not fit the budget of {}: its memory reached {} in pass {pass}",
        counted(budget, "bit"),
        grouped(bits)
    ))
}
