//! Update lists: streams that insert and delete the edges of a multigraph.

use std::collections::{BTreeMap, HashSet};

use super::draft::Draft;
use super::error::ReadError;
use super::kind::Format;
use super::list::{self, Row, lookalikes};
use super::named::NamedGraph;
use super::request::Request;
use super::words::whole;
use crate::Mark;
use crate::limits::{self, check};
use crate::text::{counted, excerpt, grouped};

const SIGNATURE: &str = "# lowbound update list, format ";
const FORMAT: &str = "1";
/// A hyphen, and what word processors make of it.
const MINUS: [char; 4] = ['-', '−', '–', '—'];
/// Lines that may stand above the first update: a title and a header row.
const HEADINGS: usize = 2;

/// One step of a stream that may delete edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Update {
    /// Adds this number, which may be negative, to the multiplicity of an edge or arc.
    Edge(usize, usize, i64),
    /// A vertex's mark.
    Mark(Mark, usize),
}

/// A file of lines such as `+ a b`, `- a b`, `+ a b 3` (three copies), `+ c` (a vertex) and `U a`
/// (a mark). No edge is left with a negative multiplicity.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UpdateList {
    /// The names, the notes, and the simple graph of the edges that are left in the end.
    pub file: NamedGraph,
    /// The updates in order, without loops.
    pub updates: Vec<Update>,
}

pub(super) fn has_signature(text: &str) -> bool {
    text.trim_start().starts_with(SIGNATURE)
}

/// Whether a line starts with a sign.
pub(super) fn has_shape(text: &str) -> bool {
    const APART: [char; 6] = [' ', '\t', ',', ';', '|', '"'];
    let lines: Vec<&str> =
        list::first_lines(text).map(|line| line.trim_start_matches('"')).collect();
    let is_sign = |c: char| c == '+' || MINUS.contains(&c);
    let is_apart =
        |line: &&str| line.strip_prefix(is_sign).is_some_and(|rest| rest.starts_with(APART));
    // `+a b` on every line is a slip to be pointed out, but `+4420,+4421` is two telephone numbers.
    let is_attached =
        |line: &&str| line.starts_with(is_sign) && !line.chars().skip(1).any(|c| c == '+');
    let mut updates =
        lines.iter().skip_while(|line| !line.starts_with(is_sign) && line.split(' ').count() > 2);
    lines.iter().any(is_apart)
        || lines.iter().any(|line| line.starts_with('+')) && updates.all(is_attached)
}

/// What a line's first field asks for.
enum Verb {
    Change(i64),
    Mark(Mark),
}

fn verb(field: &str) -> Option<Verb> {
    match field {
        "+" => Some(Verb::Change(1)),
        _ if field.strip_prefix(MINUS) == Some("") => Some(Verb::Change(-1)),
        _ => field.parse().ok().map(Verb::Mark),
    }
}

pub(super) fn read(text: &str, request: &Request) -> Result<UpdateList, ReadError> {
    let mut draft = Draft::new(request.directed || is_declared_directed(text)?, request.weighted);
    let mut rows = list::rows(text);
    let mut row = Row::default();
    let (mut updates, mut headings, mut marked) = (Vec::new(), Vec::new(), HashSet::new());
    // Each edge's multiplicity, and the last line that changed it.
    let mut totals: BTreeMap<(usize, usize), (i64, usize)> = BTreeMap::new();
    while rows.read(&mut row)? {
        let Row { number, line, .. } = row;
        let words: Vec<&str> = row.cells.iter().map(|cell| whole(&cell.text)).collect();
        let Some((first, rest)) = words.split_first() else { continue };
        let may_be_heading = draft.vertex_count() == 0
            && headings.len() < HEADINGS
            && !first.starts_with('+')
            && !first.starts_with(MINUS);
        match (verb(first), rest) {
            _ if rest.contains(&"") && !may_be_heading => return Err(misshapen(number, line)),
            (Some(Verb::Change(1)), [only]) => drop(draft.vertex(only)?),
            (Some(Verb::Change(sign)), [u, v, copies @ ..]) if copies.len() < 2 => {
                let change = sign * copies.first().map_or(Ok(1), |text| count(number, text))?;
                let (u, v) = (draft.vertex(u)?, draft.vertex(v)?);
                if u == v {
                    draft.weighted_edge(u, v, 1)?;
                    continue;
                }
                check("updates", updates.len() as u64 + 1, limits::EDGES, "use a shorter list")?;
                updates.push(Update::Edge(u, v, change));
                let ends = if draft.directed { (u, v) } else { (u.min(v), u.max(v)) };
                let total = totals.entry(ends).or_default();
                *total = (total.0 + change, number);
            }
            (Some(Verb::Mark(mark)), [name]) => {
                let v = draft.vertex(name)?;
                if marked.insert((mark, v)) {
                    draft.marks.push((mark, v));
                    updates.push(Update::Mark(mark, v));
                }
            }
            (None, _) if may_be_heading => {
                headings.push((number, line, words.iter().map(|&word| word.to_owned()).collect()));
            }
            _ => return Err(misshapen(number, line)),
        }
    }
    if draft.vertex_count() == 0 {
        return Err(ReadError::new("there is no update in it; write lines such as `+ a b`"));
    }
    headings.into_iter().try_for_each(|heading| note_heading(&mut draft, heading))?;
    draft.notes.extend(lookalikes(&draft.names));
    for ((u, v), (total, line)) in totals {
        if total < 0 {
            let [u, v] = [u, v].map(|end| excerpt(draft.names.get(end).unwrap_or_default()));
            let excess = counted(total.unsigned_abs(), "time");
            let cause = format!("the edge `{u} {v}` is deleted {excess} more than it is inserted");
            return Err(ReadError::at(line, cause));
        } else if total > 0 {
            if request.weighted {
                check("copies of one edge", total as u64, limits::WEIGHT, "use fewer")?;
            }
            draft.weighted_edge(u, v, total as u64)?;
        }
    }
    Ok(UpdateList { file: draft.finish(Format::Edges)?, updates })
}

fn is_declared_directed(text: &str) -> Result<bool, ReadError> {
    let declared = text.trim_start().strip_prefix(SIGNATURE).and_then(|rest| rest.lines().next());
    let mut words = declared.unwrap_or(FORMAT).split([',', ';', '\t']).map(str::trim);
    if words.next() != Some(FORMAT) {
        let cause = format!("it is for a newer lowbound; this one reads format {FORMAT}");
        return Err(ReadError::new(cause));
    }
    Ok(words.next() == Some("directed"))
}

/// A heading that is made of vertices is more likely an update without its sign.
fn note_heading(
    draft: &mut Draft,
    (number, line, words): (usize, &str, Vec<String>),
) -> Result<(), ReadError> {
    let is_vertex = |word: &String| draft.has(word) || word.parse::<u64>().is_ok();
    if words.iter().take(2).all(is_vertex) {
        return Err(misshapen(number, line));
    }
    draft.notes.push(format!("took line {number}, `{}`, as a title or header", excerpt(line)));
    Ok(())
}

fn count(line: usize, text: &str) -> Result<i64, ReadError> {
    let allowed = |count: &i64| (1..=limits::COPIES as i64).contains(count);
    text.parse().ok().filter(allowed).ok_or_else(|| {
        let text = excerpt(text);
        let most = grouped(limits::COPIES);
        let cause = format!(
            "`{text}` follows two vertices but is not a number of copies from 1 to {most}; put \
             quotes round names with spaces"
        );
        ReadError::at(line, cause)
    })
}

fn misshapen(number: usize, line: &str) -> ReadError {
    let cause = format!(
        "`{}` is not an update; write `+ a b` or `- a b` with the sign set apart, `+ a b 3` for \
         three copies, `+ a` for a vertex or `U a` for a mark, and put # before a comment",
        excerpt(line)
    );
    ReadError::at(number, cause)
}
