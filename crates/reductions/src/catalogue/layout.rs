//! The few shapes that the layouts are made of. Places count from 1, as subscripts do.

use std::f64::consts::{PI, TAU};

use lowbound_graph::Graph;

use crate::Point;

/// The height of row `i` of `n`, counted downwards and centred on 0, in steps of 1.
pub(super) fn level(i: usize, n: usize) -> f64 {
    (n + 1) as f64 / 2.0 - i as f64
}

/// Place `i` of `n` down a column that bulges to the right of x = 0, so that no edge between two of
/// its places runs through a third.
pub(super) fn bowed(i: usize, n: usize, step: f64) -> Point {
    let radius = step * n as f64 / (0.8 * PI);
    let turn = 0.8 * PI / n as f64;
    (
        radius * ((turn * level(i, n)).cos() - (turn * level(1, n)).cos()),
        radius * (turn * level(i, n)).sin(),
    )
}

/// The radius at which `n` places round a circle are `step` apart.
pub(super) fn radius(n: usize, step: f64) -> f64 {
    if n < 2 { 0.0 } else { step / 2.0 / (PI / n as f64).sin() }
}

/// Place `i` of `n`, clockwise round a circle, with the first and the last side by side on top.
pub(super) fn on_circle(i: usize, n: usize, step: f64) -> Point {
    let turn = TAU * (i as f64 - 0.5) / n as f64;
    (radius(n, step) * turn.sin(), radius(n, step) * turn.cos())
}

/// For each vertex, a place round a circle at which few edges cross: that of a depth-first search.
pub(super) fn places_round(graph: &Graph) -> Vec<usize> {
    let mut places = vec![0; graph.vertex_count()];
    let mut stack: Vec<usize> = (0..places.len()).rev().collect();
    let mut next = 1;
    while let Some(v) = stack.pop() {
        if places[v] == 0 {
            places[v] = next;
            next += 1;
            stack.extend(graph.neighbours(v).filter(|&u| places[u] == 0));
        }
    }
    places
}

/// `point` moved right and up.
pub(super) fn shifted(point: Point, right: f64, up: f64) -> Point {
    (point.0 + right, point.1 + up)
}

/// `point` reflected in the vertical axis.
pub(super) fn mirrored((x, y): Point) -> Point {
    (-x, y)
}
