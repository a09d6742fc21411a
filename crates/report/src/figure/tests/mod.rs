//! Figures are measured, and the measures are shown to catch planted faults.

mod automatic;
mod flaws;

use lowbound_graph::{Model, Problem, seed};
use lowbound_reductions::guard::x;
use lowbound_reductions::{ALICE, Answer, BOB, Builder, Gadget, Game, Point, Spec, catalogue};

use super::{Figure, Scene, arrange};
use crate::picture::xy;
use flaws::{guard_points, overlaps};

fn named(id: &str) -> Gadget {
    let construction = catalogue::find(id).unwrap();
    construction.build(&construction.settings()).unwrap()
}

fn on_a_hit(gadget: &Gadget) -> Scene {
    let hit = gadget.game().typical(Answer::Hit, seed::DEFAULT);
    Figure::new(gadget).input(&hit).scene().unwrap()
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
fn no_default_figure_has_an_overlap_or_small_guards() {
    let mut flaws = Vec::new();
    for construction in catalogue::all() {
        let gadget = named(&construction.id);
        for scene in [Figure::new(&gadget).scene().unwrap(), on_a_hit(&gadget)] {
            let mut found = overlaps(&scene);
            let size = guard_points(&scene);
            found.extend((size < 7.0).then(|| format!("guards of {size:.1} pt")));
            flaws.extend(found.iter().map(|flaw| format!("{}: {flaw}", scene.arguments)));
        }
    }
    assert_eq!(flaws, [""; 0]);
}

#[test]
fn a_guard_on_another_edge_or_guard_and_a_figure_too_wide_are_caught() {
    let sound = Figure::new(&named("simple-al")).scene().unwrap();
    let guarded = sound.edges.iter().position(|edge| edge.tag.is_some()).unwrap();
    let fixed = sound.edges.iter().find(|edge| edge.tag.is_none()).unwrap();
    let last_tag = sound.tags().last().unwrap();
    for (place, flaw) in [(fixed.curve.at(0.5), "another edge"), (last_tag.rect.centre, "covers")] {
        let mut scene = sound.clone();
        scene.edges[guarded].tag.as_mut().unwrap().rect.centre = place;
        assert!(overlaps(&scene).iter().any(|found| found.contains(flaw)), "{flaw}");
    }
    let wide = Scene { nodes: arrange::stretched(&sound.nodes, xy(3.0, 1.0)), ..sound };
    assert!(guard_points(&wide) < 7.0);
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
fn a_hit_that_brings_the_hubs_together_highlights_the_path_between_them() {
    for (id, path) in
        [("simple-va", "a v_2 b"), ("simple-al-tree", "a l_2 r_2 b"), ("dominated-va", "a v_2 b")]
    {
        let scene = on_a_hit(&named(id));
        let lit = Vec::from_iter(scene.lit.iter().map(|&v| scene.nodes[v].label.to_string()));
        assert_eq!(lit.join(" "), path);
    }
}

#[test]
fn a_cycle_that_is_cut_off_is_highlighted_with_its_edges() {
    let scene = on_a_hit(&named("cycles-perm"));
    assert!(scene.lit.len() > 3);
    assert_eq!(scene.edges.iter().filter(|edge| edge.lit).count(), scene.lit.len());
}

#[test]
fn blocks_in_the_order_of_the_permutation_need_no_bent_edge() {
    let gadget = named("cycles-perm");
    let hit = gadget.game().typical(Answer::Hit, seed::DEFAULT);
    assert_eq!(hit.to_raw().perm, Some(vec![2, 1]));
    let has_bends = |all: bool| {
        let scene = Figure::new(&gadget).input(&hit).all_permutations(all).scene().unwrap();
        scene.edges.iter().any(|edge| edge.curve.controls.is_some())
    };
    assert!(!has_bends(false) && has_bends(true));
}

#[test]
fn only_the_midpoints_of_a_subdivided_gadget_are_dots() {
    let dots = |id: &str| {
        let scene = Figure::new(&named(id)).scene().unwrap();
        scene.nodes.iter().filter(|node| node.is_dot).count()
    };
    assert_eq!([dots("cycles-bipartite"), dots("cycles")], [20, 0]);
}
