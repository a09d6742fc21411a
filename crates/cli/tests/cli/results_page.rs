//! `docs/results.md` is complete, and every id in it exists.

use lowbound_reductions::{Paper, catalogue};

use crate::desk::{Desk, checkout};

/// Each paper's runs of numbers: the kinds of result that share a counter, and its last value.
const NUMBERING: [(Paper, &[(&str, usize)]); 5] = [
    (Paper::Oostveen, &[("Theorem Proposition Lemma Corollary Observation", 45)]),
    (Paper::Shih, &[("Problem Definition Theorem Proposition Lemma Corollary Remark", 55)]),
    (Paper::Braverman, &[("Definition", 3), ("Theorem", 6), ("Lemma", 1), ("Remark", 1)]),
    (Paper::Chakrabarti, &[("Fact Theorem Corollary Proposition", 13)]),
    (Paper::Fraigniaud, &[("Theorem", 5), ("Lemma", 3)]),
];

fn section(paper: Paper) -> String {
    let page = std::fs::read_to_string(checkout("docs/results.md")).unwrap();
    page.split("\n## ").find(|section| section.starts_with(paper.authors())).unwrap().to_owned()
}

/// The ids in lists such as "gadget `a`, `b`", each with the word before the list.
fn ids(section: &str) -> Vec<(String, &str)> {
    let pieces: Vec<&str> = section.split('`').collect();
    let mut kind = String::new();
    let mut ids = Vec::new();
    for pair in pieces.chunks_exact(2) {
        if pair[0].ends_with("network algorithm ") {
            kind = "network".to_owned();
        } else if pair[0] != ", " {
            kind = pair[0].split_whitespace().last().unwrap_or("").to_lowercase();
        }
        ids.push((kind.clone(), pair[1]));
    }
    ids
}

#[test]
fn every_numbered_result_has_a_row() {
    for (paper, counters) in NUMBERING {
        let section = section(paper);
        for &(kinds, last) in counters {
            for number in 1..=last {
                let rows = kinds
                    .split(' ')
                    .filter(|kind| section.contains(&format!("\n| {kind} {number} |")));
                assert_eq!(rows.count(), 1, "{}, number {number} of {kinds}", paper.authors());
            }
        }
    }
}

#[test]
fn every_id_exists_and_everything_from_a_paper_is_listed_under_it() {
    let desk = Desk::new();
    let schemes = desk.ok("scheme --help");
    let networks = desk.ok("congest --help");
    let is_offered =
        |help: &str, id: &str| help.split([' ', ',', ';', '\n']).any(|word| word == id);
    for (paper, _) in NUMBERING {
        let section = section(paper);
        let ids = ids(&section);
        for (kind, id) in &ids {
            let exists = match kind.as_str() {
                "gadget" => catalogue::find(id).is_ok(),
                "algorithm" => lowbound_streaming::find(id).is_ok(),
                "scheme" => is_offered(&schemes, id),
                "network" => is_offered(&networks, id),
                "erratum" => desk.run(&format!("errata {id}")).status == 0,
                _ => continue,
            };
            assert!(exists, "there is no {kind} {id}");
        }
        let gadgets = catalogue::all().iter().map(|c| ("gadget", &c.id, c.source));
        let algorithms = lowbound_streaming::all().iter().map(|a| ("algorithm", &a.name, a.source));
        for (kind, id, source) in gadgets.chain(algorithms) {
            let is_listed = ids.contains(&(kind.to_owned(), id));
            assert!(is_listed || source.is_none_or(|source| source.paper != paper), "{kind} {id}");
        }
    }
}
