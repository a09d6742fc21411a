//! A picture as SVG, which looks the same everywhere because its letters are outlines.

use std::collections::BTreeMap;

use super::palette::PAPER;
use super::{Font, Item, Pen, Picture, Shape, Step, Text, px};

impl Picture {
    pub(crate) fn svg(&self) -> String {
        let mut glyphs = BTreeMap::new();
        let lines = self.items.iter().map(|item| match item {
            Item::Open(attributes) => format!("<g {attributes}>\n"),
            Item::Close => "</g>\n".to_owned(),
            Item::Shape { shape, fill, pen } => {
                let fill = fill.map_or("none".to_owned(), |colour| colour.to_string());
                format!(
                    "<{} fill=\"{fill}\"{}/>\n",
                    element(shape),
                    pen.map(stroke).unwrap_or_default()
                )
            }
            Item::Text { text, start, style } => format!(
                "<g transform=\"translate({start}){}\" fill=\"{}\">{}</g>\n",
                if style.upwards { " rotate(-90)" } else { "" },
                style.colour,
                letters(text, style.size, &mut glyphs),
            ),
        });
        let body: String = lines.collect();
        let defs = glyphs.iter().filter(|(_, data)| !data.is_empty());
        let defs: String =
            defs.map(|(id, data)| format!("<path id=\"{id}\" d=\"{data}\"/>\n")).collect();
        let [x, y, width, height] = self.view();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" \
             width=\"{width}\" height=\"{height}\" viewBox=\"{x} {y} {width} {height}\" role=\"img\" \
             stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>{}</title>\n<defs>\n{defs}</defs>\n\
             <rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"{PAPER}\"/>\n\
             {body}</svg>\n",
            escaped(&self.title),
        )
    }
}

fn element(shape: &Shape) -> String {
    match *shape {
        Shape::Path(ref steps) => format!(r#"path d="{}""#, path_data(steps)),
        Shape::Rounded(rect, radius) => {
            let ([x, y], [width, height]) = (rect.min().rounded(), (rect.half * 2.0).rounded());
            format!(r#"rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{}""#, px(radius))
        }
    }
}

fn path_data(steps: &[Step]) -> String {
    let commands = steps.iter().map(|step| match step {
        Step::Move(to) => format!("M{to}"),
        Step::Line(to) => format!("L{to}"),
        Step::Curve([first, second, to]) => format!("C{first} {second} {to}"),
        Step::Close => "Z".to_owned(),
    });
    commands.collect()
}

fn stroke(Pen { colour, width, dash }: Pen) -> String {
    let dashes = dash.map(|dash| match (dash.lengths.map(px), px(dash.phase)) {
        ([on, off], 0.0) if on == off => format!(r#" stroke-dasharray="{on}""#),
        ([on, off], phase) => {
            format!(r#" stroke-dasharray="{on} {off}" stroke-dashoffset="{phase}""#)
        }
    });
    format!(r#" stroke="{colour}" stroke-width="{width}"{}"#, dashes.unwrap_or_default())
}

/// The text as a title, for searches and screen readers, and as uses of `glyphs`, which gains the
/// path data of those that are new.
fn letters(text: &Text, size: f64, glyphs: &mut BTreeMap<String, String>) -> String {
    let mut markup = format!("<title>{}</title>", escaped(&text.to_string()));
    for run in text.runs(size) {
        let scale = run.size / Font::EM;
        markup.push_str(&format!(r#"<g transform="translate({}) scale({scale:.6})">"#, run.start));
        for glyph in run.glyphs {
            let id = format!("{}{}", ["r", "i", "b"][run.font as usize], glyph.id);
            let data =
                glyphs.entry(id.clone()).or_insert_with(|| path_data(&run.font.outline(glyph.id)));
            if !data.is_empty() {
                markup.push_str(&format!(r##"<use xlink:href="#{id}" x="{}"/>"##, glyph.offset));
            }
        }
        markup.push_str("</g>");
    }
    markup
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
