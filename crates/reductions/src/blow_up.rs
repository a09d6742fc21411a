//! Blow-ups of a pattern H, each of which shows that finding H needs Ω(n²/p) bits.
//!
//! Each vertex of H is kept once, copied for each i, or copied for each j. An edge between two
//! vertices of one kind of copy joins equal indices, and an edge at a kept vertex joins it to every
//! copy. Each edge between the two kinds gets a player of MULTI-DISJ on the pairs (i, j), who adds it
//! between copies i and j when holding that pair. A common pair completes H, so a blow-up is right
//! exactly when no miss holds a copy.

use lowbound_graph::{Graph, Model, Pattern, Problem, Property, Step, traversal};
use lowbound_logic::{Allowance, GaveUp};

pub use crate::analysis::oriented::check_simple;
use crate::analysis::oriented::{check_nwo_bipartite, nwo_among};
use crate::domain::bipartite_orientations;
use crate::guard::holds;
use crate::{ALICE, BOB, Builder, Error, Gadget, Game, Player, Spec, Vertex};

/// The vertices of a pattern that are copied, as two sets of bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlowUp {
    pub by_i: u32,
    pub by_j: u32,
}

/// Whether Question 6 of Shih et al. asks about `h`: it is oriented and bipartite, and some
/// component has both a cycle and a vertex that is neither a source nor a sink.
pub(crate) fn is_in_question(h: &Pattern) -> bool {
    let is_hard = |part: &Vec<usize>| {
        !nwo_among(h, part).is_empty() && !Property::Forest.holds(&h.induced(part))
    };
    check_nwo_bipartite(h).is_ok() && traversal::components(h).iter().any(is_hard)
}

/// Every such pattern on `k` vertices, up to isomorphism.
pub fn in_question(k: usize) -> Vec<Pattern> {
    let patterns = bipartite_orientations(k).into_iter().filter_map(|h| Pattern::new(h).ok());
    patterns.filter(is_in_question).collect()
}

impl BlowUp {
    /// A right blow-up with the fewest copied vertices, and of those the fewest players.
    pub fn find(h: &Pattern, allowance: &mut Allowance) -> Result<Option<BlowUp>, GaveUp> {
        for copied in 2..=h.vertex_count() {
            let mut candidates = Vec::new();
            for set in subsets(h.vertex_count(), copied) {
                allowance.spend((h.edge_count() as u64) << (copied - 1))?;
                // Swapping i and j changes nothing, so the first copied vertex goes by i.
                let others = set & (set - 1);
                let smaller = |by_j: &u32| Some((by_j - 1) & others).filter(|&next| next != 0);
                for by_j in std::iter::successors(Some(others), smaller) {
                    let blow_up = BlowUp { by_i: set & !by_j, by_j };
                    let players = blow_up.crossing(h).count();
                    candidates.extend((players >= 2).then_some((players, blow_up)));
                }
            }
            candidates.sort_by_key(|candidate| candidate.0);
            for (_, blow_up) in candidates {
                if blow_up.is_right(h, allowance)? {
                    return Ok(Some(blow_up));
                }
            }
        }
        Ok(None)
    }

    /// Whether no miss holds a copy of `h`, at any n.
    pub fn is_right(self, h: &Pattern, allowance: &mut Allowance) -> Result<bool, GaveUp> {
        let mut stray =
            Stray { blow_up: self, h, image: Vec::new(), held: Vec::new(), tries: 0, allowance };
        let is_there = stray.extend(h.plan(), [0, 0])?;
        stray.allowance.spend(stray.tries)?;
        Ok(!is_there)
    }

    /// The edges between the two kinds of copy, in the order of their players.
    pub fn crossing(self, h: &Graph) -> impl Iterator<Item = (usize, usize)> {
        h.edges().filter(move |&(u, v)| self.kind(u).zip(self.kind(v)).is_some_and(|(a, b)| a != b))
    }

    /// The vertices that are copied by i, and those by j.
    pub fn copied(self) -> [Vec<usize>; 2] {
        [0, 1].map(|kind| (0..32).filter(|&v| self.kind(v) == Some(kind)).collect())
    }

    /// 0 if `v` is copied by i, and 1 if by j.
    fn kind(self, v: usize) -> Option<usize> {
        [self.by_i, self.by_j].iter().position(|set| set >> v & 1 == 1)
    }

    /// The gadget at size `n`.
    pub fn gadget(self, h: &Pattern, n: usize) -> Result<Gadget, Error> {
        let crossing: Vec<(usize, usize)> = self.crossing(h).collect();
        let copied = (self.by_i | self.by_j).count_ones() as usize;
        let game = Game::multi_disj(crossing.len(), n * n);
        let spec = Spec::new(game, Model::EdgeArrival, Problem::Subgraph(h.clone()));
        let spec = spec.gap(true, false).vertices(h.vertex_count() + copied * (n - 1));
        let mut g = Builder::new(spec.edges_at_most(crossing.len() * n * n + h.edge_count() * n))?;
        let copies = |x: usize| match self.kind(x) {
            None => g.row(ALICE, "h", [x + 1]),
            Some(0) => (1..=n).map(|i| g.vertex(ALICE, ("u", x + 1, i))).collect(),
            Some(_) => (1..=n).map(|j| g.vertex(BOB, ("v", x + 1, j))).collect(),
        };
        let vertices: Vec<Vec<Vertex>> = h.vertices().map(copies).collect();
        for (x, y) in h.edges() {
            let player = crossing.iter().position(|&edge| edge == (x, y));
            let stays_in_copy = self.kind(x).is_some() && self.kind(x) == self.kind(y);
            for (a, &tail) in vertices[x].iter().enumerate() {
                for b in if stays_in_copy { a..a + 1 } else { 0..vertices[y].len() } {
                    let (i, j) = if self.kind(x) == Some(0) { (a, b) } else { (b, a) };
                    let guard = player.map(|q| holds(Player::new(q + 1), i * n + j + 1));
                    g.edge_if(guard.unwrap_or(true.into()), tail, vertices[y][b]);
                }
            }
        }
        g.note("u_x_i and v_x_j are copies of the pattern's vertex x, and h_x is its only one.");
        g.finish()
    }
}

/// The sets of `size` among `count` bits, in increasing order.
fn subsets(count: usize, size: usize) -> impl Iterator<Item = u32> {
    let next = |&set: &u64| {
        let raised = set + (set & set.wrapping_neg());
        Some(raised | (set ^ raised) >> (2 + set.trailing_zeros()))
    };
    let all = std::iter::successors(Some((1 << size) - 1), next);
    all.take_while(move |set| set >> count == 0).map(|set| set as u32)
}

/// A vertex of the pattern, and the index of one of its copies.
type Place = (usize, usize);

/// The search for a copy of the pattern on a miss. All indices are alike, so each new one is taken in
/// order, and one search covers every n.
struct Stray<'a> {
    blow_up: BlowUp,
    h: &'a Graph,
    image: Vec<Place>,
    /// Each pair (i, j) that the copy needs, with the one crossing edge that a miss may have there.
    held: Vec<([usize; 2], [usize; 2])>,
    /// Not yet taken from the allowance.
    tries: u64,
    allowance: &'a mut Allowance,
}

impl Stray<'_> {
    /// Whether the `steps` can be placed too, when so many indices i and j are `used`.
    fn extend(&mut self, steps: &[Step], used: [usize; 2]) -> Result<bool, GaveUp> {
        let Some((step, later)) = steps.split_first() else { return Ok(true) };
        self.tries += self.h.vertex_count() as u64;
        if self.tries > 10_000 {
            self.allowance.spend(std::mem::take(&mut self.tries))?;
        }
        let held = self.held.len();
        for x in self.h.vertices() {
            let kind = self.blow_up.kind(x);
            for index in 0..=kind.map_or(0, |kind| used[kind]) {
                if self.fits(step, (x, index)) {
                    let mut used = used;
                    if let Some(kind) = kind {
                        used[kind] = used[kind].max(index + 1);
                    }
                    self.image.push((x, index));
                    if self.extend(later, used)? {
                        return Ok(true);
                    }
                    self.image.pop();
                }
                self.held.truncate(held);
            }
        }
        Ok(false)
    }

    fn fits(&mut self, step: &Step, new: Place) -> bool {
        (0..self.image.len()).all(|earlier| {
            let (old, link) = (self.image[earlier], step.links[earlier]);
            old != new && (!link.from || self.join(old, new)) && (!link.to || self.join(new, old))
        })
    }

    /// Whether a miss can have this arc beside those so far. If so, it is kept.
    fn join(&mut self, (x, a): Place, (y, b): Place) -> bool {
        if !self.h.has_edge(x, y) {
            return false;
        }
        let (pair, edge) = match (self.blow_up.kind(x), self.blow_up.kind(y)) {
            (None, _) | (_, None) => return true,
            (one, other) if one == other => return a == b,
            (Some(0), _) => ([a, b], [x, y]),
            _ => ([b, a], [y, x]),
        };
        let is_free = self.held.iter().all(|other| other.0 != pair || other.1 == edge);
        self.held.push((pair, edge));
        is_free
    }
}
