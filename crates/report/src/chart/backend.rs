//! A plotters backend that paints on a [`Picture`].

use std::cell::RefCell;
use std::convert::Infallible;

use plotters::style::RGBColor;
use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
};

use crate::picture::palette::{Colour, SLATE};
use crate::picture::{Lettering, Pen, Picture, Text, Xy, xy};

/// plotters counts in whole numbers, so it is given this many to a pixel.
const FINE: f64 = 10.0;
pub(super) const TICK_SIZE: f64 = 20.0;

type Drawn<T = ()> = Result<T, DrawingErrorKind<Infallible>>;

pub(super) struct Backend<'a>(pub(super) &'a RefCell<Picture>);

/// A length in plotters' units.
pub(super) fn fine(pixels: f64) -> u32 {
    (pixels * FINE) as u32
}

fn point((x, y): BackendCoord) -> Xy {
    xy(x.into(), y.into()) * (1.0 / FINE)
}

/// A colour of the palette, for plotters.
pub(super) fn rgb(Colour([red, green, blue]): Colour) -> RGBColor {
    RGBColor(red, green, blue)
}

impl DrawingBackend for Backend<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        let size = self.0.borrow().frame.max();
        (fine(size.x), fine(size.y))
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    /// Charts consist of lines and text, so nothing falls back to pixels.
    fn draw_pixel(&mut self, _: BackendCoord, _: BackendColor) -> Drawn {
        Ok(())
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        let colour = Colour(style.color().rgb.into());
        let points: Vec<Xy> = path.into_iter().map(point).collect();
        self.0.borrow_mut().line(&points, Pen::new(colour, f64::from(style.stroke_width()) / FINE));
        Ok(())
    }

    /// The only text that plotters sets is the ticks' labels.
    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, at: BackendCoord) -> Drawn {
        let before = match style.anchor().h_pos {
            HPos::Left => 0.0,
            HPos::Center => 0.5,
            HPos::Right => 1.0,
        };
        let drop = match style.anchor().v_pos {
            VPos::Top => 0.5 * TICK_SIZE,
            VPos::Center => 0.0,
            VPos::Bottom => -0.5 * TICK_SIZE,
        };
        let lettering = Lettering { before, ..Lettering::left(TICK_SIZE, SLATE) };
        self.0.borrow_mut().text(&Text::plain(text), point(at) + xy(0.0, drop), lettering);
        Ok(())
    }

    fn estimate_text_size<S: BackendTextStyle>(&self, text: &str, _: &S) -> Drawn<(u32, u32)> {
        Ok((fine(Text::plain(text).width(TICK_SIZE)), fine(TICK_SIZE)))
    }
}
