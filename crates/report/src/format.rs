//! The file formats of figures and plots.

use std::path::Path;
use std::str::FromStr;

use lowbound_graph::text::excerpt;

use crate::Error;

/// A file format. None of them needs a font to be installed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// SVG, with the letters as outlines.
    Svg,
    /// PNG, at two pixels to the SVG's one.
    Png,
    /// PDF, with the font embedded.
    Pdf,
    /// TikZ, which pdflatex compiles on its own or through `\input`. For figures only.
    Tikz,
}

impl Format {
    /// The format that the file's extension names.
    pub fn of(path: &Path) -> Result<Self, Error> {
        path.extension().unwrap_or_default().to_string_lossy().parse().map_err(|_| {
            Error::Unsuitable(format!(
                "cannot tell the format of {}; end the name in .svg, .png, .pdf or, for a gadget, .tex",
                path.display()
            ))
        })
    }

    /// The usual extension, without its dot.
    pub fn extension(self) -> &'static str {
        match self {
            Format::Svg => "svg",
            Format::Png => "png",
            Format::Pdf => "pdf",
            Format::Tikz => "tex",
        }
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name.to_lowercase().as_str() {
            "svg" => Ok(Format::Svg),
            "png" => Ok(Format::Png),
            "pdf" => Ok(Format::Pdf),
            "tex" | "tikz" => Ok(Format::Tikz),
            _ => Err(Error::Unsuitable(format!(
                "there is no format `{}`; choose svg, png, pdf or tex",
                excerpt(name)
            ))),
        }
    }
}
