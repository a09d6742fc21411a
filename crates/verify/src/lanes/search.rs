//! Breadth-first search on lanes.
//!
//! A vertex that typically has many guarded edges is *heavy*. In a graph with many such vertices,
//! those edges go last within a level, and a vertex's edges are passed over when every vertex that
//! they lead to has been reached in every lane by then.

use std::ops::Range;

use lowbound_graph::Graph;
use lowbound_graph::symbolic::Union;
use lowbound_logic::Wire;

use super::batch::Batch;
use super::word::Lanes;

/// The fewest guarded edges that a heavy vertex has in a typical instance.
const HEAVY: usize = 5;

/// The union's edges, set out for searching.
pub(super) struct Network {
    /// The far end and the wire of each edge, vertex by vertex.
    ends: Vec<u32>,
    wires: Vec<Wire>,
    lists: Vec<List>,
    /// Whether one vertex in eight is heavy. It then pays to search from one source in all lanes.
    pub(super) is_dense: bool,
}

/// One vertex's edges.
struct List {
    first: Bundle,
    /// Empty unless the vertex is heavy.
    last: Bundle,
}

/// Edges that are followed together.
struct Bundle {
    edges: Range<usize>,
    /// Their far ends, as (word, bits) of a bit set. Only a dense network has them.
    reaches: Vec<(usize, u64)>,
}

impl Bundle {
    #[inline(always)]
    fn is_wanted(&self, work: &Work) -> bool {
        self.reaches.iter().any(|&(word, bits)| work.wanted[word] & bits != 0)
    }
}

impl Network {
    pub(super) fn new(union: &Union, typical: &Graph) -> Self {
        let is_heavy = |&u: &usize| {
            union.at(u).filter(|&(v, wire)| wire != Wire::TRUE && typical.has_edge(u, v)).count()
                >= HEAVY
        };
        let is_dense = 8 * union.graph.vertices().filter(is_heavy).count() > union.vertex_count();
        let (mut edges, mut lists) = (Vec::new(), Vec::new());
        for u in union.graph.vertices() {
            let is_heavy = is_dense && is_heavy(&u);
            let (last, first): (Vec<_>, Vec<_>) =
                union.at(u).partition(|edge| is_heavy && edge.1 != Wire::TRUE);
            let [first, last] = [first, last].map(|part| {
                let words = part.chunk_by(|a, b| a.0 / 64 == b.0 / 64).filter(|_| is_dense);
                let reaches = words
                    .map(|word| (word[0].0 / 64, word.iter().map(|edge| 1 << (edge.0 % 64)).sum()))
                    .collect();
                let start = edges.len();
                edges.extend(part);
                Bundle { edges: start..edges.len(), reaches }
            });
            lists.push(List { first, last });
        }
        let (ends, wires) = edges.into_iter().map(|(v, wire)| (v as u32, wire)).unzip();
        Network { ends, wires, lists, is_dense }
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.lists.len()
    }

    /// Searches from the sources in `levels`, one to a lane. Their eccentricities raise `best`, in
    /// which entry k holds the lanes that have seen a distance of k. In a dense network the
    /// search ends once it has reached each of the `targets`, in the lanes given for it.
    #[inline(always)]
    pub(super) fn search(
        &self,
        batch: &Batch,
        targets: &[Lanes],
        levels: &mut Levels,
        work: &mut Work,
        best: &mut Vec<Lanes>,
    ) {
        let mut searching = Lanes::NONE;
        for &lanes in &levels.lanes {
            searching |= lanes;
        }
        work.start(self.vertex_count(), searching);
        for (&v, &lanes) in levels.vertices.iter().zip(&levels.lanes) {
            work.unseen[v as usize] &= !lanes;
        }
        levels.starts.push(0);
        for distance in 0.. {
            levels.starts.push(levels.vertices.len());
            if best.len() == distance {
                best.push(Lanes::NONE);
            }
            best[distance] |= searching;
            let is_missing = |(&unseen, &target): (&Lanes, &Lanes)| (unseen & target).any();
            if self.is_dense && !work.unseen.iter().zip(targets).any(is_missing) {
                return;
            }
            let mut touched = 0;
            for i in levels.at(distance) {
                let first = &self.lists[levels.vertices[i] as usize].first;
                if !self.is_dense || first.is_wanted(work) {
                    touched = self.follow(first, levels.lanes[i], batch, work, touched);
                }
            }
            if self.is_dense {
                work.strike_off(touched);
                for i in levels.at(distance) {
                    let last = &self.lists[levels.vertices[i] as usize].last;
                    if last.is_wanted(work) {
                        touched = self.follow(last, levels.lanes[i], batch, work, touched);
                    }
                }
                work.strike_off(touched);
            }
            searching = work.arrive(touched, levels);
            if !searching.any() {
                return;
            }
        }
    }

    /// Sends `lanes` along some edges, and returns the new number of touched vertices.
    #[inline(always)]
    fn follow(
        &self,
        Bundle { edges, .. }: &Bundle,
        lanes: Lanes,
        batch: &Batch,
        work: &mut Work,
        mut touched: usize,
    ) -> usize {
        let (arriving, is_touched, list) =
            (&mut work.arriving[..], &mut work.is_touched[..], &mut work.touched[..]);
        for (&v, &wire) in self.ends[edges.clone()].iter().zip(&self.wires[edges.clone()]) {
            arriving[v as usize] |= lanes & batch[wire];
            list[touched] = v;
            touched += usize::from(!std::mem::replace(&mut is_touched[v as usize], true));
        }
        touched
    }
}

/// The result of a search: each vertex with the lanes in which it is at each distance.
#[derive(Default)]
pub(super) struct Levels {
    pub(super) vertices: Vec<u32>,
    pub(super) lanes: Vec<Lanes>,
    /// Where each distance starts in the two lists, and then their length.
    starts: Vec<usize>,
}

impl Levels {
    #[inline(always)]
    pub(super) fn clear(&mut self) {
        self.vertices.clear();
        self.lanes.clear();
        self.starts.clear();
    }

    #[inline(always)]
    pub(super) fn push(&mut self, v: u32, lanes: Lanes) {
        self.vertices.push(v);
        self.lanes.push(lanes);
    }

    #[inline(always)]
    pub(super) fn at(&self, distance: usize) -> std::ops::Range<usize> {
        self.starts[distance]..self.starts[distance + 1]
    }

    /// The number of distances that occur.
    pub(super) fn depth(&self) -> usize {
        self.starts.len() - 1
    }
}

/// The memory of a search.
#[derive(Default)]
pub(super) struct Work {
    /// The lanes in which each vertex has not been reached.
    pub(super) unseen: Vec<Lanes>,
    arriving: Vec<Lanes>,
    /// The vertices that the current level has an edge to, and a flag for each.
    touched: Vec<u32>,
    is_touched: Vec<bool>,
    /// A bit for each vertex that some lane may still have to reach.
    wanted: Vec<u64>,
}

impl Work {
    #[inline(always)]
    fn start(&mut self, n: usize, lanes: Lanes) {
        self.unseen.clear();
        self.unseen.resize(n, lanes);
        self.wanted.clear();
        self.wanted.resize(n.div_ceil(64), u64::MAX);
        self.arriving.resize(n, Lanes::NONE);
        self.is_touched.resize(n, false);
        self.touched.resize(n + 1, 0);
    }

    /// Stops wanting the touched vertices that this level completes.
    #[inline(always)]
    fn strike_off(&mut self, touched: usize) {
        for &v in &self.touched[..touched] {
            let v = v as usize;
            self.wanted[v / 64] &=
                !(u64::from(!(self.unseen[v] & !self.arriving[v]).any()) << (v % 64));
        }
    }

    /// Adds the next level to `levels`, and returns the lanes in which it has a vertex.
    #[inline(always)]
    fn arrive(&mut self, touched: usize, levels: &mut Levels) -> Lanes {
        let (unseen, arriving, is_touched) =
            (&mut self.unseen[..], &mut self.arriving[..], &mut self.is_touched[..]);
        let mut searching = Lanes::NONE;
        for &v in &self.touched[..touched] {
            let new =
                std::mem::replace(&mut arriving[v as usize], Lanes::NONE) & unseen[v as usize];
            is_touched[v as usize] = false;
            if new.any() {
                unseen[v as usize] &= !new;
                searching |= new;
                levels.push(v, new);
            }
        }
        searching
    }
}
