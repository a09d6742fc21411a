//! A plot's own title and sentence. A title claims a need only where a floor from theory gives it,
//! and otherwise says what was measured.

use lowbound_graph::text::{counted, joined};
use lowbound_protocol::Floor;
use lowbound_protocol::sweep::in_words;

use super::axes::{Against, Measure};
use super::floors::Bound;
use super::line::Line;
use super::panel::Panel;
use super::words::{in_figures, problem};

/// An exponent this close to a whole number is taken to be that number.
const CLOSE: f64 = 0.1;
/// A line this much flatter than its floor is the first thing that a reader sees.
const GLARING: f64 = 0.2;

pub(super) struct Lesson {
    pub(super) title: String,
    /// What to look at.
    pub(super) sentence: String,
}

impl Lesson {
    fn new(title: impl Into<String>, sentence: impl Into<String>) -> Lesson {
        Lesson { title: title.into(), sentence: sentence.into() }
    }

    pub(super) fn of(panels: &[Panel<'_>], against: Against, measure: Measure) -> Lesson {
        match (panels, against, measure) {
            (_, _, Measure::Success) => success(panels),
            (_, Against::Passes, Measure::State) => memory_by_passes(panels),
            (_, Against::Passes, _) => messages_by_passes(panels),
            ([only], ..) => match only.bounds.first() {
                Some(floor) => Lesson::new(need(only, floor, measure), beside(only, floor)),
                None => measured_only(only, against, measure),
            },
            _ => Lesson::new(
                "A floor binds only its own graphs, model and passes",
                "The panels have the same scales, so compare how steeply their lines rise.",
            ),
        }
    }
}

fn success(panels: &[Panel<'_>]) -> Lesson {
    let rows = || panels.iter().flat_map(|panel| &panel.rows);
    if rows().all(|row| row.correct) {
        Lesson::new("Every run gave the right answer", "No line leaves 100%.")
    } else if rows().any(|row| row.budget.is_some()) {
        Lesson::new(
            "With too little memory, the answers go wrong",
            "Look for where each line leaves 100%; a coin toss would score 50%.",
        )
    } else {
        Lesson::new("Some runs gave a wrong answer", "Look for where a line leaves 100%.")
    }
}

/// Whether some line has an exponent in the passes, and all those are as `wanted`.
fn all_exponents(panels: &[Panel<'_>], wanted: fn(f64) -> bool) -> bool {
    let lines = panels.iter().flat_map(|panel| &panel.lines);
    let mut fitted =
        lines.filter_map(|line| line.trend(Against::Passes, Measure::State)).peekable();
    fitted.peek().is_some() && fitted.all(|trend| wanted(trend.exponent))
}

fn memory_by_passes(panels: &[Panel<'_>]) -> Lesson {
    if all_exponents(panels, |exponent| (exponent + 1.0).abs() < CLOSE) {
        let sentence = match panels {
            [only] if !only.bounds.is_empty() => against_passes(only, &only.bounds[0]),
            _ => "An exponent of −1 means that each doubling of the passes halves the memory."
                .to_owned(),
        };
        Lesson::new("Twice the passes, half the memory", sentence)
    } else if all_exponents(panels, |exponent| exponent < -CLOSE) {
        Lesson::new(
            "More passes need less memory",
            "An exponent of −1 would mean that each doubling of the passes halves the memory.",
        )
    } else {
        Lesson::new("What passes save in memory", "Compare the heights at equal passes.")
    }
}

fn against_passes(panel: &Panel<'_>, floor: &Bound) -> String {
    let algorithm = bound_algorithm(panel, floor);
    match closest(panel, floor) {
        Some((factor, line)) if factor < 2.5 => format!(
            "{} ends at {factor:.1} times the floor, so no {algorithm} can do much better.",
            line.name
        ),
        _ => format!(
            "The floor ends with the same slope: no {algorithm}'s memory can keep falling faster."
        ),
    }
}

fn messages_by_passes(panels: &[Panel<'_>]) -> Lesson {
    if panels.iter().any(|panel| panel.bounds.is_empty()) {
        return Lesson::new("What passes cost in messages", "Compare the heights at equal passes.");
    }
    let shrinks = |line: &Line<'_>| {
        let points = line.points(Against::Passes, Measure::Transcript);
        points.iter().any(|point| point.1 < 0.9 * points[0].1)
    };
    let title = match panels.iter().flat_map(|panel| &panel.lines).any(shrinks) {
        true => "More passes do not lower the floor on the conversation",
        false => "More passes do not shorten the conversation",
    };
    Lesson::new(
        title,
        "The floor is level: each message may shrink, but together they must say as much.",
    )
}

/// What the floor says.
fn need(panel: &Panel<'_>, floor: &Bound, measure: Measure) -> String {
    let problem = problem(&panel.rows);
    let how = match (measure, panel.most_passes()) {
        (Measure::State, 1) => "in one pass".to_owned(),
        (Measure::State, passes) => format!("in {}", counted(passes as u64, "pass")),
        _ => "of messages".to_owned(),
    };
    let unless = if is_easy_at_random(panel) { " without randomness" } else { "" };
    match (panel.floor_growth(), floor.series.points().last()) {
        (Some(growth), _) => {
            format!("On these graphs, {problem} needs Ω({}) bits {how}{unless}", in_words(growth))
        }
        (None, Some(&(n, bits))) if floor.proved => {
            let aim = if panel.rows[0].randomised { "" } else { ", to be always right" };
            format!(
                "At n = {}, {problem} needs {} bits {how}{aim}",
                in_figures(n),
                in_figures(bits)
            )
        }
        _ => format!("On these graphs, {problem} needs more bits as the game grows"),
    }
}

fn is_easy_at_random(panel: &Panel<'_>) -> bool {
    panel.rows[0].game().is_some_and(|game| {
        let growth = |error| Floor::known(&game, error).map(|floor| floor.growth);
        growth(Some(0.25)) < growth(None)
    })
}

/// The kind of algorithm that the floor is known to bind. The rows do not give the gadget's own
/// model, but it covers those in which they were played.
fn bound_algorithm(panel: &Panel<'_>, floor: &Bound) -> String {
    let is_exact = floor.proved && !panel.rows[0].randomised || is_easy_at_random(panel);
    let kind = if is_exact { "deterministic " } else { "" };
    format!("{kind}{} algorithm", joined(panel.rows.iter().map(|row| row.model).max(), ""))
}

/// The line that ends nearest to a proved floor, with how many times as high it is there.
fn closest<'p>(panel: &'p Panel<'_>, floor: &Bound) -> Option<(f64, &'p Line<'p>)> {
    let (x, least) = *floor.series.points().last().filter(|_| floor.proved)?;
    let factors = panel.lines.iter().filter_map(|line| {
        let points = line.points(panel.against, panel.measure);
        Some((points.iter().find(|point| point.0 == x)?.1 / least, line))
    });
    factors.min_by(|a, b| a.0.total_cmp(&b.0))
}

/// What to look at in a panel with a floor, against the size.
fn beside(panel: &Panel<'_>, floor: &Bound) -> String {
    if let Some(cause) = glaring_drift(panel) {
        return format!("store-all looks too flat because {cause}. It can never cross the floor.");
    }
    let algorithm = bound_algorithm(panel, floor);
    match closest(panel, floor) {
        Some((factor, line)) if factor < 2.0 => {
            format!("{} follows the floor closely: no {algorithm} can do much better.", line.name)
        }
        _ if floor.proved => format!("No {algorithm} can stay in the shaded part on every input."),
        _ => {
            format!("The dashed line gives only a slope: no {algorithm} can stay flatter for ever.")
        }
    }
}

/// The cause, if `store-all` is so much flatter than the floor that it seems to refute the title.
fn glaring_drift(panel: &Panel<'_>) -> Option<String> {
    let line = panel.lines.iter().find(|line| line.name == "store-all")?;
    let exponent = line.trend(panel.against, panel.measure)?.exponent;
    let is_glaring = exponent < panel.floor_growth()?.power - GLARING;
    panel.drift(line).filter(|_| is_glaring)?.cause()
}

fn measured_only(panel: &Panel<'_>, against: Against, measure: Measure) -> Lesson {
    let what = if measure == Measure::State { "memory" } else { "conversation" };
    let fitted = panel.lines.iter().filter_map(|line| Some((line.trend(against, measure)?, line)));
    let title = match fitted.min_by(|a, b| a.0.exponent.total_cmp(&b.0.exponent)) {
        Some((trend, line)) if panel.lines.len() == 1 => {
            let exponent = (trend.exponent * 10.0).round() / 10.0 + 0.0;
            format!("At these sizes, the {what} of {} grows like n^{exponent:.1}", line.name)
        }
        Some((_, line)) => format!("At these sizes, the {what} of {} grows most slowly", line.name),
        None => format!("The {what} that was measured"),
    };
    Lesson::new(title, "No floor is known for these runs, so another algorithm may need far less.")
}
