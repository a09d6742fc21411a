//! The automatic layout, for gadgets without positions.
//!
//! Vertices with one name and a running subscript form a family, which is drawn as an ordered row
//! or column. Families that play the same part for the two players mirror each other. That leaves a
//! few numbers for each family, and a seeded search chooses those that give the clearest drawing.

mod cost;
mod family;
mod mirror;
mod plan;
mod search;

use lowbound_graph::Graph;
use lowbound_reductions::{Gadget, Point};

use super::content::Link;
use super::permutation::Order;
use crate::picture::Rect;
use cost::{Judge, Wire};
use plan::Cast;

/// A drawing that is taller than this, and clearly taller than wide, is laid on its side.
const TALLEST: f64 = 5.5;
/// A second axis of symmetry is worth a few more crossings: its drawing's cost counts this much.
const SYMMETRY: f64 = 0.7;

pub(super) fn positions(gadget: &Gadget, links: &[Link]) -> Vec<Point> {
    let shown = links.iter().filter(|link| link.order != Order::Other);
    let wires: Vec<Wire> =
        shown.map(|link| Wire { ends: link.ends, is_labelled: link.label.is_some() }).collect();
    let union = Graph::undirected(gadget.vertex_count(), wires.iter().map(|wire| wire.ends));
    let mut casts = Vec::new();
    for families in family::readings(gadget, &union) {
        let [mirror, flip] = mirror::find(&families, &wires, gadget.game().player_count());
        if flip.is_some() {
            casts.push(Cast::new(families.clone(), [mirror.clone(), flip], &union));
        }
        casts.push(Cast::new(families, [mirror, None], &union));
    }
    let share = 1.0 / casts.len() as f64;
    let drawings = casts.iter().map(|cast| {
        let (cost, points) = search::best(cast, &mut Judge::new(gadget, cast, &wires), share);
        (if cast.flip.is_some() { SYMMETRY * cost } else { cost }, points)
    });
    let (_, points) = drawings.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
    let size = Rect::around(points.iter().copied()).half * 2.0;
    let is_tall = size.y > TALLEST.max(1.2 * size.x);
    points.iter().map(|p| if is_tall { (p.y, -p.x) } else { (p.x, -p.y) }).collect()
}
