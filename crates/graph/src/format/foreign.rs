//! Well-known formats that are not read. They are recognised so that they can be refused by name,
//! since several would pass for edge lists.

use std::collections::HashSet;
use std::path::Path;

use super::error::ReadError;
use super::words::{is_integer, is_number, lines};
use crate::files;

/// The lines in which a signature is looked for, apart from comments. A title may come first.
const OPENING: usize = 3;

/// How a line begins, in lower case and with single spaces, in each format.
const SIGNATURES: [(&str, &str); 22] = [
    ("*vertices", "Pajek"),
    ("*network", "Pajek"),
    ("*arcs", "Pajek"),
    ("*edges", "Pajek"),
    ("*node data", "NetDraw's VNA"),
    ("*tie data", "NetDraw's VNA"),
    ("nodedef>", "GUESS's GDF"),
    ("edgedef>", "GUESS's GDF"),
    ("dl n=", "UCINET's DL"),
    ("dl n =", "UCINET's DL"),
    ("leda.graph", "LEDA"),
    ("(tlp ", "Tulip's TLP"),
    ("33d32945", "SteinLib's STP"),
    ("section graph", "SteinLib's STP"),
    ("section comment", "SteinLib's STP"),
    ("dimension:", "TSPLIB"),
    ("dimension :", "TSPLIB"),
    ("@prefix ", "RDF"),
    ("@startuml", "PlantUML"),
    ("s td ", "a PACE tree decomposition"),
    ("<html", "HTML"),
    ("%pdf", "PDF"),
];

/// The same for formats that are known by the whole of their first line.
const FIRST_LINES: [(&str, &str); 8] = [
    ("dl", "UCINET's DL"),
    ("@nodes", "LEMON's LGF"),
    ("graph td", "Mermaid"),
    ("graph tb", "Mermaid"),
    ("graph lr", "Mermaid"),
    ("flowchart td", "Mermaid"),
    ("flowchart tb", "Mermaid"),
    ("flowchart lr", "Mermaid"),
];

/// Formats whose lines are easily taken for edges, so that the extension has to decide.
const LOOK_LIKE_LISTS: [(&str, &str); 7] = [
    ("adjlist", ADJACENCY_LIST),
    ("adj", ADJACENCY_LIST),
    ("tgf", TGF),
    ("lgl", LGL),
    ("sif", "Cytoscape's SIF"),
    ("hgr", "a hypergraph (hMETIS or PACE)"),
    ("dre", "nauty's dreadnaut"),
];

/// Other extensions that promise something which is not written.
const OTHER_EXTENSIONS: [(&[&str], &str); 21] = [
    (&["net", "paj", "pajek"], "Pajek"),
    (&["gexf"], "GEXF"),
    (&["xgmml"], "XGMML"),
    (&["gxl"], "GXL"),
    (&["gdf"], "GUESS's GDF"),
    (&["dl"], "UCINET's DL"),
    (&["vna"], "NetDraw's VNA"),
    (&["gw", "leda"], "LEDA"),
    (&["lgf"], "LEMON's LGF"),
    (&["tlp"], "Tulip's TLP"),
    (&["stp"], "SteinLib's STP"),
    (&["tsp", "hcp"], "TSPLIB"),
    (&["ncol"], "NCOL"),
    (&["cyjs"], "Cytoscape's JSON"),
    (&["updates"], "an update list"),
    (&["xml", "yaml", "yml", "html", "mmd"], "a markup language"),
    (&["xlsx", "xls", "ods"], "a spreadsheet's own format"),
    (
        &["gt", "npy", "npz", "mat", "pkl", "pickle", "gpickle", "parquet", "h5", "rds"],
        "a binary format",
    ),
    (&["zip", "tar", "tgz", "7z", "rar"], "an archive"),
    (&["bz2", "xz", "zst", "lz4", "graphmlz"], "compression other than .gz"),
    (
        &["svg", "png", "pdf", "jpg", "jpeg", "eps", "tex", "tikz"],
        "a picture, which `lowbound draw` makes",
    ),
];

const ADJACENCY_LIST: &str = "an adjacency list (lists of neighbours, with different numbers of integers or names to a line)";
const TGF: &str = "TGF, the Trivial Graph Format";
const LGL: &str = "LGL, as igraph writes it";

/// The format that the extension of `path` names, if it is well known and not one of ours.
pub fn named_by_extension(path: &Path) -> Option<&'static str> {
    let extension = files::extension(path)?;
    let other = OTHER_EXTENSIONS.iter().find(|entry| entry.0.contains(&&*extension));
    other.map(|entry| entry.1).or_else(|| list_like(path))
}

fn list_like(path: &Path) -> Option<&'static str> {
    let extension = files::extension(path)?;
    LOOK_LIKE_LISTS.iter().find(|entry| entry.0 == extension).map(|entry| entry.1)
}

/// Fails, with the name of the format, if `text` is in one of these.
pub(super) fn refuse(text: &str, path: Option<&Path>) -> Result<(), ReadError> {
    let name = by_signature(text)
        .or_else(|| path.and_then(list_like))
        .or_else(|| is_tgf(text).then_some(TGF))
        .or_else(|| is_lgl(text).then_some(LGL));
    name.map_or(Ok(()), |name| {
        Err(ReadError::new(format!(
            "it looks like {name}, which is not read; export it as GraphML, GML or an edge list"
        )))
    })
}

fn by_signature(text: &str) -> Option<&'static str> {
    let is_comment = |line: &str| line.starts_with(['#', '%']) && !line.starts_with("%PDF");
    let opening = lines(text).filter(|line| !is_comment(line.1)).take(2 * OPENING);
    for (place, (_, line)) in opening.enumerate() {
        let start: String = line.trim_start_matches('"').chars().take(40).collect();
        let start = start.to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ");
        let whole = FIRST_LINES.iter().find(|entry| place == 0 && entry.0 == start);
        let found = whole.or(SIGNATURES.iter().find(|entry| start.starts_with(entry.0)));
        // TSPLIB has several lines of description above its own.
        if let Some(&(_, name)) = found.filter(|entry| place < OPENING || entry.1 == "TSPLIB") {
            return Some(name);
        }
    }
    None
}

/// Numbered vertices with their labels, a line `#`, and then edges between those numbers.
fn is_tgf(text: &str) -> bool {
    let mut rows = lines(text).map(|line| line.1);
    let mut ids = HashSet::new();
    let mut is_labelled = false;
    for row in rows.by_ref().take_while(|&row| row != "#") {
        let (id, label) = row.split_once(char::is_whitespace).unwrap_or((row, ""));
        if !is_integer(id) || is_integer(label.trim()) && label.trim() != id || !ids.insert(id) {
            return false;
        }
        is_labelled |= !label.is_empty();
    }
    let mut edges = rows.peekable();
    is_labelled
        && edges.peek().is_some()
        && edges.all(|row| row.split_whitespace().take(2).all(|end| ids.contains(end)))
}

/// A line `# NAME` for each vertex, and under it a line for each neighbour, perhaps with a weight.
fn is_lgl(text: &str) -> bool {
    let mut headings = HashSet::new();
    let mut neighbours = HashSet::new();
    let mut heading = None;
    let mut is_weighted = false;
    let mut has_fraction = false;
    for (_, row) in lines(text).take(10_000) {
        match row.split_whitespace().take(3).collect::<Vec<_>>()[..] {
            ["#", name] => {
                heading = Some(name);
                headings.insert(name);
            }
            [name, ref weight @ ..] if weight.len() < 2 && weight.iter().all(|w| is_number(w)) => {
                if heading.is_none_or(|heading| heading == name) {
                    return false;
                }
                neighbours.insert(name);
                is_weighted |= !weight.is_empty();
                has_fraction |= weight.iter().any(|weight| !is_integer(weight));
            }
            _ => return false,
        }
    }
    let are_names = neighbours.iter().all(|name| !name.contains([',', ';', '|', '-', ':']));
    let is_linked = !headings.is_disjoint(&neighbours);
    let is_several = headings.len() > 1 && (!is_weighted || has_fraction);
    are_names && !neighbours.is_empty() && (is_linked || is_several)
}
