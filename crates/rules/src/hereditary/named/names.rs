//! Vertices as the core sees them.

use crate::fact::{Index, Spot};

/// A vertex's class and indices. Index 2k is the core's kth, and 2k + 1 any just after that one.
pub(super) type Name = (u32, [Option<i32>; 2]);

/// Whether no other vertex has that name.
pub(super) fn is_one_vertex(name: &Name) -> bool {
    name.1.iter().flatten().all(|code| code % 2 == 0)
}

/// Names the vertices of the gadget of size `n`, for a core of `core` indices.
pub(super) struct Namer {
    pub(super) spots: Vec<Spot>,
    pub(super) n: i32,
    pub(super) core: i32,
    pub(super) is_symmetric: bool,
}

impl Namer {
    /// Each vertex by its name, when the core lies at `place`.
    pub(super) fn names(&self, place: &[i32]) -> Vec<Name> {
        let code = |index: Index| {
            let k = index.number()?;
            Some(match place.binary_search(&k) {
                // A subscript beside the indices, such as 0 or n + 1, is one vertex's own.
                _ if k < 1 => 2 * k,
                _ if k > self.n => 2 * (k - self.n + self.core),
                Ok(rank) => 2 * rank as i32 + 2,
                Err(_) if self.is_symmetric => 1,
                Err(rank) => 2 * rank as i32 + 1,
            })
        };
        self.spots.iter().map(|spot| (spot.class, spot.at.map(code))).collect()
    }

    /// The vertex with variables for its indices, as the rules are printed.
    pub(super) fn spot(&self, &(class, codes): &Name) -> Spot {
        let index = |code: Option<i32>| match code {
            None => Index::Absent,
            Some(code) if code % 2 != 0 => Index::Variable(u8::MAX, 0),
            Some(code) if code < 2 => Index::At(code / 2),
            Some(code) if code > 2 * self.core => Index::End(code / 2 - self.core),
            Some(code) => Index::Variable((code / 2 - 1) as u8, 0),
        };
        Spot { class, at: codes.map(index) }
    }
}
