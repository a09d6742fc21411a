//! The notation for patterns on the command line.

use std::path::Path;
use std::str::FromStr;

use super::{Pattern, PatternError, check_size};
use crate::Graph;
use crate::format::{Reader, decode_graph6};
use crate::text::excerpt;

const FORMS: &str = "write K4, C5, P4, K3,3, 2K2, P4+P1, co-P3, petersen, g6:TEXT, \
                     edges 1-2,2-3, arcs 1>2,3>2, or the name of a graph file";

impl FromStr for Pattern {
    type Err = PatternError;

    fn from_str(text: &str) -> Result<Self, PatternError> {
        let name: String = text.split_whitespace().collect();
        let graph = if name.chars().all(|c| c.is_ascii_digit() || "-><,".contains(c)) {
            list(&name)
        } else if let Some(code) = name.strip_prefix("g6:") {
            graph6(code)
        } else {
            name.split('+').try_fold(Graph::undirected(0, []), |sum, text| {
                let sum = sum.beside(&term(text)?);
                check_size(sum.vertex_count())?;
                Ok(sum)
            })
        };
        graph.map(|graph| Pattern::named(name, graph)).map_err(|error| match error {
            PatternError::Unreadable(why) => {
                unreadable(format!("`{}` is not a pattern: {why}", excerpt(text)))
            }
            other => other,
        })
    }
}

impl Pattern {
    /// The pattern that `text` is the notation for, or else the one in the graph file of that name,
    /// with the reader's notes.
    pub fn parse_or_read(text: &str) -> Result<(Pattern, Vec<String>), PatternError> {
        let path = Path::new(text);
        match text.parse() {
            Err(PatternError::Unreadable(_)) if path.exists() || path.extension().is_some() => {
                let file =
                    Reader::new().read_file(path).map_err(|error| unreadable(error.to_string()))?;
                Ok((Pattern::new(file.graph)?, file.notes))
            }
            parsed => Ok((parsed?, Vec::new())),
        }
    }
}

fn unreadable(why: impl Into<String>) -> PatternError {
    PatternError::Unreadable(why.into())
}

/// A count or a vertex, which is never 0 and never above the size of a pattern.
fn number(text: &str) -> Result<usize, PatternError> {
    match text.parse() {
        Ok(0) => Err(unreadable("numbers start at 1")),
        Ok(number) => Ok(check_size(number).map(|()| number)?),
        Err(_) => Err(unreadable(FORMS)),
    }
}

/// `1-2,2-3,4` or `1>2,3>2`. The numbers used become the vertices, in increasing order.
fn list(text: &str) -> Result<Graph, PatternError> {
    let directed = text.contains(['>', '<']);
    let text = text.replace("->", ">").replace("<-", "<");
    if directed && text.contains('-') {
        return Err(unreadable("it mixes edges (-) with arcs (>)"));
    }
    let mut used = Vec::new();
    let mut edges = Vec::new();
    for walk in text.split(',') {
        let stops = walk
            .split(['-', '>', '<'])
            .map(|stop| stop.parse::<u32>().map_err(|_| unreadable(FORMS)));
        let stops = stops.collect::<Result<Vec<_>, _>>()?;
        for (pair, sign) in stops.windows(2).zip(walk.matches(['-', '>', '<'])) {
            if pair[0] == pair[1] {
                return Err(unreadable(format!("it has a loop at {}", pair[0])));
            }
            edges.push(if sign == "<" { (pair[1], pair[0]) } else { (pair[0], pair[1]) });
        }
        used.extend(stops);
    }
    used.sort_unstable();
    used.dedup();
    check_size(used.len())?;
    let vertex = |name| used.partition_point(|&other| other < name);
    Ok(Graph::new(used.len(), directed, edges.iter().map(|&(u, v)| (vertex(u), vertex(v)))))
}

fn graph6(code: &str) -> Result<Graph, PatternError> {
    let graph = decode_graph6(code).map_err(|error| unreadable(error.to_string()))?.graph;
    Pattern::new(graph).map(|pattern| Graph::clone(&pattern))
}

/// `K3`, `2K2`, `co-P3` or `co-2K2`.
fn term(text: &str) -> Result<Graph, PatternError> {
    let text = text.to_lowercase().replace(['_', '{', '}'], "");
    let (complement, text) = text.strip_prefix("co-").map_or((false, &*text), |rest| (true, rest));
    let name = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let copies =
        if name.len() == text.len() { 1 } else { number(&text[..text.len() - name.len()])? };
    let one = family(name)?;
    check_size(copies * one.vertex_count())?;
    let graph = (1..copies).fold(one.clone(), |sum, _| sum.beside(&one));
    Ok(if complement { graph.complement() } else { graph })
}

fn family(name: &str) -> Result<Graph, PatternError> {
    let clique = |k| Graph::undirected(k, []).complement();
    match (name, name.split_at_checked(1)) {
        ("petersen", _) => list("1-2-3-4-5-1,1-6,2-7,3-8,4-9,5-10,6-8-10-7-9-6"),
        ("triangle", _) => family("k3"),
        ("claw", _) => family("k1,3"),
        ("paw", _) => list("1-2-3-1,3-4"),
        (_, Some(("k", sizes))) if sizes.contains(',') => {
            let parts = sizes.split(',').try_fold(Graph::undirected(0, []), |parts, size| {
                let size = number(size)?;
                check_size(parts.vertex_count() + size)?;
                Ok::<_, PatternError>(parts.beside(&clique(size)))
            });
            Ok(parts?.complement())
        }
        (_, Some(("k", size))) => number(size).map(clique),
        (_, Some(("p", size))) => {
            number(size).map(|k| Graph::undirected(k, (1..k).map(|v| (v - 1, v))))
        }
        (_, Some(("c", size))) => match number(size)? {
            1 | 2 => Err(unreadable("a cycle has at least 3 vertices")),
            k => Ok(Graph::undirected(k, (0..k).map(|v| (v, (v + 1) % k)))),
        },
        _ => Err(unreadable(FORMS)),
    }
}
