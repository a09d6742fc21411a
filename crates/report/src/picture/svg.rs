//! A picture as SVG.

use std::collections::BTreeMap;

use super::{Font, Item, Lettering, Picture, Text, Xy, palette, px};

/// The outlines of the glyphs used so far, by their ids.
type Outlines = BTreeMap<String, String>;

impl Picture {
    /// SVG that looks the same everywhere, because its letters are outlines.
    pub(crate) fn svg(&self) -> String {
        let mut outlines = Outlines::new();
        let body = self.body(|text, size| outlined(text, size, &mut outlines));
        let used = outlines.iter().filter(|(_, data)| !data.is_empty());
        let defs: String = used.map(|(id, d)| format!("<path id=\"{id}\" d=\"{d}\"/>\n")).collect();
        self.document(&format!("<defs>\n{defs}</defs>\n{body}"))
    }

    /// SVG with text elements, for a renderer that has been given our font.
    pub(super) fn svg_with_text(&self) -> String {
        self.document(&self.body(typeset))
    }

    fn document(&self, body: &str) -> String {
        let (corner, size) = (self.frame.min(), self.frame.half * 2.0);
        let [x, y, width, height] = [corner.x, corner.y, size.x.ceil(), size.y.ceil()].map(px);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" \
             width=\"{width}\" height=\"{height}\" viewBox=\"{x} {y} {width} {height}\" role=\"img\" \
             stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>{}</title>\n\
             <rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"{}\"/>\n\
             {body}</svg>\n",
            escaped(&Text::plain(&self.title).to_string()),
            palette::PAPER,
        )
    }

    /// The items, with `letter` setting each text at the origin.
    fn body(&self, mut letter: impl FnMut(&Text, f64) -> String) -> String {
        let mut placed = |text: &Text, start: Xy, style: &Lettering| {
            let turn = if style.upwards { " rotate(-90)" } else { "" };
            let (colour, letters) = (style.colour, letter(text, style.size));
            format!("<g transform=\"translate({start}){turn}\" fill=\"{colour}\">{letters}</g>\n")
        };
        let lines = self.items.iter().map(|item| match item {
            Item::Markup(markup) => format!("{markup}\n"),
            Item::Text { text, start, style } => placed(text, *start, style),
        });
        lines.collect()
    }
}

fn outlined(text: &Text, size: f64, outlines: &mut Outlines) -> String {
    let mut markup = format!("<title>{}</title>", escaped(&text.to_string()));
    let mut x = 0.0;
    for span in &text.0 {
        let (span_size, drop) = span.size_and_drop(size);
        let scale = span_size / Font::EM;
        markup +=
            &format!(r#"<g transform="translate({} {}) scale({scale:.6})">"#, px(x), px(drop));
        for (glyph, offset) in span.font.set(&span.text).0 {
            let id = format!("{}{glyph}", ["r", "i", "b"][span.font as usize]);
            if !outlines.entry(id.clone()).or_insert_with(|| span.font.outline(glyph)).is_empty() {
                markup += &format!(r##"<use xlink:href="#{id}" x="{offset}"/>"##);
            }
        }
        markup += "</g>";
        x += span.width(size);
    }
    markup
}

fn typeset(text: &Text, size: f64) -> String {
    let (mut markup, mut x) = (String::new(), 0.0);
    for span in &text.0 {
        let (span_size, drop) = span.size_and_drop(size);
        let style = ["", r#" font-style="oblique""#, r#" font-weight="bold""#][span.font as usize];
        markup += &format!(
            r#"<text xml:space="preserve" x="{}" y="{}" font-size="{span_size:.2}"{style}>{}</text>"#,
            px(x),
            px(drop),
            escaped(&span.text)
        );
        x += span.width(size);
    }
    markup
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
