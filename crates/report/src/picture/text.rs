//! A line of text with subscripts, measured in the embedded font.

use std::fmt::{self, Write};
use std::sync::LazyLock;

use ttf_parser::{Face, GlyphId, OutlineBuilder};

/// The size of a subscript, and how far it drops, as shares of the text's size.
const SUBSCRIPT: (f64, f64) = (0.72, 0.2);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Font {
    Regular,
    Italic,
    Bold,
}

impl Font {
    pub(super) const ALL: [Font; 3] = [Font::Regular, Font::Italic, Font::Bold];
    /// Font units in the text's size.
    pub(super) const EM: f64 = 2048.0;

    pub(crate) fn data(self) -> &'static [u8] {
        match self {
            Font::Regular => dejavu::sans_condensed::regular(),
            Font::Italic => dejavu::sans_condensed::oblique(),
            Font::Bold => dejavu::sans_condensed::bold(),
        }
    }

    fn face(self) -> &'static Face<'static> {
        static FACES: LazyLock<[Face<'static>; 3]> = LazyLock::new(|| {
            Font::ALL.map(|font| Face::parse(font.data(), 0).expect("the embedded font is sound"))
        });
        &FACES[self as usize]
    }

    /// A glyph as SVG path data, in font units with y down.
    pub(super) fn outline(self, glyph: u16) -> String {
        let mut path = PathData(String::new());
        self.face().outline_glyph(GlyphId(glyph), &mut path);
        path.0
    }

    /// Each glyph of `text` with its offset, and the whole width, in font units.
    pub(super) fn set(self, text: &str) -> (Vec<(u16, i32)>, i32) {
        let face = self.face();
        let kerning = face.tables().kern.and_then(|table| table.subtables.into_iter().next());
        let (mut glyphs, mut pen) = (Vec::<(u16, i32)>::new(), 0);
        for glyph in text.chars().filter_map(|c| face.glyph_index(c)) {
            let pair = kerning.as_ref().zip(glyphs.last());
            let kern = pair.and_then(|(table, last)| table.glyphs_kerning(GlyphId(last.0), glyph));
            pen += i32::from(kern.unwrap_or(0));
            glyphs.push((glyph.0, pen));
            pen += i32::from(face.glyph_hor_advance(glyph).unwrap_or(0));
        }
        (glyphs, pen)
    }
}

/// A stretch of text in one style.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Span {
    pub(crate) text: String,
    pub(crate) font: Font,
    pub(crate) lowered: bool,
}

impl Span {
    /// Its size and how far it lies below the baseline, in text of this size.
    pub(super) fn size_and_drop(&self, size: f64) -> (f64, f64) {
        if self.lowered { (size * SUBSCRIPT.0, size * SUBSCRIPT.1) } else { (size, 0.0) }
    }

    pub(super) fn width(&self, size: f64) -> f64 {
        f64::from(self.font.set(&self.text).1) * self.size_and_drop(size).0 / Font::EM
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Text(pub(crate) Vec<Span>);

impl Text {
    /// Any text, taken literally. A character that the font lacks is shown by its code point.
    pub(crate) fn new(text: &str, font: Font) -> Text {
        Text::default().then(text, font, false)
    }

    pub(crate) fn plain(text: &str) -> Text {
        Text::new(text, Font::Regular)
    }

    /// A formula of ours, in which `_{…}` is a subscript and a lone letter is a variable.
    pub(crate) fn formula(mut source: &str) -> Text {
        let mut text = Text::default();
        while let Some(first) = source.chars().next() {
            if let Some((low, rest)) = source.strip_prefix("_{").and_then(|s| s.split_once('}')) {
                (text, source) = (text.then(low, Font::Regular, true), rest);
                continue;
            }
            let word = source.find(|c: char| !c.is_alphabetic()).unwrap_or(source.len());
            let (head, rest) = source.split_at(word.max(first.len_utf8()));
            let font = if word == first.len_utf8() { Font::Italic } else { Font::Regular };
            (text, source) = (text.then(head, font, false), rest);
        }
        text
    }

    pub(crate) fn then(mut self, text: &str, font: Font, lowered: bool) -> Text {
        let shown = |c: char| match font.face().glyph_index(c) {
            _ if c.is_control() || c.is_whitespace() => " ".to_owned(),
            Some(_) => c.to_string(),
            None => code_point(c),
        };
        let text: String = text.chars().map(shown).collect();
        match self.0.last_mut() {
            Some(last) if (last.font, last.lowered) == (font, lowered) => last.text += &text,
            _ if text.is_empty() => {}
            _ => self.0.push(Span { text, font, lowered }),
        }
        self
    }

    pub(crate) fn width(&self, size: f64) -> f64 {
        self.0.iter().map(|span| span.width(size)).sum()
    }

    /// `text` broken between words into lines of at most this width, as far as its words allow.
    pub(crate) fn wrapped(text: &str, font: Font, size: f64, width: f64) -> Vec<Text> {
        let mut lines: Vec<String> = Vec::new();
        for word in text.split_whitespace() {
            match lines.last_mut() {
                Some(line) if Text::new(&format!("{line} {word}"), font).width(size) <= width => {
                    *line = format!("{line} {word}");
                }
                _ => lines.push(word.to_owned()),
            }
        }
        lines.iter().map(|line| Text::new(line, font)).collect()
    }
}

/// How a character that cannot be set is shown.
pub(crate) fn code_point(c: char) -> String {
    format!("[U+{:04X}]", u32::from(c))
}

/// The text with an underscore before each subscript.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mark = |span: &Span| if span.lowered { "_" } else { "" };
        self.0.iter().try_for_each(|span| write!(f, "{}{}", mark(span), span.text))
    }
}

struct PathData(String);

impl PathData {
    fn step(&mut self, command: char, points: &[(f32, f32)]) {
        for (i, (x, y)) in points.iter().enumerate() {
            let _ = write!(self.0, "{}{x} {}", if i == 0 { command } else { ' ' }, 0.0 - y);
        }
    }
}

impl OutlineBuilder for PathData {
    fn move_to(&mut self, x: f32, y: f32) {
        self.step('M', &[(x, y)]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.step('L', &[(x, y)]);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.step('Q', &[(x1, y1), (x, y)]);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.step('C', &[(x1, y1), (x2, y2), (x, y)]);
    }

    fn close(&mut self) {
        self.0.push('Z');
    }
}
