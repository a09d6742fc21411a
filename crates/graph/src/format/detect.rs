//! Telling the formats apart: by a signature, then by the extension, and only then by shape.

use std::path::Path;

use super::error::ReadError;
use super::kind::Format;
use super::request::Request;
use super::words::lines;
use super::{dimacs, dot, foreign, gml, graph6, konect, list, matrix_market, metis, update_list};
use crate::files;

/// The format of `text`, with a note if another was to be expected.
pub(super) fn detect(
    text: &str,
    path: Option<&Path>,
    request: &Request,
) -> Result<(Format, Option<String>), ReadError> {
    let hint = path.and_then(Format::of_path);
    if let Some(format) = by_signature(text, hint) {
        return Ok((format, None));
    }
    foreign::refuse(text, path)?;
    let as_list = |why: &str| Some(format!("read it as an edge list, since {why}"));
    Ok(match hint {
        _ if request.columns.is_some() => (Format::Edges, None),
        // These three extensions are also given to plain edge lists.
        Some(Format::Metis) if !metis::has_shape(text) => {
            (Format::Edges, as_list("it does not have METIS's one line for each vertex"))
        }
        Some(Format::MatrixMarket) if !matrix_market::has_shape(text) => {
            (Format::Edges, as_list("it has neither Matrix Market's banner nor its line of sizes"))
        }
        Some(Format::Pace) if !dimacs::has_p_line(text) => {
            (Format::Edges, as_list("it does not have the `p` line of PACE or DIMACS"))
        }
        Some(format) if !format.is_edge_list() => (format, None),
        None if graph6::has_shape(text) => (Format::Graph6, None),
        _ if metis::fits_exactly(text) => {
            let note = "its lines fit METIS exactly; if it is an edge list, say --format edges";
            (Format::Metis, Some(note.to_owned()))
        }
        _ => (Format::Edges, None),
    })
}

/// The format to read when `asked` is asked for. A matrix is never a plain edge list, and neither
/// is a list whose two columns are numbered apart.
pub(super) fn refine(text: &str, asked: Format) -> Format {
    if asked.is_edge_list() && matrix_market::has_banner(text) {
        Format::MatrixMarket
    } else if asked.is_edge_list() && konect::is_two_sided(text) {
        Format::Konect
    } else if asked == Format::MatrixMarket && list::has_signature(text) {
        Format::Edges
    } else if asked == Format::Pace && dimacs::signature(text) == Some(Format::Dimacs) {
        Format::Dimacs
    } else {
        asked
    }
}

pub(super) fn is_update_list(text: &str, path: Option<&Path>) -> bool {
    if update_list::has_signature(text) {
        return true;
    }
    if list::has_signature(text) {
        return false;
    }
    let hint = path.and_then(Format::of_path);
    path.and_then(files::extension).is_some_and(|extension| extension == "updates")
        || update_list::has_shape(text)
            && by_signature(text, hint).is_none()
            && foreign::refuse(text, path).is_ok()
}

fn by_signature(text: &str, hint: Option<Format>) -> Option<Format> {
    let start = text.trim_start();
    if list::has_signature(text) || list::has_table_header(text) {
        Some(Format::Edges)
    } else if start.starts_with(['{', '[']) && is_graph6(start, hint) {
        Some(Format::Graph6)
    } else if is_json(start) {
        Some(Format::NodeLink)
    } else if ["<?", "<!", "<g", "<G"].iter().any(|tag| start.starts_with(tag)) {
        Some(Format::Graphml)
    } else if matrix_market::has_banner(text) {
        Some(Format::MatrixMarket)
    } else if konect::has_signature(text) {
        Some(Format::Konect)
    } else if metis::has_signature(text) {
        Some(Format::Metis)
    } else if dot::has_signature(text) {
        Some(Format::Dot)
    } else if gml::has_signature(text) {
        Some(Format::Gml)
    } else {
        dimacs::signature(text)
    }
}

fn is_json(start: &str) -> bool {
    let inside = start.strip_prefix(['{', '[']).map(str::trim_start);
    inside.is_some_and(|inside| {
        inside.starts_with(['"', '}', '[', ']'])
            || start.starts_with('[') && inside.starts_with('{')
    })
}

/// graph6 on 28 or 60 vertices starts with a bracket, as JSON does.
fn is_graph6(start: &str, hint: Option<Format>) -> bool {
    lines(start).next().is_some_and(|(_, line)| {
        let is_expected = matches!(hint, Some(Format::Graph6 | Format::Sparse6)) && line.len() > 2;
        graph6::has_alphabet(line) && (is_expected || graph6::decode(line).is_ok())
    })
}
