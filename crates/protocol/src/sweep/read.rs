//! CSV as rows, also after a spreadsheet, R or pandas has saved it again.

use std::collections::HashSet;
use std::path::PathBuf;

use csv::{ReaderBuilder, StringRecord};
use lowbound_graph::files;
use lowbound_graph::text::{counted, excerpt, joined};
use lowbound_reductions::GameKind;

use super::cell::{column_name, flag, is_missing, whole_number};
use super::write::unguarded;
use super::{FORMAT, Outcome, Row};
use crate::journal;

const SEPARATORS: [u8; 5] = [b',', b';', b'\t', b'|', b' '];

/// Why a file is not the result of a sweep.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct ReadError(String);

/// The rows of some files (`-` is standard input), with notes on what is doubled or missing. A row that comes twice, as
/// from a shard beside the merged file, is one trial and is kept once.
pub fn read(paths: &[PathBuf]) -> Result<(Vec<Row>, Vec<String>), ReadError> {
    let (mut rows, mut notes) = (Vec::new(), Vec::new());
    for path in paths {
        let text = files::read_text(path).map_err(|error| ReadError(error.to_string()))?;
        let name = files::display_name(path);
        rows.extend(parse(&text).map_err(|error| ReadError(format!("{name}: {error}")))?);
        notes.extend(
            journal::progress(&text)
                .filter(|(done, total)| done < total)
                .map(|(done, total)| format!("{name} has {done} of its sweep's {total} rows")),
        );
    }
    let given = rows.len();
    let mut seen = HashSet::new();
    rows.retain(|row| seen.insert(row.clone()));
    notes.extend(
        (rows.len() < given)
            .then(|| format!("left out {}", counted((given - rows.len()) as u64, "repeated row"))),
    );
    Ok((rows, notes))
}

/// The rows of CSV text. The columns may come in any order and among others, under a title, and
/// with commas, semicolons, tabs or spaces between them.
pub fn parse(text: &str) -> Result<Vec<Row>, ReadError> {
    let (mut start, mut skipped) = (0, 0);
    let (separator, mut columns) = loop {
        let Some(line) = text[start..].split_inclusive('\n').next() else {
            return Err(ReadError(
                "no line names the columns format, reduction and algorithm; give a file that \
                 `lowbound sweep` wrote"
                    .into(),
            ));
        };
        if let Some(found) = SEPARATORS.into_iter().find_map(|s| Some((s, column_names(line, s)?)))
        {
            break found;
        }
        (start, skipped) = (start + line.len(), skipped + 1);
    };
    let mut rows = Vec::new();
    let body = &text[start..];
    for record in records(body, separator) {
        let record = record.map_err(|error| ReadError(error.to_string()))?;
        if let Some(names) = header_names(&record) {
            // Files that were joined end to end may be of different formats.
            columns = names;
            continue;
        }
        if record.iter().all(|cell| is_missing(cell.trim())) {
            continue;
        }
        let mut row = Cells { columns: &columns, record: &record, separator }.row();
        if row.is_err() && record.len() == columns.len() + 1 {
            // R's write.table starts each row with its name, and gives that column no heading.
            let record = record.iter().skip(1).collect();
            row = Cells { columns: &columns, record: &record, separator }.row().or(row);
        }
        rows.push(row.map_err(|why| {
            // The reader places a record before the empty lines that precede it.
            let at = record.position().map_or(0, |position| position.byte() as usize);
            let at = body.len() - body[at..].trim_start_matches(['\r', '\n']).len();
            ReadError(format!("line {}: {why}", skipped + 1 + body[..at].matches('\n').count()))
        })?);
    }
    Ok(rows)
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = csv::Result<StringRecord>> {
    let mut builder = ReaderBuilder::new();
    builder.delimiter(separator).has_headers(false).flexible(true);
    builder.from_reader(text.as_bytes()).into_records()
}

/// The names in `line`, if it is the header and this is its separator.
fn column_names(line: &str, separator: u8) -> Option<Vec<String>> {
    if !line.to_lowercase().contains("algorithm") {
        return None;
    }
    header_names(&records(line, separator).next()?.ok()?)
}

fn header_names(record: &StringRecord) -> Option<Vec<String>> {
    if !record.iter().any(|cell| cell.trim().eq_ignore_ascii_case("algorithm")) {
        return None;
    }
    let names: Vec<String> = record.iter().map(column_name).collect();
    let has = |name: &&str| names.iter().any(|other| other == name);
    ["format", "reduction", "algorithm"].iter().all(has).then_some(names)
}

struct Cells<'a> {
    columns: &'a [String],
    record: &'a StringRecord,
    separator: u8,
}

impl Cells<'_> {
    fn row(&self) -> Result<Row, String> {
        let format: u64 = self.number("format")?;
        if !(1..=FORMAT).contains(&format) {
            let advice = if format > FORMAT { "; a newer lowbound can read it" } else { "" };
            return Err(format!(
                "the format is {format}, and this lowbound reads 1 to {FORMAT}{advice}"
            ));
        }
        if self.record.iter().skip(self.columns.len()).any(|cell| !cell.trim().is_empty()) {
            return Err("there are more cells than the header has columns".into());
        }
        let games = GameKind::ALL;
        let outcomes = [Outcome::Answered, Outcome::OverBudget, Outcome::OutOfPasses];
        let mut row = Row {
            job: self.number("job")?,
            reduction: self.text("reduction")?,
            pattern: self.text_or_nothing("pattern")?,
            params: self.text_or_nothing("params")?,
            as_printed: self.flag("as_printed")?,
            problem: self.text("problem")?,
            algorithm: self.text("algorithm")?,
            randomised: self.flag("randomised")?,
            model: self.cell("model")?.parse()?,
            n: self.number("n")?,
            vertices: self.number("vertices")?,
            passes: self.optional("passes", Self::number)?,
            budget: self.optional("budget", Self::number)?,
            trial: self.number("trial")?,
            seed: self.number("seed")?,
            expected: self.text("expected")?,
            answer: self.text_or_nothing("answer")?,
            correct: self.flag("correct")?,
            outcome: self.choice("outcome", &outcomes)?,
            passes_used: self.number("passes_used")?,
            peak_state_bits: self.number("peak_state_bits")?,
            largest_message_bits: self.number("largest_message_bits")?,
            transcript_bits: self.number("transcript_bits")?,
            game: self.optional("game", |cells, column| cells.choice(column, games))?,
            players: self.number("players")?,
            universe: self.number("universe")?,
            non_empty: self.flag("non_empty")?,
            game_params: String::new(),
            peak_exact: false,
            hint_bits: 0,
        };
        if format >= 2 {
            row.game_params = self.text_or_nothing("game_params")?;
            row.peak_exact = self.flag("peak_exact")?;
            row.hint_bits = self.number("hint_bits")?;
        }
        check_sizes(&row)?;
        Ok(row)
    }

    fn cell(&self, column: &str) -> Result<&str, String> {
        let mut places = (0..self.columns.len()).filter(|&i| self.columns[i] == column);
        match (places.next(), places.next()) {
            (None, _) => Err(format!("the header has no column {column}")),
            (_, Some(_)) => Err(format!("the header has the column {column} twice")),
            (Some(place), _) => (self.record.get(place).map(str::trim))
                .ok_or_else(|| format!("the row ends before the column {column}")),
        }
    }

    fn refusal(&self, column: &str, wanted: &str) -> String {
        format!("{column} must be {wanted}, not `{}`", excerpt(self.cell(column).unwrap_or("")))
    }

    fn text(&self, column: &str) -> Result<String, String> {
        self.cell(column).map(unguarded)
    }

    fn text_or_nothing(&self, column: &str) -> Result<String, String> {
        Ok(self.optional(column, Self::text)?.unwrap_or_default())
    }

    fn optional<T>(
        &self,
        column: &str,
        read: impl Fn(&Self, &str) -> Result<T, String>,
    ) -> Result<Option<T>, String> {
        (!is_missing(self.cell(column)?)).then(|| read(self, column)).transpose()
    }

    fn choice<T: ToString + Copy>(&self, column: &str, choices: &[T]) -> Result<T, String> {
        let cell = self.cell(column)?;
        let found = choices.iter().find(|choice| choice.to_string().eq_ignore_ascii_case(cell));
        let all = || format!("one of {}", joined(choices.iter().copied(), ", "));
        found.copied().ok_or_else(|| self.refusal(column, &all()))
    }

    fn flag(&self, column: &str) -> Result<bool, String> {
        flag(self.cell(column)?).ok_or_else(|| self.refusal(column, "true or false"))
    }

    fn number<T: TryFrom<u64>>(&self, column: &str) -> Result<T, String> {
        let number =
            whole_number(self.cell(column)?, self.separator).and_then(|n| n.try_into().ok());
        number.ok_or_else(|| self.refusal(column, "a whole number in plain digits"))
    }
}

/// Refuses sizes that no sweep can have, so that floors can be computed from any row.
fn check_sizes(row: &Row) -> Result<(), String> {
    use lowbound_reductions::limits::{INPUT_BITS, PLAYERS};
    let within = |column: &str, value: usize, least: u64, most: u64| {
        let fits = (least..=most).contains(&(value as u64));
        fits.then_some(()).ok_or(format!("{column} must be from {least} to {most}, not {value}"))
    };
    within("passes", row.passes.unwrap_or(1), 1, crate::limits::PASSES)?;
    within("passes_used", row.passes_used, 0, crate::limits::PASSES)?;
    if row.game.is_some() {
        within("players", row.players, 2, PLAYERS)?;
        within("universe", row.universe, 1, INPUT_BITS)?;
    }
    Ok(())
}
