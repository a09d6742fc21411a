//! The places of the key, the notes, the caption and the pattern under a figure.

use lowbound_reductions::Player;

use super::inset::Inset;
use super::names::prose;
use crate::picture::{Font, Rect, Text, Xy, xy};

pub(super) const LEGEND_SIZE: f64 = 16.0;
pub(super) const SWATCH: f64 = 30.0;
const LINE: f64 = 25.0;
const BETWEEN: f64 = 22.0;
/// The width that a legend may take under a narrow graph.
const LEAST_WIDTH: f64 = 620.0;

#[derive(Clone, Debug)]
pub(super) enum Swatch {
    Vertex(Player),
    Dot(Player),
    Edge { owners: Vec<Player>, dashed: bool },
    Region,
    Witness,
}

impl Swatch {
    pub(super) fn width(&self) -> f64 {
        match self {
            Swatch::Vertex(_) | Swatch::Dot(_) => 20.0,
            _ => SWATCH,
        }
    }
}

pub(super) type Key = (Swatch, Text);

#[derive(Clone, Debug, Default)]
pub(super) struct Legend {
    /// The figure in words.
    pub(super) caption: Vec<String>,
    /// Each entry of the key, with the middle of its swatch's left side.
    pub(super) keys: Vec<(Swatch, Text, Xy)>,
    /// The lines that say what the signs mean, each with its centre.
    pub(super) notes: Vec<(Text, Xy)>,
    /// The caption's lines, each with its centre.
    pub(super) lines: Vec<(Text, Xy)>,
    pub(super) inset: Option<Inset>,
    pub(super) bounds: Option<Rect>,
}

impl Legend {
    /// The key across the whole width, and below it the pattern beside the notes and sentences.
    pub(super) fn under(
        graph: Rect,
        keys: Vec<Vec<Key>>,
        notes: Vec<Text>,
        sentences: &[String],
        inset: Option<Inset>,
    ) -> Legend {
        let width = (2.0 * graph.half.x).max(LEAST_WIDTH);
        let mut legend = Legend::default();
        let (mut y, mut widest) = (graph.max().y + 2.0, 0.0_f64);
        let group_width = |group: &Vec<Key>| group.iter().map(key_width).sum::<f64>() - BETWEEN;
        for (row, total) in rows(keys, group_width, width) {
            let mut x = graph.centre.x - total / 2.0;
            (y, widest) = (y + LINE + 2.0, widest.max(total));
            for key in row.into_iter().flatten() {
                let step = key_width(&key);
                legend.keys.push((key.0, key.1, xy(x, y)));
                x += step;
            }
        }

        let beside = inset.as_ref().map_or(Xy::default(), |inset| inset.size() + xy(BETWEEN, 8.0));
        let room = (width - beside.x).max(LEAST_WIDTH * 0.7);
        let notes = rows(notes, |note| note.width(LEGEND_SIZE), room).into_iter();
        let join = |row: Vec<Text>| row.into_iter().reduce(|a, b| a.and(Text::plain(";  ")).and(b));
        let notes: Vec<Text> = notes.filter_map(|(row, _)| join(row)).collect();
        let lines = lines(sentences, room);
        let widths = lines.iter().chain(&notes).map(|line| line.width(LEGEND_SIZE));
        let text_width = widths.fold(0.0, f64::max);
        let text_height = LINE * (notes.len() + lines.len()) as f64;
        let height = text_height.max(beside.y);
        let middle = xy(graph.centre.x + beside.x / 2.0, y + LINE / 2.0 + 5.0 + height / 2.0);
        y = middle.y - text_height / 2.0 - LINE / 2.0;
        for note in notes {
            y += LINE;
            legend.notes.push((note, xy(middle.x, y)));
        }
        for line in lines {
            y += LINE;
            legend.lines.push((line, xy(middle.x, y)));
        }
        let left = middle.x - text_width / 2.0 - beside.x;
        legend.inset = inset.map(|inset| inset.placed(xy(left, middle.y)));
        let half = widest.max(text_width + beside.x) / 2.0;
        let top_left = xy(graph.centre.x - half, graph.max().y);
        let bottom_right = xy(graph.centre.x + half, middle.y + height / 2.0);
        legend.bounds = Some(Rect::between(top_left, bottom_right));
        legend
    }
}

/// The room that an entry takes, with the space after it. One without words shares the next one's.
fn key_width((swatch, text): &Key) -> f64 {
    let words = if text.0.is_empty() { 3.0 } else { 7.0 + text.width(LEGEND_SIZE) + BETWEEN };
    swatch.width() + words
}

/// The items in as few rows as fit `width`, each with its own width. The rows are about equally
/// long, so that no small item stands alone in the last.
fn rows<T>(items: Vec<T>, width_of: impl Fn(&T) -> f64, width: f64) -> Vec<(Vec<T>, f64)> {
    let widths: Vec<f64> = items.iter().map(width_of).collect();
    let fill = |limit: f64| {
        let mut rows: Vec<(usize, f64)> = Vec::new();
        for &item in &widths {
            match rows.last_mut() {
                Some(row) if row.1 + BETWEEN + item <= limit => {
                    *row = (row.0 + 1, row.1 + BETWEEN + item);
                }
                _ => rows.push((1, item)),
            }
        }
        rows
    };
    let fewest = fill(width).len();
    let narrower = (0..20).map(|step| fill(width * (1.0 - 0.025 * f64::from(step))));
    let even = narrower.take_while(|rows| rows.len() == fewest).last().unwrap_or_default();
    let mut items = items.into_iter();
    even.into_iter().map(|(count, total)| (items.by_ref().take(count).collect(), total)).collect()
}

/// The sentences in lines, broken at a semicolon where that will do.
fn lines(sentences: &[String], width: f64) -> Vec<Text> {
    let fits = |words: &str| Text::plain(words).width(LEGEND_SIZE) <= width;
    let mut clauses: Vec<String> = Vec::new();
    for sentence in sentences {
        let start = clauses.len();
        for clause in sentence.split_inclusive("; ") {
            match clauses[start..].last_mut() {
                Some(line) if fits(&format!("{line}{clause}")) => line.push_str(clause),
                _ => clauses.push(clause.to_owned()),
            }
        }
    }
    let wrapped = clauses.iter().flat_map(|c| Text::wrapped(c, Font::Regular, LEGEND_SIZE, width));
    wrapped.map(|line| prose(&line.to_string())).collect()
}
