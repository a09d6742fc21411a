//! From a figure to its scene: the spacing, the courses of the edges and the places of the labels.

use std::collections::BTreeSet;

use lowbound_graph::Witness;
use lowbound_reductions::{Gadget, Point};

use super::arrange::{self, Node};
use super::caption::{self, Facts};
use super::content::{Content, Link};
use super::curve::Curve;
use super::highlight::{Highlight, Highlighter};
use super::notation::Notation;
use super::permutation::{self, Order};
use super::region::Region;
use super::scene::{Edge, Scene};
use super::tags::Placer;
use super::{Figure, automatic, ports};
use crate::Error;
use crate::picture::{Rect, Text, Xy, xy};

/// Past this many guards on edges, no spacing would make room for them.
const MOST_GUARDS: usize = 400;
/// The factors by which the vertices may be spread, across or down.
const STRETCHES: [f64; 15] =
    [1.0, 1.12, 1.26, 1.42, 1.6, 1.8, 2.0, 2.25, 2.55, 2.9, 3.25, 3.65, 4.1, 4.6, 5.2];
/// A graph of this size fills the width of a paper's text with letters as large as the text's.
const PAGE: Xy = xy(760.0, 590.0);
/// The same for half of a slide.
const HALF_SLIDE: Xy = xy(360.0, 280.0);
/// A graph that takes less of the page looks cramped above its legend.
const LEAST_SHARE: f64 = 0.58;
/// The length at which an edge is easy to see, also between two highlighted vertices.
const EASY_EDGE: f64 = 42.0;

pub(super) fn scene(figure: &Figure<'_>) -> Result<Scene, Error> {
    scene_at(figure, figure.gadget.positions())
}

/// The scene with these positions, or else with the automatic layout.
pub(super) fn scene_at(figure: &Figure<'_>, positions: Option<Vec<Point>>) -> Result<Scene, Error> {
    let gadget = figure.gadget;
    let guarded = gadget.guarded_edges()?;
    let as_identity = !figure.all_permutations && permutation::is_tangled(gadget, &guarded);
    let mut notation = Notation::new(gadget, &guarded);
    let whole = Content::of_gadget(gadget, &guarded, as_identity, &mut notation);
    let positions = positions.unwrap_or_else(|| automatic::positions(gadget, &whole.edges));
    let pairs = Vec::from_iter(whole.edges.iter().map(|link| link.ends));
    let tight = arrange::nodes(gadget, &positions, &arrange::midpoints(gadget, &pairs));
    // An instance takes the spacing of the whole gadget, so that slides can show one after the other.
    let mut scene = roomy(figure, &whole, &tight);
    let mut facts = Facts { notation, rules: Vec::new(), outcome: None, is_reordered: false };
    let mut arguments = gadget.arguments();
    if let Some(input) = figure.input {
        let graph = gadget.instance(input);
        let solution = gadget.problem().solve_within(&graph, None);
        let solution = solution.map_err(|why| Error::Unsuitable(why.to_string()))?;
        let mut nodes = scene.nodes;
        let perm = input.to_raw().perm.filter(|_| as_identity);
        if let Some(places) = perm.and_then(|perm| permutation::places(gadget, &guarded, &perm)) {
            let centres = Vec::from_iter(places.iter().map(|&place| nodes[place].centre()));
            for (node, centre) in nodes.iter_mut().zip(centres) {
                node.rect.centre = centre;
            }
            facts.is_reordered = true;
        }
        let witness = solution.witness.as_ref();
        let highlight = witness.map(|witness| Highlighter::new(gadget).highlight(&graph, witness));
        let numbers = witness.and_then(Witness::numbering).unwrap_or_default();
        let content = whole.instance(gadget, input, &graph);
        scene = with_nodes(figure, &content, nodes, highlight.as_ref(), &numbers).0;
        facts.outcome = Some((solution.value, highlight.map(|highlight| highlight.name)));
        arguments = format!("{arguments} {}", input.arguments());
    } else {
        facts.rules = whole.rules;
    }
    scene.arguments = arguments;
    if figure.legend {
        scene.legend = caption::legend(figure, &scene, facts);
    }
    Ok(scene)
}

/// The scene at the spacing that best weighs clear labels against small letters. It starts from the
/// spacing that suits the vertices, and widens that for as long as the labels gain by it.
fn roomy(figure: &Figure<'_>, content: &Content, tight: &[Node]) -> Scene {
    let stretch = |(across, down): (usize, usize)| xy(STRETCHES[across], STRETCHES[down]);
    let labels = content.edges.iter().filter(|link| link.label.is_some()).count();
    let page = if figure.compact { HALF_SLIDE } else { PAGE };
    let price = |steps: (usize, usize)| {
        let distortion = 0.4 * steps.0.abs_diff(steps.1) as f64;
        distortion + spacing_cost(content, tight, [stretch(steps), page], labels)
    };
    let attempt = |steps: (usize, usize)| {
        let nodes = arrange::stretched(tight, stretch(steps));
        let (scene, flaws) = with_nodes(figure, content, nodes, None, &[]);
        (price(steps) + flaws, steps, scene)
    };
    let even = (0..STRETCHES.len()).map(|step| (step, step));
    let mut best = attempt(even.min_by(|&a, &b| price(a).total_cmp(&price(b))).unwrap_or((0, 0)));
    let is_large = content.edges.len() > 150;
    let moves = [(2, 2), (1, 1), (1, 0), (0, 1), (2, 0), (0, 2), (4, 4)];
    let mut tried = BTreeSet::new();
    while labels <= MOST_GUARDS && tried.len() < if is_large { 3 } else { 18 } {
        let from = best.1;
        for (across, down) in moves.into_iter().take(if is_large { 1 } else { moves.len() }) {
            let steps = (from.0 + across, from.1 + down);
            if steps.0.max(steps.1) < STRETCHES.len()
                && price(steps) < best.0
                && tried.insert(steps)
            {
                let next = attempt(steps);
                if next.0 < best.0 {
                    best = next;
                }
            }
        }
        if best.1 == from {
            break;
        }
    }
    best.2
}

/// What speaks against a spacing before any label is placed: short edges, a cramped graph, and a
/// size at which a page would shrink the letters.
fn spacing_cost(content: &Content, tight: &[Node], [stretch, page]: [Xy; 2], labels: usize) -> f64 {
    let scaled = |v: Xy| xy(stretch.x * v.x, stretch.y * v.y);
    let size = scaled(Rect::around(tight.iter().map(Node::centre)).half) * 2.0;
    let (wide, tall) = (size.x / page.x, size.y / page.y);
    let excess = (wide.max(tall) - 1.0).max(0.0);
    let emptiness = (1.0 - wide.max(tall) / LEAST_SHARE).max(0.0);
    let lengths = content.edges.iter().map(|link| {
        let (from, to) = (&tight[link.ends.0], &tight[link.ends.1]);
        let length = scaled(to.centre() - from.centre()).length();
        let halves = if from.is_dot || to.is_dot { 2.0 } else { 1.0 };
        halves * (length - from.rect.half.y - to.rect.half.y)
    });
    let shortfall = 1.0 - lengths.fold(EASY_EDGE, f64::min) / EASY_EDGE;
    0.9 * (wide + tall)
        + 8.0 * emptiness
        + (22.0 + 0.5 * labels as f64) * excess * (1.0 + 2.0 * excess)
        + (5.0 + 12.0 * shortfall) * shortfall
}

/// The scene with the vertices in these places, and how much is wrong with it.
fn with_nodes(
    figure: &Figure<'_>,
    content: &Content,
    nodes: Vec<Node>,
    highlight: Option<&Highlight>,
    numbers: &[(usize, usize)],
) -> (Scene, f64) {
    let gadget = figure.gadget;
    let regions = if figure.shade_cliques { regions(gadget, &nodes) } else { Vec::new() };
    let mut scene = Scene { directed: gadget.is_directed(), nodes, regions, ..Scene::default() };
    let detours = route(&mut scene, content);
    if let Some(highlight) = highlight {
        scene.lit.clone_from(&highlight.vertices);
        for edge in scene.edges_along(&highlight.edges) {
            scene.edges[edge].lit = true;
        }
    }
    if scene.directed {
        ports::spread(&scene.nodes, &mut scene.edges);
    }
    let doubt = tag(&mut scene, figure, content, numbers);
    let flaws = detours + doubt + 10.0 * scene.unlabelled as f64;
    (scene, flaws)
}

/// A clique of two is a mere edge, unless it is one of a kind with larger ones.
fn regions(gadget: &Gadget, nodes: &[Node]) -> Vec<Region> {
    let has_large = gadget.cliques().iter().any(|clique| clique.len() > 2);
    let cliques = gadget.cliques().iter().filter(|_| has_large);
    cliques.filter_map(|clique| Region::around(clique, nodes)).collect()
}

/// Lays the edges, and returns how much they bend and graze.
fn route(scene: &mut Scene, content: &Content) -> f64 {
    let middle = Rect::around(scene.nodes.iter().map(Node::centre)).centre;
    let pairs: BTreeSet<_> = content.edges.iter().map(|edge| edge.ends).collect();
    let mut detours = 0.0;
    for &Link { ends, ref owners, is_open, order, ref label } in &content.edges {
        let has_twin = pairs.contains(&(ends.1, ends.0));
        let (curve, intrusion) = Curve::route(&scene.nodes, ends, has_twin, middle);
        let is_plain = owners.is_empty() && label.is_none();
        let edge = Edge {
            ends,
            curve,
            owners: owners.clone(),
            dashed: is_open,
            shaded: is_plain && scene.regions.iter().any(|region| region.hides(ends)),
            order,
            lit: false,
            tag: None,
        };
        if edge.is_drawn() {
            detours += 0.5 * intrusion + if curve.controls.is_some() { 0.8 } else { 0.0 };
        }
        scene.edges.push(edge);
    }
    detours
}

/// Places the marks, then the guards from the shortest edge up, as those have least choice, then
/// the witness's `numbers`. Returns how hard they are to assign.
fn tag(
    scene: &mut Scene,
    figure: &Figure<'_>,
    content: &Content,
    numbers: &[(usize, usize)],
) -> f64 {
    let drawn = scene.edges.iter().enumerate().filter(|(_, edge)| edge.is_drawn());
    let mut placer = Placer::new(&scene.nodes, drawn.map(|(i, edge)| (i, edge.curve)));
    for marking in &content.marks {
        if marking.text.to_string() == scene.nodes[marking.vertex].label.to_string() {
            continue;
        }
        let alike = figure.gadget.marks().iter().filter(|other| other.0 == marking.mark);
        let alike = Vec::from_iter(alike.map(|other| other.1));
        let tag = placer.mark(marking.text.clone(), marking.owner, marking.vertex, &alike);
        scene.unlabelled += usize::from(tag.is_none());
        scene.marks.extend(tag.map(|tag| (marking.mark, marking.vertex, tag)));
    }
    let mut labelled: Vec<(usize, &Text)> = (content.edges.iter().enumerate())
        .filter(|(_, link)| figure.guards && link.order != Order::Other)
        .filter_map(|(i, link)| Some((i, link.label.as_ref()?)))
        .collect();
    if labelled.len() > MOST_GUARDS {
        scene.unlabelled += std::mem::take(&mut labelled).len();
    }
    labelled.sort_by_key(|&(i, _)| {
        (scene.edges[i].curve.end - scene.edges[i].curve.start).length().round() as u64
    });
    for (i, label) in labelled {
        let edge = &mut scene.edges[i];
        let owner = edge.owners.first().copied().filter(|_| edge.owners.len() == 1);
        edge.tag = placer.guard(label.clone(), owner, i, &edge.curve);
        scene.unlabelled += usize::from(edge.tag.is_none());
    }
    for &(v, number) in numbers {
        let tag = placer.mark(Text::plain(&number.to_string()), None, v, &[v]);
        scene.numbers.extend(tag.map(|tag| (v, tag)));
    }
    placer.doubt
}
