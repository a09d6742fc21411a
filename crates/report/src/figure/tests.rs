//! Nothing overlaps.

use lowbound_graph::{Model, Problem};
use lowbound_reductions::guard::x;
use lowbound_reductions::{ALICE, BOB, Builder, Gadget, Game, Point, Spec, catalogue};

use super::{Figure, Scene};
use crate::picture::{Rect, xy};

/// What overlaps in a scene, found by trying points rather than as the drawing finds it.
fn overlaps(scene: &Scene) -> Vec<String> {
    let mut found = Vec::new();
    let grid = |rect: Rect| {
        let steps = || (-4..=4).map(|step| f64::from(step) / 4.0);
        steps().flat_map(move |i| {
            steps().map(move |j| rect.centre + xy(i * rect.half.x, j * rect.half.y))
        })
    };
    for (v, node) in scene.nodes.iter().enumerate() {
        let covers = |point| node.distance(point) < 0.0;
        for other in &scene.nodes[..v] {
            if grid(other.rect).any(|point| covers(point) && other.distance(point) < 0.0) {
                found.push(format!("{} covers {}", node.label, other.label));
            }
        }
        for edge in scene.edges.iter().filter(|e| !e.hidden && e.ends.0 != v && e.ends.1 != v) {
            if (0..200).any(|step| covers(edge.curve.at(f64::from(step) / 200.0))) {
                let [from, to] = [edge.ends.0, edge.ends.1].map(|end| &scene.nodes[end].label);
                found.push(format!("{from}–{to} crosses {}", node.label));
            }
        }
        let tags = scene.tags().filter(|tag| grid(tag.rect).any(covers));
        found.extend(tags.map(|tag| format!("{} covers {}", tag.text, node.label)));
    }
    for (i, tag) in scene.tags().enumerate() {
        let others = scene.tags().take(i).filter(|other| other.rect.overlaps(tag.rect));
        found.extend(others.map(|other| format!("{} covers {}", tag.text, other.text)));
    }
    found.extend((scene.unlabelled > 0).then(|| format!("{} guards left out", scene.unlabelled)));
    found
}

/// A complete graph on five vertices of Alice's and one of Bob's.
fn complete(place: Option<fn(usize) -> Point>) -> Gadget {
    let mut g =
        Builder::new(Spec::new(Game::disj(1), Model::EdgeArrival, Problem::Diameter)).unwrap();
    let mut all = g.row(ALICE, "a", 1..=5);
    all.push(g.vertex(BOB, ("b", 6)));
    for (i, &u) in all.iter().enumerate() {
        all[..i].iter().for_each(|&v| g.edge_if(if i == 1 { x(1) } else { true.into() }, u, v));
    }
    if let Some(place) = place {
        g.layout(move |_, subscripts| place(subscripts[0]));
    }
    g.finish().unwrap()
}

#[test]
fn nothing_overlaps_in_any_default_figure() {
    let flaws = catalogue::all().iter().flat_map(|construction| {
        let gadget = construction.build(&construction.settings()).unwrap();
        let flaws = overlaps(&Figure::new(&gadget).scene().unwrap());
        flaws.into_iter().map(|flaw| format!("{}: {flaw}", construction.id))
    });
    assert_eq!(Vec::from_iter(flaws), [""; 0]);
}

#[test]
fn edges_bend_round_vertices_in_a_row_at_any_scale_and_straight_ones_are_caught() {
    for place in [|i| (i as f64, 0.0), |i| (5.0, 1e6 * i as f64)] as [fn(usize) -> Point; 2] {
        let mut scene = Figure::new(&complete(Some(place))).scene().unwrap();
        assert_eq!(overlaps(&scene), [""; 0]);
        scene.edges.iter_mut().for_each(|edge| edge.curve.controls = None);
        assert!(!overlaps(&scene).is_empty());
    }
}

#[test]
fn vertices_given_one_place_or_no_number_are_set_apart() {
    for place in [|_| (1.0, 1.0), |_| (f64::NAN, f64::INFINITY)] as [fn(usize) -> Point; 2] {
        let scene = Figure::new(&complete(Some(place))).scene().unwrap();
        assert!(overlaps(&scene).iter().all(|flaw| flaw.contains("crosses")));
        assert!(!scene.picture().svg().contains("NaN"));
    }
}

#[test]
fn the_automatic_layout_puts_the_players_on_separate_sides() {
    let scene = Figure::new(&complete(None)).scene().unwrap();
    let (bob, alice) = scene.nodes.split_last().unwrap();
    assert!(alice.iter().all(|node| node.rect.max().x < bob.rect.min().x));
    assert_eq!(overlaps(&scene), [""; 0]);
}
