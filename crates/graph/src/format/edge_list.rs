//! Edge lists, as programs and spreadsheets save them.

use std::collections::HashMap;
use std::io::{self, Write};

use unicode_normalization::UnicodeNormalization;

use super::named::Draft;
use super::preamble::Preamble;
use super::rows::{Fields, Splitter, data_lines, is_integer, is_number};
use super::{Document, Format, NamedGraph, ReadError};
use crate::text::{counted, excerpt};

/// How a list that lowbound wrote begins. Such a list has no title or header, so nothing is inferred.
pub(super) const SIGNATURE: &str = "# lowbound edge list, format ";
const FORMAT: &str = "1";

pub(super) fn read(text: &str, directed: bool) -> Result<NamedGraph, ReadError> {
    let mut draft = Draft::new(directed);
    let (splitter, preamble) =
        match text.trim_start().strip_prefix(SIGNATURE).and_then(|rest| rest.lines().next()) {
            Some(rest) => {
                let mut words = rest.split([',', ';', '\t']).map(str::trim);
                if words.next() != Some(FORMAT) {
                    return Err(ReadError::new(format!(
                        "a newer lowbound wrote it; this one reads format {FORMAT}"
                    )));
                }
                draft.directed |= words.next() == Some("directed");
                (Splitter::SPACES, Preamble::none())
            }
            None => {
                let splitter = Splitter::infer(text);
                (splitter, Preamble::find(text, splitter, &mut draft)?)
            }
        };
    let (mut fields, mut extras, mut edges) = (Fields::new(), Extras::default(), 0);
    for (number, line) in data_lines(text).skip(preamble.lines) {
        let at_line = |cause: String| ReadError::at(number, cause);
        splitter.split(line, &mut fields).map_err(at_line)?;
        if fields.len() >= 3 && ["--", "-", "->"].contains(&&*fields[1]) && !line.contains('"') {
            draft.directed |= fields.remove(1) == "->";
        }
        let name = |column: usize| {
            fields
                .get(column)
                .map(|field| if preamble.is_inferred { whole(field) } else { field })
                .filter(|name| !name.is_empty())
        };
        let ends = match (name(preamble.columns[0]), name(preamble.columns[1])) {
            (Some(only), None) if preamble.is_inferred => {
                joined_pair(only).map_or((only, None), |(u, v)| (u, Some(v)))
            }
            (Some(u), v) => (u, v),
            (None, _) => return Err(at_line(format!("`{}` has no first vertex", excerpt(line)))),
        };
        match ends {
            (u, Some(v)) => {
                draft.named_edge(u, v)?;
                extras.add(number, &fields, preamble.has_header).map_err(at_line)?;
                edges += 1;
            }
            (only, None) if fields.len() > 2 && !preamble.has_header => {
                return Err(at_line(format!(
                    "the edge at `{}` has no second vertex",
                    excerpt(only)
                )));
            }
            (only, None) => drop(draft.vertex(only)?),
        }
    }
    if edges == 0
        && preamble.is_inferred
        && (draft.vertex_count() == 0 || !draft.names.iter().all(|name| is_integer(name)))
    {
        return Err(ReadError::new(
            "there is no edge in it; an edge list has two names to a line, such as `a b` or `1,2`",
        ));
    }
    extras.finish(edges, &mut draft, preamble.has_header)?;
    if preamble.is_inferred {
        draft.notes.extend(lookalikes(&draft.names));
    }
    Ok(draft.finish(Format::Edges))
}

/// A warning if two names differ only in case, width or a final full stop, as slips of the hand do.
pub(super) fn lookalikes(names: &indexmap::IndexSet<String>) -> Option<String> {
    let mut seen = HashMap::new();
    names.iter().filter(|name| !is_integer(name)).find_map(|name| {
        let other = seen
            .insert(name.trim_end_matches('.').nfkc().collect::<String>().to_lowercase(), name)?;
        Some(format!("read `{}` and `{}` as different vertices", excerpt(other), excerpt(name)))
    })
}

/// `7.0`, as a spreadsheet or a table of floats writes it, is the vertex `7`.
pub(super) fn whole(name: &str) -> &str {
    let cut = name.split_once('.').filter(|(before, after)| {
        is_integer(before) && !after.is_empty() && after.bytes().all(|byte| byte == b'0')
    });
    cut.map_or(name, |(before, _)| before)
}

/// The ends of `1-2` or `1:2`.
fn joined_pair(field: &str) -> Option<(&str, &str)> {
    field.split_once(['-', ':']).filter(|(u, v)| is_integer(u) && is_integer(v))
}

/// The fields after an edge's two ends. They are weights, unless they could be more neighbours.
#[derive(Default)]
struct Extras {
    lines: u64,
    /// The number of fields on the first line with an edge, and the first line that differs.
    width: Option<usize>,
    ragged: Option<usize>,
    has_fraction: bool,
}

impl Extras {
    fn add(&mut self, line: usize, fields: &Fields<'_>, has_header: bool) -> Result<(), String> {
        let extras = fields.get(2..).unwrap_or_default();
        if let Some(word) = extras.iter().find(|field| !has_header && !is_number(field)) {
            return Err(format!(
                "`{}` follows two vertices but is not a weight; write one edge to a line, put quotes \
                 round names with spaces, or add a header row such as `source,target,kind`",
                excerpt(word)
            ));
        }
        self.lines += u64::from(!extras.is_empty());
        self.has_fraction |= extras.iter().any(|field| !is_integer(field));
        if *self.width.get_or_insert(extras.len()) != extras.len() {
            self.ragged.get_or_insert(line);
        }
        Ok(())
    }

    fn finish(self, edges: usize, draft: &mut Draft, has_header: bool) -> Result<(), ReadError> {
        if let Some(line) = self.ragged.filter(|_| !self.has_fraction && !has_header) {
            let cause = "the lines have different numbers of integers, so they could be weights or lists of \
                         neighbours; write one edge to a line, or add a header row such as `source target weight`";
            return Err(ReadError::at(line, cause));
        }
        let is_square = edges > 2 && self.width == Some(edges - 2);
        if is_square && !has_header && draft.names.iter().all(|name| name == "0" || name == "1") {
            return Err(ReadError::new(
                "it looks like an adjacency matrix, which is not read; write one edge to a line",
            ));
        }
        if self.lines > 0 {
            draft.notes.push(format!(
                "ignored the weights or other columns on {}",
                counted(self.lines, "line")
            ));
        }
        Ok(())
    }
}

pub(super) fn write(document: &Document<'_>, out: &mut dyn Write) -> io::Result<()> {
    let graph = document.graph;
    let name = |v| {
        let name = (document.name)(v).replace(['\n', '\r'], " ");
        let is_bare = |c: char| c.is_alphanumeric() || "_'.".contains(c);
        if !name.is_empty() && name.chars().all(is_bare) {
            name
        } else {
            format!("\"{}\"", name.replace('"', "\"\""))
        }
    };
    writeln!(
        out,
        "{SIGNATURE}{FORMAT}, {}",
        if graph.is_directed() { "directed" } else { "undirected" }
    )?;
    graph.edges().try_for_each(|(u, v)| writeln!(out, "{} {}", name(u), name(v)))?;
    graph
        .vertices()
        .filter(|&v| graph.degree(v) == 0)
        .try_for_each(|v| writeln!(out, "{}", name(v)))
}
