//! A largest clique, by branch and bound with greedy colourings on bit sets.
//!
//! Each vertex is searched with its later neighbours in a degeneracy order, so a large sparse graph
//! becomes many small dense ones. The time is exponential in the degeneracy at worst.

use crate::solution::Clock;
use crate::traversal::degeneracy_order;
use crate::{Graph, Unsolved};

/// The vertices that fit in two words.
const SMALL: usize = 128;

/// Its vertices, in increasing order.
pub(crate) fn clique(graph: &Graph, clock: &Clock) -> Result<Vec<usize>, Unsolved> {
    Ok(large_clique(graph, 1, usize::MAX, clock)?.unwrap_or_default())
}

/// A largest clique, if it has at least `needed` vertices, or any that has `enough`.
pub(super) fn large_clique(
    graph: &Graph,
    needed: usize,
    enough: usize,
    clock: &Clock,
) -> Result<Option<Vec<usize>>, Unsolved> {
    let (order, core) = degeneracy_order(graph);
    let mut rank = vec![0; order.len()];
    for (i, &v) in order.iter().enumerate() {
        rank[v] = i;
    }
    let mut local = vec![usize::MAX; order.len()];
    let mut best: Vec<usize> = Vec::new();
    let mut to_beat = needed.saturating_sub(1);
    let last_first = Vec::from_iter(order.iter().rev().copied());
    // One matrix serves all the neighbourhoods of a small graph, with rows that are hardly longer.
    let is_small = order.len() <= SMALL;
    let mut dense = Dense::new(graph, if is_small { &last_first } else { &[] }, &mut local);
    for &v in last_first.iter().filter(|&&v| graph.degree(v) > 0 || v == order[0]) {
        if core[v] < to_beat || best.len() >= enough.max(1) {
            break;
        }
        let mut later: Vec<usize> = graph.neighbours(v).filter(|&w| rank[w] > rank[v]).collect();
        if later.len() < to_beat {
            continue;
        }
        clock.spend(later.len() * later.len())?;
        if is_small {
            dense.start(later.iter().map(|&w| order.len() - 1 - rank[w]));
        } else {
            later.sort_unstable_by_key(|&w| std::cmp::Reverse(rank[w]));
            dense = Dense::new(graph, &later, &mut local);
            dense.start(0..later.len());
        }
        let names = if is_small { &last_first } else { &later };
        // The best clique among later vertices can grow by v at most, so one success is enough.
        let find = match dense.words {
            1 => Dense::find::<1>,
            2 => Dense::find::<2>,
            3 => Dense::find::<3>,
            _ => Dense::find::<0>,
        };
        if find(&mut dense, 0, to_beat, clock)? {
            best = dense.chosen.iter().map(|&i| names[i]).chain([v]).collect();
            to_beat = best.len();
        }
    }
    best.sort_unstable();
    Ok((best.len() >= needed).then_some(best))
}

/// A neighbourhood as a bit matrix, with the state of the search in it.
struct Dense {
    words: usize,
    rows: Vec<u64>,
    /// The candidates at each depth, `words` at a time.
    candidates: Vec<u64>,
    uncoloured: Vec<u64>,
    class: Vec<u64>,
    /// The vertices still to branch on, at all depths.
    branches: Vec<usize>,
    chosen: Vec<usize>,
}

impl Dense {
    /// `local` is scratch space that holds `usize::MAX` for every vertex between calls.
    fn new(graph: &Graph, vertices: &[usize], local: &mut [usize]) -> Self {
        let words = vertices.len().div_ceil(64);
        let mut rows = vec![0; vertices.len() * words];
        let candidates = vec![0; (vertices.len() + 2) * words];
        let mut flags = vec![false; vertices.len() + 1];
        for (i, &v) in vertices.iter().enumerate() {
            local[v] = i;
        }
        for (i, &v) in vertices.iter().enumerate() {
            if graph.degree(v) > 16 * vertices.len() {
                let joined = (0..vertices.len()).filter(|&j| graph.has_edge(v, vertices[j]));
                for j in joined {
                    rows[i * words + j / 64] |= 1 << (j % 64);
                }
            } else {
                // A neighbour outside `vertices` sets the spare flag, which saves a branch.
                graph.neighbours(v).for_each(|w| flags[local[w].min(vertices.len())] = true);
                for (word, flags) in
                    rows[i * words..].iter_mut().zip(flags[..vertices.len()].chunks(64))
                {
                    *word = flags.iter().rev().fold(0, |word, &flag| word << 1 | u64::from(flag));
                }
                flags.fill(false);
            }
        }
        for &v in vertices.iter() {
            local[v] = usize::MAX;
        }
        let (uncoloured, class) = (vec![0; words], vec![0; words]);
        Dense { words, rows, candidates, uncoloured, class, branches: vec![], chosen: vec![] }
    }

    /// Begins a search among these rows.
    fn start(&mut self, rows: impl Iterator<Item = usize>) {
        self.chosen.clear();
        self.branches.clear();
        self.candidates[..self.words].fill(0);
        for i in rows {
            self.candidates[i / 64] |= 1 << (i % 64);
        }
    }

    /// Extends `chosen` by a clique of `needed` candidates of this depth, if there is one. `WORDS`
    /// is the length of a row, so that the loops unroll, or 0 for any length.
    fn find<const WORDS: usize>(
        &mut self,
        depth: usize,
        needed: usize,
        clock: &Clock,
    ) -> Result<bool, Unsolved> {
        if needed == 0 {
            return Ok(true);
        }
        let words = if WORDS == 0 { self.words } else { WORDS };
        let at = depth * words;
        let first = self.branches.len();
        clock.spend(64 * words)?;
        self.push_branches(words, at, needed);
        while self.branches.len() > first {
            let Some(v) = self.branches.pop() else { break };
            for w in 0..words {
                self.candidates[at + words + w] =
                    self.candidates[at + w] & self.rows[v * words + w];
            }
            self.chosen.push(v);
            if self.find::<WORDS>(depth + 1, needed - 1, clock)? {
                return Ok(true);
            }
            self.chosen.pop();
            self.candidates[at + v / 64] &= !(1 << (v % 64));
        }
        Ok(false)
    }

    /// Colours the candidates greedily. A clique of `needed` vertices must use one outside the first
    /// `needed - 1` colours, so only those are worth a branch.
    #[inline(always)]
    fn push_branches(&mut self, words: usize, at: usize, needed: usize) {
        let (uncoloured, class) = (&mut self.uncoloured[..words], &mut self.class[..words]);
        uncoloured.copy_from_slice(&self.candidates[at..][..words]);
        let mut colour = 0;
        while uncoloured.iter().any(|&word| word != 0) {
            colour += 1;
            class.copy_from_slice(uncoloured);
            for w in 0..words {
                let (mut free, mut coloured) = (class[w], 0);
                while free != 0 {
                    let bit = free.trailing_zeros() as usize;
                    let row = &self.rows[(w * 64 + bit) * words..][..words];
                    coloured |= 1 << bit;
                    free &= (free - 1) & !row[w];
                    for later in w + 1..words {
                        class[later] &= !row[later];
                    }
                    if colour >= needed {
                        self.branches.push(w * 64 + bit);
                    }
                }
                uncoloured[w] &= !coloured;
            }
        }
    }
}
