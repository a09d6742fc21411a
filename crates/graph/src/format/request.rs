//! What the user asks of a reader.

use std::str::FromStr;

/// The choices that a file does not make itself.
#[derive(Clone, Debug, Default)]
pub(super) struct Request {
    pub(super) directed: bool,
    pub(super) weighted: bool,
    pub(super) columns: Option<Columns>,
}

/// The columns of an edge list that hold an edge's two ends, and perhaps its weight. Each is a
/// name in the header row, or a number from 1.
///
/// ```
/// use lowbound_graph::format::Reader;
///
/// let reader = Reader::new().columns(Some("driver,rider".parse()?));
/// let file = reader.read_one("day,driver,rider\nMon,ann,bo\n").map_err(|e| e.to_string())?;
/// assert_eq!(file.name(0), "ann");
/// # Ok::<(), String>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Columns {
    pub(super) ends: [Column; 2],
    pub(super) weight: Option<Column>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Column {
    /// Counted from 0.
    At(usize),
    Named(String),
}

impl FromStr for Columns {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut columns = Vec::new();
        for word in text.split(',').map(str::trim) {
            let column = match word.parse::<usize>() {
                Ok(0) => return Err("columns are numbered from 1".to_owned()),
                Ok(number) => Column::At(number - 1),
                Err(_) if word.is_empty() => return Err("a column has no name".to_owned()),
                Err(_) => Column::Named(word.to_owned()),
            };
            if columns.contains(&column) {
                return Err("it names one column twice".to_owned());
            }
            columns.push(column);
        }
        match &columns[..] {
            [first, second, weight @ ..] if weight.len() < 2 => Ok(Columns {
                ends: [first.clone(), second.clone()],
                weight: weight.first().cloned(),
            }),
            _ => Err("give the two ends and perhaps the weight, such as 2,3 or from,to,km".into()),
        }
    }
}
