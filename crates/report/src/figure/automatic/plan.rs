//! A drawing in a few numbers: where each family stands and which way it runs. A unit is the least
//! distance between two vertices, and y grows downwards.

use lowbound_graph::Graph;
use lowbound_graph::traversal::Search;

use super::family::{self, Family};
use super::mirror::Mirror;
use crate::picture::{Xy, xy};

/// The families, and what is known of their parts.
pub(super) struct Cast {
    pub(super) families: Vec<Family>,
    pub(super) mirror: Option<Mirror>,
    /// The mirror about the level axis.
    pub(super) flip: Option<Mirror>,
    /// The families that are placed; the others are their images.
    pub(super) leaders: Vec<usize>,
    /// Whether each family has so many edges that it may bend to let them pass.
    pub(super) may_bow: Vec<bool>,
    /// The families, joined where their members are.
    quotient: Graph,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Place {
    pub(super) centre: Xy,
    /// From one member to the next, unless the family runs down the blocks.
    pub(super) step: Option<Xy>,
    /// How far its middle bulges sideways, as a share of its length.
    pub(super) bow: f64,
}

#[derive(Clone, Debug)]
pub(super) struct Plan {
    /// The height of a block.
    pub(super) pitch: f64,
    pub(super) places: Vec<Place>,
}

impl Cast {
    pub(super) fn new(
        families: Vec<Family>,
        [mirror, flip]: [Option<Mirror>; 2],
        union: &Graph,
    ) -> Cast {
        let family_of = family::numbers(&families);
        let between = union.edges().map(|(u, v)| (family_of[u], family_of[v]));
        let quotient = Graph::undirected(families.len(), between.filter(|(f, g)| f != g));
        let is_busy = |Family { members, .. }: &Family| {
            let is_clique = members.windows(2).all(|pair| union.has_edge(pair[0], pair[1]))
                && members.iter().skip(1).all(|&v| union.has_edge(members[0], v));
            members.len() > 2 && members.iter().any(|&v| union.degree(v) > 3 || is_clique)
        };
        let may_bow = families.iter().map(is_busy).collect();
        let mut cast = Cast { families, mirror, flip, leaders: Vec::new(), may_bow, quotient };
        let leads = |&f: &usize| {
            [cast.partner(f), cast.below(f), cast.below(cast.partner(f))].iter().all(|&g| g >= f)
        };
        cast.leaders = (0..cast.families.len()).filter(leads).collect();
        cast
    }

    pub(super) fn partner(&self, family: usize) -> usize {
        self.mirror.as_ref().map_or(family, |mirror| mirror.partners[family])
    }

    /// A family's image in the level axis, which may be itself.
    pub(super) fn below(&self, family: usize) -> usize {
        self.flip.as_ref().map_or(family, |flip| flip.partners[family])
    }

    pub(super) fn is_axial(&self, family: usize) -> bool {
        self.mirror.as_ref().is_some_and(|mirror| mirror.is_axial[family])
    }

    /// The side of the axis on which a family belongs: −1, 0 or 1.
    pub(super) fn side(&self, family: usize) -> f64 {
        let owners = [0, self.families.len() - 1].map(|f| self.families[f].owner.index());
        let by_owner = (2 * self.families[family].owner.index()).cmp(&(owners[0] + owners[1]));
        match self.partner(family) {
            partner if partner != family => f64::from(family.cmp(&partner) as i8),
            _ if self.is_axial(family) => 0.0,
            _ => f64::from(by_owner as i8),
        }
    }

    /// A first plan: columns by distance from the other side, with as many families interleaved in
    /// each as a block of this height holds.
    pub(super) fn layered(&self, pitch: f64) -> Plan {
        let count = self.families.len();
        let is_inner = |&f: &usize| {
            self.side(f) == 0.0 || self.quotient.neighbours(f).any(|g| self.side(g) != self.side(f))
        };
        let rooted = self.quotient.edges().chain((0..count).filter(is_inner).map(|f| (f, count)));
        let depth = Search::from_source(&Graph::undirected(count + 1, rooted), count).distance;
        let tallest = self.families.iter().map(Family::len).max().unwrap_or(1) as f64;
        let stride = (0.25 * pitch * tallest).round().clamp(2.0, 6.0);
        let mut places = vec![Place::default(); count];
        for side in [-1.0, 0.0, 1.0] {
            let mut order =
                Vec::from_iter(self.leaders.iter().copied().filter(|&f| self.side(f) == side));
            let kind = |f: usize| (self.families[f].len() == 1, depth[f]);
            order.sort_by_key(|&f| kind(f));
            let mut x = if side == 0.0 { 0.0 } else { 0.5 * stride };
            for layer in order.chunk_by(|&f, &g| kind(f) == kind(g)) {
                let are_hubs = kind(layer[0]).0;
                for column in layer.chunks(if are_hubs { 12 } else { pitch as usize }) {
                    for (row, &f) in column.iter().enumerate() {
                        let y = row as f64 - (column.len() - 1) as f64 / 2.0;
                        places[f].centre = match (side == 0.0, are_hubs) {
                            (true, true) => xy(x, -0.5 * pitch * tallest - 1.0 - row as f64),
                            (true, false) => xy(0.0, y + x * pitch * tallest),
                            (false, true) => xy(side * x, 2.0 * y),
                            (false, false) => xy(side * x, y),
                        };
                    }
                    x += if side == 0.0 { f64::from(!are_hubs) } else { stride };
                }
            }
        }
        for &f in self.leaders.iter().filter(|&&f| self.below(f) != f) {
            places[f].centre.y -= 0.5 * pitch * tallest + 1.0;
        }
        Plan { pitch, places }
    }

    /// Writes each vertex's position.
    pub(super) fn draw(&self, plan: &Plan, points: &mut [Xy]) {
        for &f in &self.leaders {
            let Place { centre, step, bow } = plan.places[f];
            let step = step.unwrap_or(xy(0.0, plan.pitch));
            let family = &self.families[f];
            let [twins, below, opposite] =
                [self.partner(f), self.below(f), self.below(self.partner(f))]
                    .map(|image| &self.families[image].members);
            let end = family.along[0].abs().max(0.5);
            for (k, &along) in family.along.iter().enumerate() {
                let aside = bow * (end - along * along / end);
                let x = centre.x + along * step.x + aside * step.y;
                let y = centre.y + along * step.y - aside * step.x;
                // A family that is its own image keeps the last of these.
                points[opposite[k]] = Xy { x: -x, y: -y };
                points[below[k]] = Xy { x, y: -y };
                points[twins[k]] = Xy { x: -x, y };
                points[family.members[k]] = Xy { x, y };
            }
        }
    }
}
