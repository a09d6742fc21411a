//! The words by which a construction is found, in `show` and in the report's gallery.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use lowbound_graph::Pattern;

use crate::Gadget;

/// Small patterns, each with the other names that people know it by.
const NAMES: [(&str, &str); 10] = [
    ("K3", "C3 triangle 3-cycle"),
    ("C4", "K2,2 4-cycle four-cycle square"),
    ("C5", "5-cycle pentagon"),
    ("C6", "6-cycle hexagon"),
    ("K4", "4-clique"),
    ("K5", "5-clique"),
    ("K3,3", "biclique"),
    ("P3", "path"),
    ("P4", "path"),
    ("K1,3", "claw"),
];

static PATTERNS: LazyLock<[Pattern; 10]> =
    LazyLock::new(|| NAMES.map(|(name, _)| name.parse().expect("a valid pattern")));

impl Gadget {
    /// The words that find its construction, in small letters and in order: those of its id, title,
    /// source, game, model and problem, and the names of the small patterns that it is about or
    /// can be built for. So a bound for every non-bipartite pattern has `triangle` and `k3`.
    pub fn search_words(&self) -> Vec<String> {
        let problem = self.problem();
        let model = self.model();
        let mut texts = vec![
            self.name().to_owned(),
            self.game().kind().to_string(),
            format!("{model} {}", model.code()),
            problem.kind().to_owned(),
        ];
        texts.extend(problem.is_induced().then(|| "induced".to_owned()));
        if let Some(construction) = self.construction() {
            texts.push(construction.title.clone());
            texts.extend(construction.credit());
        }
        for (pattern, (name, others)) in PATTERNS.iter().zip(NAMES) {
            let is_own = problem.pattern().is_some_and(|own| pattern.is_isomorphic_to(own))
                || name == "K3" && problem.kind() == "triangles";
            if is_own || self.construction().is_some_and(|c| c.applies_to(pattern)) {
                texts.push(format!("{name} {others}"));
            }
        }
        let mut found = BTreeSet::new();
        for word in texts.iter().flat_map(|text| words(text)) {
            found.extend(word.split('-').filter(|part| !part.is_empty()).map(str::to_owned));
            found.insert(word);
        }
        found.into_iter().collect()
    }

    /// Whether every word of `query` is one of the [search words](Gadget::search_words), give or
    /// take a plural s. A query without words finds nothing.
    pub fn is_found_by(&self, query: &str) -> bool {
        let known = self.search_words();
        let asked = words(query);
        let is_known = |word: &String| {
            known.iter().any(|known| known.trim_end_matches('s') == word.trim_end_matches('s'))
        };
        !asked.is_empty() && asked.iter().all(is_known)
    }
}

/// The words of `text` in small letters, without the punctuation around them.
fn words(text: &str) -> Vec<String> {
    let bare =
        text.split_whitespace().map(|word| word.trim_matches(|c: char| !c.is_alphanumeric()));
    bare.filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}
