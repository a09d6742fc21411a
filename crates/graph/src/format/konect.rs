//! KONECT: `% sym|asym|bip WEIGHTS`, perhaps `% EDGES LEFT RIGHT`, and then the edges, each perhaps
//! with a weight and a time. In a `bip` file the two columns are numbered apart.

use std::io::{self, Write};

use super::document::edges_with_suffix;
use super::draft::Draft;
use super::error::ReadError;
use super::kind::Format;
use super::named::NamedGraph;
use super::names::Names;
use super::request::Request;
use super::words::{self, is_integer, lines, natural, whole, words_of};
use crate::Graph;
use crate::text::{counted, excerpt};

/// The words of a line that starts with `%`.
fn comment(line: &str) -> Option<Vec<&str>> {
    line.trim_start_matches('"').strip_prefix('%').map(words_of)
}

/// The signature's line, and its two words.
fn signature(text: &str) -> Option<(usize, &str, &str)> {
    lines(text).take(3).find_map(|(number, line)| match comment(line)?[..] {
        [kind @ ("sym" | "asym" | "bip")] => Some((number, kind, "")),
        [kind @ ("sym" | "asym" | "bip"), weights] => Some((number, kind, weights)),
        _ => None,
    })
}

pub(super) fn has_signature(text: &str) -> bool {
    signature(text).is_some()
}

pub(super) fn is_two_sided(text: &str) -> bool {
    signature(text).is_some_and(|found| found.1 == "bip")
}

pub(super) fn read(text: &str, request: &Request) -> Result<NamedGraph, ReadError> {
    let (start, kind, weights) = signature(text).ok_or_else(|| {
        ReadError::new("a KONECT file starts with a line such as `% sym unweighted`")
    })?;
    let prefixes = if kind == "bip" { ["L", "R"] } else { ["", ""] };
    let mut draft = Draft::new(request.directed || kind == "asym", request.weighted);
    draft.names = Names::mostly_below(text.len() / 4);
    let mut words = Vec::new();
    let mut edges = 0;
    let mut ignored = 0;
    for (number, line) in lines(text) {
        if line.trim_start_matches('"').starts_with(['%', '#']) {
            continue;
        }
        if number < start {
            draft.notes.push(words::skipped(number, line, "a title"));
            continue;
        }
        words::split(line, &mut words);
        let (u, v, rest) = match &words[..] {
            [u, v, rest @ ..] if is_integer(whole(u)) && is_integer(whole(v)) => (u, v, rest),
            _ => {
                let cause = format!("`{}` needs two vertex numbers in KONECT", excerpt(line));
                return Err(ReadError::at(number, cause));
            }
        };
        if weights == "dynamic" && rest.first() == Some(&"-1") {
            let cause = "this KONECT file removes edges, which is not read; write an update list";
            return Err(ReadError::at(number, cause));
        }
        let u = vertex(&mut draft, prefixes[0], whole(u))?;
        let v = vertex(&mut draft, prefixes[1], whole(v))?;
        draft.edge(u, v, rest.first().copied()).map_err(|error| error.on_line(number))?;
        edges += 1;
        ignored += u64::from(rest.len() > usize::from(request.weighted));
    }
    let sizes = lines(text).find(|line| line.0 > start).and_then(|line| comment(line.1));
    let sizes: Option<Vec<usize>> = sizes.and_then(|all| all.into_iter().map(natural).collect());
    if let Some(&[promised, left, right]) = sizes.as_deref() {
        draft.note_count("the line of sizes", "edge", promised as u64, edges);
        add_isolated(&mut draft, prefixes, [left, right])?;
    }
    if kind == "bip" {
        let note =
            "the two columns are numbered apart, so the vertices are L1, L2, … and R1, R2, …";
        draft.notes.push(note.to_owned());
    }
    if ignored > 0 {
        let what = if request.weighted { "times" } else { "weights or times" };
        draft.notes.push(format!("ignored the {what} on {}", counted(ignored, "line")));
    }
    draft.finish(Format::Konect)
}

fn vertex(draft: &mut Draft, prefix: &str, number: &str) -> Result<usize, ReadError> {
    if prefix.is_empty() {
        draft.vertex(number)
    } else {
        draft.vertex(&format!("{prefix}{number}"))
    }
}

/// Adds the vertices that the line of sizes counts and no edge names.
fn add_isolated(
    draft: &mut Draft,
    prefixes: [&str; 2],
    sizes: [usize; 2],
) -> Result<(), ReadError> {
    let sides = if prefixes[0].is_empty() { 1 } else { 2 };
    let total = sizes[..sides].iter().fold(0, |sum: u64, &size| sum.saturating_add(size as u64));
    draft.expect_names(total)?;
    // Some copies keep other numbers for their vertices, and then the sizes say nothing of them.
    let is_counted = |name: &str| {
        (0..sides).any(|side| {
            let number = name.strip_prefix(prefixes[side]).and_then(natural);
            number.is_some_and(|number| (1..=sizes[side]).contains(&number))
        })
    };
    if !draft.names.iter().all(is_counted) {
        draft.note_count("the line of sizes", "vertex", total, draft.vertex_count() as u64);
        return Ok(());
    }
    for side in 0..sides {
        for number in 1..=sizes[side] {
            vertex(draft, prefixes[side], &number.to_string())?;
        }
    }
    Ok(())
}

pub(super) fn write(graph: &Graph, out: &mut dyn Write) -> io::Result<()> {
    let kind = if graph.is_directed() { "asym" } else { "sym" };
    let weights = if graph.is_weighted() { "posweighted" } else { "unweighted" };
    writeln!(out, "% {kind} {weights}\n% {} {1} {1}", graph.edge_count(), graph.vertex_count())?;
    for (u, v, weight) in edges_with_suffix(graph) {
        writeln!(out, "{} {}{weight}", u + 1, v + 1)?;
    }
    Ok(())
}
