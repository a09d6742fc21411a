//! The shaded region that stands for a clique.

use super::arrange::Node;
use crate::picture::{Xy, xy};

/// The points within `margin` of a convex polygon.
#[derive(Clone, Debug)]
pub(super) struct Region {
    pub(super) members: Vec<usize>,
    pub(super) corners: Vec<Xy>,
    pub(super) margin: f64,
}

impl Region {
    /// The region around a clique, unless it would take in another vertex.
    pub(super) fn around(members: &[usize], nodes: &[Node]) -> Option<Region> {
        let ends = members.iter().map(|&v| nodes[v].rect).flat_map(|rect| {
            let stretch = xy((rect.half.x - rect.half.y).max(0.0), 0.0);
            [rect.centre - stretch, rect.centre + stretch]
        });
        let margin = members.iter().map(|&v| nodes[v].rect.half.y).fold(0.0, f64::max) + 9.0;
        let region = Region { members: members.to_vec(), corners: hull(ends.collect()), margin };
        let mut others = (0..nodes.len()).filter(|v| !members.contains(v));
        (members.len() > 1 && !others.any(|v| region.touches(&nodes[v]))).then_some(region)
    }

    /// Whether the region replaces the edge. A pair or a triangle is clearer with its edges drawn.
    pub(super) fn hides(&self, (u, v): (usize, usize)) -> bool {
        (self.members.len() > 3 || self.members.len() == 3 && self.corners.len() < 3)
            && self.members.contains(&u)
            && self.members.contains(&v)
    }

    fn touches(&self, node: &Node) -> bool {
        let point = node.centre();
        let next = self.corners.iter().cycle().skip(1);
        let mut sides = self.corners.iter().copied().zip(next.copied());
        let is_inside = sides.clone().all(|(a, b)| turn(a, b, point) > 0.0);
        is_inside || sides.any(|(a, b)| point.distance_to_segment(a, b) < self.margin + 8.0)
    }
}

fn turn(a: Xy, b: Xy, c: Xy) -> f64 {
    (b - a).dot((c - a).normal())
}

/// The corners of the convex hull, by Andrew's monotone chain.
fn hull(mut points: Vec<Xy>) -> Vec<Xy> {
    points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let mut corners = Vec::new();
    for _ in 0..2 {
        let mut chain: Vec<Xy> = Vec::new();
        for &point in &points {
            while matches!(chain[..], [.., a, b] if turn(a, b, point) <= 1e-6) {
                chain.pop();
            }
            chain.push(point);
        }
        chain.pop();
        corners.extend(chain);
        points.reverse();
    }
    corners
}
