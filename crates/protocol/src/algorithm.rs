//! The one trait behind every streaming algorithm.

use lowbound_graph::{Item, Solution};

use crate::{BitReader, BitWriter, Error, Public};

/// The memory of a streaming algorithm.
///
/// There is no algorithm object beside the memory, so there is nowhere else to keep anything. At
/// every hand-off the value is encoded and dropped, and the next player makes a new one with
/// [`start`](Self::start) and [`decode`](Self::decode). A field that `encode` leaves out is lost.
///
/// The text of an error follows the algorithm's name, as in "needs at least 3 passes".
pub trait Algorithm: Sized {
    /// Whether [`BitWriter::count`] gets through `encode` in about constant time, because whatever
    /// is long is a [`set`](BitWriter::set), a [`bitmap`](BitWriter::bitmap), a
    /// [`list_below`](BitWriter::list_below) or a [`block`](BitWriter::block) of known size.
    ///
    /// The memory is then measured after every item, and its peak is exact. Otherwise that is done
    /// only on request or under a budget, and the peak is reported as "at least".
    const RUNNING_SIZE: bool = false;

    /// The memory before any item, or the reason why the algorithm cannot run with these
    /// parameters.
    fn start(public: &Public) -> Result<Self, Error>;

    /// Reads one item of the stream.
    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error>;

    /// Answers, or prepares the memory for another pass.
    fn end_pass(&mut self, public: &Public) -> Result<Next, Error>;

    /// Writes the memory. Its size is the length of what is written.
    fn encode(&self, public: &Public, out: &mut BitWriter);

    /// Reads what `encode` wrote into a memory fresh from `start`. Both see the same pass number,
    /// which between two passes is the later one's.
    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error>;

    /// The edges that this item adds to the output stream of a kernel. The output can never be read
    /// back, so it is not memory.
    fn output(&self, _public: &Public, _item: Item<'_>) -> Vec<(usize, usize)> {
        Vec::new()
    }

    /// What the memory holds, in words, which a report shows beside its bits. It is asked of a
    /// memory that was just decoded from those bits.
    fn in_words(&self, _names: &dyn Names) -> Option<String> {
        None
    }
}

/// What a reader calls the parts of a graph.
pub trait Names {
    /// A vertex, such as `v₁`.
    fn vertex(&self, v: usize) -> String;

    /// An item of a stream, such as `a–v₁`.
    fn item(&self, item: Item<'_>) -> String;
}

/// What follows a pass.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Next {
    /// Another pass.
    Pass,
    /// The answer.
    Answer(Solution),
    /// The output stream is a kernel for vertex cover, once these vertices are taken into the cover.
    Kernel(Vec<usize>),
}
