//! The synchronous simulator.

use lowbound_graph::Solution;
use lowbound_graph::limits::check;
use lowbound_protocol::{BitWriter, Bits, DecodeError};
use rayon::prelude::*;

use crate::error::{Error, refuse};
use crate::link::Link;
use crate::network::Side;
use crate::{Inbox, Local, Network, Node, Program, limits};

/// Fewer nodes than this are not worth sharing among threads.
const NODES_PER_JOB: usize = 512;

/// What a simulation sent.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Traffic {
    /// B: the bits that a link carries in a round, in each direction.
    pub bandwidth: u64,
    /// The rounds, with those that splitting long messages adds.
    pub rounds: u64,
    /// The exchanges, which would be the rounds if messages could be of any length.
    pub exchanges: u64,
    /// The messages of at most B bits, counted once for each link that they cross.
    pub messages: u64,
    /// The bits in those messages.
    pub bits: u64,
    /// The longest message before it was split.
    pub longest: u64,
    /// What crossed between Alice and Bob, on a gadget.
    pub cut: Option<Cut>,
}

/// The traffic between Alice's nodes and Bob's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cut {
    /// The number of links between the sides.
    pub edges: u64,
    /// The bits that those links carried, in both directions.
    pub bits: u64,
    /// The bits that the players sent each other: the same, and also which links were idle and
    /// where each message ends.
    pub transcript_bits: u64,
}

/// One party's part of a simulation. It holds nothing of the other side but what crossed the cut.
struct Party<'a> {
    side: &'a Side,
    cut: Vec<(usize, usize)>,
    nodes: Vec<Box<dyn Node + 'a>>,
    /// What each node sent in this exchange, as far as this party knows.
    sent: Vec<Bits>,
}

/// Runs `program` with `bandwidth` bits per link and round, and gives the largest of the nodes'
/// answers. A message that does not fit in the rounds of its exchange is an error.
pub fn simulate(
    program: &dyn Program,
    network: &Network,
    bandwidth: u64,
) -> Result<(Solution, Traffic), Error> {
    let (n, exchanges) = (network.node_count(), program.exchanges());
    check("bits of bandwidth", bandwidth, limits::BANDWIDTH, "choose a smaller --bandwidth")?;
    if bandwidth == 0 {
        return refuse("the bandwidth must be at least 1 bit");
    }
    let steps = exchanges.saturating_mul((n + 2 * network.link_count()) as u64);
    check(
        "steps of simulation",
        steps,
        limits::STEPS,
        "use a smaller network or fewer repetitions",
    )?;

    let mut parties: Vec<Party<'_>> =
        network.sides.iter().map(|side| Party::new(program, side, n)).collect();
    let mut traffic = Traffic { bandwidth, exchanges, ..Traffic::default() };
    let mut cut = Cut { edges: parties[0].cut.len() as u64, ..Cut::default() };
    for exchange in 0..exchanges {
        let link = Link { bandwidth, rounds: program.longest(exchange).div_ceil(bandwidth) };
        traffic.rounds += link.rounds;
        parties.iter_mut().try_for_each(|party| party.send(exchange, link, &mut traffic))?;
        if let [alice, bob] = &mut parties[..] {
            alice.tell(bob, link, &mut cut)?;
            bob.tell(alice, link, &mut cut)?;
        }
        parties.iter_mut().try_for_each(|party| party.receive(exchange))?;
    }
    traffic.cut = (parties.len() == 2).then_some(cut);
    let outputs: Vec<Solution> = (parties.into_iter())
        .flat_map(|party| {
            party
                .nodes
                .into_par_iter()
                .with_min_len(NODES_PER_JOB)
                .map(|mut node| node.output())
                .collect::<Vec<_>>()
        })
        .collect();
    let answer =
        outputs.into_iter().rev().max_by_key(|output| (output.value, output.witness.is_some()));
    Ok((answer.expect("a network has a node"), traffic))
}

impl<'a> Party<'a> {
    fn new(program: &'a dyn Program, side: &'a Side, n: usize) -> Self {
        let start = |(place, id)| program.node(Local { id, degree: side.neighbours(place).len() });
        let nodes = side.nodes.clone().enumerate().map(start).collect();
        Party { side, cut: side.cut(), nodes, sent: vec![Bits::default(); n] }
    }

    fn send(&mut self, exchange: u64, link: Link, traffic: &mut Traffic) -> Result<(), Error> {
        let own = &mut self.sent[self.side.nodes.clone()];
        self.nodes.par_iter_mut().zip(&mut *own).with_min_len(NODES_PER_JOB).for_each(
            |(node, message)| {
                let mut out = BitWriter::new();
                node.send(exchange, &mut out);
                *message = out.finish();
            },
        );
        for (place, message) in
            own.iter_mut().enumerate().filter(|(_, message)| !message.is_empty())
        {
            let bits = message.len();
            let links = self.side.neighbours(place).len() as u64;
            *message = link.carry(message)?;
            if message.len() < bits {
                return Err(Error::Oversized {
                    node: self.side.nodes.start + place,
                    bits,
                    room: link.room(),
                });
            }
            traffic.messages += links * link.frames(message);
            traffic.bits += links * bits;
            traffic.longest = traffic.longest.max(bits);
        }
        Ok(())
    }

    /// Sends the other party one string of bits, with what each link of the cut carried.
    fn tell(&self, other: &mut Party<'_>, link: Link, cut: &mut Cut) -> Result<(), DecodeError> {
        let mut out = BitWriter::new();
        for &(own, _) in &self.cut {
            link.record(&self.sent[own], &mut out)?;
            cut.bits += self.sent[own].len();
        }
        cut.transcript_bits += out.written();
        out.finish().decode(|record| {
            other.cut.iter().try_for_each(|&(_, foreign)| {
                other.sent[foreign] = link.replay(record)?;
                Ok(())
            })
        })
    }

    fn receive(&mut self, exchange: u64) -> Result<(), DecodeError> {
        let Party { side, nodes, sent, .. } = self;
        let deliver = |(place, node): (usize, &mut Box<dyn Node + 'a>)| {
            node.receive(exchange, &Inbox { neighbours: side.neighbours(place), sent }).err()
        };
        let fault =
            nodes.par_iter_mut().enumerate().with_min_len(NODES_PER_JOB).find_map_first(deliver);
        fault.map_or(Ok(()), Err)
    }
}
