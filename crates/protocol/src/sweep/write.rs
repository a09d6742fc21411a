//! Rows as CSV.

use std::io::{self, Write};

use lowbound_graph::text::joined;

use super::{FORMAT, Row};

/// A spreadsheet may take text that starts with one of these for a formula or a quotation.
const GUARDED: [char; 6] = ['=', '+', '-', '@', '"', '\''];

/// The first line of a CSV file, with its line end.
pub fn header() -> &'static str {
    "format,job,reduction,pattern,params,as_printed,problem,algorithm,randomised,model,n,vertices,\
     passes,budget,trial,seed,expected,answer,correct,outcome,passes_used,peak_state_bits,\
     largest_message_bits,transcript_bits,game,players,universe,non_empty,game_params,peak_exact,\
     hint_bits\n"
}

/// Writes the header and the rows.
pub fn write<'a>(out: &mut dyn Write, rows: impl IntoIterator<Item = &'a Row>) -> io::Result<()> {
    out.write_all(header().as_bytes())?;
    rows.into_iter().try_for_each(|row| out.write_all(row.to_csv().as_bytes()))
}

impl Row {
    /// The row as exactly one line of CSV, with its line end.
    pub fn to_csv(&self) -> String {
        let cells = [
            FORMAT.to_string(),
            self.job.to_string(),
            text(&self.reduction),
            text(&self.pattern),
            text(&self.params),
            self.as_printed.to_string(),
            text(&self.problem),
            text(&self.algorithm),
            self.randomised.to_string(),
            self.model.code().to_owned(),
            self.n.to_string(),
            self.vertices.to_string(),
            joined(self.passes, ""),
            joined(self.budget, ""),
            self.trial.to_string(),
            self.seed.to_string(),
            text(&self.expected),
            text(&self.answer),
            self.correct.to_string(),
            self.outcome.to_string(),
            self.passes_used.to_string(),
            self.peak_state_bits.to_string(),
            self.largest_message_bits.to_string(),
            self.transcript_bits.to_string(),
            joined(self.game, ""),
            self.players.to_string(),
            self.universe.to_string(),
            self.non_empty.to_string(),
            text(&self.game_params),
            self.peak_exact.to_string(),
            self.hint_bits.to_string(),
        ];
        cells.join(",") + "\n"
    }
}

/// A cell that stays text in a spreadsheet. An apostrophe guards its start, and also whatever follows
/// a semicolon, where a spreadsheet set up for semicolons would start a new cell.
fn text(text: &str) -> String {
    let guard =
        |piece: &str| format!("{}{piece}", if piece.starts_with(GUARDED) { "'" } else { "" });
    let text = joined(text.replace(char::is_control, " ").trim().split(';').map(guard), ";");
    if text.contains([',', ';', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

/// The text of a cell, without the apostrophes that guard it.
pub(super) fn unguarded(cell: &str) -> String {
    let bare = |piece| {
        str::strip_prefix(piece, '\'').filter(|rest| rest.starts_with(GUARDED)).unwrap_or(piece)
    };
    joined(cell.split(';').map(bare), ";")
}
