//! The surface on which figures and plots are drawn. It is a list of shapes and texts, which a
//! file for each format writes out, so that all formats agree and the same picture gives the same
//! bytes.

mod geometry;
pub(crate) mod palette;
mod pdf;
mod png;
mod shape;
mod svg;
mod text;

pub(crate) use geometry::{Rect, Xy, px, xy};
use palette::Colour;
use shape::Shape;
pub(crate) use shape::{Pen, Step};
pub(crate) use text::{Font, Span, Text, code_point};

use crate::{Error, Format};

/// Shapes and text on white, in the order in which they are painted.
#[derive(Clone, Debug)]
pub(crate) struct Picture {
    /// What it shows, for those who cannot see it.
    title: String,
    pub(crate) frame: Rect,
    items: Vec<Item>,
}

#[derive(Clone, Debug)]
enum Item {
    Shape {
        shape: Shape,
        fill: Option<Colour>,
        pen: Option<Pen>,
    },
    /// Text whose baseline begins at `start`.
    Text {
        text: Text,
        start: Xy,
        style: Lettering,
    },
    /// The start of a group with these SVG attributes, which hold no text of a user's.
    Open(String),
    Close,
}

/// How text is drawn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lettering {
    pub(crate) size: f64,
    pub(crate) colour: Colour,
    /// The share of the text that lies before its anchor: 0 for flush left, ½ for centred.
    pub(crate) before: f64,
    /// Whether it reads from bottom to top.
    pub(crate) upwards: bool,
}

impl Lettering {
    pub(crate) const fn left(size: f64, colour: Colour) -> Lettering {
        Lettering { size, colour, before: 0.0, upwards: false }
    }

    pub(crate) const fn centred(size: f64, colour: Colour) -> Lettering {
        Lettering { before: 0.5, ..Lettering::left(size, colour) }
    }

    /// The matrix from the text's own coordinates to the picture's.
    fn matrix(self, start: Xy) -> [f32; 6] {
        let ([x, y], (cos, sin)) =
            (start.rounded(), if self.upwards { (0.0, -1.0) } else { (1.0, 0.0) });
        [cos, sin, 0.0 - sin, cos, x, y]
    }
}

impl Picture {
    pub(crate) fn new(title: &str, frame: Rect) -> Picture {
        Picture { title: Text::plain(title).to_string(), frame, items: Vec::new() }
    }

    /// Groups what `draw` paints under these SVG attributes.
    pub(crate) fn group(&mut self, attributes: &str, draw: impl FnOnce(&mut Picture)) {
        self.items.push(Item::Open(attributes.to_owned()));
        draw(self);
        self.items.push(Item::Close);
    }

    pub(crate) fn path(&mut self, steps: Vec<Step>, pen: Pen) {
        self.items.push(Item::Shape { shape: Shape::Path(steps), fill: None, pen: Some(pen) });
    }

    pub(crate) fn line(&mut self, points: &[Xy], pen: Pen) {
        self.items.push(Item::Shape {
            shape: Shape::through(points, false),
            fill: None,
            pen: Some(pen),
        });
    }

    pub(crate) fn polygon(&mut self, corners: &[Xy], fill: Colour, pen: Option<Pen>) {
        self.items.push(Item::Shape {
            shape: Shape::through(corners, true),
            fill: Some(fill),
            pen,
        });
    }

    /// A box whose corners have this radius.
    pub(crate) fn rounded(&mut self, rect: Rect, radius: f64, fill: Colour, pen: Option<Pen>) {
        self.items.push(Item::Shape { shape: Shape::Rounded(rect, radius), fill: Some(fill), pen });
    }

    /// Text whose capitals are centred on the height of `anchor`.
    pub(crate) fn text(&mut self, text: &Text, anchor: Xy, style: Lettering) {
        let (back, down) = (style.before * text.width(style.size), 0.33 * style.size);
        let start = anchor + if style.upwards { xy(down, back) } else { xy(-back, down) };
        self.items.push(Item::Text { text: text.clone(), start, style });
        for bar in text.bars(style.size).filter(|_| !style.upwards) {
            self.line(&bar.map(|end| start + end), Pen::new(style.colour, px(0.08 * style.size)));
        }
    }

    /// The left, the top, the width and the height.
    fn view(&self) -> [f32; 4] {
        let ([x, y], size) = (self.frame.min().rounded(), self.frame.half * 2.0);
        [x, y, size.x.ceil() as f32, size.y.ceil() as f32]
    }

    /// The bytes of the picture's file.
    pub(crate) fn render(&self, format: Format) -> Result<Vec<u8>, Error> {
        match format {
            Format::Svg => Ok(self.svg().into_bytes()),
            Format::Png => self.png().map_err(|cause| Error::Render("PNG", cause)),
            Format::Pdf => self.pdf().map_err(|cause| Error::Render("PDF", cause.to_string())),
            Format::Tikz => Err(Error::Unsuitable(
                "a plot comes as .svg, .png or .pdf; in LaTeX, include the PDF".to_owned(),
            )),
        }
    }
}
