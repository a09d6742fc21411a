//! A picture as PNG.

use tiny_skia::{
    Color, FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, Stroke, StrokeDash,
    Transform,
};

use super::palette::Colour;
use super::{Font, Item, Pen, Picture, Step};

/// A PNG has this many pixels to the picture's one, unless it would pass [`LONGEST_SIDE`].
const DENSITY: f32 = 2.0;
const LONGEST_SIDE: f32 = 6_000.0;

impl Picture {
    pub(super) fn png(&self) -> Result<Vec<u8>, String> {
        let [x, y, width, height] = self.view();
        let scale = DENSITY.min(LONGEST_SIDE / width.max(height));
        let [columns, rows] = [width, height].map(|length| (length * scale).ceil() as u32);
        let mut pixels = Pixmap::new(columns, rows).ok_or("it has no area")?;
        pixels.fill(Color::WHITE);
        let page = Transform::from_scale(scale, scale).pre_translate(-x, -y);
        for item in &self.items {
            match item {
                Item::Shape { shape, fill, pen } => {
                    draw(&mut pixels, &shape.steps(), *fill, *pen, page)
                }
                Item::Text { text, start, style } => {
                    let [a, b, c, d, e, f] = style.matrix(*start);
                    let line = page.pre_concat(Transform::from_row(a, b, c, d, e, f));
                    for run in text.runs(style.size) {
                        let ([right, down], units) =
                            (run.start.rounded(), (run.size / Font::EM) as f32);
                        let place = line.pre_translate(right, down).pre_scale(units, units);
                        for glyph in run.glyphs {
                            let place = place.pre_translate(glyph.offset as f32, 0.0);
                            draw(
                                &mut pixels,
                                &run.font.outline(glyph.id),
                                Some(style.colour),
                                None,
                                place,
                            );
                        }
                    }
                }
                Item::Open(_) | Item::Close => {}
            }
        }
        pixels.encode_png().map_err(|error| error.to_string())
    }
}

fn draw(
    pixels: &mut Pixmap,
    steps: &[Step],
    fill: Option<Colour>,
    pen: Option<Pen>,
    place: Transform,
) {
    let Some(path) = path(steps) else { return };
    if let Some(colour) = fill {
        pixels.fill_path(&path, &paint(colour), FillRule::Winding, place, None);
    }
    if let Some(Pen { colour, width, dash }) = pen {
        let stroke = Stroke {
            width: width as f32,
            line_cap: LineCap::Round,
            line_join: LineJoin::Round,
            dash: dash.and_then(|dash| {
                StrokeDash::new(
                    dash.lengths.map(|length| length as f32).to_vec(),
                    dash.phase as f32,
                )
            }),
            ..Stroke::default()
        };
        pixels.stroke_path(&path, &paint(colour), &stroke, place, None);
    }
}

fn paint(Colour([red, green, blue]): Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    paint
}

fn path(steps: &[Step]) -> Option<Path> {
    let mut path = PathBuilder::new();
    for step in steps {
        match *step {
            Step::Move(to) => path.move_to(to.rounded()[0], to.rounded()[1]),
            Step::Line(to) => path.line_to(to.rounded()[0], to.rounded()[1]),
            Step::Curve(points) => {
                let [[x1, y1], [x2, y2], [x, y]] = points.map(|point| point.rounded());
                path.cubic_to(x1, y1, x2, y2, x, y);
            }
            Step::Close => path.close(),
        }
    }
    path.finish()
}
