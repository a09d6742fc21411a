//! A network, whole or shared between Alice and Bob.

use std::ops::Range;

use lowbound_graph::limits::check;
use lowbound_graph::{Graph, Item, Model};
use lowbound_reductions::{Gadget, Input};

use crate::error::{Error, refuse};
use crate::limits;

/// An undirected graph whose vertices are processors, with their numbers as identities.
#[derive(Clone, Debug)]
pub struct Network {
    pub(crate) sides: Vec<Side>,
}

/// The nodes that one party simulates, and their links.
#[derive(Clone, Debug, Default)]
pub(crate) struct Side {
    pub(crate) nodes: Range<usize>,
    /// Where each node's neighbours end.
    ends: Vec<usize>,
    neighbours: Vec<u32>,
}

impl Network {
    /// `graph` as a network. It need not be connected.
    pub fn of_graph(graph: &Graph) -> Result<Self, Error> {
        check_size(graph.vertex_count())?;
        if graph.is_directed() {
            return refuse("a network's links go both ways, and this graph has arcs");
        }
        let mut side = Side { nodes: graph.vertices(), ..Side::default() };
        for v in graph.vertices() {
            side.add(graph.neighbours(v));
        }
        Ok(Network { sides: vec![side] })
    }

    /// A gadget's graph, of which each player builds their own side from their own share of `input`.
    /// The edges between the sides must be the same for every input.
    pub fn of_gadget(gadget: &Gadget, input: &Input) -> Result<Self, Error> {
        check_size(gadget.vertex_count())?;
        let unsuitable = |why: String| {
            Error::Unsuitable(format!(
                "Alice and Bob cannot simulate {} side by side: {why}. To run on the whole graph, \
                 write it to a file with `lowbound build`",
                gadget.name()
            ))
        };
        if gadget.game().player_count() != 2 {
            return Err(unsuitable(format!("it has {} players", gadget.game().player_count())));
        } else if gadget.is_directed() {
            return Err(unsuitable("it has arcs, and a network's links go both ways".to_owned()));
        } else if gadget.extras().any() {
            return Err(unsuitable(format!(
                "it has {}, which no algorithm here takes",
                gadget.extras()
            )));
        } else if !gadget.moves().is_empty() {
            return Err(unsuitable("its gap moves by a number that no node announces".to_owned()));
        } else if gadget.padded_to().is_some() {
            return Err(unsuitable("its padding depends on both inputs".to_owned()));
        }
        let mut sides = Vec::new();
        for share in input.shares() {
            // A player knows the links at their own nodes exactly if they can list them.
            let lists = gadget.stream(share, Model::AdjacencyList).map_err(|fault| {
                let is_across =
                    matches!(fault.vertices[..], [u, v] if gadget.owner(u) != gadget.owner(v));
                let what =
                    if is_across { "the cut between them depends" } else { "one side depends" };
                let whose = if is_across { "the input" } else { "the other player's input" };
                unsuitable(format!("{what} on {whose} ({fault})"))
            })?;
            let mut side = Side { nodes: gadget.vertices_of(share.player()), ..Side::default() };
            lists.play(|item| {
                if let Item::Vertex(_, list) = item {
                    side.add(list.iter().copied());
                }
                Ok::<_, Error>(())
            })?;
            sides.push(side);
        }
        Ok(Network { sides })
    }

    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.sides.iter().map(|side| side.nodes.len()).sum()
    }

    /// The number of links.
    pub fn link_count(&self) -> usize {
        self.sides.iter().map(|side| side.neighbours.len()).sum::<usize>() / 2
    }
}

fn check_size(nodes: usize) -> Result<(), Error> {
    check("nodes", nodes as u64, limits::NODES, "use a smaller network")?;
    if nodes == 0 { refuse("the network has no node") } else { Ok(()) }
}

impl Side {
    fn add(&mut self, neighbours: impl Iterator<Item = usize>) {
        self.neighbours.extend(neighbours.map(|v| v as u32));
        self.ends.push(self.neighbours.len());
    }

    /// The neighbours of the side's node number `place`.
    #[inline]
    pub(crate) fn neighbours(&self, place: usize) -> &[u32] {
        &self.neighbours
            [place.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[place]]
    }

    /// For each link to the other side, in an order that both sides know, its end on this side and
    /// on that.
    pub(crate) fn cut(&self) -> Vec<(usize, usize)> {
        let links = (self.nodes.clone().enumerate())
            .flat_map(|(place, u)| self.neighbours(place).iter().map(move |&v| (u, v as usize)));
        let mut cut: Vec<_> = links.filter(|(_, v)| !self.nodes.contains(v)).collect();
        cut.sort_unstable_by_key(|&(u, v)| (u.min(v), u.max(v)));
        cut
    }
}
