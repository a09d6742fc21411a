//! Room for arrowheads: arcs that meet a vertex from nearly one direction fan out along its outline.

use std::f64::consts::TAU;

use super::arrange::Node;
use super::scene::Edge;
use crate::picture::xy;

/// The length of outline that an arrowhead needs.
const HEAD: f64 = 11.0;
/// The angle by which an end may move before its arc would look as if it missed the vertex.
const MOST_TURN: f64 = 0.5;

struct Port {
    edge: usize,
    is_head: bool,
    angle: f64,
    turn: f64,
}

pub(super) fn spread(nodes: &[Node], edges: &mut [Edge]) {
    for (v, node) in nodes.iter().enumerate() {
        let mut ports = Vec::new();
        for (number, edge) in edges.iter().enumerate().filter(|(_, edge)| edge.is_drawn()) {
            let is_head = edge.ends.1 == v;
            if is_head || edge.ends.0 == v {
                let out = if is_head { edge.curve.end } else { edge.curve.start } - node.centre();
                ports.push(Port { edge: number, is_head, angle: out.y.atan2(out.x), turn: 0.0 });
            }
        }
        ports.sort_by(|a, b| a.angle.total_cmp(&b.angle));
        push_apart(&mut ports, HEAD / node.rect.half.y);
        for port in ports.iter().filter(|port| port.turn.abs() > 0.03) {
            let (sin, cos) = (port.angle + port.turn).sin_cos();
            let curve = &mut edges[port.edge].curve;
            let end = if port.is_head { &mut curve.end } else { &mut curve.start };
            *end = node.border(node.centre() + xy(cos, sin));
            curve.shifted[usize::from(port.is_head)] = true;
        }
    }
}

/// Turns neighbouring ports away from each other until each head has this `angle` to itself.
fn push_apart(ports: &mut [Port], angle: f64) {
    for _ in 0..12 {
        for first in 0..ports.len() {
            let second = (first + 1) % ports.len();
            let (a, b) = (&ports[first], &ports[second]);
            let around = if second == 0 { TAU } else { 0.0 };
            let needed = [0.0, 0.75, 1.0][usize::from(a.is_head) + usize::from(b.is_head)] * angle;
            let lack = (needed - (b.angle + b.turn + around - a.angle - a.turn)).max(0.0);
            ports[first].turn = (ports[first].turn - lack / 2.0).max(-MOST_TURN);
            ports[second].turn = (ports[second].turn + lack / 2.0).min(MOST_TURN);
        }
    }
}
