//! The automatic layout.

use lowbound_graph::{Model, Problem};
use lowbound_reductions::guard::{holds, x, y};
use lowbound_reductions::{ALICE, BOB, Builder, Gadget, Game, Spec};

use super::flaws::{guard_points, is_mirrored, out_of_order, overlaps};
use super::{complete, named};
use crate::figure::{Figure, Scene, compose};

fn automatic(gadget: &Gadget) -> Scene {
    compose::scene_at(&Figure::new(gadget), None).unwrap()
}

fn builder(universe: usize) -> Builder {
    Builder::new(Spec::new(Game::disj(universe), Model::EdgeArrival, Problem::Diameter)).unwrap()
}

fn hubs_and_blocks() -> Gadget {
    let mut g = builder(4);
    let hubs =
        [(ALICE, "h1"), (BOB, "h2"), (ALICE, "h3")].map(|(owner, name)| g.vertex(owner, name));
    g.path([hubs[0], hubs[2], hubs[1]]);
    for i in 1..=4 {
        let [a, b, c] =
            [(ALICE, "a"), (BOB, "b"), (ALICE, "c")].map(|(p, name)| g.vertex(p, (name, i)));
        g.path([a, c, b]);
        g.edge_if(!x(i), hubs[0], a);
        g.edge_if(!y(i), hubs[1], b);
    }
    g.finish().unwrap()
}

fn chain() -> Gadget {
    let mut g = builder(4);
    let mut last = g.vertex(ALICE, "s");
    for i in 1..=4 {
        let [a, b, c] =
            [(ALICE, "a"), (BOB, "b"), (ALICE, "c")].map(|(p, name)| g.vertex(p, (name, i)));
        g.path([last, a, b]);
        g.edge_if(!x(i), a, c);
        g.edge_if(!y(i), b, c);
        last = c;
    }
    let t = g.vertex(BOB, "t");
    g.edge(last, t);
    g.finish().unwrap()
}

/// The vertex cover gadget of Censor-Hillel, Khoury and Paz, with two rows and one bit.
fn bit_gadget() -> Gadget {
    let mut g = builder(4);
    let [alice, bob] = [(ALICE, ["a", "fa", "ta"]), (BOB, ["b", "fb", "tb"])].map(|(p, names)| {
        let layers = [1, 2].map(|layer| {
            let rows = g.vertices(p, names[0], layer, [1, 2]);
            let bits = [names[1], names[2]].map(|name| g.vertex(p, (name, layer, 1)));
            g.cycle(&[rows[0], rows[1], bits[1], bits[0]]);
            (rows, bits)
        });
        for k in 0..4 {
            g.edge_if(!holds(p, k + 1), layers[0].0[k / 2], layers[1].0[k % 2]);
        }
        layers.map(|layer| layer.1)
    });
    for ([fa, ta], [fb, tb]) in alice.into_iter().zip(bob) {
        g.matching(&[fa, ta], &[tb, fb]);
    }
    g.finish().unwrap()
}

#[test]
fn names_are_ordered_rows_and_the_players_mirror_each_other() {
    let cases: [(Gadget, &[(&str, &str)]); 6] = [
        (hubs_and_blocks(), &[("a", "b"), ("h1", "h2")]),
        (bit_gadget(), &[("a", "b"), ("fa", "fb"), ("ta", "tb")]),
        (named("simple-al"), &[("a", "b"), ("l", "r")]),
        (named("split-conn"), &[("a", "b")]),
        (named("index-3path"), &[("l", "r"), ("s", "t")]),
        (chain(), &[]),
    ];
    for (gadget, twins) in cases {
        let scene = automatic(&gadget);
        assert_eq!(overlaps(&scene), [""; 0], "{twins:?}");
        assert_eq!(out_of_order(&gadget, &scene), [""; 0], "{twins:?}");
        assert!(twins.is_empty() || is_mirrored(&gadget, &scene, twins), "{twins:?}");
        assert!(guard_points(&scene) >= 7.0, "{twins:?}");
    }
}

#[test]
fn two_vertices_that_change_places_spoil_the_order_and_the_mirror() {
    let gadget = named("simple-al");
    let mut scene = Figure::new(&gadget).scene().unwrap();
    assert!(
        out_of_order(&gadget, &scene).is_empty() && is_mirrored(&gadget, &scene, &[("l", "r")])
    );
    let first = scene.nodes.iter().position(|node| node.label.to_string() == "l_1").unwrap();
    scene.nodes.swap(first, first + 1);
    assert_eq!(out_of_order(&gadget, &scene), ["l"]);
    assert!(!is_mirrored(&gadget, &scene, &[("l", "r")]));
}

#[test]
fn a_complete_graph_has_no_edge_through_a_vertex() {
    assert_eq!(overlaps(&automatic(&complete(None))), [""; 0]);
}

#[test]
fn a_gadget_has_the_same_layout_every_time() {
    assert_eq!(automatic(&chain()).picture().svg(), automatic(&chain()).picture().svg());
}
