//! A picture as the bytes of a file.

use std::sync::{Arc, LazyLock};

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{Options, Tree, fontdb};

use super::{Font, Picture};
use crate::{Error, Format};

/// A PNG has this many pixels to the picture's one, unless it would pass [`LONGEST_SIDE`].
const DENSITY: f32 = 2.0;
const LONGEST_SIDE: f32 = 6_000.0;

impl Picture {
    pub(crate) fn render(&self, format: Format) -> Result<Vec<u8>, Error> {
        match format {
            Format::Svg => Ok(self.svg().into_bytes()),
            Format::Png => self.png().map_err(|cause| Error::Render("PNG", cause)),
            Format::Pdf => self.pdf().map_err(|cause| Error::Render("PDF", cause)),
            Format::Tikz => Err(Error::Unsuitable(
                "a plot comes as .svg, .png or .pdf; in LaTeX, include the PDF".to_owned(),
            )),
        }
    }

    fn png(&self) -> Result<Vec<u8>, String> {
        let tree = Tree::from_str(&self.svg(), &Options::default()).map_err(|e| e.to_string())?;
        let (width, height) = (tree.size().width(), tree.size().height());
        let scale = DENSITY.min(LONGEST_SIDE / width.max(height));
        let mut pixels =
            Pixmap::new((width * scale) as u32, (height * scale) as u32).ok_or("it has no area")?;
        resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixels.as_mut());
        pixels.encode_png().map_err(|error| error.to_string())
    }

    fn pdf(&self) -> Result<Vec<u8>, String> {
        static FONTS: LazyLock<Arc<fontdb::Database>> = LazyLock::new(|| {
            let mut fonts = fontdb::Database::new();
            for font in Font::ALL {
                fonts.load_font_source(fontdb::Source::Binary(Arc::new(font.data())));
            }
            Arc::new(fonts)
        });
        let family = FONTS.faces().flat_map(|face| &face.families).next().ok_or("no font")?;
        let options =
            Options { font_family: family.0.clone(), fontdb: FONTS.clone(), ..Options::default() };
        let tree = Tree::from_str(&self.svg_with_text(), &options).map_err(|e| e.to_string())?;
        let page = svg2pdf::PageOptions { dpi: 96.0 };
        svg2pdf::to_pdf(&tree, svg2pdf::ConversionOptions::default(), page)
            .map_err(|error| error.to_string())
    }
}
