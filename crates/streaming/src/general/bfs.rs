//! Diameter by breadth-first search from a batch of sources at once, one level a pass.
//!
//! The first search, from one vertex, decides connectivity and bounds the diameter by twice its
//! depth. From that bound and the passes left follows how many sources each later batch must take.

use lowbound_graph::{Item, Problem, Value};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public};

use crate::parts::{answer, check_table};

const DEFAULT_SOURCES: usize = 64;

pub(super) fn declaration() -> Declaration {
    Declaration::of::<Bfs>("bfs", "Searches from a batch of sources at once, a level a pass")
        .solves("diameter", |problem| *problem == Problem::Diameter)
        .trades_passes()
        .passes("p ≥ 2D, for diameter D")
        .space("O(n²D/p + n)")
        .parameter(
            "sources",
            "the sources in a batch; by default as few as the passes allow, or 64",
        )
}

struct Bfs {
    /// The batch is the `sources` vertices from `first` on.
    first: usize,
    sources: usize,
    depth: usize,
    /// The depth of the first search.
    first_depth: usize,
    diameter: usize,
    /// Two bits for each vertex and source, in rows of whole words. A vertex that is fresh and
    /// reached is on the frontier; one that is only fresh was found in this pass.
    reached: Vec<u64>,
    fresh: Vec<u64>,
}

impl Bfs {
    fn words(&self) -> usize {
        self.sources.div_ceil(64)
    }

    fn begin_batch(&mut self, n: usize, first: usize, sources: usize) -> Result<(), Error> {
        (self.first, self.sources, self.depth) = (first, sources.min(n - first), 0);
        check_table(2 * n, self.sources, "allow more passes or fewer sources")?;
        let words = self.words();
        self.reached = vec![0; n * words];
        for i in 0..self.sources {
            self.reached[(first + i) * words + i / 64] = 1 << (i % 64);
        }
        self.fresh = self.reached.clone();
        Ok(())
    }

    fn batch_size(&self, public: &Public, left: usize) -> Result<usize, Error> {
        Ok(match (public.number("sources")?, public.passes) {
            (Some(sources), _) => sources.max(1),
            (None, None) => DEFAULT_SOURCES,
            (None, Some(passes)) => {
                let batches = (passes - public.pass) / (2 * self.first_depth);
                left.div_ceil(batches.max(1))
            }
        })
    }
}

impl Algorithm for Bfs {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        public.number("sources")?;
        let (reached, fresh) = (Vec::new(), Vec::new());
        let mut bfs =
            Bfs { first: 0, sources: 0, depth: 0, first_depth: 0, diameter: 0, reached, fresh };
        bfs.begin_batch(public.vertices, 0, 1)?;
        Ok(bfs)
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(u, v) = item else { return Ok(()) };
        let words = self.words();
        for (u, v) in (0..words).map(|word| (u * words + word, v * words + word)) {
            self.fresh[v] |= self.fresh[u] & self.reached[u] & !self.reached[v];
            self.fresh[u] |= self.fresh[v] & self.reached[v] & !self.reached[u];
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let n = public.vertices;
        if n <= 1 {
            return answer(0);
        }
        for (fresh, reached) in self.fresh.iter_mut().zip(&mut self.reached) {
            *fresh &= !*reached;
            *reached |= *fresh;
        }
        if self.fresh.iter().all(|&word| word == 0) {
            return answer(Value::Infinite);
        }
        self.depth += 1;
        if self.reached.iter().map(|word| word.count_ones() as usize).sum::<usize>()
            < n * self.sources
        {
            return Ok(Next::Pass);
        }
        self.diameter = self.diameter.max(self.depth);
        if self.first == 0 {
            self.first_depth = self.depth;
        }
        let next = self.first + self.sources;
        if next == n {
            return answer(self.diameter);
        }
        self.begin_batch(n, next, self.batch_size(public, n - next)?)?;
        Ok(Next::Pass)
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        for number in [self.first, self.sources, self.depth, self.first_depth, self.diameter] {
            out.number(number);
        }
        for table in [&self.reached, &self.fresh] {
            out.block((public.vertices * self.sources) as u64, |out| {
                for row in table.chunks(self.words().max(1)) {
                    out.bitmap(row, self.sources);
                }
            });
        }
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        let Bfs { first, sources, depth, first_depth, diameter, reached, fresh } = self;
        for number in [first, &mut *sources, depth, first_depth, diameter] {
            *number = message.number()?;
        }
        for table in [reached, fresh] {
            table.clear();
            for column in (0..public.vertices).flat_map(|_| (0..*sources).step_by(64)) {
                table.push(message.fixed((*sources - column).min(64) as u32)?);
            }
        }
        Ok(())
    }
}
