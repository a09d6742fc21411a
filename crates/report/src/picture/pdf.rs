//! A picture as PDF, with real text in embedded TrueType fonts, as publishers ask.

use std::collections::BTreeMap;

use pdf_writer::types::{
    CidFontType, FontFlags, LineCapStyle, LineJoinStyle, SystemInfo, UnicodeCmap,
};
use pdf_writer::{Content, Filter, Finish, Name, Pdf, Rect, Ref, Str, TextStr};
use subsetter::GlyphRemapper;

use super::palette::Colour;
use super::text::Run;
use super::{Font, Item, Pen, Picture, Step};

/// Points to a pixel.
const POINTS: f32 = 0.75;
const IDENTITY: SystemInfo<'static> =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

/// The glyphs of one font that the page uses, numbered afresh.
#[derive(Default)]
struct Subset {
    numbers: GlyphRemapper,
    characters: BTreeMap<u16, char>,
}

impl Picture {
    pub(super) fn pdf(&self) -> Result<Vec<u8>, subsetter::Error> {
        let mut subsets = BTreeMap::new();
        let drawing = self.content(&mut subsets);
        let mut next = Ref::new(1);
        let [catalogue, tree, page, content, about] = [(); 5].map(|()| next.bump());
        let mut pdf = Pdf::new();
        pdf.set_version(1, 5);
        pdf.catalog(catalogue).pages(tree);
        pdf.pages(tree).kids([page]).count(1);
        pdf.document_info(about).title(TextStr(&self.title)).creator(TextStr("lowbound"));
        pdf.stream(content, &deflated(&drawing)).filter(Filter::FlateDecode);
        let mut fonts = Vec::new();
        for (font, subset) in subsets {
            fonts.push((resource(font), embed(&mut pdf, &mut next, font, &subset)?));
        }
        let [.., width, height] = self.view();
        let mut page = pdf.page(page);
        page.parent(tree).contents(content).media_box(Rect::new(
            0.0,
            0.0,
            width * POINTS,
            height * POINTS,
        ));
        page.resources().fonts().pairs(fonts);
        page.finish();
        Ok(pdf.finish())
    }

    fn content(&self, subsets: &mut BTreeMap<Font, Subset>) -> Vec<u8> {
        let [x, y, width, height] = self.view();
        let mut page = Content::new();
        page.transform([POINTS, 0.0, 0.0, -POINTS, -x * POINTS, (y + height) * POINTS]);
        page.set_line_cap(LineCapStyle::RoundCap).set_line_join(LineJoinStyle::RoundJoin);
        page.set_fill_gray(1.0).rect(x, y, width, height).fill_nonzero();
        for item in &self.items {
            match item {
                Item::Shape { shape, fill, pen } => draw(&mut page, &shape.steps(), *fill, *pen),
                Item::Text { text, start, style } => {
                    let [red, green, blue] = shares(style.colour);
                    page.save_state()
                        .transform(style.matrix(*start))
                        .set_fill_rgb(red, green, blue);
                    for run in text.runs(style.size) {
                        write(&mut page, &run, subsets.entry(run.font).or_default());
                    }
                    page.restore_state();
                }
                Item::Open(_) | Item::Close => {}
            }
        }
        page.finish()
    }
}

fn shares(colour: Colour) -> [f32; 3] {
    colour.0.map(|level| f32::from(level) / 255.0)
}

fn resource(font: Font) -> Name<'static> {
    Name(["R", "I", "B"][font as usize].as_bytes())
}

/// Font units as the thousandths of the text's size in which PDF measures glyphs.
fn thousandths(units: impl Into<f64>) -> f32 {
    (units.into() * 1000.0 / Font::EM) as f32
}

fn deflated(bytes: &[u8]) -> Vec<u8> {
    miniz_oxide::deflate::compress_to_vec_zlib(bytes, 6)
}

fn draw(page: &mut Content, steps: &[Step], fill: Option<Colour>, pen: Option<Pen>) {
    if let Some([red, green, blue]) = fill.map(shares) {
        page.set_fill_rgb(red, green, blue);
    }
    if let Some(Pen { colour, width, dash }) = pen {
        let [red, green, blue] = shares(colour);
        page.set_stroke_rgb(red, green, blue).set_line_width(width as f32);
        let lengths = dash.into_iter().flat_map(|dash| dash.lengths.map(|length| length as f32));
        page.set_dash_pattern(lengths, dash.map_or(0.0, |dash| dash.phase as f32));
    }
    for step in steps {
        match *step {
            Step::Move(to) => page.move_to(to.rounded()[0], to.rounded()[1]),
            Step::Line(to) => page.line_to(to.rounded()[0], to.rounded()[1]),
            Step::Curve(points) => {
                let [[x1, y1], [x2, y2], [x, y]] = points.map(|point| point.rounded());
                page.cubic_to(x1, y1, x2, y2, x, y)
            }
            Step::Close => page.close_path(),
        };
    }
    match (fill, pen) {
        (Some(_), Some(_)) => page.fill_nonzero_and_stroke(),
        (Some(_), None) => page.fill_nonzero(),
        (None, _) => page.stroke(),
    };
}

fn write(page: &mut Content, run: &Run, subset: &mut Subset) {
    let [x, y] = run.start.rounded();
    page.begin_text().set_font(resource(run.font), run.size as f32);
    page.set_text_matrix([1.0, 0.0, 0.0, -1.0, x, y]);
    let mut shown = page.show_positioned();
    let (mut items, mut pen) = (shown.items(), 0);
    for glyph in &run.glyphs {
        if glyph.offset != pen {
            items.adjust(thousandths(pen - glyph.offset));
        }
        let number = subset.numbers.remap(glyph.id);
        subset.characters.insert(number, glyph.character);
        items.show(Str(&number.to_be_bytes()));
        pen = glyph.offset + run.font.advance(glyph.id);
    }
    items.finish();
    shown.finish();
    page.end_text();
}

/// Writes the objects of a font, and returns the one that a page refers to.
fn embed(
    pdf: &mut Pdf,
    next: &mut Ref,
    font: Font,
    subset: &Subset,
) -> Result<Ref, subsetter::Error> {
    let [outer, inner, descriptor, file, unicode] = [(); 5].map(|()| next.bump());
    // Different subsets of a font must have different tags, or a document that includes several
    // figures may mix them up.
    let sum = subset
        .numbers
        .remapped_gids()
        .fold(0, |sum: u32, id| sum.wrapping_mul(1_000_003) ^ u32::from(id));
    let tag: String =
        (0..6).map(|place| char::from(b'A' + (sum / 26u32.pow(place) % 26) as u8)).collect();
    let name = format!("{tag}+DejaVuSansCondensed{}", ["", "-Oblique", "-Bold"][font as usize]);
    let name = Name(name.as_bytes());
    pdf.type0_font(outer)
        .base_font(name)
        .encoding_predefined(Name(b"Identity-H"))
        .descendant_font(inner)
        .to_unicode(unicode);
    let widths = subset.numbers.remapped_gids().map(|id| thousandths(font.advance(id)));
    pdf.cid_font(inner)
        .subtype(CidFontType::Type2)
        .base_font(name)
        .system_info(IDENTITY)
        .font_descriptor(descriptor)
        .cid_to_gid_map_predefined(Name(b"Identity"))
        .widths()
        .consecutive(0, widths);
    let (face, bounds) = (font.face(), font.face().global_bounding_box());
    let [left, bottom, right, top] =
        [bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max].map(thousandths);
    pdf.font_descriptor(descriptor)
        .name(name)
        .flags(FontFlags::SYMBOLIC)
        .bbox(Rect::new(left, bottom, right, top))
        .italic_angle(face.italic_angle())
        .ascent(thousandths(face.ascender()))
        .descent(thousandths(face.descender()))
        .cap_height(thousandths(face.capital_height().unwrap_or(face.ascender())))
        .stem_v(80.0)
        .font_file2(file);
    let program = subsetter::subset(font.data(), 0, &subset.numbers)?;
    pdf.stream(file, &deflated(&program))
        .filter(Filter::FlateDecode)
        .pair(Name(b"Length1"), program.len() as i32);
    let mut map = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
    subset.characters.iter().for_each(|(&number, &character)| map.pair(number, character));
    pdf.cmap(unicode, &map.finish());
    Ok(outer)
}
