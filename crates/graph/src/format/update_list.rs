//! Update lists: streams that insert and delete the edges of a multigraph.

use std::collections::{BTreeMap, HashSet};
use std::path::Path;

use super::edge_list::{lookalikes, whole};
use super::named::Draft;
use super::rows::{Fields, SAMPLE, Splitter, data_lines};
use super::{Format, NamedGraph, ReadError, Reader};
use crate::limits::{self, check};
use crate::text::{counted, excerpt, grouped};
use crate::{Mark, files};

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

impl Reader {
    /// Whether `text` is an update list rather than a graph: by its signature, the extension
    /// `.updates`, or a line that starts with a sign. It is not if a format was asked for.
    pub fn finds_updates(&self, text: &str) -> bool {
        let is_signed = |line: &str| {
            let line = line.trim_start_matches('"');
            let apart = |rest: &str| rest.starts_with([' ', '\t', ',', ';', '|', '"']);
            line.starts_with('+') || line.strip_prefix(MINUS).is_some_and(apart)
        };
        let (start, extension) =
            (text.trim_start(), self.path.as_deref().and_then(Path::extension));
        self.format.is_none()
            && (start.starts_with(SIGNATURE)
                || extension.is_some_and(|extension| extension.eq_ignore_ascii_case("updates"))
                || !start.starts_with(['{', '<'])
                    && data_lines(text).take(SAMPLE).any(|(_, line)| is_signed(line)))
    }

    /// The update list in `text`.
    pub fn read_updates(&self, text: &str) -> Result<UpdateList, ReadError> {
        let file = self.path.as_deref().map(files::display_name);
        read(text, self.directed).map_err(|error| ReadError { file, ..error })
    }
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

fn read(text: &str, directed: bool) -> Result<UpdateList, ReadError> {
    let mut draft = Draft::new(directed || is_declared_directed(text)?);
    let (splitter, mut fields) = (Splitter::infer(text), Fields::new());
    let (mut updates, mut headings, mut marked) = (Vec::new(), Vec::new(), HashSet::new());
    // Each edge's multiplicity, and the last line that changed it.
    let mut totals: BTreeMap<(usize, usize), (i64, usize)> = BTreeMap::new();
    for (number, line) in data_lines(text) {
        splitter.split(line, &mut fields).map_err(|cause| ReadError::at(number, cause))?;
        let words: Vec<&str> = fields.iter().map(|field| whole(field)).collect();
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
                    draft.edge(u, v)?;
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
            let [u, v] = [u, v].map(|end| excerpt(&draft.names[end]));
            let excess = counted(total.unsigned_abs(), "time");
            let cause = format!("the edge `{u} {v}` is deleted {excess} more than it is inserted");
            return Err(ReadError::at(line, cause));
        } else if total > 0 {
            draft.edge(u, v)?;
        }
    }
    Ok(UpdateList { file: draft.finish(Format::Edges), updates })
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
        let (text, most) = (excerpt(text), grouped(limits::COPIES));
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
