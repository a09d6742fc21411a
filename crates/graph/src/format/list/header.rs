//! What the names in a header row say of its columns.

use std::collections::HashSet;

use super::row::Row;
use crate::format::error::ReadError;
use crate::format::words::is_integer;
use crate::text::excerpt;

/// Usual names for an edge's two ends, in lower case and without punctuation.
const ENDS: [[&str; 2]; 16] = [
    ["source", "target"],
    ["source", "destination"],
    ["origin", "destination"],
    ["src", "dst"],
    ["src", "dest"],
    ["node1", "node2"],
    ["nodea", "nodeb"],
    ["vertex1", "vertex2"],
    ["id1", "id2"],
    ["fromnodeid", "tonodeid"],
    ["sourceid", "targetid"],
    ["from", "to"],
    ["tail", "head"],
    ["name1", "name2"],
    ["parent", "child"],
    ["start", "end"],
];
/// These name the ends only in a row that is known to be a header.
const LETTERS: [[&str; 2]; 4] = [["u", "v"], ["i", "j"], ["a", "b"], ["x", "y"]];
/// What may be added to one stem to name the two ends, as in `gene1,gene2` or `from_id,to_id`.
const AFFIXES: [[&str; 2]; 7] = [
    ["1", "2"],
    ["a", "b"],
    ["source", "target"],
    ["src", "dst"],
    ["from", "to"],
    ["start", "end"],
    ["origin", "destination"],
];
/// Names for a weight, the surest first.
const WEIGHTS: [&str; 9] =
    ["weight", "weights", "w", "cost", "length", "distance", "dist", "capacity", "value"];
/// Names for a column that only numbers the rows.
const INDEXES: [&str; 8] = ["id", "index", "idx", "no", "nr", "row", "edge", "edgeid"];

/// A column's name in lower case and without punctuation.
pub(super) fn plain(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).collect::<String>().to_lowercase()
}

pub(super) fn column(header: &Row<'_>, name: &str) -> Option<usize> {
    header.texts().position(|text| plain(text) == name)
}

fn pair(header: &Row<'_>, pairs: &[[&str; 2]]) -> Option<[usize; 2]> {
    let names: Vec<String> = header.texts().map(plain).collect();
    let column = |wanted| names.iter().position(|name| name == wanted);
    pairs.iter().find_map(|&[first, second]| Some([column(first)?, column(second)?]))
}

/// The columns of the two ends, if the row has one of the usual pairs of names.
pub(super) fn usual_ends(row: &Row<'_>) -> Option<[usize; 2]> {
    pair(row, &ENDS)
}

/// The first two columns whose names differ only in an affix, and the stem that they share.
pub(super) fn stemmed_ends(row: &Row<'_>) -> Option<([usize; 2], String)> {
    let names: Vec<String> = row.texts().take(50).map(plain).collect();
    for (first, name) in names.iter().enumerate() {
        for [one, other] in AFFIXES {
            let before = name.strip_prefix(one).map(|stem| (stem, format!("{other}{stem}")));
            let after = name.strip_suffix(one).map(|stem| (stem, format!("{stem}{other}")));
            for (stem, partner) in [after, before].into_iter().flatten() {
                let is_word = stem.len() + one.len() > 3 && stem.chars().all(char::is_alphabetic);
                if let Some(second) = names.iter().position(|name| is_word && *name == partner) {
                    return Some(([first, second], stem.to_owned()));
                }
            }
        }
    }
    None
}

/// Whether the first column has no name, as when pandas or R write their row index.
pub(super) fn is_unnamed_first(row: &Row<'_>) -> bool {
    row.cells.len() > 2 && ["", "unnamed0"].contains(&&*plain(row.cell(0)))
}

/// Whether the first column is named as an id, and gives each row a number of its own.
pub(super) fn is_numbered(header: &Row<'_>, body: &[Row<'_>]) -> bool {
    let mut seen = HashSet::new();
    header.cells.len() > 2
        && INDEXES.contains(&&*plain(header.cell(0)))
        && body.iter().all(|row| is_integer(row.cell(0)) && seen.insert(row.cell(0)))
}

/// Whether some name is in both columns, as is usual for the two ends of edges.
fn overlap(body: &[Row<'_>], [first, second]: [usize; 2]) -> bool {
    let names: HashSet<&str> = body.iter().map(|row| row.cell(first)).collect();
    body.iter().map(|row| row.cell(second)).any(|name| !name.is_empty() && names.contains(name))
}

/// The columns of the two ends, in a table with this header.
pub(super) fn ends(header: &Row<'_>, body: &[Row<'_>]) -> Result<[usize; 2], ReadError> {
    let is_indexed =
        is_unnamed_first(header) || is_numbered(header, body) && !overlap(body, [0, 1]);
    let leading = if is_indexed { [1, 2] } else { [0, 1] };
    let named = usual_ends(header)
        .or_else(|| Some(stemmed_ends(header)?.0))
        .or_else(|| pair(header, &LETTERS));
    let Some(named) = named else { return Ok(leading) };
    // `from` and `to`, or `start` and `end`, may be the times at which the first two met.
    let is_sure = pair(header, &ENDS[..11]).is_some();
    if is_sure || named[0].min(named[1]) <= leading[1] || !overlap(body, leading) {
        return Ok(named);
    }
    if !overlap(body, named) {
        return Ok(leading);
    }
    let [one, other] = [leading, named]
        .map(|[u, v]| format!("{},{}", excerpt(header.cell(u)), excerpt(header.cell(v))));
    let cause = format!("the edges' ends could be `{one}` or `{other}`; say which with --columns");
    Err(ReadError::at(header.number, cause))
}

/// The column of the weights: by its name, or because it is the only one left.
pub(super) fn weight(header: &Row<'_>, ends: [usize; 2]) -> Result<Option<usize>, ReadError> {
    let named = WEIGHTS.iter().filter_map(|name| column(header, name)).find(|c| !ends.contains(c));
    let is_left = |&column: &usize| {
        let name = plain(header.cell(column));
        !ends.contains(&column) && !name.is_empty() && !INDEXES.contains(&&*name)
    };
    match (named, &(0..header.cells.len()).filter(is_left).collect::<Vec<_>>()[..]) {
        (Some(column), _) | (None, &[column]) => Ok(Some(column)),
        (None, []) => Ok(None),
        _ => {
            let cause = "no column is named `weight`; give the ends and the weight with --columns";
            Err(ReadError::at(header.number, cause))
        }
    }
}
