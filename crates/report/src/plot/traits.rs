//! Which settings tell a sweep's rows apart. Those that vary name the lines, and those that do
//! not go under the title.

use std::collections::HashMap;

use lowbound_graph::text::{counted, grouped, joined};
use lowbound_protocol::sweep::Row;

use super::{Against, Line, Measure, passes};

/// One setting of a row in words, or nothing.
type Trait = fn(&Row) -> String;

pub(super) struct Traits {
    shared: Vec<String>,
    /// Those that the names of the lines must give.
    varying: Vec<Trait>,
    against: Against,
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

pub(super) fn listed(words: impl IntoIterator<Item = String>) -> String {
    joined(words.into_iter().filter(|word| !word.is_empty()), ", ")
}

impl Traits {
    pub(super) fn of(rows: &[&Row], against: Against, measure: Measure) -> Traits {
        let by_size = matches!(against, Against::N | Against::Vertices);
        let all: [(bool, Trait); 4] = [
            (true, subject),
            (!by_size, |row| format!("n = {}", grouped(row.n as u64))),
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
        let model: Trait = |row| format!("{} stream", row.model);
        match is_shared(&model) {
            true => shared.push(model(rows[0])),
            false if measure != Measure::Success => varying.push(model),
            false => {}
        }
        Traits { shared, varying, against }
    }

    pub(super) fn shared(&self) -> String {
        joined(self.shared.iter().filter(|words| !words.is_empty()), "  ·  ")
    }

    /// The lines, in the order in which the rows first show them.
    pub(super) fn lines<'a>(&self, rows: &[&'a Row]) -> Vec<Line<'a>> {
        let (mut lines, mut places) = (Vec::new(), HashMap::new());
        for &row in rows {
            let detail = listed(self.varying.iter().map(|of| of(row)));
            let place = *places.entry((&row.algorithm, detail.clone())).or_insert(lines.len());
            if place == lines.len() {
                lines.push(Line { name: shortened(&row.algorithm), detail, rows: Vec::new() });
            }
            lines[place].rows.push(row);
        }
        for line in lines.iter_mut().filter(|_| self.against != Against::Passes) {
            let own = line.rows.iter().filter(|row| row.passes.is_none()).map(|row| passes(row));
            let made = match (own.clone().min(), own.max()) {
                (Some(least), Some(most)) if least < most => format!("{least} to {most} passes"),
                (_, Some(most)) if most > 1 => format!("{most} passes"),
                _ => String::new(),
            };
            line.detail = listed([std::mem::take(&mut line.detail), made]);
        }
        for line in &mut lines {
            if line.algorithm().is_some_and(|algorithm| algorithm.one_family) {
                line.detail =
                    listed([std::mem::take(&mut line.detail), "for this gadget only".to_owned()]);
            }
        }
        lines
    }
}
