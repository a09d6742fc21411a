//! The exact diameter on lanes.
//!
//! As in the plain oracle, a vertex stays *open* while it may be an end of a path longer than the
//! best one known, and searches from open vertices close others. Here each lane has its own open
//! vertices and its own source, and numbers are kept in unary: entry k of a list holds the lanes in
//! which the number is at least k.

use lowbound_graph::{Problem, Witness};
use lowbound_reductions::{Answer, Gadget};

use super::batch::Batch;
use super::word::Lanes;
use crate::union::Union;

pub(super) struct Diameter {
    union: Union,
    /// A vertex that is likely to be central. It affects the speed only.
    centre: usize,
}

#[derive(Default)]
pub(super) struct Scratch {
    from_centre: Levels,
    from_source: Levels,
    work: Work,
    open: Vec<Lanes>,
    best: Vec<Lanes>,
}

/// The result of a search: each vertex with the lanes in which it is at each distance.
#[derive(Default)]
struct Levels {
    vertices: Vec<u32>,
    lanes: Vec<Lanes>,
    /// Where each distance starts in the two lists, and then their length.
    starts: Vec<usize>,
}

#[derive(Default)]
struct Work {
    /// The lanes that have each edge, in the order of the union's lists, so that a search reads
    /// them in a row; and where each vertex's edges start.
    present: Vec<Lanes>,
    starts: Vec<usize>,
    unseen: Vec<Lanes>,
    arriving: Vec<Lanes>,
    is_touched: Vec<bool>,
    touched: Vec<u32>,
    reach: Vec<Lanes>,
}

impl Diameter {
    pub(super) fn new(union: Union, gadget: &Gadget) -> Self {
        let example = gadget.instance(&gadget.game().typical(Answer::Miss, 0));
        let centre = match Problem::Diameter.solve(&example).witness {
            Some(Witness::FarPair { path, .. }) => path[path.len() / 2],
            _ => 0,
        };
        Diameter { union, centre }
    }

    /// Entry k holds the lanes whose graph is connected and has a diameter of at least k.
    pub(super) fn at_least<'s>(&self, batch: &Batch, scratch: &'s mut Scratch) -> &'s [Lanes] {
        measure(&self.union, self.centre, batch, scratch);
        &scratch.best
    }
}

vectorised! {
    fn measure(union: &Union, centre: usize, batch: &Batch, scratch: &mut Scratch) {
        let Scratch { from_centre, from_source, work, open, best } = scratch;
        work.present.clear();
        work.starts.clear();
        for u in union.graph.vertices() {
            work.starts.push(work.present.len());
            for (_, wire) in union.at(u) {
                work.present.push(batch[wire]);
            }
        }
        from_centre.clear();
        from_centre.push(centre as u32, batch.live);
        best.clear();
        search(union, from_centre, work, best);
        let mut connected = batch.live;
        for &unseen in &work.unseen {
            connected &= !unseen;
        }
        for lanes in best.iter_mut() {
            *lanes &= connected;
        }
        open.clear();
        open.resize(union.vertex_count(), connected);
        // Closing by a source's distances costs about as much as the search, so it is done less
        // often while it achieves nothing.
        let (mut pause, mut wait) = (0, 0);
        loop {
            close(from_centre, best, open, &mut work.reach);
            from_source.clear();
            let mut wanting = connected;
            for i in (0..from_centre.vertices.len()).rev() {
                let v = from_centre.vertices[i];
                let chosen = from_centre.lanes[i] & open[v as usize] & wanting;
                if chosen.any() {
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
            search(union, from_source, work, best);
            if wait == 0 {
                pause = if close(from_source, best, open, &mut work.reach) { 0 } else { 2 * pause + 1 };
                wait = pause;
            } else {
                wait -= 1;
            }
        }
    }
}

impl Levels {
    #[inline(always)]
    fn clear(&mut self) {
        self.vertices.clear();
        self.lanes.clear();
        self.starts.clear();
    }

    #[inline(always)]
    fn push(&mut self, v: u32, lanes: Lanes) {
        self.vertices.push(v);
        self.lanes.push(lanes);
    }

    #[inline(always)]
    fn at(&self, distance: usize) -> std::ops::Range<usize> {
        self.starts[distance]..self.starts[distance + 1]
    }
}

/// Breadth-first search from the sources in `levels`, one to a lane. Their eccentricities raise `best`.
#[inline(always)]
fn search(union: &Union, levels: &mut Levels, work: &mut Work, best: &mut Vec<Lanes>) {
    let n = union.vertex_count();
    let mut searching = Lanes::NONE;
    for &lanes in &levels.lanes {
        searching |= lanes;
    }
    work.unseen.clear();
    work.unseen.resize(n, searching);
    work.arriving.resize(n, Lanes::NONE);
    work.is_touched.resize(n, false);
    work.touched.resize(n + 1, 0);
    let (unseen, arriving) = (&mut work.unseen[..n], &mut work.arriving[..n]);
    let (is_touched, touched) = (&mut work.is_touched[..n], &mut work.touched[..]);
    for (&v, &lanes) in levels.vertices.iter().zip(&levels.lanes) {
        unseen[v as usize] &= !lanes;
    }
    levels.starts.push(0);
    for distance in 0.. {
        levels.starts.push(levels.vertices.len());
        if best.len() == distance {
            best.push(Lanes::NONE);
        }
        best[distance] |= searching;
        let mut count = 0;
        for i in levels.at(distance) {
            let (u, lanes) = (levels.vertices[i] as usize, levels.lanes[i]);
            for (v, &present) in union.graph.neighbours(u).zip(&work.present[work.starts[u]..]) {
                arriving[v] |= lanes & present;
                touched[count] = v as u32;
                count += usize::from(!std::mem::replace(&mut is_touched[v], true));
            }
        }
        searching = Lanes::NONE;
        for &v in &touched[..count] {
            let new =
                std::mem::replace(&mut arriving[v as usize], Lanes::NONE) & unseen[v as usize];
            is_touched[v as usize] = false;
            if new.any() {
                unseen[v as usize] &= !new;
                searching |= new;
                levels.push(v, new);
            }
        }
        if !searching.any() {
            return;
        }
    }
}

/// Closes each vertex whose distance from the source, plus that of the farthest open vertex, is at
/// most `best`. Says whether it closed any.
#[inline(always)]
fn close(levels: &Levels, best: &[Lanes], open: &mut [Lanes], reach: &mut Vec<Lanes>) -> bool {
    let depth = levels.starts.len() - 1;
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
