//! The distances among the boundary, and those of the vertices behind it that may end up farthest.
//!
//! A vertex that has left the boundary matters only through its *profile*, its distances to the
//! boundary. Two of them end up as far apart as they are now, or as their profiles allow by way of
//! the rest, whichever is less. So only the largest profiles and pairs are kept.

use super::search::Summary;
use super::steps::Step;
use crate::frame::Goal;

const INFINITE: u32 = u32::MAX;

type Profile = Vec<u32>;

#[derive(Clone, Debug)]
pub(super) struct Distances {
    /// Distances from this one up are all alike to the goal, and count as infinite.
    cap: u32,
    /// The length of an edge. It is 0 if all that matters is whether there is a path.
    length: u32,
    /// Whether only s and t count, and not all pairs.
    is_between_terminals: bool,
    boundary: Vec<Profile>,
    profiles: Vec<Profile>,
    /// Two profiles in either order, one after the other, and then the distance between them.
    pairs: Vec<Vec<u32>>,
}

impl Distances {
    pub(super) fn new(goal: &Goal, is_between_terminals: bool) -> Self {
        let cap = match goal.level.slope {
            0 => goal.level.constant as u32 + u32::from(!goal.is_least),
            _ => INFINITE,
        };
        Distances { cap, length: 1, is_between_terminals, ..Distances::reach() }
    }

    /// Distances of 0 or infinity, between s and t.
    pub(super) fn reach() -> Self {
        Distances {
            cap: 1,
            length: 0,
            is_between_terminals: true,
            boundary: Vec::new(),
            profiles: Vec::new(),
            pairs: Vec::new(),
        }
    }

    /// The shortest way from one profile to the other through the boundary.
    fn through(&self, one: &[u32], other: &[u32]) -> u32 {
        let sums = one.iter().zip(other).map(|(a, b)| a.saturating_add(*b));
        sums.min().filter(|&sum| sum < self.cap).unwrap_or(INFINITE)
    }

    /// The distances among the boundary once it has these further vertices and edges.
    fn closure(&self, size: usize, edges: &[(usize, usize)]) -> Vec<Profile> {
        let known = |u: usize, v: usize| self.boundary.get(u).and_then(|row| row.get(v)).copied();
        let row = |u| {
            (0..size).map(|v| known(u, v).unwrap_or(if u == v { 0 } else { INFINITE })).collect()
        };
        let mut matrix: Vec<Profile> = (0..size).map(row).collect();
        for &(u, v) in edges {
            (matrix[u][v], matrix[v][u]) = (self.length, self.length);
        }
        for middle in 0..size {
            for u in 0..size {
                for v in 0..size {
                    matrix[u][v] =
                        matrix[u][v].min(self.through(&[matrix[u][middle]], &[matrix[middle][v]]));
                }
            }
        }
        matrix
    }
}

fn is_below(one: &[u32], other: &[u32]) -> bool {
    one.iter().zip(other).all(|(a, b)| a <= b)
}

/// The lists that no other is above.
fn largest(mut lists: Vec<Vec<u32>>) -> Vec<Vec<u32>> {
    lists.sort_unstable_by(|a, b| b.cmp(a));
    let mut kept: Vec<Vec<u32>> = Vec::new();
    for list in lists {
        if !kept.iter().any(|other| is_below(&list, other)) {
            kept.push(list);
        }
    }
    kept
}

impl Summary for Distances {
    type Key = Vec<Profile>;

    fn key(&self) -> Self::Key {
        self.boundary.clone()
    }

    fn after(&self, step: &Step, edges: &[(usize, usize)]) -> Self {
        let old = self.boundary.len();
        let matrix = self.closure(old + step.arrivals, edges);
        let renewed =
            |profile: &[u32]| Vec::from_iter(matrix.iter().map(|row| self.through(profile, row)));
        let mut profiles: Vec<Profile> =
            self.profiles.iter().map(|profile| renewed(profile)).collect();
        let mut pairs = Vec::new();
        for pair in &self.pairs {
            let (one, other) = (renewed(&pair[..old]), renewed(&pair[old..2 * old]));
            let distance = pair[2 * old].min(self.through(&one, &other));
            pairs.push((one, other, distance));
        }
        let counts = |v: usize| !self.is_between_terminals || step.is_terminal[v];
        for v in (0..matrix.len()).filter(|&v| !step.stays[v] && counts(v)) {
            for other in &profiles {
                pairs.push((matrix[v].clone(), other.clone(), other[v]));
                pairs.push((other.clone(), matrix[v].clone(), other[v]));
            }
            profiles.push(matrix[v].clone());
        }

        let kept = |profile: &Profile| {
            Vec::from_iter(
                profile.iter().zip(&step.stays).filter(|pair| *pair.1).map(|pair| *pair.0),
            )
        };
        let boundary = Vec::from_iter(
            matrix.iter().zip(&step.stays).filter(|pair| *pair.1).map(|pair| kept(pair.0)),
        );
        // Behind a single vertex, nothing that comes later can bring two others closer.
        let pair = |(one, other, distance): &(Profile, Profile, u32)| match boundary.len() {
            1 => vec![INFINITE, INFINITE, *distance],
            _ => [kept(one), kept(other), vec![*distance]].concat(),
        };
        Distances {
            profiles: largest(profiles.iter().map(kept).collect()),
            pairs: largest(pairs.iter().map(pair).collect()),
            boundary,
            ..*self
        }
    }

    fn level(&self) -> u64 {
        match self.pairs.iter().filter_map(|pair| pair.last()).max() {
            Some(&INFINITE) => u64::MAX,
            most => most.map_or(0, |&distance| distance.into()),
        }
    }

    fn is_at_most(&self, other: &Self) -> bool {
        let all_below = |ours: &[Vec<u32>], theirs: &[Vec<u32>]| {
            ours.iter().all(|list| theirs.iter().any(|other| is_below(list, other)))
        };
        all_below(&self.profiles, &other.profiles) && all_below(&self.pairs, &other.pairs)
    }

    fn raised(&self, by: u32, vertices: usize, is_exact: bool) -> Option<Self> {
        // Once some vertex behind is farther than any that is to come can be, it decides alone.
        let decides = self
            .profiles
            .iter()
            .flatten()
            .any(|&far| self.is_between_terminals || far as usize > vertices);
        let raise = |lists: &[Vec<u32>]| {
            lists.iter().map(|list| list.iter().map(|d| d.saturating_add(by)).collect()).collect()
        };
        (decides || !is_exact).then(|| Distances {
            profiles: raise(&self.profiles),
            pairs: raise(&self.pairs),
            ..self.clone()
        })
    }
}
