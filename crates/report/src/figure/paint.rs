//! A scene as a picture. The groups carry the classes and numbers that the live pages switch.

use lowbound_reductions::Player;

use super::arrange::{LABEL_SIZE, corner};
use super::curve::Curve;
use super::inset::{Inset, NAME_SIZE, NUMBER_SIZE};
use super::legend::{LEGEND_SIZE, Swatch};
use super::permutation::Order;
use super::scene::{Edge, Scene};
use super::tags::{TAG_SIZE, Tag};
use crate::picture::palette::{Colour, GLOW, GLOW_RIM, INK, MIST, PAPER, SHADE, SLATE, hue_of};
use crate::picture::{Lettering, Pen, Picture, Rect, Xy, px, xy};

const ARROW: f64 = 11.0;
/// How far the highlight reaches from a line or an outline, in each of its two coats.
const GLOWS: [(Colour, f64); 2] = [(GLOW_RIM, 6.0), (GLOW, 5.0)];

impl Scene {
    pub(crate) fn picture(&self) -> Picture {
        self.paint(false)
    }

    /// The picture with every edge, and a highlight under everything, for a page to show and hide.
    pub(crate) fn live_picture(&self) -> Picture {
        self.paint(true)
    }

    fn paint(&self, live: bool) -> Picture {
        let shown = || self.edges.iter().enumerate().filter(|(_, edge)| live || edge.is_drawn());
        let courses = shown().flat_map(|(_, edge)| edge.curve.points());
        let courses = Rect::around(courses.chain([self.bounds().centre])).grown(8.0);
        let frame = Rect::around([self.frame(), courses].into_iter().flat_map(Rect::corners));
        let mut picture = Picture::new(&self.title(), frame);
        for (colour, rim) in [(MIST, 2.0), (SHADE, 0.0)] {
            for region in &self.regions {
                let pen = Pen::new(colour, px(2.0 * region.margin + rim));
                picture.polygon(&region.corners, colour, Some(pen));
            }
        }
        self.paint_glow(&mut picture, live);
        let mut edges: Vec<(usize, &Edge)> = shown().collect();
        edges.sort_by_key(|(_, edge)| (edge.lit, !edge.owners.is_empty()));
        for (i, edge) in edges {
            let class = if edge.shaded { "edge shaded" } else { "edge" };
            picture.group(&format!(r#"class="{class}" data-edge="{i}""#), |picture| {
                let pens = pens(&edge.owners, edge.dashed, edge.lit);
                stroke(picture, &edge.curve, &pens, self.directed.then_some(ARROW));
            });
        }
        for (v, node) in self.nodes.iter().enumerate() {
            picture.group(&format!(r#"class="vertex" data-vertex="{v}""#), |picture| {
                if node.is_dot {
                    dot(picture, node.owner, node.rect);
                } else {
                    vertex(picture, node.owner, node.rect, self.lit.contains(&v));
                    let lettering = Lettering::centred(LABEL_SIZE, INK);
                    picture.text(&node.label, node.centre() - xy(0.0, 1.0), lettering);
                }
            });
        }
        // A guard that was read for the identity would mislead under another permutation.
        for (i, edge) in shown().filter(|(_, edge)| !live || edge.order == Order::Any) {
            if let Some(tag) = &edge.tag {
                picture.group(&format!(r#"class="guard" data-edge="{i}""#), |p| paint_tag(p, tag));
            }
        }
        for ((.., tag), i) in self.marks.iter().zip(self.edges.len()..) {
            picture.group(&format!(r#"class="mark" data-edge="{i}""#), |p| paint_tag(p, tag));
        }
        for (_, tag) in &self.numbers {
            picture.group(r#"class="number""#, |p| paint_tag(p, tag));
        }
        self.paint_legend(&mut picture);
        picture
    }

    /// A still figure has all the rims first, so that they merge into one outline. A live one keeps
    /// both coats of a part in one group.
    fn paint_glow(&self, picture: &mut Picture, live: bool) {
        let passes: &[(&str, &[(Colour, f64)])] =
            if live { &[("glow", &GLOWS)] } else { &[("rim", &GLOWS[..1]), ("glow", &GLOWS[1..])] };
        for &(class, coats) in passes {
            for (i, edge) in self.edges.iter().enumerate().filter(|(_, edge)| live || edge.lit) {
                picture.group(&format!(r#"class="{class}" data-edge="{i}""#), |picture| {
                    for &(colour, reach) in coats {
                        picture.path(edge.curve.steps(0.0), Pen::new(colour, 2.0 * reach));
                    }
                });
            }
            let nodes = self.nodes.iter().enumerate();
            for (v, node) in nodes.filter(|(v, _)| live || self.lit.contains(v)) {
                picture.group(&format!(r#"class="{class}" data-vertex="{v}""#), |picture| {
                    for &(colour, reach) in coats {
                        let radius = corner(node.owner, node.rect) + reach;
                        picture.rounded(node.rect.grown(reach), radius, colour, None);
                    }
                });
            }
        }
    }

    fn paint_legend(&self, picture: &mut Picture) {
        for (swatch, text, left) in &self.legend.keys {
            paint_swatch(picture, swatch, *left);
            if !text.0.is_empty() {
                let start = *left + xy(swatch.width() + 7.0, 0.0);
                picture.text(text, start, Lettering::left(LEGEND_SIZE, SLATE));
            }
        }
        for (note, centre) in &self.legend.notes {
            picture.text(note, *centre, Lettering::centred(LEGEND_SIZE, SLATE));
        }
        for (line, centre) in &self.legend.lines {
            picture.text(line, *centre, Lettering::centred(LEGEND_SIZE, INK));
        }
        if let Some(inset) = &self.legend.inset {
            picture.group(r#"class="pattern""#, |picture| paint_inset(picture, inset));
        }
    }
}

/// The colours and pens of an edge. Several players take turns, dash by dash. In a highlight a
/// player has their dark shade, as orange would be lost on yellow.
fn pens(owners: &[Player], dashed: bool, lit: bool) -> Vec<(Colour, Pen)> {
    if owners.is_empty() {
        return vec![(SLATE, Pen::new(SLATE, if lit { 2.25 } else { 1.5 }))];
    }
    let pen = |(turn, &player): (usize, &Player)| {
        let colour = if lit { hue_of(player).text } else { hue_of(player).line };
        let width = if dashed { 2.0 } else { 2.5 };
        (colour, Pen::new(colour, width).taking_turns(turn, owners.len(), dashed))
    };
    owners.iter().enumerate().map(pen).collect()
}

/// A line, with an arrowhead of this length if it is an arc.
fn stroke(picture: &mut Picture, curve: &Curve, pens: &[(Colour, Pen)], arrow: Option<f64>) {
    for &(_, pen) in pens {
        picture.path(curve.steps(0.7 * arrow.unwrap_or(0.0)), pen);
    }
    if let Some(length) = arrow {
        let (tip, back) = (curve.end, curve.direction(1.0) * -length);
        let wing = back.normal() * 0.42;
        let head = [tip, tip + back + wing, tip + back * 0.75, tip + back - wing];
        picture.polygon(&head, pens[0].0, None);
    }
}

fn vertex(picture: &mut Picture, owner: Player, rect: Rect, lit: bool) {
    let hue = hue_of(owner);
    let outline = Pen::new(if lit { hue.text } else { hue.line }, 1.75);
    picture.rounded(rect, corner(owner, rect), hue.fill, Some(outline));
}

fn dot(picture: &mut Picture, owner: Player, rect: Rect) {
    picture.rounded(rect, corner(owner, rect), hue_of(owner).line, None);
}

fn paint_tag(picture: &mut Picture, tag: &Tag) {
    let colour = tag.owner.map_or(INK, |player| hue_of(player).text);
    picture.rounded(tag.rect, 5.0, PAPER, None);
    picture.text(&tag.text, tag.rect.centre - xy(0.0, 1.0), Lettering::centred(TAG_SIZE, colour));
}

fn paint_swatch(picture: &mut Picture, swatch: &Swatch, left: Xy) {
    let across = |inset: f64| [left + xy(inset, 0.0), left + xy(swatch.width() - inset, 0.0)];
    let square = |half: f64| Rect { centre: left + xy(10.0, 0.0), half: xy(half, half) };
    match swatch {
        Swatch::Vertex(player) => vertex(picture, *player, square(9.0), false),
        Swatch::Dot(player) => dot(picture, *player, square(5.0)),
        Swatch::Edge { owners, dashed } => {
            for (_, pen) in pens(owners, *dashed, false) {
                picture.line(&across(2.0), pen);
            }
        }
        Swatch::Region => {
            picture.line(&across(9.0), Pen::new(MIST, 18.0));
            picture.line(&across(9.0), Pen::new(SHADE, 16.0));
        }
        Swatch::Witness => {
            for (colour, reach) in GLOWS {
                picture.line(&across(6.0), Pen::new(colour, 2.0 * reach));
            }
        }
    }
}

fn paint_inset(picture: &mut Picture, inset: &Inset) {
    let pen = Pen::new(INK, 1.25);
    picture.text(&inset.name.0, inset.name.1, Lettering::left(NAME_SIZE, INK));
    for (_, curve) in &inset.edges {
        stroke(picture, curve, &[(INK, pen)], inset.directed.then_some(8.0));
    }
    for node in &inset.nodes {
        picture.rounded(node.rect, node.rect.half.y, PAPER, Some(pen));
        picture.text(&node.label, node.centre(), Lettering::centred(NUMBER_SIZE, INK));
    }
}
