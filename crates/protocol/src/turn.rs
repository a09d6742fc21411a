//! One player's turn: decode, read the stream while the memory is measured, encode.

use std::convert::Infallible;
use std::marker::PhantomData;

use lowbound_graph::text::counted;
use lowbound_graph::{Item, Stream};

use crate::meter::Meter;
use crate::{Algorithm, Bits, Error, Next, Public, limits};

/// A memory with no running size is sampled at least this many times in a turn, at even steps.
const FEWEST_SAMPLES: usize = 4;
/// It is sampled up to this many times, so a run stays linear whatever an encoding costs.
const MOST_SAMPLES: usize = 64;
/// Between those bounds, one entry of the stream pays for measuring this many bits.
const BITS_PER_ENTRY: u64 = 16;

/// An algorithm as the runner sees it. Only bits go from one turn to the next.
pub(crate) trait Play: Send + Sync {
    /// Refuses parameters that the algorithm cannot work with.
    fn admit(&self, public: &Public) -> Result<(), Error>;

    fn turn(&self, task: Task<'_>, meter: &mut Meter) -> Result<Reply, Error>;
}

/// All that a player has in one turn.
#[derive(Clone, Copy)]
pub(crate) struct Task<'a> {
    pub(crate) public: &'a Public,
    /// The previous message; there is none in the first turn.
    pub(crate) received: Option<&'a Bits>,
    pub(crate) streams: &'a [&'a Stream],
    /// Whether the pass ends with this turn.
    pub(crate) ends_pass: bool,
}

impl Task<'_> {
    pub(crate) fn items(&self) -> usize {
        self.streams.iter().map(|stream| stream.items()).sum()
    }
}

pub(crate) enum Reply {
    Send(Bits),
    /// Never [`Next::Pass`].
    Stop(Next),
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
        let counts_each = A::RUNNING_SIZE || meter.thorough;
        let mut sampler = (!counts_each && !meter.every_item).then(|| Sampler::new(&task));
        meter.exact &= sampler.is_none();
        let middle = meter.cuts.then(|| task.items().div_ceil(2));
        let mut read = 0;
        for stream in task.streams {
            stream.play(|item| {
                let output = memory.output(public, item);
                if !output.is_empty() {
                    meter.output.extend(output);
                }
                memory.take(public, item)?;
                read += 1;
                if meter.every_item || middle == Some(read) {
                    memory = Self::rebuild(public, Some(&meter.encode(public, &memory)?))?;
                }
                if sampler.as_mut().is_none_or(|sampler| sampler.is_due_after(item)) {
                    let bits = meter.count(public, &memory)?;
                    if let Some(sampler) = &mut sampler {
                        sampler.plan_next(bits);
                    }
                }
                Ok::<(), Error>(())
            })?;
        }
        let bits = meter.encode(public, &memory)?;
        if meter.cuts {
            // So the answer comes from the bits alone.
            memory = Self::rebuild(public, Some(&bits))?;
        }
        if !task.ends_pass {
            return Ok(Reply::Send(bits));
        }
        match memory.end_pass(public)? {
            Next::Pass => {
                let mut later = public.clone();
                next_pass(&mut later)?;
                Ok(Reply::Send(meter.encode(&later, &memory)?))
            }
            stop => Ok(Reply::Stop(stop)),
        }
    }
}

/// Chooses when to measure a memory that has no running size. It counts entries of the stream.
struct Sampler {
    length: usize,
    read: usize,
    due: usize,
}

impl Sampler {
    fn new(task: &Task<'_>) -> Self {
        let mut sampler = Sampler { length: 0, read: 0, due: 0 };
        for stream in task.streams {
            let Ok(()) = stream.play(|item| {
                sampler.length += weight(item);
                Ok::<(), Infallible>(())
            });
        }
        sampler.plan_next(task.received.map_or(0, Bits::len));
        sampler
    }

    fn is_due_after(&mut self, item: Item<'_>) -> bool {
        self.read += weight(item);
        self.read >= self.due
    }

    fn plan_next(&mut self, bits: u64) {
        let shortest = self.length.div_ceil(MOST_SAMPLES);
        let longest = self.length.div_ceil(FEWEST_SAMPLES);
        self.due = self.read + ((bits / BITS_PER_ENTRY) as usize).clamp(shortest, longest);
    }
}

/// The entries of the stream that an item takes up.
fn weight(item: Item<'_>) -> usize {
    match item {
        Item::Vertex(_, list) | Item::WeightedVertex(_, list, _) => list.len().max(1),
        _ => 1,
    }
}
