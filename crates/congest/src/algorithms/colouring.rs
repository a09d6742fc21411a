//! Finding a tree by colour coding (Algorithm 1).
//!
//! The tree's k vertices are the colours, numbered so that children come before their parents. Each
//! node picks one at random. A node becomes active in its colour's turn if it has an active neighbour
//! of each child's colour, and an active root has found a copy. A given copy is coloured right with
//! probability k⁻ᵏ.

use lowbound_graph::seed::{self, Random};
use lowbound_graph::traversal::Search;
use lowbound_graph::{Pattern, Solution};
use lowbound_protocol::{BitWriter, DecodeError};
use rand::Rng;

use super::shapes::check_tree;
use super::{id_bits, read_id, write_id};
use crate::{Error, Inbox, Local, Node, Options, Program};

pub(crate) struct Colouring {
    /// The colours of each colour's children, as bits.
    children: Vec<u32>,
    pub(crate) repetitions: u64,
    seed: u64,
}

struct Coloured<'p> {
    program: &'p Colouring,
    random: Random,
    colour: usize,
    neighbours: Vec<u8>,
    /// The colours of the active neighbours, as bits.
    active: u32,
    has_found: bool,
}

impl Colouring {
    pub(crate) fn new(pattern: &Pattern, options: &Options) -> Result<Self, Error> {
        check_tree(pattern)?;
        let search = Search::from_source(pattern, 0);
        let k = pattern.vertex_count();
        let (mut colours, mut children) = (vec![0; k], vec![0; k]);
        for (&v, colour) in search.order.iter().zip((0..k).rev()) {
            colours[v as usize] = colour;
            if let Some(parent) = search.parent(v as usize) {
                children[colours[parent]] |= 1 << colour;
            }
        }
        let enough = ((k as f64).powi(k as i32) * 3f64.ln()).ceil() as u64;
        Ok(Colouring {
            children,
            repetitions: options.repetitions.unwrap_or(enough),
            seed: options.seed,
        })
    }

    /// 0 for the colours, and c for the word of the nodes of colour c − 1. The root's is not needed.
    fn turn(&self, exchange: u64) -> usize {
        (exchange % self.children.len() as u64) as usize
    }
}

impl Program for Colouring {
    fn exchanges(&self) -> u64 {
        self.repetitions.saturating_mul(self.children.len() as u64)
    }

    fn longest(&self, exchange: u64) -> u64 {
        if self.turn(exchange) == 0 { id_bits(self.children.len()) } else { 1 }
    }

    fn node(&self, local: Local) -> Box<dyn Node + '_> {
        let random = seed::random(self.seed, local.id as u64);
        let neighbours = vec![0; local.degree];
        Box::new(Coloured {
            program: self,
            random,
            colour: 0,
            neighbours,
            active: 0,
            has_found: false,
        })
    }
}

impl Coloured<'_> {
    fn is_active(&self) -> bool {
        self.program.children[self.colour] & !self.active == 0
    }
}

impl Node for Coloured<'_> {
    fn send(&mut self, exchange: u64, out: &mut BitWriter) {
        let k = self.program.children.len();
        let turn = self.program.turn(exchange);
        if turn == 0 {
            self.colour = self.random.random_range(0..k as u32) as usize;
            self.active = 0;
            write_id(out, self.colour, k);
        } else if turn == self.colour + 1 && self.is_active() {
            out.bit(true);
        }
    }

    fn receive(&mut self, exchange: u64, inbox: &Inbox<'_>) -> Result<(), DecodeError> {
        let k = self.program.children.len();
        let turn = self.program.turn(exchange);
        inbox.read(|port, message| {
            match turn {
                0 => self.neighbours[port] = read_id(message, k)? as u8,
                _ => self.active |= u32::from(message.bit()?) << self.neighbours[port],
            }
            Ok(())
        })?;
        self.has_found |= self.colour == k - 1 && self.is_active();
        Ok(())
    }

    fn output(&mut self) -> Solution {
        Solution::new(self.has_found, None)
    }
}
