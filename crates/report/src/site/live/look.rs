//! How one gadget is drawn throughout a page.

use lowbound_reductions::{Gadget, Input};

use crate::figure::Scene;
use crate::picture::palette::INK;
use crate::picture::{Lettering, Pen, Picture, Rect, Text, xy};
use crate::{Error, Figure};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Look {
    /// Whether the guards are too many to be read from the back of a room.
    pub(crate) hides_guards: bool,
    /// Whether a line down the middle shows the cut. It suits two sides that mirror each other.
    pub(crate) shows_cut: bool,
    /// Whether the vertices stand close together, so that a slide shows their labels large. It suits
    /// a small, sparse gadget.
    pub(crate) is_large: bool,
}

impl Look {
    /// The whole gadget, or its graph on one input.
    pub(crate) fn picture(self, gadget: &Gadget, input: Option<&Input>) -> Result<Picture, Error> {
        let look = if input.is_some() { self.for_instances(gadget) } else { self };
        Ok(look.finish(look.scene(gadget, input)?.picture()))
    }

    /// One input's graph leaves no room for guards, so its labels come out larger. Weights stay.
    pub(super) fn for_instances(self, gadget: &Gadget) -> Look {
        Look { hides_guards: self.hides_guards || !gadget.extras().any(), ..self }
    }

    pub(super) fn scene(self, gadget: &Gadget, input: Option<&Input>) -> Result<Scene, Error> {
        let figure = Figure::new(gadget).input(input).legend(false);
        figure.guards(!self.hides_guards).compact(self.is_large).scene()
    }

    pub(super) fn finish(self, mut picture: Picture) -> Picture {
        if self.shows_cut {
            let (min, max) = (picture.frame.min(), picture.frame.max());
            let middle = picture.frame.centre.x;
            picture.line(
                &[xy(middle, min.y + 8.0), xy(middle, max.y)],
                Pen::new(INK, 1.5).dashed(true),
            );
            picture.text(
                &Text::plain("cut"),
                xy(middle, min.y - 6.0),
                Lettering::centred(17.0, INK),
            );
            picture.frame = Rect::between(min - xy(0.0, 20.0), max);
        }
        picture
    }
}
