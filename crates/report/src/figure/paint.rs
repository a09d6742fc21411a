//! A scene as a picture. The groups carry the classes and numbers that the live pages switch.

use lowbound_reductions::Player;

use super::Scene;
use super::arrange::{LABEL_SIZE, corner};
use super::legend::{LEGEND_SIZE, SWATCH, Swatch};
use super::scene::Edge;
use super::tags::{TAG_SIZE, Tag};
use crate::picture::palette::{Colour, GLOW, INK, MIST, PAPER, SHADE, SLATE, hue_of};
use crate::picture::{Lettering, Pen, Picture, Rect, Xy, px, xy};

const ARROW: f64 = 11.0;
const GLOW_WIDTH: f64 = 12.0;

impl Scene {
    pub(crate) fn picture(&self) -> Picture {
        self.paint(false)
    }

    /// The picture with a highlight under everything, for a page to show and hide.
    pub(crate) fn live_picture(&self) -> Picture {
        self.paint(true)
    }

    fn paint(&self, live: bool) -> Picture {
        let boxes = [self.bounds()].into_iter().chain(self.legend.bounds);
        let frame = Rect::around(boxes.flat_map(|rect| [rect.min(), rect.max()])).grown(12.0);
        let mut picture = Picture::new(&self.title(), frame);
        for region in &self.regions {
            for (colour, rim) in [(MIST, 2.0), (SHADE, 0.0)] {
                picture.polygon(
                    &region.corners,
                    colour,
                    Some(Pen::new(colour, px(2.0 * region.margin + rim))),
                );
            }
        }
        let edges = || self.edges.iter().enumerate();
        for (i, edge) in edges().filter(|(_, edge)| live || edge.lit) {
            picture.group(&format!(r#"class="glow" data-edge="{i}""#), |picture| {
                picture.path(edge.curve.steps(0.0), Pen::new(GLOW, GLOW_WIDTH));
            });
        }
        for (v, node) in self.nodes.iter().enumerate().filter(|(v, _)| live || self.lit.contains(v))
        {
            picture.group(&format!(r#"class="glow" data-vertex="{v}""#), |picture| {
                picture.rounded(
                    node.rect.grown(6.0),
                    corner(node.owner, node.rect) + 6.0,
                    GLOW,
                    None,
                );
            });
        }
        for fixed in [true, false] {
            let shown = edges().filter(|(_, edge)| live || edge.lit || !edge.hidden);
            for (i, edge) in shown.filter(|(_, edge)| edge.owner.is_none() == fixed) {
                let class = if edge.hidden { "edge shaded" } else { "edge" };
                picture.group(&format!(r#"class="{class}" data-edge="{i}""#), |picture| {
                    self.paint_edge(picture, edge);
                });
            }
        }
        for (v, node) in self.nodes.iter().enumerate() {
            picture.group(&format!(r#"class="vertex" data-vertex="{v}""#), |picture| {
                vertex(picture, node.owner, node.rect);
                picture.text(
                    &node.label,
                    node.centre() - xy(0.0, 1.0),
                    Lettering::centred(LABEL_SIZE, INK),
                );
            });
        }
        for (i, tag) in edges().filter_map(|(i, edge)| Some((i, edge.tag.as_ref()?))) {
            picture.group(&format!(r#"class="guard" data-edge="{i}""#), |p| paint_tag(p, tag));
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

    fn paint_edge(&self, picture: &mut Picture, edge: &Edge) {
        let pen = pen(edge.owner, edge.dashed, edge.lit);
        picture.path(edge.curve.steps(if self.directed { 0.7 * ARROW } else { 0.0 }), pen);
        if self.directed {
            let (tip, back) = (edge.curve.end, edge.curve.direction(1.0) * -ARROW);
            let wing = back.normal() * 0.42;
            let head = [tip, tip + back + wing, tip + back * 0.75, tip + back - wing];
            picture.polygon(&head, colour(edge.owner), None);
        }
    }

    fn paint_legend(&self, picture: &mut Picture) {
        for (swatch, text, left) in &self.legend.keys {
            paint_swatch(picture, *swatch, *left);
            picture.text(text, *left + xy(SWATCH + 7.0, 0.0), Lettering::left(LEGEND_SIZE, SLATE));
        }
        for (line, centre) in &self.legend.lines {
            picture.text(line, *centre, Lettering::centred(LEGEND_SIZE, INK));
        }
    }
}

fn colour(owner: Option<Player>) -> Colour {
    owner.map_or(SLATE, |player| hue_of(player).line)
}

fn pen(owner: Option<Player>, dashed: bool, lit: bool) -> Pen {
    let width = match (owner, dashed) {
        (None, _) => 1.5,
        (Some(_), true) => 2.0,
        (Some(_), false) => 2.5,
    };
    Pen::new(colour(owner), if lit { width + 1.0 } else { width }).dashed(dashed)
}

fn vertex(picture: &mut Picture, owner: Player, rect: Rect) {
    let hue = hue_of(owner);
    picture.rounded(rect, corner(owner, rect), hue.fill, Some(Pen::new(hue.line, 1.75)));
}

fn paint_tag(picture: &mut Picture, tag: &Tag) {
    let colour = tag.owner.map_or(INK, |player| hue_of(player).text);
    picture.rounded(tag.rect, 5.0, PAPER, None);
    picture.text(&tag.text, tag.rect.centre - xy(0.0, 1.5), Lettering::centred(TAG_SIZE, colour));
}

fn paint_swatch(picture: &mut Picture, swatch: Swatch, left: Xy) {
    let across = |inset: f64| [left + xy(inset, 0.0), left + xy(SWATCH - inset, 0.0)];
    match swatch {
        Swatch::Vertex(player) => {
            let centre = left + xy(SWATCH - 10.0, 0.0);
            vertex(picture, player, Rect { centre, half: xy(9.0, 9.0) });
        }
        Swatch::Edge { owner, dashed } => picture.line(&across(2.0), pen(owner, dashed, false)),
        Swatch::Region => picture.line(&across(9.0), Pen::new(SHADE, 18.0)),
        Swatch::Witness => picture.line(&across(6.0), Pen::new(GLOW, GLOW_WIDTH)),
    }
}
