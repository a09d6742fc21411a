//! A line of text with subscripts and powers, measured in the embedded font.

use std::fmt;
use std::sync::LazyLock;

use ttf_parser::{Face, GlyphId, OutlineBuilder};

use super::{Step, Xy, xy};

/// The size of a subscript, and how far it drops, as shares of the text's size.
const SUBSCRIPT: (f64, f64) = (0.72, 0.2);
const POWER: (f64, f64) = (0.68, -0.34);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Font {
    Regular,
    Italic,
    Bold,
}

impl Font {
    const ALL: [Font; 3] = [Font::Regular, Font::Italic, Font::Bold];
    /// Font units in the text's size.
    pub(super) const EM: f64 = 2048.0;

    pub(crate) fn data(self) -> &'static [u8] {
        match self {
            Font::Regular => dejavu::sans_condensed::regular(),
            Font::Italic => dejavu::sans_condensed::oblique(),
            Font::Bold => dejavu::sans_condensed::bold(),
        }
    }

    pub(super) fn face(self) -> &'static Face<'static> {
        static FACES: LazyLock<[Face<'static>; 3]> = LazyLock::new(|| {
            Font::ALL.map(|font| Face::parse(font.data(), 0).expect("the embedded font is sound"))
        });
        &FACES[self as usize]
    }

    /// A glyph's outline, in font units with y down.
    pub(super) fn outline(self, glyph: u16) -> Vec<Step> {
        let mut outline = Outline::default();
        self.face().outline_glyph(GlyphId(glyph), &mut outline);
        outline.steps
    }

    /// A glyph's width in font units.
    pub(super) fn advance(self, glyph: u16) -> i32 {
        self.face().glyph_hor_advance(GlyphId(glyph)).unwrap_or(0).into()
    }

    /// The glyphs of `text`, kerned, and their whole width in font units.
    fn set(self, text: &str) -> (Vec<Glyph>, i32) {
        let face = self.face();
        let kerning = face.tables().kern.and_then(|table| table.subtables.into_iter().next());
        let (mut glyphs, mut offset) = (Vec::<Glyph>::new(), 0);
        for (character, id) in text.chars().filter_map(|c| Some((c, face.glyph_index(c)?))) {
            let pair = kerning.as_ref().zip(glyphs.last());
            let kern = pair.and_then(|(table, last)| table.glyphs_kerning(GlyphId(last.id), id));
            offset += i32::from(kern.unwrap_or(0));
            glyphs.push(Glyph { id: id.0, character, offset });
            offset += self.advance(id.0);
        }
        (glyphs, offset)
    }
}

pub(super) struct Glyph {
    pub(super) id: u16,
    pub(super) character: char,
    /// From the start of its run, in font units.
    pub(super) offset: i32,
}

/// A span, set at some size.
pub(super) struct Run {
    pub(super) font: Font,
    pub(super) size: f64,
    /// From the start of the text's baseline.
    pub(super) start: Xy,
    pub(super) glyphs: Vec<Glyph>,
    end: f64,
}

/// A stretch of text in one style.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Span {
    pub(crate) text: String,
    pub(crate) font: Font,
    pub(crate) lowered: bool,
    /// Whether it is a power. Only charts have those.
    raised: bool,
    /// Whether a bar over it negates it.
    pub(crate) barred: bool,
}

impl Span {
    fn new(text: &str, font: Font, lowered: bool) -> Span {
        Span { text: text.to_owned(), font, lowered, raised: false, barred: false }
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

    /// Any text, in which a number after a caret is raised: `n^1.2`, `n^(2/3)`.
    fn with_powers(text: &str, font: Font) -> Text {
        let mut pieces = text.split('^');
        let mut set = Text::new(pieces.next().unwrap_or_default(), font);
        for piece in pieces {
            let Some((power, rest)) = leading_power(piece) else {
                set = set.and(Text::new(&format!("^{piece}"), font));
                continue;
            };
            set.0.push(Span { raised: true, ..Span::new(power, font, false) });
            set = set.and(Text::new(rest, font));
        }
        set
    }

    /// A formula of ours, in which `_{…}` is a subscript, a lone letter is a variable, and `¬` puts
    /// a bar over the next word. A bar cannot be mistaken for a dash of the line that it labels.
    pub(crate) fn formula(source: &str) -> Text {
        Text::default().then_formula(source, false)
    }

    fn then_formula(mut self, mut source: &str, lowered: bool) -> Text {
        while !source.is_empty() {
            if let Some((low, rest)) = source.strip_prefix("_{").and_then(|s| s.split_once('}')) {
                (self, source) = (self.then_formula(low, true), rest);
                continue;
            }
            let negated = source.strip_prefix('¬').filter(|s| s.starts_with(char::is_alphabetic));
            source = negated.unwrap_or(source);
            let first = source.chars().next().map_or(0, char::len_utf8);
            let word = source.find(|c: char| !c.is_alphabetic()).unwrap_or(source.len());
            let (head, rest) = source.split_at(word.max(first));
            let font = if word == first { Font::Italic } else { Font::Regular };
            if negated.is_some() {
                self.0.push(Span { barred: true, ..Span::new(head, font, lowered) });
            } else {
                self = self.then(head, font, lowered);
            }
            source = rest;
        }
        self
    }

    /// This text followed by another.
    pub(crate) fn and(mut self, other: Text) -> Text {
        self.0.extend(other.0);
        self
    }

    pub(crate) fn then(mut self, text: &str, font: Font, lowered: bool) -> Text {
        let shown = |c: char| match font.face().glyph_index(c) {
            _ if c.is_control() || c.is_whitespace() => " ".to_owned(),
            Some(_) => c.to_string(),
            None => code_point(c),
        };
        let text: String = text.chars().map(shown).collect();
        match self.0.last_mut() {
            Some(last) if (last.font, last.lowered, last.barred) == (font, lowered, false) => {
                last.text += &text;
            }
            _ if text.is_empty() => {}
            _ => self.0.push(Span::new(&text, font, lowered)),
        }
        self
    }

    pub(super) fn runs(&self, size: f64) -> impl Iterator<Item = Run> {
        self.0.iter().scan(0.0, move |end, span| {
            let (share, drop) = match span {
                Span { lowered: true, .. } => SUBSCRIPT,
                Span { raised: true, .. } => POWER,
                _ => (1.0, 0.0),
            };
            let start = xy(*end, drop * size);
            let (glyphs, width) = span.font.set(&span.text);
            *end += f64::from(width) * share * size / Font::EM;
            Some(Run { font: span.font, size: share * size, start, glyphs, end: *end })
        })
    }

    /// The ends of each bar, from the start of the baseline.
    pub(super) fn bars(&self, size: f64) -> impl Iterator<Item = [Xy; 2]> {
        let barred = self.0.iter().zip(self.runs(size)).filter(|(span, _)| span.barred);
        barred.map(move |(span, run)| {
            let is_low = span.text.chars().all(|c| "xy".contains(c));
            let y = -size * if is_low { 0.72 } else { 0.9 };
            [xy(run.start.x + 0.1 * size, y), xy(run.end + 0.04 * size, y)]
        })
    }

    pub(crate) fn width(&self, size: f64) -> f64 {
        self.runs(size).last().map_or(0.0, |run| run.end)
    }

    /// `text` broken between words into lines of at most this width, as far as its words allow.
    pub(crate) fn wrapped(text: &str, font: Font, size: f64, width: f64) -> Vec<Text> {
        wrap(text, size, width, |line| Text::new(line, font))
    }

    /// The same with each number after a caret raised.
    pub(crate) fn wrapped_with_powers(text: &str, font: Font, size: f64, width: f64) -> Vec<Text> {
        wrap(text, size, width, |line| Text::with_powers(line, font))
    }
}

/// The `1.2` or the `2/3` of a text that starts with `1.2` or `(2/3)`, and what follows it.
fn leading_power(text: &str) -> Option<(&str, &str)> {
    let is_number = |part: &str| !part.is_empty() && part.chars().all(|c| c.is_ascii_digit());
    if let Some(inside) = text.strip_prefix('(') {
        let (fraction, rest) = inside.split_once(')')?;
        let (above, below) = fraction.split_once('/')?;
        return (is_number(above) && is_number(below)).then_some((fraction, rest));
    }
    let end = text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len());
    let number = text[..end].trim_end_matches('.');
    (!number.is_empty()).then(|| text.split_at(number.len()))
}

fn wrap(text: &str, size: f64, width: f64, set: impl Fn(&str) -> Text) -> Vec<Text> {
    let fits = |line: &str| set(line).width(size) <= width;
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if fits(&format!("{line} {word}")) => *line = format!("{line} {word}"),
            _ => lines.extend(pieces(word, fits)),
        }
    }
    lines.iter().map(|line| set(line)).collect()
}

/// `word` cut into pieces that fit a line, where possible after a slash, a hyphen or the like.
fn pieces(mut word: &str, fits: impl Fn(&str) -> bool) -> Vec<String> {
    let mut pieces = Vec::new();
    while !word.is_empty() {
        let mut ends = word.char_indices().map(|(place, c)| place + c.len_utf8());
        let first = ends.next().unwrap_or(word.len());
        let mut end = word.len();
        // A long word is not measured whole, which would take time for every piece again.
        if word.len() > 200 || !fits(word) {
            end = ends.take_while(|&end| fits(&word[..end])).last().unwrap_or(first);
        }
        if end < word.len() {
            end = word[..end].rfind(['/', '\\', '-', '_', ':', ',', '+']).map_or(end, |at| at + 1);
        }
        pieces.push(word[..end].to_owned());
        word = &word[end..];
    }
    pieces
}

/// How a character that cannot be set is shown.
pub(crate) fn code_point(c: char) -> String {
    format!("[U+{:04X}]", u32::from(c))
}

/// The text with an underscore before each subscript, a caret before each power, and `¬` for a bar.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut was_lowered = false;
        for span in &self.0 {
            let drop = if span.lowered && !was_lowered { "_" } else { "" };
            let text = &span.text;
            match span {
                Span { raised: true, .. } if text.contains('/') => write!(f, "^({text})")?,
                Span { raised: true, .. } => write!(f, "^{text}")?,
                Span { barred: true, .. } => write!(f, "{drop}¬{text}")?,
                _ => write!(f, "{drop}{text}")?,
            }
            was_lowered = span.lowered;
        }
        Ok(())
    }
}

#[derive(Default)]
struct Outline {
    steps: Vec<Step>,
    pen: Xy,
}

fn flipped(x: f32, y: f32) -> Xy {
    xy(x.into(), (-y).into())
}

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.pen = flipped(x, y);
        self.steps.push(Step::Move(self.pen));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.pen = flipped(x, y);
        self.steps.push(Step::Line(self.pen));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        let ends = [std::mem::replace(&mut self.pen, flipped(x, y)), self.pen];
        let [first, second] = ends.map(|end| end.towards(flipped(x1, y1), 2.0 / 3.0));
        // A font unit is finer than anyone can see.
        let whole = |point: Xy| xy(point.x.round(), point.y.round());
        self.steps.push(Step::Curve([whole(first), whole(second), self.pen]));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.pen = flipped(x, y);
        self.steps.push(Step::Curve([flipped(x1, y1), flipped(x2, y2), self.pen]));
    }

    fn close(&mut self) {
        self.steps.push(Step::Close);
    }
}

#[cfg(test)]
#[test]
fn only_a_number_after_a_caret_is_raised_and_no_character_is_lost() {
    for (source, powers) in [
        ("Ω(n^(5/4)/log^(3/2) n)", vec!["5/4", "3/2"]),
        ("like n^1.9.", vec!["1.9"]),
        ("a^b ^^ 2^(k/2) ^(1/", vec![]),
    ] {
        let text = Text::with_powers(source, Font::Regular);
        let raised = text.0.iter().filter(|span| span.raised).map(|span| span.text.as_str());
        assert_eq!(Vec::from_iter(raised), powers);
        assert_eq!(text.to_string(), source);
    }
}
