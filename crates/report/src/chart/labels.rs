//! Each line's name, written beside the line.

use super::trace::Trace;
use crate::picture::palette::{PAPER, SLATE};
use crate::picture::{Font, Lettering, Pen, Picture, Rect, Text, Xy, xy};

/// The room that the labels take to the right of a panel.
pub(super) const MARGIN_WIDTH: f64 = 246.0;
const NAME_SIZE: f64 = 20.0;
const NOTE_SIZE: f64 = 17.0;
const LEADING: f64 = 3.0;
/// From a panel's edge to its labels, and from one label to the next.
const GAP: Xy = xy(26.0, 9.0);

/// A line that stops this far from the right of its panel ends early.
const EARLY: f64 = 120.0;

/// A name with its small print, broken into lines.
pub(super) struct Label {
    /// Each line with whether it is part of the name.
    lines: Vec<(Text, bool)>,
    size: Xy,
}

fn size_of_line(is_name: bool) -> f64 {
    if is_name { NAME_SIZE } else { NOTE_SIZE }
}

impl Label {
    /// A label for each trace. One that a later trace covers for long says so.
    pub(super) fn for_each(traces: &[Trace<'_>]) -> Vec<Label> {
        let label = |(i, trace): (usize, &Trace<'_>)| {
            let mut notes = trace.series.small_print();
            notes.extend(traces[i + 1..].iter().find_map(|other| {
                let name = &other.series.name;
                match trace.overlap(other) {
                    1.0 => Some(format!("overlaps {name}")),
                    0.3.. => Some(format!("partly overlaps {name}")),
                    _ => None,
                }
            }));
            Label::new(&trace.series.name, &notes)
        };
        traces.iter().enumerate().map(label).collect()
    }

    fn new(name: &str, notes: &[String]) -> Label {
        let width = MARGIN_WIDTH - GAP.x;
        let name = Text::wrapped_with_powers(name, Font::Bold, NAME_SIZE, width);
        let mut lines = Vec::from_iter(name.into_iter().map(|line| (line, true)));
        for note in notes {
            let note = Text::wrapped_with_powers(note, Font::Regular, NOTE_SIZE, width);
            lines.extend(note.into_iter().map(|line| (line, false)));
        }
        let mut size = Xy::default();
        for (line, is_name) in &lines {
            let height = size_of_line(*is_name);
            size = xy(size.x.max(line.width(height)), size.y + height + LEADING);
        }
        Label { lines, size }
    }

    fn at(&self, corner: Xy) -> Rect {
        Rect::between(corner, corner + self.size)
    }

    pub(super) fn paint(&self, picture: &mut Picture, trace: &Trace<'_>, place: Place) {
        let (Place::Inside(place) | Place::InTheMargin(place)) = place;
        picture.rounded(place.grown(2.0), 4.0, PAPER, None);
        let mut corner = place.min();
        for (line, is_name) in &self.lines {
            let size = size_of_line(*is_name);
            let colour = if *is_name { trace.ink() } else { SLATE };
            picture.text(line, corner + xy(0.0, size / 2.0 + 1.0), Lettering::left(size, colour));
            corner.y += size + LEADING;
        }
    }
}

/// The height that these labels take in a column.
pub(super) fn column_height(labels: &[Label]) -> f64 {
    labels.iter().map(|label| label.size.y + GAP.y).sum::<f64>() - GAP.y
}

fn end_of(trace: &Trace<'_>) -> Xy {
    trace.points.iter().copied().max_by(|a, b| a.x.total_cmp(&b.x)).unwrap_or_default()
}

/// Where a label stands.
#[derive(Clone, Copy)]
pub(super) enum Place {
    /// In the panel, next to its line.
    Inside(Rect),
    /// To the right of the panel, at the end of a hairline.
    InTheMargin(Rect),
}

/// Places inside `area` for all the labels, if there are any. They suit lines that all end at the
/// same height.
pub(super) fn inside(labels: &[Label], traces: &[Trace<'_>], area: Rect) -> Option<Vec<Place>> {
    let mut taken = Vec::new();
    for (own, label) in labels.iter().enumerate() {
        taken.push(next_to(label, own, traces, area, &taken)?);
    }
    Some(taken.into_iter().map(Place::Inside).collect())
}

/// Places in a column to the right of `area`, each as near the end of its line as the others allow.
/// A line that ends early is named where it is, since a long hairline would seem to continue it.
pub(super) fn in_the_margin(labels: &[Label], traces: &[Trace<'_>], area: Rect) -> Vec<Place> {
    let wanted = |i: usize| end_of(&traces[i]).y - NAME_SIZE / 2.0;
    let mut places = Vec::new();
    let mut taken = Vec::new();
    let mut column = Vec::new();
    for (i, label) in labels.iter().enumerate() {
        let ends_early = area.max().x - end_of(&traces[i]).x > EARLY;
        let inside = ends_early.then(|| next_to(label, i, traces, area, &taken)).flatten();
        taken.extend(inside);
        column.extend(inside.is_none().then_some(i));
        places.push(Place::Inside(inside.unwrap_or_default()));
    }
    // Of lines that end together, a measured one is named above the bound that it runs along.
    let rank = |i: usize| wanted(i) + if traces[i].look.is_some() { 0.0 } else { 2.0 };
    column.sort_by(|&a, &b| rank(a).total_cmp(&rank(b)));
    let mut tops = Vec::new();
    let mut free = area.min().y;
    for &i in &column {
        let top = wanted(i).max(free);
        tops.push(top);
        free = top + labels[i].size.y + GAP.y;
    }
    let mut free = area.max().y;
    for (&i, top) in column.iter().zip(tops).rev() {
        let top = top.min(free - labels[i].size.y);
        places[i] = Place::InTheMargin(labels[i].at(xy(area.max().x + GAP.x, top)));
        free = top - GAP.y;
    }
    places
}

/// A hairline from the end of a line to its label, if that is in the margin.
pub(super) fn lead(picture: &mut Picture, trace: &Trace<'_>, area: Rect, place: Place) {
    let Place::InTheMargin(label) = place else { return };
    let end = end_of(trace);
    let name = label.min() + xy(-5.0, NAME_SIZE / 2.0 + 1.0);
    picture.line(&[end, xy(area.max().x, end.y), name], Pen::new(trace.colour(), 1.0));
}

/// A place in `area` next to trace number `own`, and clear of all lines and of the places `taken`.
fn next_to(
    label: &Label,
    own: usize,
    traces: &[Trace<'_>],
    area: Rect,
    taken: &[Rect],
) -> Option<Rect> {
    let strokes = Vec::from_iter(traces.iter().flat_map(|t| t.segments().chain(t.bars.clone())));
    let is_clear = |place: &Rect| {
        let slack = area.half - place.half - xy(8.0, 4.0);
        let apart = place.centre - area.centre;
        apart.x.abs() < slack.x
            && apart.y.abs() < slack.y
            && !taken.iter().any(|other| other.overlaps(place.grown(GAP.y)))
            && !strokes.iter().any(|&[a, b]| place.grown(9.0).meets(a, b))
    };
    // The best place is far nearer to its own line than to any other, and then near the line's end,
    // where its exponent was fitted.
    let doubt = |place: Rect| {
        let others = (0..traces.len()).filter(|&other| other != own);
        let nearest = others.map(|other| distance(place, &traces[other])).fold(60.0, f64::min);
        let from_the_end = place.distance(end_of(&traces[own]), 0.0);
        2.0 * distance(place, &traces[own]) - nearest + 0.03 * from_the_end
    };
    let clear = around(label, &traces[own]).filter(is_clear).map(|place| (doubt(place), place));
    Some(clear.min_by(|a, b| a.0.total_cmp(&b.0))?.1)
}

/// Points at even steps along each stretch of a trace.
fn along(trace: &Trace<'_>) -> impl Iterator<Item = Xy> {
    trace.segments().flat_map(|[a, b]| {
        let steps = ((b - a).length() / 20.0).ceil().max(1.0);
        (0..steps as u32).map(move |step| a.towards(b, f64::from(step) / steps))
    })
}

fn distance(place: Rect, trace: &Trace<'_>) -> f64 {
    along(trace).map(|point| place.distance(point, 0.0)).fold(f64::INFINITY, f64::min)
}

/// The places with a corner or a side towards some point of the trace.
fn around(label: &Label, trace: &Trace<'_>) -> impl Iterator<Item = Rect> {
    const SIDES: [(f64, f64); 8] =
        [(1., 1.), (-1., -1.), (1., 0.), (-1., 0.), (0., 1.), (0., -1.), (1., -1.), (-1., 1.)];
    let half = label.size * 0.5;
    along(trace).flat_map(move |point| {
        let beside = move |gap: f64| {
            SIDES.map(|(right, down)| Rect {
                centre: point + xy(right * (half.x + gap), down * (half.y + gap)),
                half,
            })
        };
        [12.0, 28.0].into_iter().flat_map(beside)
    })
}
