//! A chart as a picture: the title, the plot, the key to its right and the small print below.

use std::cell::RefCell;

use plotters::prelude::{ChartBuilder, Color, IntoDrawingArea, LineSeries};

use super::axis::Ruler;
use super::backend::{Backend, TICK_SIZE, fine, point, rgb};
use super::key::{self, Look};
use super::{Chart, Role};
use crate::Error;
use crate::picture::palette::{INK, RULE, SLATE};
use crate::picture::{Font, Lettering, Pen, Picture, Rect, Text, Xy, xy};

/// A slide's proportions. A long key makes the picture taller.
const SIZE: Xy = xy(1024.0, 576.0);
const MARGIN: f64 = 24.0;
const KEY_WIDTH: f64 = 256.0;
const TICK_ROOM: f64 = 34.0;

pub(super) fn picture(chart: &Chart) -> Result<Picture, Error> {
    let mut picture = Picture::new(&chart.title, Rect::default());
    let lines = |text: &str, font, size| Text::wrapped(text, font, size, SIZE.x - 2.0 * MARGIN);
    let mut top = 4.0;
    let head =
        [(&chart.title, Font::Bold, 25.0, INK), (&chart.subtitle, Font::Regular, 18.0, SLATE)];
    for (text, font, size, colour) in head {
        for line in lines(text, font, size) {
            top += size + 9.0;
            picture.text(&line, xy(MARGIN, top), Lettering::left(size, colour));
        }
    }
    top += 28.0;
    let key_left = SIZE.x - MARGIN / 2.0 - KEY_WIDTH;
    let key_end = key::paint(&mut picture, chart, xy(key_left, top), KEY_WIDTH);
    let footnote = lines(&chart.footnote, Font::Regular, 14.0);
    let foot = 18.0 * footnote.len() as f64 + 14.0;
    let height = SIZE.y.max(key_end + 16.0 + foot);
    picture.frame = Rect::between(Xy::default(), xy(SIZE.x, height));
    for (line, row) in footnote.iter().zip(0..) {
        let y = height - foot + 11.0 + 18.0 * f64::from(row);
        picture.text(line, xy(MARGIN, y), Lettering::left(14.0, SLATE));
    }

    let samples = || chart.series.iter().flat_map(|series| &series.samples);
    let x = chart.x.ruler(samples().map(|sample| sample.x));
    let y = chart.y.ruler(samples().flat_map(|sample| [sample.low, sample.y, sample.high]));
    let widths = y.ticks.iter().map(|&tick| Text::plain(&y.label(tick)).width(TICK_SIZE));
    let left = MARGIN + 42.0 + widths.fold(0.0, f64::max);
    let area = Rect::between(xy(left, top), xy(key_left - 32.0, height - foot - 32.0 - TICK_ROOM));
    let style = Lettering::centred(19.0, INK);
    picture.text(&Text::plain(&chart.x.label), xy(area.centre.x, area.max().y + 48.0), style);
    let upwards = Lettering { upwards: true, ..style };
    picture.text(&Text::plain(&chart.y.label), xy(MARGIN + 8.0, area.centre.y), upwards);

    let picture = RefCell::new(picture);
    plot(&picture, chart, area, (x, y))
        .map_err(|cause| Error::Render("plot", cause.to_string()))?;
    Ok(picture.into_inner())
}

/// The axes and the series, inside `area`.
fn plot(
    picture: &RefCell<Picture>,
    chart: &Chart,
    area: Rect,
    (x, y): (Ruler, Ruler),
) -> Result<(), Box<dyn std::error::Error>> {
    let beyond = picture.borrow().frame.max() - area.max();
    let root = Backend(picture).into_drawing_area();
    let mut plot = ChartBuilder::on(&root)
        .margin_top(fine(area.min().y))
        .margin_right(fine(beyond.x))
        .margin_bottom(fine(beyond.y - TICK_ROOM))
        .x_label_area_size(fine(TICK_ROOM))
        .y_label_area_size(fine(area.min().x))
        .build_cartesian_2d(x, y)?;
    plot.configure_mesh()
        .bold_line_style(rgb(RULE).stroke_width(fine(1.0)))
        .axis_style(rgb(SLATE).stroke_width(fine(1.2)))
        .set_all_tick_mark_size(fine(5.0))
        .draw()?;
    for (series, look) in Look::all(chart).rev() {
        let points = series.samples.iter().map(|sample| (sample.x, sample.y));
        let on_page: Vec<Xy> = points.clone().map(|p| point(plot.backend_coord(&p))).collect();
        match on_page[..] {
            [only] if series.role != Role::Measured => {
                picture
                    .borrow_mut()
                    .line(&[only - xy(24.0, 0.0), only + xy(24.0, 0.0)], look.pen());
            }
            // plotters dashes a line by cutting it up, which an editor cannot restyle.
            _ if series.role == Role::Shape => picture.borrow_mut().line(&on_page, look.pen()),
            _ => {
                let style = rgb(look.colour()).stroke_width(fine(look.width()));
                plot.draw_series(LineSeries::new(points, style))?;
            }
        }
        let measured = series.samples.iter().zip(on_page).filter(|_| series.role == Role::Measured);
        for (sample, centre) in measured {
            let ends = [sample.low, sample.high].map(|y| point(plot.backend_coord(&(sample.x, y))));
            bar(&mut picture.borrow_mut(), ends, Pen::new(look.colour(), 1.5));
            look.mark(&mut picture.borrow_mut(), centre);
        }
    }
    Ok(())
}

fn bar(picture: &mut Picture, ends: [Xy; 2], pen: Pen) {
    if ends[0] != ends[1] {
        picture.line(&ends, pen);
        for end in ends {
            picture.line(&[end - xy(5.0, 0.0), end + xy(5.0, 0.0)], pen);
        }
    }
}
