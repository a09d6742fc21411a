//! Bandwidth, splitting and rounds.

use lowbound_congest::{Algorithm, Error, Inbox, Local, Network, Node, Options, Program, simulate};
use lowbound_graph::{Graph, Solution};
use lowbound_protocol::{BitWriter, DecodeError};

use crate::{pattern, run};

/// Declares one length of message, sends another and reads a third.
#[derive(Clone, Copy)]
struct Chatter {
    declared: u64,
    sent: u64,
    read: u64,
    ones: usize,
}

impl Program for Chatter {
    fn exchanges(&self) -> u64 {
        2
    }

    fn longest(&self, _: u64) -> u64 {
        self.declared
    }

    fn node(&self, _: Local) -> Box<dyn Node + '_> {
        Box::new(*self)
    }
}

impl Node for Chatter {
    fn send(&mut self, _: u64, out: &mut BitWriter) {
        (0..self.sent).for_each(|i| out.bit(i % 3 == 0));
    }

    fn receive(&mut self, _: u64, inbox: &Inbox<'_>) -> Result<(), DecodeError> {
        inbox.read(|_, message| {
            (0..self.read).try_for_each(|_| message.bit().map(|bit| self.ones += usize::from(bit)))
        })
    }

    fn output(&mut self) -> Solution {
        Solution::new(self.ones, None)
    }
}

fn chat(
    declared: u64,
    sent: u64,
    read: u64,
) -> Result<(Solution, lowbound_congest::Traffic), Error> {
    simulate(
        &Chatter { declared, sent, read, ones: 0 },
        &Network::of_graph(&pattern("P3")).unwrap(),
        8,
    )
}

#[test]
fn an_oversized_message_is_caught() {
    assert!(chat(8, 8, 8).is_ok());
    assert_eq!(chat(8, 9, 9), Err(Error::Oversized { node: 0, bits: 9, room: 8 }));
    assert_eq!(chat(20, 25, 25), Err(Error::Oversized { node: 0, bits: 25, room: 24 }));
}

#[test]
fn a_long_message_is_split_arrives_whole_and_its_rounds_are_counted() {
    let (solution, traffic) = chat(100, 90, 90).unwrap();
    assert_eq!(solution.value.level(), 2 * 2 * 30);
    assert_eq!((traffic.exchanges, traffic.rounds), (2, 2 * 13));
    assert_eq!((traffic.messages, traffic.bits, traffic.longest), (2 * 4 * 12, 2 * 4 * 90, 90));
}

#[test]
fn a_message_must_be_read_exactly_to_its_end() {
    assert!(matches!(chat(8, 5, 6), Err(Error::Unreadable(_))));
    assert!(matches!(chat(8, 5, 4), Err(Error::Unreadable(_))));
}

#[test]
fn rounds_are_flat_in_n_for_trees_and_the_papers_for_4_cycles() {
    let rounds = |algorithm: &Algorithm, n: usize, bandwidth: Option<u64>| {
        let ring = Graph::undirected(n, (0..n).map(|v| (v, (v + 1) % n)));
        run(algorithm, &ring, &Options::default().with_bandwidth(bandwidth)).traffic.rounds
    };
    let path = Algorithm::Tree(pattern("P5"));
    assert_eq!(rounds(&path, 64, None), rounds(&path, 4096, None));
    assert_eq!(rounds(&path, 64, Some(1000)), 2);
    assert_eq!([50, 5000].map(|n| rounds(&Algorithm::C4, n, None)), [10 + 2, 100 + 2]);
}
