//! The oriented path v1 → v2 → v3 ← v4 in one pass (Shih et al., Proposition 54).
//!
//! Under each colouring, a vertex of colour 2 remembers one in-neighbour of colour 1, and a vertex of
//! colour 3 two in-neighbours of colour 2 or 4. Once it has two, every such in-neighbour points on to
//! it. The colourings are random, not those of the paper's Lemma 14; `core-certificate` finds the same
//! pattern deterministically.

use lowbound_graph::{Graph, Item};
use lowbound_protocol::{Algorithm, BitReader, BitWriter, Declaration, Error, Next, Public, width};
use lowbound_reductions::Paper;

use crate::parts::{check_table, copy_among, copy_found, plain_pattern};

/// A colouring suits a given copy with probability 1/128, and (127/128)^588 is below 0.01.
const COLOURINGS: usize = 588;

pub(super) fn declaration() -> Declaration {
    let title =
        "Keeps two pointers a vertex under many colourings; misses with probability 0.01 at most";
    Declaration::of::<OrientedPath>("oriented-path", title)
        .solves("the oriented path 1>2,2>3,4>3 as a subgraph", |problem| {
            plain_pattern(problem).is_some_and(|h| h.is_isomorphic_to(&shape()))
        })
        .space("Õ(n)")
        .randomised()
        .source(Paper::Shih.at("Proposition 54"))
}

fn shape() -> Graph {
    Graph::directed(4, [(0, 1), (1, 2), (3, 2)])
}

/// For each colouring and vertex two pointers: IN and ON at colour 2, and the list LN at colour 3.
/// Then the length of their encoding.
struct OrientedPath(Vec<Vec<[Option<u32>; 2]>>, u64);

fn colour(public: &Public, colouring: usize, v: usize) -> u64 {
    1 + public.random_word(&[(colouring as u64) << 32 | v as u64]) % 4
}

fn has_pointers(public: &Public, colouring: usize, v: usize) -> bool {
    matches!(colour(public, colouring, v), 2 | 3)
}

impl Algorithm for OrientedPath {
    const RUNNING_SIZE: bool = true;

    fn start(public: &Public) -> Result<Self, Error> {
        check_table(COLOURINGS * public.vertices, 128, "use core-certificate")?;
        let holders = |c| (0..public.vertices).filter(|&v| has_pointers(public, c, v)).count();
        let bits = 2 * (0..COLOURINGS).map(holders).sum::<usize>() as u64;
        Ok(OrientedPath(vec![vec![[None; 2]; public.vertices]; COLOURINGS], bits))
    }

    fn take(&mut self, public: &Public, item: Item<'_>) -> Result<(), Error> {
        let Item::Edge(u, v) = item else { return Ok(()) };
        let mut point = |pointer: &mut Option<u32>, to: usize| {
            if pointer.replace(to as u32).is_none() {
                self.1 += u64::from(width(public.vertices as u64));
            }
        };
        for (c, pointers) in self.0.iter_mut().enumerate() {
            match (colour(public, c, u), colour(public, c, v), pointers[v]) {
                (1, 2, [None, _]) | (2 | 4, 3, [None, _]) => point(&mut pointers[v][0], u),
                (2 | 4, 3, [Some(first), second]) => {
                    point(&mut pointers[v][1], second.map_or(u, |second| second as usize));
                    for w in [first as usize, u].into_iter().filter(|&w| colour(public, c, w) == 2)
                    {
                        point(&mut pointers[w][1], v);
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn end_pass(&mut self, public: &Public) -> Result<Next, Error> {
        let found = self.0.iter().enumerate().find_map(|(c, pointers)| {
            (0..public.vertices).filter(|&w| colour(public, c, w) == 2).find_map(|w| {
                let (before, after) = (pointers[w][0]? as usize, pointers[w][1]? as usize);
                let other = pointers[after].into_iter().flatten().find(|&v| v as usize != w)?;
                Some([before, w, after, other as usize])
            })
        });
        copy_found(found.and_then(|vertices| copy_among(public, &vertices, &shape())))
    }

    fn encode(&self, public: &Public, out: &mut BitWriter) {
        out.block(self.1, |out| {
            for (c, pointers) in self.0.iter().enumerate() {
                let held = pointers.iter().enumerate().filter(|&(v, _)| has_pointers(public, c, v));
                for &pointer in held.flat_map(|(_, pair)| pair) {
                    out.option(pointer, |out, v| out.below(v as usize, public.vertices));
                }
            }
        });
    }

    fn decode(&mut self, public: &Public, message: &mut BitReader<'_>) -> Result<(), Error> {
        for (c, pointers) in self.0.iter_mut().enumerate() {
            let held = pointers.iter_mut().enumerate().filter(|&(v, _)| has_pointers(public, c, v));
            for pointer in held.flat_map(|(_, pair)| pair) {
                *pointer =
                    message.option(|message| message.below(public.vertices))?.map(|v| v as u32);
                self.1 += pointer.map_or(0, |_| u64::from(width(public.vertices as u64)));
            }
        }
        Ok(())
    }
}
