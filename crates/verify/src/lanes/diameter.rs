//! The exact diameter on lanes.
//!
//! As in the plain oracle, a vertex stays *open* while it may be an end of a path longer than the
//! best one known, and searches from open vertices close others. Here each lane has its own open
//! vertices and its own source, and numbers are kept in unary: entry k of a list holds the lanes in
//! which the number is at least k.

use lowbound_graph::symbolic::Union;
use lowbound_graph::{Problem, Witness};
use lowbound_reductions::{Answer, Gadget};

use super::batch::Batch;
use super::search::{Levels, Network, Work};
use super::word::Lanes;

pub(super) struct Diameter {
    network: Network,
    /// A vertex that is likely to be central. It affects the speed only.
    centre: usize,
}

#[derive(Default)]
pub(super) struct Scratch {
    from_centre: Levels,
    from_source: Levels,
    work: Work,
    open: Vec<Lanes>,
    reach: Vec<Lanes>,
    best: Vec<Lanes>,
}

impl Diameter {
    pub(super) fn new(union: &Union, gadget: &Gadget) -> Self {
        let example = gadget.instance(&gadget.game().typical(Answer::Miss, 0));
        let centre = match Problem::Diameter.solve(&example).witness {
            Some(Witness::FarPair { path, .. }) => path[path.len() / 2],
            _ => 0,
        };
        Diameter { network: Network::new(union, &example), centre }
    }

    /// Entry k holds the lanes whose graph is connected and has a diameter of at least k.
    pub(super) fn at_least<'s>(&self, batch: &Batch, scratch: &'s mut Scratch) -> &'s [Lanes] {
        measure(&self.network, self.centre, batch, scratch);
        &scratch.best
    }
}

vectorised! {
    fn measure(network: &Network, centre: usize, batch: &Batch, scratch: &mut Scratch) {
        let Scratch { from_centre, from_source, work, open, reach, best } = scratch;
        from_centre.clear();
        from_centre.push(centre as u32, batch.live);
        best.clear();
        open.clear();
        open.resize(network.vertex_count(), batch.live);
        network.search(batch, open, from_centre, work, best);
        let mut connected = batch.live;
        for &unseen in &work.unseen {
            connected &= !unseen;
        }
        for lanes in best.iter_mut() {
            *lanes &= connected;
        }
        open.fill(connected);
        // Closing by a source's distances costs about as much as the search, so it is done less
        // often while it achieves nothing.
        let (mut pause, mut wait) = (0, 0);
        loop {
            close(from_centre, best, open, reach);
            from_source.clear();
            let mut wanting = connected;
            for i in (0..from_centre.vertices.len()).rev() {
                let v = from_centre.vertices[i];
                let chosen = from_centre.lanes[i] & open[v as usize] & wanting;
                if chosen.any() {
                    let chosen = if network.is_dense { wanting } else { chosen };
                    from_source.push(v, chosen);
                    open[v as usize] &= !chosen;
                    wanting &= !chosen;
                    if !wanting.any() {
                        break;
                    }
                }
            }
            if from_source.vertices.is_empty() {
                return;
            }
            network.search(batch, open, from_source, work, best);
            if wait == 0 {
                pause = if close(from_source, best, open, reach) { 0 } else { 2 * pause + 1 };
                wait = pause;
            } else {
                wait -= 1;
            }
        }
    }
}

/// Closes each vertex whose distance from the source, plus that of the farthest open vertex, is at
/// most `best`. Says whether it closed any.
#[inline(always)]
fn close(levels: &Levels, best: &[Lanes], open: &mut [Lanes], reach: &mut Vec<Lanes>) -> bool {
    let depth = levels.depth();
    // Entry r holds the lanes whose farthest open vertex is exactly r away.
    reach.clear();
    reach.resize(depth, Lanes::NONE);
    let mut farther = Lanes::NONE;
    for distance in (0..depth).rev() {
        let mut here = Lanes::NONE;
        for i in levels.at(distance) {
            here |= levels.lanes[i] & open[levels.vertices[i] as usize];
        }
        reach[distance] = here & !farther;
        farther |= here;
    }
    let mut closed = Lanes::NONE;
    for distance in 0..depth {
        let mut near_enough = Lanes::NONE;
        for (&exactly, &enough) in reach.iter().zip(&best[distance..]) {
            near_enough |= exactly & enough;
        }
        if !near_enough.any() {
            break;
        }
        for i in levels.at(distance) {
            let open = &mut open[levels.vertices[i] as usize];
            closed |= *open & levels.lanes[i] & near_enough;
            *open &= !(levels.lanes[i] & near_enough);
        }
    }
    closed.any()
}
