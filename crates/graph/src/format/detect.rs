//! Telling the formats apart by their signatures.

use super::{Format, ReadError, dimacs, edge_list, graph6, lines};

/// Formats that are recognised only to be refused by name, rather than misread as edge lists.
const FOREIGN: [(&str, &str); 5] = [
    ("*vertices", "Pajek"),
    ("*network", "Pajek"),
    ("graph [", "GML"),
    ("creator \"", "GML"),
    ("%pdf", "PDF"),
];

/// The format of `text`. The `hint` of a file's extension decides when there is no signature.
pub(super) fn detect(text: &str, hint: Option<Format>) -> Result<Format, ReadError> {
    let start = text.trim_start();
    let first: String =
        start.chars().take(200).take_while(|&c| c != '\n').collect::<String>().to_lowercase();
    if let Some((_, name)) = FOREIGN.iter().find(|(signature, _)| first.starts_with(signature)) {
        return Err(ReadError::new(format!(
            "it looks like {name}, which is not read; use an edge list or GraphML"
        )));
    }
    let is_json = start
        .strip_prefix(['{', '['])
        .is_some_and(|rest| rest.trim_start().starts_with(['"', '}', '[']));
    let opens_dot = ["graph", "digraph", "strict"].iter().any(|word| first.starts_with(word));
    let data = lines(text).map(|line| line.1).filter(|line| !line.starts_with('#'));
    // One title line is allowed, so the second line decides if there is one.
    let is_graph6 = || {
        data.clone().take(2).last().is_some_and(graph6::has_alphabet)
            && data.clone().skip(2).take(20).all(graph6::has_alphabet)
    };
    let is_titled = || data.clone().next().is_some_and(|line| !graph6::has_alphabet(line));
    Ok(match hint {
        _ if start.starts_with(edge_list::SIGNATURE) => Format::Edges,
        _ if is_json => Format::NodeLink,
        _ if start.starts_with('<')
            && (start.starts_with("<?") || start.starts_with("<!") || first.starts_with("<g")) =>
        {
            Format::Graphml
        }
        _ if opens_dot
            && first.contains('{')
            && start.trim_end().ends_with('}')
            && !first.ends_with('}') =>
        {
            Format::Dot
        }
        _ if dimacs::has_signature(text) => Format::Dimacs,
        Some(hint) => hint,
        None if is_graph6()
            && (!is_titled()
                || data.clone().nth(1).is_some_and(|line| graph6::decode(line).is_ok())) =>
        {
            Format::Graph6
        }
        None => Format::Edges,
    })
}
