//! Which edges to images may land on a given pair, found without spelling them all out.

use std::collections::HashMap;

use super::Gadget;
use super::edges::{Code, IMAGE};
use crate::Guard;

/// An end, with the argument of the permutation left out.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Reach {
    Vertex(u32),
    Family(usize),
}

/// The edges to images, by what their ends can be.
pub(super) struct Overlaps<'g> {
    gadget: &'g Gadget,
    /// Each family that a vertex is in, with its place there.
    places: HashMap<u32, Vec<(usize, usize)>>,
    edges: HashMap<[Reach; 2], Vec<([u32; 2], Code)>>,
}

impl<'g> Overlaps<'g> {
    pub(super) fn new(gadget: &'g Gadget) -> Self {
        let stored = &gadget.edges;
        let mut places: HashMap<u32, Vec<(usize, usize)>> = HashMap::new();
        for (family, members) in stored.families.iter().enumerate() {
            for (place, &member) in members.iter().enumerate() {
                places.entry(member).or_default().push((family, place));
            }
        }
        let reach = |end: u32| match end.checked_sub(IMAGE) {
            Some(image) => Reach::Family(stored.images[image as usize].0),
            None => Reach::Vertex(end),
        };
        let mut edges: HashMap<_, Vec<_>> = HashMap::new();
        for &(ends, code) in stored.with_images() {
            edges.entry(ends.map(reach)).or_default().push((ends, code));
        }
        Overlaps { gadget, places, edges }
    }

    /// When the pair is joined, by its own edge or by any edge to an image.
    pub(super) fn guard(&self, (u, v): (usize, usize)) -> Guard {
        let mut guard = self.gadget.plain_guard(u, v);
        if self.edges.is_empty() {
            return guard;
        }
        let backwards = (!self.gadget.is_directed()).then_some((v, u));
        for (tail, head) in [(u, v)].into_iter().chain(backwards) {
            for (from, i) in self.reaches(tail) {
                for (to, j) in self.reaches(head) {
                    for &edge in self.edges.get(&[from, to]).into_iter().flatten() {
                        let landed = self.gadget.landing(edge, [i, j]);
                        guard = guard | landed.map_or(Guard::NEVER, |edge| edge.guard);
                    }
                }
            }
        }
        guard
    }

    /// The ends that can be `v`, each with the place in its family that makes it so.
    fn reaches(&self, v: usize) -> impl Iterator<Item = (Reach, usize)> + '_ {
        let families = self.places.get(&(v as u32)).into_iter().flatten();
        let families = families.map(|&(family, place)| (Reach::Family(family), place));
        [(Reach::Vertex(v as u32), 0)].into_iter().chain(families)
    }
}
