//! The degrees on the boundary, and whether those behind it were all allowed.

use std::ops::RangeInclusive;

use super::search::Summary;
use super::steps::Step;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Degrees {
    allowed: RangeInclusive<usize>,
    /// Counted up to one more than is allowed.
    boundary: Vec<usize>,
    are_allowed: bool,
}

impl Degrees {
    pub(super) fn new(allowed: &RangeInclusive<usize>) -> Self {
        Degrees { allowed: allowed.clone(), boundary: Vec::new(), are_allowed: true }
    }
}

impl Summary for Degrees {
    type Key = Degrees;

    fn key(&self) -> Degrees {
        self.clone()
    }

    fn after(&self, step: &Step, edges: &[(usize, usize)]) -> Self {
        let mut degrees = self.boundary.clone();
        degrees.resize(degrees.len() + step.arrivals, 0);
        for end in edges.iter().flat_map(|&(u, v)| [u, v]) {
            degrees[end] += usize::from(degrees[end] <= *self.allowed.end());
        }
        let mut next = Degrees { boundary: Vec::new(), ..self.clone() };
        for (degree, &stays) in degrees.into_iter().zip(&step.stays) {
            if stays {
                next.boundary.push(degree);
            } else {
                next.are_allowed &= self.allowed.contains(&degree);
            }
        }
        next
    }

    fn level(&self) -> u64 {
        self.are_allowed.into()
    }
}
