//! One player's turn: decode, read the stream while the memory is measured, encode.

use std::convert::Infallible;
use std::marker::PhantomData;

use lowbound_graph::text::{counted, grouped};
use lowbound_graph::{Item, Stream};

use crate::{Algorithm, BitWriter, Bits, Error, Next, Public, limits};

/// The memory is measured at least this many times in a turn, at even steps.
const FEWEST_MEASUREMENTS: usize = 4;
/// It is measured up to this many times, so a run stays linear whatever an encoding costs.
const MOST_MEASUREMENTS: usize = 64;
/// Between those bounds, one entry of the stream pays for measuring this many bits.
const BITS_PER_ENTRY: u64 = 16;

/// An algorithm as the runner sees it. Only bits go from one turn to the next.
pub(crate) trait Play: Send + Sync {
    /// Refuses parameters that the algorithm cannot work with.
    fn admit(&self, public: &Public) -> Result<(), Error>;

    fn turn(&self, task: Task<'_>, meter: &mut Meter) -> Result<Reply, Error>;
}

/// All that a player has in one turn.
pub(crate) struct Task<'a> {
    pub(crate) public: &'a Public,
    /// The previous message; there is none in the first turn.
    pub(crate) received: Option<&'a Bits>,
    pub(crate) streams: &'a [&'a Stream],
    /// Whether the pass ends with this turn.
    pub(crate) ends_pass: bool,
}

pub(crate) enum Reply {
    Send(Bits),
    /// Never [`Next::Pass`].
    Stop(Next),
}

/// Watches the size of the memory, and collects the output stream.
#[derive(Default)]
pub(crate) struct Meter {
    pub(crate) every_item: bool,
    /// The largest size seen since the runner last reset it.
    pub(crate) peak: u64,
    pub(crate) output: Vec<(usize, usize)>,
}

impl Meter {
    /// Records that the memory takes `bits`, and enforces the budget.
    pub(crate) fn record(&mut self, public: &Public, bits: &Bits) -> Result<(), Error> {
        self.peak = self.peak.max(bits.len());
        match public.budget {
            Some(budget) if bits.len() > budget => Err(Error::OverBudget(format!(
                "does not fit the budget of {}: its memory reached {} in pass {}",
                counted(budget, "bit"),
                grouped(bits.len()),
                public.pass
            ))),
            _ => Ok(()),
        }
    }

    fn measure(&mut self, public: &Public, memory: &impl Algorithm) -> Result<Bits, Error> {
        let mut out = BitWriter::new();
        memory.encode(public, &mut out);
        let bits = out.finish();
        self.record(public, &bits)?;
        Ok(bits)
    }
}

/// Moves on to the next pass, if one is allowed.
pub(crate) fn next_pass(public: &mut Public) -> Result<(), Error> {
    if public.pass as u64 >= public.passes.map_or(limits::PASSES, |passes| passes as u64) {
        let given = counted(public.pass as u64, "pass");
        return Err(Error::OutOfPasses(format!("needs more than {given} on this graph")));
    }
    public.pass += 1;
    Ok(())
}

/// An [`Algorithm`] written in Rust.
pub(crate) struct Native<A>(PhantomData<fn() -> A>);

impl<A: Algorithm> Native<A> {
    pub(crate) fn new() -> Self {
        Native(PhantomData)
    }

    fn rebuild(public: &Public, received: Option<&Bits>) -> Result<A, Error> {
        let mut memory = A::start(public)?;
        if let Some(bits) = received {
            bits.decode(|message| memory.decode(public, message))?;
        }
        Ok(memory)
    }
}

impl<A: Algorithm> Play for Native<A> {
    fn admit(&self, public: &Public) -> Result<(), Error> {
        A::start(public).map(drop)
    }

    fn turn(&self, task: Task<'_>, meter: &mut Meter) -> Result<Reply, Error> {
        let public = task.public;
        let mut memory = Self::rebuild(public, task.received)?;
        let mut length = 0;
        for stream in task.streams {
            let Ok(()) = stream.play(|item| {
                length += weight(item);
                Ok::<(), Infallible>(())
            });
        }
        let step = |bits: u64| {
            ((bits / BITS_PER_ENTRY) as usize)
                .clamp(length.div_ceil(MOST_MEASUREMENTS), length.div_ceil(FEWEST_MEASUREMENTS))
        };
        let (mut read, mut due) = (0, step(task.received.map_or(0, Bits::len)));
        for stream in task.streams {
            stream.play(|item| {
                let output = memory.output(public, item);
                if !output.is_empty() {
                    meter.output.extend(output);
                }
                memory.take(public, item)?;
                read += weight(item);
                if meter.every_item {
                    memory = Self::rebuild(public, Some(&meter.measure(public, &memory)?))?;
                } else if read >= due && read < length {
                    due = read + step(meter.measure(public, &memory)?.len());
                }
                Ok::<(), Error>(())
            })?;
        }
        let bits = meter.measure(public, &memory)?;
        if !task.ends_pass {
            return Ok(Reply::Send(bits));
        }
        match memory.end_pass(public)? {
            Next::Pass => {
                let mut later = public.clone();
                next_pass(&mut later)?;
                Ok(Reply::Send(meter.measure(&later, &memory)?))
            }
            stop => Ok(Reply::Stop(stop)),
        }
    }
}

/// The entries of the stream that an item takes up.
fn weight(item: Item<'_>) -> usize {
    if let Item::Vertex(_, list) = item { list.len().max(1) } else { 1 }
}
