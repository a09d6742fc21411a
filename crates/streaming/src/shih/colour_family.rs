//! Colourings with k colours, one of which gives any k vertices all the colours (Shih et al., Lemma 14).
//!
//! The paper cites a construction of Schmidt and Siegel. This is another, with O(log² n) colourings too.
//!
//! - For few vertices, every set of k is listed, and each new colouring is chosen greedily to make
//!   at least the share k!/k^k of the remaining sets colourful, as a random one would on average.
//! - For many, a vertex is read as a polynomial with d coefficients modulo a prime q. Two polynomials
//!   agree at fewer than d points, so at one of (d − 1)·C(k, 2) + 1 points any k of them all differ.
//!   Their values at that point are k of only q vertices, which a smaller family colours.
//!
//! The family depends on n and k alone, so it is public and takes no memory.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use lowbound_graph::limits::check;
use lowbound_protocol::{Error, width};

use crate::limits::COLOURED_PATTERN_VERTICES;
use crate::parts::check_table;

/// The most sets of k vertices that are listed.
const LISTED_SETS: u64 = 250_000;

/// The colour of each vertex.
type Colouring = Vec<u8>;

/// Some colourings of the vertices, with colours counted from 0.
#[derive(Clone)]
pub(super) struct Colourings {
    count: usize,
    /// All colours of the first vertex, then those of the second, and so on.
    colours: Vec<u8>,
}

impl Colourings {
    /// The `count` colourings in which `colour(v, c)` is the colour of `v` in colouring `c`.
    pub(super) fn from_fn(
        n: usize,
        count: usize,
        colour: impl Fn(usize, usize) -> u8,
    ) -> Result<Self, Error> {
        check_table(n, 8 * count, "use a smaller graph or pattern")?;
        let mut colours = Vec::with_capacity(n * count);
        for v in 0..n {
            colours.extend((0..count).map(|c| colour(v, c)));
        }
        Ok(Colourings { count, colours })
    }

    /// The family of Lemma 14.
    pub(super) fn perfect(n: usize, k: usize) -> Result<Self, Error> {
        let advice = "use the algorithm of the same name without -colours";
        check("pattern vertices", k as u64, COLOURED_PATTERN_VERTICES, advice)?;
        Self::listing_at_most(LISTED_SETS, n, k)
    }

    fn listing_at_most(listed: u64, n: usize, k: usize) -> Result<Self, Error> {
        let Some(code) = plan(listed, n, k).1 else { return remembered_greedy(n, k) };
        let small = Self::listing_at_most(listed, code.prime, k)?;
        Self::from_fn(n, code.points * small.count, |v, c| {
            small.of(code.value(v, c / small.count))[c % small.count]
        })
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    /// The colour of `v` in each colouring.
    #[inline]
    pub(super) fn of(&self, v: usize) -> &[u8] {
        &self.colours[v * self.count..][..self.count]
    }
}

/// Vertices as polynomials.
#[derive(Clone, Copy)]
struct Code {
    prime: usize,
    points: usize,
}

impl Code {
    /// The polynomial whose coefficients are the digits of `v`, at `point`.
    fn value(self, mut v: usize, point: usize) -> usize {
        let mut value = 0;
        let mut power = 1;
        while v > 0 {
            value = (value + v % self.prime * power) % self.prime;
            power = power * point % self.prime;
            v /= self.prime;
        }
        value
    }
}

/// The code that should give the fewest colourings, unless the sets can be listed, and a number in
/// proportion to those colourings.
fn plan(listed: u64, n: usize, k: usize) -> (u64, Option<Code>) {
    let mut sets = u64::from(n >= k);
    for i in 0..k.min(n) as u64 {
        sets = sets.saturating_mul(n as u64 - i) / (i + 1);
    }
    if sets <= listed {
        return (u64::from(width(sets)), None);
    }
    let mut best = (u64::MAX, None);
    for digits in 2..=width(n as u64) {
        let points = (digits as usize - 1) * k * (k - 1) / 2 + 1;
        let is_prime = |q: usize| (2..=q.isqrt()).all(|factor| !q.is_multiple_of(factor));
        let suits = |&q: &usize| q.saturating_pow(digits) >= n && is_prime(q);
        if let Some(prime) = (points.max(2)..n).find(suits) {
            let size = plan(listed, prime, k).0.saturating_mul(points as u64);
            if size < best.0 {
                best = (size, Some(Code { prime, points }));
            }
        }
    }
    best
}

/// Every player asks for the same family at every turn, so it is searched for only once.
fn remembered_greedy(n: usize, k: usize) -> Result<Colourings, Error> {
    static FOUND: Mutex<BTreeMap<(usize, usize), Vec<Colouring>>> = Mutex::new(BTreeMap::new());
    let mut found = FOUND.lock().unwrap_or_else(PoisonError::into_inner);
    let family = found.entry((n, k)).or_insert_with(|| greedy(n, k));
    Colourings::from_fn(n, family.len(), |v, c| family[c][v])
}

fn greedy(n: usize, k: usize) -> Vec<Colouring> {
    let mut left: Vec<Vec<usize>> = vec![Vec::new()];
    for still_to_come in (0..k).rev() {
        let mut longer = Vec::new();
        for set in left {
            let next = set.last().map_or(0, |last| last + 1);
            longer
                .extend((next..n.saturating_sub(still_to_come)).map(|v| [&set[..], &[v]].concat()));
        }
        left = longer;
    }
    let mut family = Vec::new();
    while !left.is_empty() {
        let colouring = better_than_random(n, k, &left);
        left.retain(|set| set.iter().fold(0, |seen, &v| seen | 1 << colouring[v]) + 1 != 1 << k);
        family.push(colouring);
    }
    family
}

/// Gives each vertex in turn the colour that leaves the most `sets` colourful on average, if the later
/// vertices were coloured at random.
fn better_than_random(n: usize, k: usize, sets: &[Vec<usize>]) -> Colouring {
    // In proportion to the chance that a set ends colourful once its first j + 1 colours differ.
    let chance: Vec<usize> =
        (0..k).map(|j| (1..k - j).product::<usize>() * k.pow(j as u32)).collect();
    // Each set that can still be colourful waits at its next vertex, with the colours that it has.
    let mut waiting: Vec<Vec<(&[usize], u8)>> = vec![Vec::new(); n];
    for set in sets {
        waiting[set[0]].push((&set[1..], 0));
    }
    let mut colouring = Vec::new();
    for v in 0..n {
        let here = std::mem::take(&mut waiting[v]);
        let mut with_colours = vec![0; 1 << k];
        for &(rest, used) in &here {
            with_colours[usize::from(used)] += chance[k - 1 - rest.len()];
        }
        let spoiled = |colour: usize| -> usize {
            (0..1 << k).filter(|used| used >> colour & 1 == 1).map(|used| with_colours[used]).sum()
        };
        // Ties go round the colours, which keeps the classes level.
        let colour = (0..k).map(|c| (c + v) % k).min_by_key(|&c| spoiled(c)).unwrap_or(0);
        colouring.push(colour as u8);
        for (rest, used) in here {
            if used >> colour & 1 == 0 && !rest.is_empty() {
                waiting[rest[0]].push((&rest[1..], used | 1 << colour));
            }
        }
    }
    colouring
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Whether every way to extend `set` to k vertices is colourful in one of the first `count`.
    fn is_perfect(family: &Colourings, count: usize, n: usize, k: usize, set: &[usize]) -> bool {
        if set.len() == k {
            let colours = |c: usize| set.iter().fold(0u8, |seen, &v| seen | 1 << family.of(v)[c]);
            return (0..count).any(|c| colours(c).count_ones() as usize == k);
        }
        let next = set.last().map_or(0, |last| last + 1);
        (next..n).all(|v| is_perfect(family, count, n, k, &[set, &[v]].concat()))
    }

    #[test]
    fn every_set_is_colourful_in_a_listed_family_and_none_of_it_is_to_spare_at_the_end() {
        for (n, k) in [(1, 1), (9, 1), (20, 2), (3, 3), (30, 3), (16, 4), (13, 5), (11, 7)] {
            let family = Colourings::perfect(n, k).unwrap();
            assert!(is_perfect(&family, family.count(), n, k, &[]), "{n}, {k}");
            assert!(!is_perfect(&family, family.count() - 1, n, k, &[]), "{n}, {k}");
        }
    }

    #[test]
    fn every_set_is_colourful_in_a_family_made_with_polynomials() {
        for (listed, n, k) in [(3, 200, 2), (10, 60, 3), (35, 100, 3), (35, 40, 4), (500, 20, 5)] {
            assert!(plan(listed, n, k).1.is_some());
            let family = Colourings::listing_at_most(listed, n, k).unwrap();
            assert!(is_perfect(&family, family.count(), n, k, &[]), "{n}, {k}");
        }
    }

    #[test]
    fn three_colours_need_fewer_than_log_squared_colourings() {
        for log in [4, 8, 12, 16] {
            assert!(Colourings::perfect(1 << log, 3).unwrap().count() <= log * log);
        }
    }
}
