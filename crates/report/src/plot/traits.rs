//! Which settings tell a sweep's rows apart. Those that vary make separate lines, and those that do
//! not are said once in the caption.

use std::collections::HashMap;

use lowbound_graph::text::{counted, grouped, joined};
use lowbound_protocol::sweep::Row;

use super::axes::{Against, Measure};
use super::line::Line;

/// One setting of a row in words, or nothing.
type Trait = fn(&Row) -> String;

pub(super) struct Traits {
    shared: Vec<String>,
    /// Those that the names of the lines must give.
    varying: Vec<Trait>,
}

/// A name from the file, whole unless it is longer than any path. Then its middle is left out, since
/// such names mostly differ at one end.
fn shortened(name: &str) -> String {
    const KEPT: usize = 100;
    let mut chars: Vec<char> = name.replace(char::is_control, " ").chars().collect();
    if chars.len() > 2 * KEPT {
        chars.splice(KEPT..chars.len() - KEPT, ['…']);
    }
    chars.into_iter().collect()
}

/// The construction or family, with its pattern and parameters.
pub(super) fn subject(row: &Row) -> String {
    let printed = if row.as_printed { "as printed" } else { "" };
    let settings = listed([row.pattern.as_str(), &row.params, printed].map(shortened));
    let name = shortened(&row.reduction);
    if settings.is_empty() { name } else { format!("{name} ({settings})") }
}

/// The question as the subject of a sentence, without a pattern that has no short name.
pub(super) fn problem(rows: &[&Row]) -> String {
    let mut problem = shortened(&rows[0].problem);
    if rows.iter().any(|row| row.problem != rows[0].problem) {
        // It ends in a number that grows with the graph.
        problem = format!("{}k", problem.trim_end_matches(|c: char| c.is_ascii_digit()));
    }
    let (induced, rest) =
        problem.strip_prefix("induced ").map_or(("", &*problem), |rest| ("an induced ", rest));
    match rest.strip_prefix("subgraph ") {
        Some(name) if name.len() <= 8 && !name.starts_with(|c: char| c.is_ascii_digit()) => {
            format!("finding {induced}{name}")
        }
        Some(_) if induced.is_empty() => "finding the pattern".to_owned(),
        Some(_) => "finding the induced pattern".to_owned(),
        None => problem,
    }
}

pub(super) fn listed(words: impl IntoIterator<Item = String>) -> String {
    joined(words.into_iter().filter(|word| !word.is_empty()), ", ")
}

impl Traits {
    pub(super) fn of(rows: &[&Row], against: Against, measure: Measure) -> Traits {
        let all: [(bool, Trait); 5] = [
            (true, subject),
            (true, |row| {
                let is_whole = row.game.is_none() && row.n != row.vertices;
                if is_whole { "streamed whole" } else { "" }.to_owned()
            }),
            (!against.is_size(), |row| format!("n = {}", grouped(row.n as u64))),
            (against != Against::Passes, |row| joined(row.passes.map(|p| format!("p = {p}")), "")),
            (against != Against::Budget, |row| {
                joined(row.budget.map(|bits| format!("{} allowed", counted(bits, "bit"))), "")
            }),
        ];
        let is_shared = |of: &Trait| rows.iter().all(|row| of(row) == of(rows[0]));
        let used = all.into_iter().filter_map(|(used, of)| used.then_some(of));
        let (shared, mut varying): (Vec<Trait>, Vec<Trait>) = used.partition(is_shared);
        let mut shared: Vec<String> = shared.iter().map(|of| of(rows[0])).collect();
        let context: [Trait; 2] = [
            |row| shortened(row.problem.trim_end_matches(&row.pattern).trim_end()),
            |row| joined(row.game.map(|game| format!("from {game}")), ""),
        ];
        shared.extend(context.into_iter().filter(is_shared).map(|of| of(rows[0])));
        // A run that did not fit may not record the model that it was offered.
        let model: Trait = |row| format!("{} algorithm", row.model);
        match is_shared(&model) {
            true => shared.push(model(rows[0])),
            false if measure != Measure::Success => varying.push(model),
            false => {}
        }
        Traits { shared, varying }
    }

    pub(super) fn shared(&self) -> String {
        listed(self.shared.clone())
    }

    /// The lines, in the order in which the rows first show them.
    pub(super) fn lines<'a>(&self, rows: &[&'a Row]) -> Vec<Line<'a>> {
        let (mut lines, mut places) = (Vec::new(), HashMap::new());
        for &row in rows {
            let settings = listed(self.varying.iter().map(|of| of(row)));
            let key = (&row.algorithm, row.game.is_some(), settings.clone());
            let place = *places.entry(key).or_insert(lines.len());
            if place == lines.len() {
                lines.push(Line { name: shortened(&row.algorithm), settings, rows: Vec::new() });
            }
            lines[place].rows.push(row);
        }
        lines
    }
}
