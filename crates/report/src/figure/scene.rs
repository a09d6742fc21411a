//! A figure with everything in its place.

use std::collections::BTreeSet;

use lowbound_graph::text::joined;
use lowbound_graph::{Graph, Mark, Witness};
use lowbound_reductions::{Player, Point};

use super::arrange::{self, Node};
use super::content::{Content, Link};
use super::curve::Curve;
use super::legend::Legend;
use super::region::Region;
use super::tags::{Placer, Tag};
use super::{Figure, layers, notation, tikz};
use crate::picture::{Rect, Text};
use crate::{Error, Format};

/// Past this many guards on edges, no zoom would make room for them.
const MOST_GUARDS: usize = 400;
/// The spacings to try until every guard has a clear place.
const ZOOMS: [f64; 4] = [1.0, 1.2, 1.45, 1.75];

#[derive(Clone, Debug)]
pub(super) struct Edge {
    pub(super) ends: (usize, usize),
    pub(super) curve: Curve,
    /// The player on whose input it depends, unless it is fixed.
    pub(super) owner: Option<Player>,
    pub(super) dashed: bool,
    /// Whether a clique's region stands for it.
    pub(super) hidden: bool,
    /// Whether it belongs to the witness.
    pub(super) lit: bool,
    pub(super) tag: Option<Tag>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Scene {
    /// The gadget and the input, as the command line names them.
    pub(crate) arguments: String,
    pub(super) directed: bool,
    pub(super) nodes: Vec<Node>,
    pub(super) edges: Vec<Edge>,
    pub(super) regions: Vec<Region>,
    /// The marks beside their vertices.
    pub(super) marks: Vec<(Mark, usize, Tag)>,
    /// The witness's colour or place for each vertex, where there was room for it.
    pub(super) numbers: Vec<(usize, Tag)>,
    /// The vertices of the witness.
    pub(super) lit: Vec<usize>,
    /// The guards for which there was no room.
    pub(super) unlabelled: usize,
    pub(super) legend: Legend,
}

impl Scene {
    pub(super) fn new(figure: &Figure<'_>) -> Result<Scene, Error> {
        let gadget = figure.gadget;
        let whole = Content::of_gadget(gadget)?;
        let positions = gadget.positions().unwrap_or_else(|| {
            let pairs = whole.edges.iter().map(|edge| edge.ends);
            layers::positions(gadget, &Graph::undirected(gadget.vertex_count(), pairs))
        });
        // An instance takes the spacing of the whole gadget, so that slides can show one after the other.
        let (mut scene, zoom) = Scene::roomy(figure, &whole, &positions);
        let mut content = whole;
        scene.arguments = gadget.arguments();
        if let Some(input) = figure.input {
            content = Content::of_instance(gadget, input)?;
            scene = Scene::at_zoom(figure, &content, &positions, zoom).0;
            scene.arguments = format!("{} {}", gadget.arguments(), input.arguments());
        }
        if figure.legend {
            scene.legend = Legend::new(figure, &scene, content.solution.as_ref());
        }
        Ok(scene)
    }

    /// The scene at the zoom that best weighs clear guards against small letters.
    fn roomy(figure: &Figure<'_>, content: &Content, positions: &[Point]) -> (Scene, f64) {
        let guards = content.edges.iter().filter(|edge| edge.label.is_some()).count();
        let mut best = (f64::INFINITY, Scene::default(), 1.0);
        for zoom in ZOOMS {
            let (scene, crossed) = Scene::at_zoom(figure, content, positions, zoom);
            let flaws = (8 * scene.unlabelled + crossed) as f64;
            let cost = flaws + (zoom - 1.0) * (3.0 + 0.5 * guards as f64);
            if cost < best.0 {
                best = (cost, scene, zoom);
            }
            if flaws == 0.0 || guards > MOST_GUARDS {
                break;
            }
        }
        (best.1, best.2)
    }

    /// The scene, and how many of its tags lie across other edges.
    fn at_zoom(
        figure: &Figure<'_>,
        content: &Content,
        positions: &[Point],
        zoom: f64,
    ) -> (Scene, usize) {
        let gadget = figure.gadget;
        let nodes = arrange::nodes(gadget, positions, zoom);
        let cliques = gadget.cliques().iter().filter(|_| figure.shade_cliques);
        let regions = cliques.filter_map(|clique| Region::around(clique, &nodes)).collect();
        let mut scene =
            Scene { directed: gadget.is_directed(), nodes, regions, ..Scene::default() };
        scene.route(content);
        if let Some(witness) = content.solution.as_ref().and_then(|s| s.witness.as_ref()) {
            scene.lit = witness.highlight();
            for edge in scene.edges_along(&witness.edges(gadget.problem())) {
                scene.edges[edge].lit = true;
            }
        }
        let crossed = scene.tag(figure, content);
        (scene, crossed)
    }

    fn route(&mut self, content: &Content) {
        let middle = Rect::around(self.nodes.iter().map(Node::centre)).centre;
        let pairs: BTreeSet<_> = content.edges.iter().map(|edge| edge.ends).collect();
        let edges = content.edges.iter().map(|&Link { ends, owner, is_open, ref label }| Edge {
            ends,
            curve: Curve::route(&self.nodes, ends, pairs.contains(&(ends.1, ends.0)), middle),
            owner,
            dashed: is_open,
            hidden: owner.is_none()
                && label.is_none()
                && self.regions.iter().any(|region| region.hides(ends)),
            lit: false,
            tag: None,
        });
        self.edges = edges.collect();
    }

    /// Places the marks, then the guards from the shortest edge up, as those have least choice.
    fn tag(&mut self, figure: &Figure<'_>, content: &Content) -> usize {
        let game = figure.gadget.game();
        let visible = self.edges.iter().enumerate().filter(|(_, edge)| !edge.hidden);
        let mut placer = Placer::new(&self.nodes, visible.map(|(i, edge)| (i, edge.curve)));
        for (mark, v, guard) in &content.marks {
            let mut text = Text::formula(&mark.to_string());
            if guard.constant().is_some() && text == self.nodes[*v].label {
                continue;
            }
            if guard.constant().is_none() {
                text.0.extend([Text::plain(" if ").0, notation::guard(guard, game).0].concat());
            }
            let tag = placer.mark(
                text,
                guard.player().map(|_| figure.gadget.streamer(guard, (*v, *v))),
                *v,
            );
            self.unlabelled += usize::from(tag.is_none());
            self.marks.extend(tag.map(|tag| (*mark, *v, tag)));
        }
        let mut guarded: Vec<(usize, Option<Player>, &Text)> = (content.edges.iter().enumerate())
            .filter_map(|(i, link)| Some((i, link.owner, link.label.as_ref()?)))
            .filter(|_| figure.guards)
            .collect();
        if guarded.len() > MOST_GUARDS {
            self.unlabelled += std::mem::take(&mut guarded).len();
        }
        guarded.sort_by_key(|&(i, ..)| {
            (self.edges[i].curve.end - self.edges[i].curve.start).length().round() as u64
        });
        for (i, owner, label) in guarded {
            let edge = &mut self.edges[i];
            edge.tag = placer.guard(label.clone(), owner, i, &edge.curve);
            self.unlabelled += usize::from(edge.tag.is_none());
        }
        let witness = content.solution.as_ref().and_then(|solution| solution.witness.as_ref());
        for (v, number) in witness.and_then(Witness::numbering).unwrap_or_default() {
            let tag = placer.mark(Text::plain(&number.to_string()), None, v);
            self.numbers.extend(tag.map(|tag| (v, tag)));
        }
        placer.crossed
    }

    /// The numbers of the edges that join these pairs, in their direction if there is a choice.
    pub(crate) fn edges_along(&self, pairs: &[(usize, usize)]) -> Vec<usize> {
        let find = |ends| self.edges.iter().position(|edge| edge.ends == ends);
        pairs.iter().filter_map(|&(u, v)| find((u, v)).or_else(|| find((v, u)))).collect()
    }

    /// For each edge and then each mark, whether `graph` has it.
    pub(crate) fn presence<'a>(&'a self, graph: &'a Graph) -> impl Iterator<Item = bool> + 'a {
        let edges = self.edges.iter().map(|edge| graph.has_edge(edge.ends.0, edge.ends.1));
        edges.chain(self.marks.iter().map(|&(mark, v, _)| graph.has_mark(mark, v)))
    }

    /// The numbers of these marks, which follow those of the edges.
    pub(crate) fn marks_among(&self, marks: &[(Mark, usize)]) -> Vec<usize> {
        let numbered = self.marks.iter().zip(self.edges.len()..);
        numbered.filter(|((mark, v, _), _)| marks.contains(&(*mark, *v))).map(|(_, i)| i).collect()
    }

    pub(super) fn tags(&self) -> impl Iterator<Item = &Tag> {
        let guards = self.edges.iter().filter_map(|edge| edge.tag.as_ref());
        let numbers = self.numbers.iter().map(|(_, tag)| tag);
        guards.chain(self.marks.iter().map(|(.., tag)| tag)).chain(numbers)
    }

    /// The box around the graph.
    pub(super) fn bounds(&self) -> Rect {
        let boxes = self.nodes.iter().map(|node| node.rect.grown(10.0));
        let corners = boxes.chain(self.tags().map(|tag| tag.rect)).flat_map(|r| [r.min(), r.max()]);
        let shown = self.edges.iter().filter(|edge| !edge.hidden || edge.lit);
        Rect::around(corners.chain(shown.flat_map(|edge| edge.curve.points())))
    }

    /// What the figure shows, in a line.
    pub(crate) fn title(&self) -> String {
        joined([&self.arguments].into_iter().chain(&self.legend.caption), ". ")
    }

    pub(crate) fn render(&self, format: Format) -> Result<Vec<u8>, Error> {
        match format {
            Format::Tikz => Ok(tikz::document(self)?.into_bytes()),
            _ => self.picture().render(format),
        }
    }
}
