//! A chart as a picture: the title and its sentence, the panels, and the caption.

use std::cell::RefCell;

use plotters::prelude::{ChartBuilder, Color, IntoDrawingArea};

use super::axis::Ruler;
use super::backend::{Backend, TICK_SIZE, fine, rgb};
use super::labels::{self, Label, MARGIN_WIDTH};
use super::look::Look;
use super::series::{Role, Series};
use super::trace::Trace;
use super::{Chart, Panel};
use crate::Error;
use crate::picture::palette::{Colour, INK, RULE, SLATE};
use crate::picture::{Font, Lettering, Pen, Picture, Rect, Text, Xy, xy};

/// A slide's proportions. Many lines or panels make the picture taller.
const SIZE: Xy = xy(1280.0, 720.0);
const MARGIN: f64 = 28.0;
const AXIS_SIZE: f64 = 22.0;
const TICK_ROOM: f64 = 36.0;
/// From the bottom of a panel to the bottom of its axis's name.
const AXIS_ROOM: f64 = 72.0;
const LEAST_PANEL_HEIGHT: f64 = 300.0;
const GUTTER: f64 = 22.0;
/// The least factor between the ends of a log axis. Values that hardly differ should look level.
const LEAST_SPAN: Xy = xy(2.0, 10.0);

/// Where the lines' labels stand.
#[derive(Clone, Copy, PartialEq)]
enum Labels {
    Inside,
    InTheMargin,
}

pub(super) fn picture(chart: &Chart) -> Result<Picture, Error> {
    if chart.y.is_share()
        && let Some(picture) = Sheet::new(chart, Labels::Inside).paint()?
    {
        return Ok(picture);
    }
    let picture = Sheet::new(chart, Labels::InTheMargin).paint()?;
    picture.ok_or_else(|| Error::Render("plot", "a label has no place".to_owned()))
}

/// Text in lines of a given width.
struct Paragraph {
    lines: Vec<Text>,
    style: Lettering,
}

impl Paragraph {
    fn new(text: &str, (font, size, colour): (Font, f64, Colour), width: f64) -> Paragraph {
        let lines = Text::wrapped_with_powers(text, font, size, width);
        Paragraph { lines, style: Lettering::left(size, colour) }
    }

    fn height(&self) -> f64 {
        1.32 * self.style.size * self.lines.len() as f64
    }

    fn paint(&self, picture: &mut Picture, corner: Xy) {
        for (line, row) in self.lines.iter().zip(0..) {
            let down = 1.32 * self.style.size * (f64::from(row) + 0.5);
            picture.text(line, corner + xy(0.0, down), self.style);
        }
    }
}

/// A chart's scales and columns.
struct Sheet<'a> {
    chart: &'a Chart,
    labels: Labels,
    x: Ruler,
    y: Ruler,
    columns: usize,
    /// The left edge of the first panel.
    left: f64,
    /// The width of a panel with its labels, and without.
    pitch: f64,
    width: f64,
    /// What tells each measured series from the others, once each.
    names: Vec<String>,
    /// The look of each of those.
    looks: Vec<Look>,
}

impl<'a> Sheet<'a> {
    fn new(chart: &'a Chart, labels: Labels) -> Self {
        let samples = || chart.series().flat_map(|series| &series.samples);
        let y = chart.y.ruler(samples().flat_map(|s| [s.low, s.y, s.high]), 9, LEAST_SPAN.y);
        let widths = y.ticks.iter().map(|&tick| Text::plain(&y.label(tick)).width(TICK_SIZE));
        let left = MARGIN + 48.0 + widths.fold(0.0, f64::max);
        let (most_columns, beside) = match labels {
            Labels::Inside => (3, GUTTER),
            Labels::InTheMargin => (2, MARGIN_WIDTH + GUTTER / 2.0),
        };
        let columns = chart.panels.len().min(most_columns);
        let pitch = (SIZE.x - left - 6.0) / columns as f64;
        let width = pitch - beside;
        let x =
            chart.x.ruler(samples().map(|sample| sample.x), (width / 76.0) as usize, LEAST_SPAN.x);
        let mut names: Vec<String> = Vec::new();
        for name in chart.panels.iter().flat_map(distinct_names).flatten() {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        let looks = Look::for_each(&names);
        Sheet { chart, labels, x, y, columns, left, pitch, width, names, looks }
    }

    /// The picture, unless some label finds no place.
    fn paint(&self) -> Result<Option<Picture>, Error> {
        let chart = self.chart;
        let across = |text, style| Paragraph::new(text, style, SIZE.x - 2.0 * MARGIN);
        let title = across(&chart.title, (Font::Bold, 31.0, INK));
        let sentence = across(&chart.subtitle, (Font::Regular, 22.0, INK));
        let caption = across(&chart.footnote, (Font::Regular, 15.0, SLATE));
        let heading = |panel: &Panel| {
            Paragraph::new(&panel.heading, (Font::Bold, 22.0, SLATE), self.pitch - GUTTER)
        };
        let heading_room =
            chart.panels.iter().map(|p| heading(p).height()).fold(0.0, f64::max) + 10.0;

        let top = 16.0 + title.height() + sentence.height() + 12.0;
        let rows = chart.panels.len().div_ceil(self.columns) as f64;
        let free = (SIZE.y - top - caption.height() - 14.0) / rows - heading_room - AXIS_ROOM;
        let height = free.max(self.least_height());
        let row_height = heading_room + height + AXIS_ROOM;
        let bottom = top + rows * row_height;
        let frame =
            Rect::between(Xy::default(), xy(SIZE.x, (bottom + caption.height() + 14.0).round()));

        let mut picture = Picture::new(&chart.title, frame);
        title.paint(&mut picture, xy(MARGIN, 16.0));
        sentence.paint(&mut picture, xy(MARGIN, 18.0 + title.height()));
        for (place, panel) in chart.panels.iter().enumerate() {
            let row = place / self.columns;
            let column = place % self.columns;
            let corner = xy(self.left + column as f64 * self.pitch, top + row as f64 * row_height);
            heading(panel).paint(&mut picture, corner + xy(0.0, 4.0));
            let corner = corner + xy(0.0, heading_room);
            let area = Rect::between(corner, corner + xy(self.width, height));
            let Some(painted) = self.panel(picture, panel, area, column == 0)? else {
                return Ok(None);
            };
            picture = painted;
        }
        caption.paint(&mut picture, xy(MARGIN, bottom + 2.0));
        Ok(Some(picture))
    }

    fn least_height(&self) -> f64 {
        // No panel is lower than this, so none has more lines that overlap, or longer labels.
        let lowest = Rect::between(Xy::default(), xy(self.width, LEAST_PANEL_HEIGHT));
        let column = |panel| labels::column_height(&Label::for_each(&self.traces(panel, lowest)));
        let in_margin = self.chart.panels.iter().filter(|_| self.labels == Labels::InTheMargin);
        in_margin.map(column).fold(LEAST_PANEL_HEIGHT, f64::max)
    }

    /// The series of `panel` as they lie in `area`. The bounds come first, to be painted underneath.
    fn traces<'p>(&self, panel: &'p Panel, area: Rect) -> Vec<Trace<'p>> {
        let place = |x: f64, y: f64| {
            let across = self.x.share(x) * area.half.x;
            let down = (1.0 - self.y.share(y)) * area.half.y;
            area.min() + xy(across, down) * 2.0
        };
        let mut traces = Vec::new();
        for (series, name) in panel.series.iter().zip(distinct_names(panel)) {
            let known = self.names.iter().position(|known| Some(known) == name.as_ref());
            traces.push(Trace::new(series, known.map(|i| self.looks[i]), place));
        }
        traces.sort_by_key(|trace| trace.look.is_some());
        traces
    }

    fn panel(
        &self,
        mut picture: Picture,
        panel: &Panel,
        area: Rect,
        is_leftmost: bool,
    ) -> Result<Option<Picture>, Error> {
        let traces = self.traces(panel, area);
        let texts = Label::for_each(&traces);
        let places = match self.labels {
            Labels::Inside => labels::inside(&texts, &traces, area),
            Labels::InTheMargin => Some(labels::in_the_margin(&texts, &traces, area)),
        };
        let Some(places) = places else { return Ok(None) };

        for trace in &traces {
            trace.shade(&mut picture, area);
        }
        let mut picture = self.axes(picture, area, is_leftmost)?;
        for (i, trace) in traces.iter().enumerate() {
            labels::lead(&mut picture, trace, area, places[i]);
            trace.paint_line(&mut picture, &traces[i + 1..]);
        }
        for (i, trace) in traces.iter().enumerate() {
            trace.paint_markers(&mut picture, &traces[i + 1..]);
            texts[i].paint(&mut picture, trace, places[i]);
        }
        Ok(Some(picture))
    }

    /// The grid, the ticks and the axes' names. Only the leftmost panel repeats the upright axis.
    fn axes(&self, mut picture: Picture, area: Rect, is_leftmost: bool) -> Result<Picture, Error> {
        let style = Lettering::centred(AXIS_SIZE, INK);
        let name = Text::plain(&self.chart.x.name());
        picture.text(&name, xy(area.centre.x, area.max().y + 50.0), style);
        if is_leftmost {
            let name = Text::plain(&self.chart.y.name());
            let upwards = Lettering { upwards: true, ..style };
            picture.text(&name, xy(MARGIN + 10.0, area.centre.y), upwards);
        }
        let picture = RefCell::new(picture);
        self.mesh(&picture, area, if is_leftmost { area.min().x } else { 0.0 })
            .map_err(|cause| Error::Render("plot", cause.to_string()))?;
        let mut picture = picture.into_inner();
        picture.line(&[area.min(), xy(area.min().x, area.max().y)], Pen::new(SLATE, 1.2));
        Ok(picture)
    }

    fn mesh(
        &self,
        picture: &RefCell<Picture>,
        area: Rect,
        tick_room: f64,
    ) -> Result<(), Box<dyn std::error::Error>> {
        let beyond = picture.borrow().frame.max() - area.max();
        let root = Backend(picture).into_drawing_area();
        let mut plot = ChartBuilder::on(&root)
            .margin_top(fine(area.min().y))
            .margin_left(fine(area.min().x - tick_room))
            .margin_right(fine(beyond.x))
            .margin_bottom(fine(beyond.y - TICK_ROOM))
            .x_label_area_size(fine(TICK_ROOM))
            .y_label_area_size(fine(tick_room))
            .build_cartesian_2d(self.x.clone(), self.y.clone())?;
        plot.configure_mesh()
            .bold_line_style(rgb(RULE).stroke_width(fine(1.0)))
            .axis_style(rgb(SLATE).stroke_width(fine(1.2)))
            .set_all_tick_mark_size(fine(5.0))
            .draw()?;
        Ok(())
    }
}

/// For each measured series of a panel, its name, with its notes if an earlier one has that name.
fn distinct_names(panel: &Panel) -> Vec<Option<String>> {
    let name = |(i, series): (usize, &Series)| {
        let is_repeat = panel.series[..i].iter().any(|other| other.name == series.name);
        let notes = if is_repeat { series.notes.concat() } else { String::new() };
        (series.role == Role::Measured).then(|| format!("{}{notes}", series.name))
    };
    panel.series.iter().enumerate().map(name).collect()
}
