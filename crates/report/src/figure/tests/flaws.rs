//! What can be measured of a figure's quality.

use std::collections::BTreeMap;

use lowbound_reductions::Gadget;

use crate::figure::Scene;
use crate::figure::curve::Curve;
use crate::figure::tags::TAG_SIZE;
use crate::picture::{Rect, Xy, xy};

/// What overlaps in a scene, found by trying points rather than as the drawing finds it.
pub(super) fn overlaps(scene: &Scene) -> Vec<String> {
    let mut found = Vec::new();
    let grid = |rect: Rect| {
        let steps = || (-4..=4).map(|step| f64::from(step) / 4.0);
        steps().flat_map(move |i| {
            steps().map(move |j| rect.centre + xy(i * rect.half.x, j * rect.half.y))
        })
    };
    for (v, node) in scene.nodes.iter().enumerate() {
        let covers = |point| node.distance(point) < 0.0;
        for other in scene.nodes[..v].iter().filter(|other| other.rect.overlaps(node.rect)) {
            if grid(other.rect).any(|point| covers(point) && other.distance(point) < 0.0) {
                found.push(format!("{} covers {}", node.label, other.label));
            }
        }
        for edge in scene.edges.iter().filter(|e| e.is_drawn() && e.ends.0 != v && e.ends.1 != v) {
            if passes(&edge.curve, node.rect, covers) {
                let [from, to] = [edge.ends.0, edge.ends.1].map(|end| &scene.nodes[end].label);
                found.push(format!("{from}–{to} crosses {}", node.label));
            }
        }
        let tags =
            scene.tags().filter(|tag| tag.rect.overlaps(node.rect) && grid(tag.rect).any(covers));
        found.extend(tags.map(|tag| format!("{} covers {}", tag.text, node.label)));
    }
    for (i, tag) in scene.tags().enumerate() {
        let others = scene.tags().take(i).filter(|other| other.rect.overlaps(tag.rect));
        found.extend(others.map(|other| format!("{} covers {}", tag.text, other.text)));
    }
    for (i, edge) in scene.edges.iter().enumerate() {
        let Some(tag) = &edge.tag else { continue };
        let others = scene.edges.iter().enumerate().filter(|&(j, e)| j != i && e.is_drawn());
        for (_, other) in others {
            if passes(&other.curve, tag.rect, |point| tag.rect.distance(point, 0.0) < -1.0) {
                found.push(format!("{} lies on another edge", tag.text));
            }
        }
    }
    found.extend((scene.unlabelled > 0).then(|| format!("{} guards left out", scene.unlabelled)));
    found
}

/// Whether some point of the curve is `inside` a thing that lies within `bounds`.
fn passes(curve: &Curve, bounds: Rect, inside: impl Fn(Xy) -> bool) -> bool {
    let corners = [curve.start, curve.end].into_iter().chain(curve.controls.into_iter().flatten());
    let steps = ((curve.end - curve.start).length() / 4.0) as u32 + 1;
    Rect::around(corners).grown(1.0).overlaps(bounds)
        && (0..=steps).any(|step| inside(curve.at(f64::from(step) / f64::from(steps))))
}

/// The size of a guard in points, once the figure fits 16 cm of text and most of a page's height.
pub(super) fn guard_points(scene: &Scene) -> f64 {
    let size = scene.frame().half * 2.0;
    TAG_SIZE * (453.0 / size.x).min(453.0 / size.y)
}

/// The names whose vertices do not stand in one row or column, in the order of their last subscript.
pub(super) fn out_of_order(gadget: &Gadget, scene: &Scene) -> Vec<String> {
    let mut lines: BTreeMap<_, BTreeMap<usize, Xy>> = BTreeMap::new();
    for (v, node) in scene.nodes.iter().enumerate() {
        if let Some((&last, rest)) = gadget.label(v).subscripts().split_last() {
            let key = (gadget.label(v).name(), rest.to_vec());
            lines.entry(key).or_default().insert(last, node.centre());
        }
    }
    lines.retain(|_, line| {
        let points = Vec::from_iter(line.values().copied());
        let steps = Vec::from_iter(points.windows(2).map(|pair| (pair[1] - pair[0]).unit()));
        !steps.iter().all(|&step| step.dot(steps[0]) > 0.999 && (step.x * step.y).abs() < 0.01)
    });
    lines.into_keys().map(|key| key.0.to_owned()).collect()
}

/// Whether one upright or level axis reflects each vertex named as the first of a pair onto the one
/// named as the second, with the same subscripts.
pub(super) fn is_mirrored(gadget: &Gadget, scene: &Scene, pairs: &[(&str, &str)]) -> bool {
    let mut twins = Vec::new();
    for (u, v) in (0..scene.nodes.len()).flat_map(|u| (0..scene.nodes.len()).map(move |v| (u, v))) {
        let (first, second) = (gadget.label(u), gadget.label(v));
        if pairs.contains(&(first.name(), second.name()))
            && first.subscripts() == second.subscripts()
        {
            twins.push((scene.nodes[u].centre(), scene.nodes[v].centre()));
        }
    }
    [xy(1.0, 0.0), xy(0.0, 1.0)].into_iter().any(|across| {
        let axis = (twins[0].0 + twins[0].1).dot(across) / 2.0;
        twins.iter().all(|&(p, q)| {
            let image = p + across * (2.0 * (axis - p.dot(across)));
            p.dot(across) < axis && (image - q).length() < 1.0
        })
    })
}
