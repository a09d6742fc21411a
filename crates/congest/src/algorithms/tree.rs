//! Finding a tree deterministically, in a number of rounds that does not grow with n (Algorithm 2).

use lowbound_graph::{Pattern, Solution};
use lowbound_protocol::{BitWriter, DecodeError};

use super::shapes::{Gathered, Shapes, check_tree};
use super::{found, id_bits, read_ids, write_id};
use crate::{Error, Inbox, Local, Node, Program};

/// Exchange h is about the shapes of height h. For the leaves, an identity says it all.
pub(crate) struct Tree {
    shapes: Shapes,
    n: usize,
}

struct Searcher<'p> {
    program: &'p Tree,
    id: usize,
    neighbours: Vec<usize>,
    gathered: Gathered<'p>,
}

impl Tree {
    /// The tree is rooted where its messages are shortest.
    pub(crate) fn new(pattern: &Pattern, n: usize) -> Result<Self, Error> {
        check_tree(pattern)?;
        let all: Vec<usize> = pattern.vertices().collect();
        let rooted =
            all.iter().map(|&root| Tree { shapes: Shapes::new(pattern, &all, root, n), n });
        let bits =
            |tree: &Tree| (0..tree.exchanges()).map(|exchange| tree.longest(exchange)).sum::<u64>();
        Ok(rooted.min_by_key(bits).expect("a pattern has a vertex"))
    }
}

impl Program for Tree {
    fn exchanges(&self) -> u64 {
        self.shapes.height() as u64
    }

    fn longest(&self, exchange: u64) -> u64 {
        if exchange == 0 { id_bits(self.n) } else { self.shapes.longest(exchange as usize) }
    }

    fn node(&self, Local { id, .. }: Local) -> Box<dyn Node + '_> {
        Box::new(Searcher {
            program: self,
            id,
            neighbours: Vec::new(),
            gathered: Gathered::new(&self.shapes, id),
        })
    }
}

impl Node for Searcher<'_> {
    fn send(&mut self, exchange: u64, out: &mut BitWriter) {
        match exchange as usize {
            0 => write_id(out, self.id, self.program.n),
            height => self.gathered.write(height, &|_| true, &[], out),
        }
    }

    fn receive(&mut self, exchange: u64, inbox: &Inbox<'_>) -> Result<(), DecodeError> {
        if exchange > 0 {
            return inbox.read(|port, message| {
                self.gathered.read(exchange as usize, self.neighbours[port], true, message)
            });
        }
        self.neighbours = read_ids(inbox, self.program.n)?;
        for &neighbour in self.neighbours.iter() {
            self.gathered.add_leaf(neighbour);
        }
        Ok(())
    }

    fn output(&mut self) -> Solution {
        found(self.gathered.whole().map(|copy| {
            let mut images = vec![0; copy.len()];
            self.program.shapes.place(&copy, &mut images);
            images
        }))
    }
}
