//! The oriented path v1 → v2 → v3 ← v4 in one pass (Shih et al., Proposition 54).
//!
//! Under each colouring, a vertex of colour 2 remembers one in-neighbour of colour 1, and a vertex of
//! colour 3 two in-neighbours of colour 2 or 4. Once it has two, every such in-neighbour points on to
//! it; see the erratum `oriented-path-pointer`.
//!
//! `oriented-path-colours` takes the colourings of the paper's Lemma 14 in all 24 orders of the colours,
//! as printed. `oriented-path` takes far fewer at random. It needs no colour 4, since 2 serves for v4 too.

use lowbound_graph::{Graph, Item, Problem};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public, width};
use lowbound_reductions::Paper;

use super::colour_family::Colourings;
use crate::parts::{check_table, copy_among, copy_found, plain_pattern};

/// A vertex draws one of these colours, so a colouring suits a given copy with probability 1/64.
const DRAWN: [u8; 4] = [1, 2, 2, 3];
/// The least power of 63/64 that is below 0.01.
const RANDOM_COLOURINGS: usize = 293;

const PROBLEM: &str = "the oriented path 1>2,2>3,4>3 as a subgraph";

pub(super) fn declaration() -> Declaration {
    let title =
        "Keeps two pointers a vertex under many colourings; misses with probability 0.01 at most";
    Declaration::of::<OrientedPath<false>>("oriented-path", title)
        .solves(PROBLEM, is_the_path)
        .space("Õ(n)")
        .randomised()
        .source(Paper::Shih.at("Proposition 54"))
}

pub(super) fn deterministic_declaration() -> Declaration {
    let title = "Keeps two pointers a vertex under each of Lemma 14's colourings, in every order";
    Declaration::of::<OrientedPath<true>>("oriented-path-colours", title)
        .solves(PROBLEM, is_the_path)
        .space("Õ(n)")
        .slow()
        .source(Paper::Shih.at("Lemma 14 and Proposition 54"))
}

fn shape() -> Graph {
    Graph::directed(4, [(0, 1), (1, 2), (3, 2)])
}

fn is_the_path(problem: &Problem) -> bool {
    plain_pattern(problem).is_some_and(|h| h.is_isomorphic_to(&shape()))
}

fn in_every_order(n: usize) -> Result<Colourings, Error> {
    let family = Colourings::perfect(n, 4)?;
    let words = (0..=u8::MAX).map(|word| [0, 2, 4, 6].map(|shift| 1 + (word >> shift) % 4));
    let orders =
        Vec::from_iter(words.filter(|order| (1..=4).all(|colour| order.contains(&colour))));
    Colourings::from_fn(n, orders.len() * family.count(), |v, c| {
        orders[c % orders.len()][usize::from(family.of(v)[c / orders.len()])]
    })
}

/// With `PERFECT`, some colouring suits every copy.
struct OrientedPath<const PERFECT: bool> {
    colourings: Colourings,
    /// For each vertex and colouring two pointers: IN and ON at colour 2, and the list LN at colour 3.
    pointers: Vec<[Option<u32>; 2]>,
    /// The number of pointers at those two colours.
    held: u64,
    /// How many of them are set.
    set: u64,
}

fn has_pointers(colour: u8) -> bool {
    matches!(colour, 2 | 3)
}

impl<const PERFECT: bool> OrientedPath<PERFECT> {
    fn at(&self, v: usize, colouring: usize) -> [Option<usize>; 2] {
        self.pointers[v * self.colourings.count() + colouring].map(|to| to.map(|to| to as usize))
    }

    /// Sets a pointer, unless it is set already.
    fn point(&mut self, v: usize, colouring: usize, which: usize, to: usize) {
        let pointer = &mut self.pointers[v * self.colourings.count() + colouring][which];
        if pointer.is_none() {
            *pointer = Some(to as u32);
            self.set += 1;
        }
    }

    /// Reads an arc from `u` to the vertex `v` of colour 3.
    fn enlist(&mut self, c: usize, u: usize, v: usize) {
        let Some(first) = self.at(v, c)[0] else { return self.point(v, c, 0, u) };
        self.point(v, c, 1, u);
        for w in [first, u] {
            if self.colourings.of(w)[c] == 2 {
                self.point(w, c, 1, v);
            }
        }
    }

    /// The copy that the pointers of `w` show, with `w` as v2.
    fn copy_through(&self, w: usize, c: usize) -> Option<[usize; 4]> {
        let [Some(before), Some(after)] = self.at(w, c) else { return None };
        let other = self.at(after, c).into_iter().flatten().find(|&v| v != w);
        Some([before, w, after, other.filter(|_| self.colourings.of(w)[c] == 2)?])
    }
}

impl<const PERFECT: bool> Algorithm for OrientedPath<PERFECT> {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        let n = public.vertices;
        let colourings = if PERFECT {
            in_every_order(n)?
        } else {
            Colourings::from_fn(n, RANDOM_COLOURINGS, |v, c| {
                DRAWN[public.random_word(&[(c as u64) << 32 | v as u64]) as usize % DRAWN.len()]
            })?
        };
        check_table(n * colourings.count(), 128, "use core-certificate")?;
        let colours = (0..n).flat_map(|v| colourings.of(v));
        let held = 2 * colours.filter(|&&colour| has_pointers(colour)).count() as u64;
        let pointers = vec![[None; 2]; n * colourings.count()];
        Ok(OrientedPath { colourings, pointers, held, set: 0 })
    }

    fn take(&mut self, _: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(u, v) = item else { return Ok(()) };
        for c in 0..self.colourings.count() {
            match (self.colourings.of(u)[c], self.colourings.of(v)[c]) {
                (1, 2) => self.point(v, c, 0, u),
                (2 | 4, 3) => self.enlist(c, u, v),
                _ => {}
            }
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let through = |w| (0..self.colourings.count()).find_map(|c| self.copy_through(w, c));
        let found = (0..public.vertices).find_map(through);
        copy_found(found.and_then(|vertices| copy_among(public, &vertices, &shape())))
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        let n = public.vertices;
        out.block(self.held + self.set * u64::from(width(n as u64)), |out| {
            let colours = (0..n).flat_map(|v| self.colourings.of(v));
            for (pair, _) in self.pointers.iter().zip(colours).filter(|cell| has_pointers(*cell.1))
            {
                for &pointer in pair {
                    out.option(pointer, |out, v| out.below(v as usize, n));
                }
            }
        });
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        for v in 0..public.vertices {
            for c in 0..self.colourings.count() {
                let pointers = if has_pointers(self.colourings.of(v)[c]) { 2 } else { 0 };
                for which in 0..pointers {
                    if message.bit()? {
                        self.point(v, c, which, message.below(public.vertices)?);
                    }
                }
            }
        }
        Ok(())
    }
}
