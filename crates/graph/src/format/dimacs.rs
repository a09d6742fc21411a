//! DIMACS: `p edge N M`, then `e U V` for each edge.

use std::io::{self, Write};

use super::named::Draft;
use super::{Format, NamedGraph, ReadError, lines};
use crate::Graph;
use crate::text::{counted, excerpt};

/// The lines that are not comments, each as its words.
fn records(text: &str) -> impl Iterator<Item = (usize, &str, impl Iterator<Item = &str> + Clone)> {
    let records = lines(text).map(|(number, line)| {
        (
            number,
            line,
            line.split(|c: char| c.is_whitespace() || ",;".contains(c))
                .filter(|word| !word.is_empty()),
        )
    });
    records.filter(|(_, line, words)| {
        !line.starts_with(['#', '%']) && words.clone().next().is_some_and(|first| first != "c")
    })
}

/// Whether a `p` line comes first, or after a title.
pub(super) fn has_signature(text: &str) -> bool {
    records(text).take(4).any(|(_, _, words)| {
        let words: Vec<&str> = words.take(5).collect();
        matches!(words[..], ["p", kind, size, _] if kind.starts_with(char::is_alphabetic) && size.starts_with(|c: char| c.is_ascii_digit()))
    })
}

pub(super) fn read(text: &str, directed: bool) -> Result<NamedGraph, ReadError> {
    let mut records = records(text);
    let mut notes = Vec::new();
    let (mut draft, promised) = loop {
        let missing = "a DIMACS file needs a line `p edge VERTICES EDGES` before its edges";
        let (number, line, words) = records.next().ok_or_else(|| ReadError::new(missing))?;
        match words.take(5).collect::<Vec<_>>()[..] {
            ["p", kind @ ("edge" | "edges" | "col" | "clq" | "sp" | "arc"), vertices, edges] => {
                let size = |word: &str| {
                    word.parse::<u64>().map_err(|_| {
                        ReadError::at(number, format!("`{}` is not a usable size", excerpt(word)))
                    })
                };
                let draft =
                    Draft::numbered(size(vertices)?, directed || matches!(kind, "sp" | "arc"));
                break (draft.map_err(|error| ReadError::at(number, error))?, size(edges)?);
            }
            ["p" | "e" | "a", ..] => return Err(ReadError::at(number, missing)),
            _ => notes.push(format!("skipped line {number} (`{}`) as a title", excerpt(line))),
        }
    };
    let (n, mut edges, mut weights) = (draft.vertex_count(), 0, 0);
    for (number, line, mut words) in records {
        let fault = |why: &str| ReadError::at(number, format!("`{}` {why}", excerpt(line)));
        match words.next() {
            Some("e" | "a") => {
                let mut end = || match words.next().map(str::parse::<usize>) {
                    Some(Ok(v)) if (1..=n).contains(&v) => Ok(v - 1),
                    Some(Ok(_)) => Err(fault(&format!("names a vertex outside 1 to {n}"))),
                    _ => Err(fault("needs two vertex numbers")),
                };
                draft.edge(end()?, end()?)?;
                edges += 1;
                weights += u64::from(words.next().is_some_and(|weight| weight != "1"));
            }
            Some("n" | "v" | "d" | "x") => weights += 1,
            _ => {
                return Err(fault(
                    "is not a DIMACS line here; after the one `p` line come `e`, `n` and `c` lines",
                ));
            }
        }
    }
    notes
        .extend((weights > 0).then(|| {
            format!("ignored the weights or vertex data on {}", counted(weights, "line"))
        }));
    notes.extend((edges != promised).then(|| {
        format!("the `p` line promises {}, but the file has {edges}", counted(promised, "edge"))
    }));
    draft.notes = notes;
    Ok(draft.finish(Format::Dimacs))
}

pub(super) fn write(graph: &Graph, out: &mut dyn Write) -> io::Result<()> {
    let (kind, letter, weight) =
        if graph.is_directed() { ("sp", 'a', " 1") } else { ("edge", 'e', "") };
    writeln!(out, "p {kind} {} {}", graph.vertex_count(), graph.edge_count())?;
    graph.edges().try_for_each(|(u, v)| writeln!(out, "{letter} {} {}{weight}", u + 1, v + 1))
}
