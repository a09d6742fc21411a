//! CSV as rows, also after a spreadsheet, R or pandas has saved it again.

use std::collections::HashSet;
use std::path::PathBuf;

use csv::{ReaderBuilder, StringRecord};
use lowbound_graph::files;
use lowbound_graph::text::counted;

use super::cell::{column_name, is_missing};
use super::record::Cells;
use super::row::Row;
use crate::journal;

const SEPARATORS: [u8; 5] = [b',', b';', b'\t', b'|', b' '];

/// Why a file is not the result of a sweep.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct ReadError(String);

/// The rows of some files (`-` is standard input), with notes on what is doubled or missing. A row
/// that comes twice, as from a shard beside the merged file, is one trial and is kept once.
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
