//! The small print under a plot: what was run, where the bounds come from, and how to read it.

use lowbound_graph::text::{counted, grouped, joined};
use lowbound_protocol::FREE;
use lowbound_protocol::sweep::Row;
use lowbound_reductions::GameKind;

use super::axes::{Against, Measure};
use super::line::Line;
use super::panel::Panel;
use super::words::{listed, manner, problem, subject};

/// The caption of these panels, which were made from so many `runs`.
pub(super) fn of(panels: &[Panel<'_>], runs: usize, against: Against, measure: Measure) -> String {
    let mut sentences = settings(panels, against);
    let remarks = panels.iter().flat_map(Panel::remarks);
    let sources = panels.iter().flat_map(|panel| &panel.bounds).map(|bound| bound.source.clone());
    for sentence in remarks.chain(sources) {
        if !sentences.contains(&sentence) {
            sentences.push(sentence);
        }
    }
    let markers = match measure {
        Measure::Success => {
            "Bars are 95% Wilson intervals; a run that does not fit counts as wrong."
        }
        Measure::State => "A marker is the most over random inputs; a bar goes to the least.",
        Measure::Transcript => "A marker is the most over random inputs.",
    };
    sentences.push(markers.to_owned());
    let mut lines = panels.iter().flat_map(|panel| &panel.lines);
    if lines.any(|line| line.trend(against, measure).is_some()) {
        sentences.push("An exponent is the slope at the end of a line.".to_owned());
    }
    let shown = Vec::from_iter(panels.iter().flat_map(|panel| &panel.rows));
    if runs > shown.len() {
        let left_out = counted((runs - shown.len()) as u64, "run");
        sentences.push(format!("Left out: {left_out} without this figure."));
    }
    let wrong = shown.iter().filter(|row| !row.correct).count() as u64;
    if wrong > 0 && measure != Measure::Success {
        sentences.push(format!("{} of {} answered wrongly.", counted(wrong, "run"), shown.len()));
    }
    sentences.push(FREE.to_owned());
    sentences.join(" ")
}

/// A sentence for each setting that is not on the axis.
fn settings(panels: &[Panel<'_>], against: Against) -> Vec<String> {
    let graphs = |line: &Line<'_>| {
        let row = line.rows[0];
        let size = (!against.is_size()).then(|| format!("n = {}", grouped(row.n as u64)));
        listed([subject(row), size.unwrap_or_default(), manner(row), origin(row)])
    };
    let model = |line: &Line<'_>| joined(line.rows.iter().map(|row| row.model).max(), "");
    let passes = |line: &Line<'_>| joined(line.rows[0].passes, "");
    let budget = |line: &Line<'_>| joined(line.rows[0].budget.map(|bits| counted(bits, "bit")), "");
    let sentences = [
        setting("Problem", panels, |line| problem(&line.rows)),
        setting("Graphs", panels, graphs),
        setting("Algorithm's model", panels, model),
        setting("Passes allowed", panels, passes).filter(|_| against != Against::Passes),
        setting("Memory allowed", panels, budget).filter(|_| against != Against::Budget),
    ];
    sentences.into_iter().flatten().collect()
}

fn origin(row: &Row) -> String {
    match row.game {
        Some(GameKind::Custom) => "built from a custom game".to_owned(),
        Some(game) => format!("built from {game}"),
        None => String::new(),
    }
}

/// `Problem: diameter.` Where the lines differ, each value says which panels or lines have it.
fn setting(name: &str, panels: &[Panel<'_>], of: impl Fn(&Line<'_>) -> String) -> Option<String> {
    let mut holders: Vec<(String, Vec<String>)> = Vec::new();
    let mut add = |value: String, holder: String| match holders.iter_mut().find(|it| it.0 == value)
    {
        Some((_, others)) if others.contains(&holder) => {}
        Some((_, others)) => others.push(holder),
        None => holders.push((value, vec![holder])),
    };
    let mut is_shared = true;
    for (place, panel) in panels.iter().enumerate() {
        let first = of(&panel.lines[0]);
        if panel.lines.iter().all(|line| of(line) == first) {
            add(first, place_in_words(place, panels.len()));
            continue;
        }
        is_shared = false;
        // A line with a namesake has its settings in its label.
        for line in panel.lines.iter().filter(|line| !panel.has_namesake(line)) {
            add(of(line), line.name.clone());
        }
    }
    is_shared &= holders.len() == 1;
    holders.retain(|(value, _)| !value.is_empty());
    let values = holders.iter().map(|(value, holders)| match is_shared {
        true => value.clone(),
        false => format!("{value} ({})", holders.join(", ")),
    });
    (!holders.is_empty()).then(|| format!("{name}: {}.", joined(values, "; ")))
}

fn place_in_words(place: usize, panels: usize) -> String {
    match panels {
        2 => ["left", "right"][place].to_owned(),
        _ => format!("panel {}", place + 1),
    }
}
