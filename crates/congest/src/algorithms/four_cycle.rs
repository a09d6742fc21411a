//! Finding a 4-cycle in ⌊√(2n)⌋ + 2 rounds (Algorithm 3).
//!
//! Each node names its √(2n) neighbours of largest degree, and a node that hears one name twice has a
//! cycle. A node whose neighbours' degrees add up to more than 2n lies on a cycle anyway. Below that,
//! every neighbour of degree above √(2n) gets named.

use std::cmp::Reverse;

use lowbound_graph::Solution;
use lowbound_protocol::{BitWriter, DecodeError};

use super::{found, id_bits, read_id, read_ids, write_id};
use crate::{Inbox, Local, Node, Program};

const IDENTITIES: u64 = 0;
const DEGREES: u64 = 1;
const NAMES: u64 = 2;

pub(crate) struct FourCycle {
    n: usize,
    /// The most neighbours that a node names.
    named: usize,
}

struct Listener<'p> {
    program: &'p FourCycle,
    local: Local,
    neighbours: Vec<usize>,
    degrees: Vec<usize>,
    cycle: Option<Vec<usize>>,
}

impl FourCycle {
    pub(crate) fn new(n: usize) -> Self {
        FourCycle { n, named: (2 * n).isqrt() }
    }
}

impl Program for FourCycle {
    fn exchanges(&self) -> u64 {
        NAMES + 1
    }

    fn longest(&self, exchange: u64) -> u64 {
        id_bits(self.n) * if exchange == NAMES { self.named as u64 } else { 1 }
    }

    fn node(&self, local: Local) -> Box<dyn Node + '_> {
        Box::new(Listener {
            program: self,
            local,
            neighbours: Vec::new(),
            degrees: Vec::new(),
            cycle: None,
        })
    }
}

impl Node for Listener<'_> {
    fn send(&mut self, exchange: u64, out: &mut BitWriter) {
        let &FourCycle { n, named } = self.program;
        match exchange {
            IDENTITIES => write_id(out, self.local.id, n),
            DEGREES => write_id(out, self.local.degree, n),
            _ => {
                let mut ports: Vec<usize> = (0..self.local.degree).collect();
                ports.sort_by_key(|&port| Reverse(self.degrees[port]));
                ports
                    .into_iter()
                    .take(named)
                    .for_each(|port| write_id(out, self.neighbours[port], n));
            }
        }
    }

    fn receive(&mut self, exchange: u64, inbox: &Inbox<'_>) -> Result<(), DecodeError> {
        let &FourCycle { n, named } = self.program;
        match exchange {
            IDENTITIES => self.neighbours = read_ids(inbox, n)?,
            DEGREES => self.degrees = read_ids(inbox, n)?,
            _ => {
                // Each name with who said it. Among n names of other nodes, two are equal.
                let mut heard = Vec::new();
                inbox.read(|port, message| {
                    for _ in 0..self.degrees[port].min(named) {
                        let name = read_id(message, n)?;
                        if name != self.local.id && heard.len() < n {
                            heard.push((name, self.neighbours[port]));
                        }
                    }
                    Ok(())
                })?;
                heard.sort_unstable();
                let twice = heard.windows(2).find(|pair| pair[0].0 == pair[1].0);
                self.cycle = twice.map(|pair| vec![self.local.id, pair[0].1, pair[0].0, pair[1].1]);
            }
        }
        Ok(())
    }

    fn output(&mut self) -> Solution {
        match self.cycle.take() {
            None => Solution::new(self.degrees.iter().sum::<usize>() > 2 * self.program.n, None),
            cycle => found(cycle),
        }
    }
}
