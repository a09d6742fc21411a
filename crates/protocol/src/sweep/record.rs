//! One record of a CSV file as a row.

use csv::StringRecord;
use lowbound_graph::text::{excerpt, joined};
use lowbound_reductions::GameKind;
use lowbound_reductions::limits::{INPUT_BITS, PLAYERS};

use super::cell::{flag, is_missing, whole_number};
use super::row::{FORMAT, Outcome, Row};
use super::write::unguarded;
use crate::limits::PASSES;

/// Why a record is no row.
#[derive(Debug, thiserror::Error)]
pub(super) enum Fault {
    #[error("the format is 0, and this lowbound reads 1 to {FORMAT}")]
    NoFormat,
    #[error(
        "the format is {0}, and this lowbound reads 1 to {FORMAT}; a newer lowbound can read it"
    )]
    LaterFormat(u64),
    #[error("there are more cells than the header has columns")]
    TooLong,
    #[error("the row ends before the column {0}")]
    TooShort(String),
    #[error("the header has no column {0}")]
    MissingColumn(String),
    #[error("the header has the column {0} twice")]
    RepeatedColumn(String),
    #[error("{0}")]
    UnknownModel(String),
    #[error("{column} must be {wanted}, not `{found}`")]
    Unreadable { column: String, wanted: String, found: String },
    #[error("{column} must be from {least} to {most}, not {found}")]
    OutOfRange { column: &'static str, least: u64, most: u64, found: usize },
}

/// A record, with the header and the separator of its file.
pub(super) struct Cells<'a> {
    pub(super) columns: &'a [String],
    pub(super) record: &'a StringRecord,
    pub(super) separator: u8,
}

impl Cells<'_> {
    pub(super) fn row(&self) -> Result<Row, Fault> {
        let format: u64 = self.number("format")?;
        if format == 0 {
            return Err(Fault::NoFormat);
        } else if format > FORMAT {
            return Err(Fault::LaterFormat(format));
        }
        if self.record.iter().skip(self.columns.len()).any(|cell| !cell.trim().is_empty()) {
            return Err(Fault::TooLong);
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
            model: self.cell("model")?.parse().map_err(Fault::UnknownModel)?,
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

    fn cell(&self, column: &str) -> Result<&str, Fault> {
        let mut places = (0..self.columns.len()).filter(|&i| self.columns[i] == column);
        match (places.next(), places.next()) {
            (None, _) => Err(Fault::MissingColumn(column.to_owned())),
            (_, Some(_)) => Err(Fault::RepeatedColumn(column.to_owned())),
            (Some(place), _) => (self.record.get(place).map(str::trim))
                .ok_or_else(|| Fault::TooShort(column.to_owned())),
        }
    }

    fn refusal(&self, column: &str, wanted: &str) -> Fault {
        let found = excerpt(self.cell(column).unwrap_or(""));
        Fault::Unreadable { column: column.to_owned(), wanted: wanted.to_owned(), found }
    }

    fn text(&self, column: &str) -> Result<String, Fault> {
        self.cell(column).map(unguarded)
    }

    fn text_or_nothing(&self, column: &str) -> Result<String, Fault> {
        Ok(self.optional(column, Self::text)?.unwrap_or_default())
    }

    fn optional<T>(
        &self,
        column: &str,
        read: impl Fn(&Self, &str) -> Result<T, Fault>,
    ) -> Result<Option<T>, Fault> {
        (!is_missing(self.cell(column)?)).then(|| read(self, column)).transpose()
    }

    fn choice<T: ToString + Copy>(&self, column: &str, choices: &[T]) -> Result<T, Fault> {
        let cell = self.cell(column)?;
        let found = choices.iter().find(|choice| choice.to_string().eq_ignore_ascii_case(cell));
        let all = || format!("one of {}", joined(choices.iter().copied(), ", "));
        found.copied().ok_or_else(|| self.refusal(column, &all()))
    }

    fn flag(&self, column: &str) -> Result<bool, Fault> {
        flag(self.cell(column)?).ok_or_else(|| self.refusal(column, "true or false"))
    }

    fn number<T: TryFrom<u64>>(&self, column: &str) -> Result<T, Fault> {
        let number =
            whole_number(self.cell(column)?, self.separator).and_then(|n| n.try_into().ok());
        number.ok_or_else(|| self.refusal(column, "a whole number in plain digits"))
    }
}

/// Refuses sizes that no sweep can have, so that floors can be computed from any row.
fn check_sizes(row: &Row) -> Result<(), Fault> {
    let within = |column, found: usize, least: u64, most: u64| {
        let fits = (least..=most).contains(&(found as u64));
        fits.then_some(()).ok_or(Fault::OutOfRange { column, least, most, found })
    };
    within("passes", row.passes.unwrap_or(1), 1, PASSES)?;
    within("passes_used", row.passes_used, 0, PASSES)?;
    if row.game.is_some() {
        within("players", row.players, 2, PLAYERS)?;
        within("universe", row.universe, 1, INPUT_BITS)?;
    }
    Ok(())
}
