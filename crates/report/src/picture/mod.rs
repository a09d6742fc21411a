//! The surface on which figures and plots are drawn, and its export as SVG, PNG and PDF.

mod export;
mod geometry;
pub(crate) mod palette;
mod svg;
mod text;

pub(crate) use geometry::{Rect, Xy, px, xy};
use lowbound_graph::text::joined;
pub(crate) use text::{Font, Text, code_point};

/// Shapes and text, in the order in which they are painted.
#[derive(Clone, Debug)]
pub(crate) struct Picture {
    /// What it shows, for those who cannot see it.
    title: String,
    pub(crate) frame: Rect,
    items: Vec<Item>,
}

#[derive(Clone, Debug)]
enum Item {
    /// SVG of our own making, which holds no text of a user's.
    Markup(String),
    Text {
        text: Text,
        start: Xy,
        style: Lettering,
    },
}

/// How a line is drawn.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pen {
    colour: String,
    width: f64,
    dashed: bool,
}

impl Pen {
    pub(crate) fn new(colour: &str, width: f64) -> Pen {
        Pen { colour: colour.to_owned(), width, dashed: false }
    }

    pub(crate) fn dashed(self, dashed: bool) -> Pen {
        Pen { dashed, ..self }
    }

    fn attributes(&self) -> String {
        let Pen { colour, width, dashed } = self;
        let dashes = format!(r#" stroke-dasharray="{}""#, xy(2.4 * width, 2.4 * width));
        format!(
            r#" stroke="{colour}" stroke-width="{width}"{}"#,
            if *dashed { &dashes } else { "" }
        )
    }
}

/// How text is drawn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lettering {
    pub(crate) size: f64,
    pub(crate) colour: &'static str,
    /// The share of the text that lies before its anchor: 0 for flush left, ½ for centred.
    pub(crate) before: f64,
    /// Whether it reads from bottom to top.
    pub(crate) upwards: bool,
}

impl Lettering {
    pub(crate) const fn left(size: f64, colour: &'static str) -> Lettering {
        Lettering { size, colour, before: 0.0, upwards: false }
    }

    pub(crate) const fn centred(size: f64, colour: &'static str) -> Lettering {
        Lettering { before: 0.5, ..Lettering::left(size, colour) }
    }
}

impl Picture {
    pub(crate) fn new(title: &str, frame: Rect) -> Picture {
        Picture { title: title.to_owned(), frame, items: Vec::new() }
    }

    fn markup(&mut self, markup: String) {
        self.items.push(Item::Markup(markup));
    }

    /// Groups what `draw` paints under these SVG attributes.
    pub(crate) fn group(&mut self, attributes: &str, draw: impl FnOnce(&mut Picture)) {
        self.markup(format!("<g {attributes}>"));
        draw(self);
        self.markup("</g>".to_owned());
    }

    /// A line along SVG path data.
    pub(crate) fn path(&mut self, data: &str, pen: &Pen) {
        self.markup(format!(r#"<path d="{data}" fill="none"{}/>"#, pen.attributes()));
    }

    pub(crate) fn line(&mut self, points: &[Xy], pen: &Pen) {
        self.path(&format!("M{}", joined(points, "L")), pen);
    }

    pub(crate) fn polygon(&mut self, corners: &[Xy], fill: &str, pen: Option<&Pen>) {
        let (data, stroke) = (joined(corners, "L"), pen.map(Pen::attributes).unwrap_or_default());
        self.markup(format!(r#"<path d="M{data}Z" fill="{fill}"{stroke}/>"#));
    }

    /// A box whose corners have this radius.
    pub(crate) fn rounded(&mut self, rect: Rect, radius: f64, fill: &str, pen: Option<&Pen>) {
        let [x, y, width, height, radius] =
            [rect.min().x, rect.min().y, 2.0 * rect.half.x, 2.0 * rect.half.y, radius].map(px);
        let stroke = pen.map(Pen::attributes).unwrap_or_default();
        self.markup(format!(
            r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}" fill="{fill}"{stroke}/>"#
        ));
    }

    /// Text whose capitals are centred on the height of `anchor`.
    pub(crate) fn text(&mut self, text: &Text, anchor: Xy, style: Lettering) {
        let (back, down) = (style.before * text.width(style.size), 0.33 * style.size);
        let start = anchor + if style.upwards { xy(down, back) } else { xy(-back, down) };
        self.items.push(Item::Text { text: text.clone(), start, style });
    }
}
