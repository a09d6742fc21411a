//! Connectivity of split graphs (Oostveen and van Leeuwen, Table 3).
//!
//! A split graph is connected unless it has an isolated vertex. Each pass watches its own share of
//! the vertices, with one bit for each.

use std::ops::Range;

use lowbound_graph::text::joined;
use lowbound_graph::{Item, Problem, Property, Solution, Witness};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Names, Next, Public};
use lowbound_reductions::Paper;

use crate::parts::answer;

pub(super) fn declaration() -> Declaration {
    Declaration::of::<IsolatedVertex>(
        "isolated-vertex",
        "Looks for a vertex of degree 0, a block a pass",
    )
    .solves("connectivity", |problem| *problem == Problem::Connectivity)
    .promise("the graph is a split graph", |graph, _| {
        Property::Split.holds(graph).then_some(()).ok_or("it is not a split graph".into())
    })
    .trades_passes()
    .space("O(n/p)")
    .source(Paper::Oostveen.at("Table 3"))
}

struct IsolatedVertex {
    block: Range<usize>,
    /// A bit for each vertex of the block that has an edge.
    touched: Vec<u64>,
    any_touched: bool,
}

impl IsolatedVertex {
    /// The vertices of the block that have had no edge.
    fn untouched(&self) -> impl Iterator<Item = usize> {
        let places = (0..self.block.len()).filter(|i| self.touched[i / 64] >> (i % 64) & 1 == 0);
        places.map(|place| self.block.start + place)
    }
}

impl Algorithm for IsolatedVertex {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let block = public.share_of(public.vertices);
        Ok(IsolatedVertex { touched: vec![0; block.len().div_ceil(64)], any_touched: false, block })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(u, v) = item else { return Ok(()) };
        for end in [u, v].into_iter().filter(|end| self.block.contains(end)) {
            let place = end - self.block.start;
            self.touched[place / 64] |= 1 << (place % 64);
            self.any_touched = true;
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let untouched = self.untouched().next();
        match untouched.filter(|_| public.vertices > 1) {
            Some(v) => Ok(Next::Answer(Solution::new(false, Some(Witness::Component(vec![v]))))),
            None if self.block.end == public.vertices => answer(true),
            None => {
                self.touched.fill(0);
                self.any_touched = false;
                Ok(Next::Pass)
            }
        }
    }

    fn encode(&self, _: &Public, out: &mut BitWriter) {
        let any = self.any_touched.then_some(&self.touched);
        out.option(any, |out, words| out.bitmap(words, self.block.len()));
    }

    fn decode(&mut self, _: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        self.any_touched = message.bit()?;
        if self.any_touched {
            self.touched = message.bitmap(self.block.len())?;
        }
        Ok(())
    }

    fn in_words(&self, names: &dyn Names) -> Option<String> {
        let alone = self.untouched().map(|v| names.vertex(v));
        Some(format!("watched, with no edge yet: {{{}}}", joined(alone, ", ")))
    }
}
