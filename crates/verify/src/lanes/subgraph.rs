//! Subgraphs and cliques on lanes.
//!
//! A batch searches the union of all edges, carrying the lanes that still fit. If the union has
//! few enough copies, they are listed once instead, and later batches only test the list.

use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::OnceLock;

use lowbound_graph::Pattern;
use lowbound_graph::limits::TooLarge;
use lowbound_graph::symbolic::Union;
use lowbound_graph::symbolic::copies::{Carrier, Host, Shape};
use lowbound_logic::Wire;

use super::batch::Batch;
use super::word::Lanes;

/// The most wires in a listing.
const LISTED_WIRES: usize = 4_000_000;

/// Finds one shape.
struct Finder {
    shape: Shape,
    batches: u64,
    /// Set after the first search: the copies' wires end to end, each copy closed by `Wire::TRUE`.
    listing: OnceLock<Option<Vec<Wire>>>,
}

impl Finder {
    fn new(shape: Shape, batches: u64) -> Self {
        Finder { shape, batches, listing: OnceLock::new() }
    }

    /// Those of the lanes `among` that have a copy.
    fn found(&self, host: &Host, batch: &Batch, among: Lanes) -> Lanes {
        if let Some(Some(listing)) = self.listing.get() {
            return test(listing, batch) & among;
        }
        let mut fitting = Fitting { batch, wanted: among, steps: 0 };
        if among.any() {
            let _ = host.search(&self.shape, &mut fitting, among);
        }
        // Listing may take a few times as long as this search, and must be quicker to test.
        self.listing.get_or_init(|| {
            let mut steps = fitting.steps * (self.batches / 4).min(16) as usize;
            let go_on = |wires| {
                steps = steps.saturating_sub(1);
                steps > 0 && wires <= LISTED_WIRES.min(16 * fitting.steps)
            };
            let copies = host.list(&self.shape, go_on)?;
            Some(copies.into_iter().flat_map(|copy| copy.into_iter().chain([Wire::TRUE])).collect())
        });
        among & !fitting.wanted
    }
}

vectorised! {
    fn test(listing: &[Wire], batch: &Batch) -> Lanes {
        let (mut found, mut fits) = (Lanes::NONE, Lanes::ALL);
        for &wire in listing {
            if wire == Wire::TRUE {
                found |= std::mem::replace(&mut fits, Lanes::ALL);
            } else {
                fits &= batch[wire];
            }
        }
        found
    }
}

struct Fitting<'a> {
    batch: &'a Batch,
    /// The lanes that have no copy yet.
    wanted: Lanes,
    steps: usize,
}

impl Carrier for Fitting<'_> {
    type Condition = Lanes;

    #[inline(always)]
    fn narrow(&mut self, lanes: Lanes, wire: Wire) -> Option<Lanes> {
        Some(lanes & self.batch[wire] & self.wanted).filter(|lanes| lanes.any())
    }

    fn found(&mut self, lanes: Lanes) -> ControlFlow<()> {
        self.wanted &= !lanes;
        if self.wanted.any() { Continue(()) } else { Break(()) }
    }

    #[inline(always)]
    fn step(&mut self) -> ControlFlow<()> {
        self.steps += 1;
        Continue(())
    }
}

pub(super) struct Subgraph {
    host: Host,
    /// Each component of a disconnected pattern, and then the whole: a lane that lacks a component
    /// is spared the search for it beside every copy of the others.
    finders: Vec<Finder>,
}

impl Subgraph {
    pub(super) fn new(
        union: &Union,
        pattern: &Pattern,
        induced: bool,
        batches: u64,
    ) -> Result<Self, TooLarge> {
        let finders = pattern
            .parts()
            .iter()
            .chain([pattern])
            .map(|part| Finder::new(Shape::of(part, induced), batches));
        Ok(Subgraph { host: Host::new(union)?, finders: finders.collect() })
    }

    pub(super) fn found(&self, batch: &Batch) -> Lanes {
        self.finders.iter().fold(batch.live, |among, finder| finder.found(&self.host, batch, among))
    }
}

pub(super) struct Cliques {
    host: Host,
    batches: u64,
    /// For each size from 1 up, made when a lane first needs it.
    finders: Vec<OnceLock<Finder>>,
}

impl Cliques {
    pub(super) fn new(union: &Union, batches: u64) -> Result<Self, TooLarge> {
        let finders = union.graph.vertices().map(|_| OnceLock::new()).collect();
        Ok(Cliques { host: Host::new(union)?, batches, finders })
    }

    /// Entry k holds the lanes that have a clique of k vertices.
    pub(super) fn at_least(&self, batch: &Batch) -> Vec<Lanes> {
        let mut at_least = vec![batch.live];
        for (finder, size) in self.finders.iter().zip(1..) {
            let finder = finder.get_or_init(|| Finder::new(Shape::clique(size), self.batches));
            match finder.found(&self.host, batch, at_least[size - 1]) {
                lanes if lanes.any() => at_least.push(lanes),
                _ => break,
            }
        }
        at_least
    }
}
