//! What follows from a gadget whose gap holds, worked out from its game and its graph alone.

mod bound;
mod counts;
mod formula;
mod ladder;
mod order;
mod theorem;
mod wording;

use lowbound_graph::Model;
use serde::Serialize;

pub use bound::BoundCheck;
pub use counts::Counts;
pub(crate) use counts::Ladders;

use crate::{Floor, Gadget};

/// The bound that a gadget supports. Nothing here comes from the declared text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Follows {
    /// The bits that the game takes of a deterministic protocol; `None` if no floor is known.
    pub bits: Option<u64>,
    /// Whether that is a floor with its real constant, and not only a shape.
    pub exact: bool,
    /// Whether the game has a floor for randomised protocols too.
    pub randomised: bool,
    /// The bits that the players announce, which the algorithm need not hold.
    pub announced_bits: u64,
    /// The number of vertices.
    pub vertices: usize,
    /// At least the number of edges in any instance.
    pub edges: usize,
    /// Whether the bound is for one pass only.
    pub one_pass: bool,
    /// The most passes that it is for, if there is a limit.
    pub most_passes: Option<usize>,
    /// The number of edges between the players, if they are [fixed](Gadget::cut).
    pub cut: Option<usize>,
    /// The bound in sentences: at this size, at every size, and in rounds.
    pub theorem: Vec<String>,
    /// What else it assumes.
    pub assumes: Vec<String>,
}

impl Follows {
    /// Its sentences, each under a heading.
    pub fn facts(&self) -> Vec<(&'static str, String)> {
        let theorem = self.theorem.iter().map(|text| ("Follows", text.clone()));
        theorem.chain(self.assumes.iter().map(|text| ("Assumes", text.clone()))).collect()
    }
}

impl Gadget {
    /// The bound that it supports if its gap holds and it is local. To find how that grows, its
    /// construction is built at a few sizes.
    pub fn follows(&self) -> Follows {
        let game = self.game();
        let floor = Floor::known(self.game(), None);
        Follows {
            bits: floor.as_ref().map(theorem::whole_bits),
            exact: floor.is_some_and(|floor| floor.proved),
            randomised: Floor::known(game, Some(ladder::ERROR)).is_some(),
            announced_bits: self.announced_bits(),
            vertices: self.vertex_count(),
            edges: self.most_edges(),
            one_pass: game.is_one_way(),
            most_passes: game.most_passes(),
            cut: self.cut(),
            theorem: theorem::sentences(self),
            assumes: theorem::assumptions(self),
        }
    }

    fn most_edges(&self) -> usize {
        self.edge_count().max(self.padded_to().unwrap_or(0))
    }

    /// The number of edges between different players' vertices, if these are the same on every
    /// input and each player knows everything else about their own. The players can then simulate
    /// a network, and pay only for what crosses.
    pub fn cut(&self) -> Option<usize> {
        if self.padded_to().is_some() || self.extras().deletions {
            return None;
        }
        self.check_locality_in(Model::Congest).ok()?;
        let mut cut = 0;
        for (u, v) in self.plain_pairs().filter(|&(u, v)| self.owner(u) != self.owner(v)) {
            if !self.origin(u, v).1 {
                return None;
            }
            cut += 1;
        }
        Some(cut)
    }

    /// A warning for a gadget of arcs whose problem reads them as edges.
    pub fn ignored_directions(&self) -> Option<String> {
        let problem = self.problem();
        let counterpart = match problem.directed_counterpart() {
            Some(other) => format!("; the problem that follows the arcs is {}", other.kind()),
            None => String::new(),
        };
        (self.is_directed() && !problem.minds_directions()).then(|| {
            format!("directions are ignored: {problem} reads each arc as an edge{counterpart}")
        })
    }
}
