//! The errata page: by kind with the false claims first, and within a kind by paper.

use serde_json::{Value, json};

use super::{Files, Pages, construction, errata};
use crate::Error;
use crate::errata::{Replayed, by_kind};

pub(super) fn page(pages: &Pages, all: &[Replayed]) -> Result<Files, Error> {
    let mut files = Files::new();
    let mut groups = Vec::new();
    for group in by_kind(all) {
        let papers = group.errata.chunk_by(|a, b| a.paper == b.paper);
        let papers = Vec::from_iter(papers.map(|errata| of_paper(errata, &mut files)));
        groups.push(json!({
            "heading": group.heading,
            "meaning": group.meaning,
            "count": group.errata.len(),
            "papers": papers,
        }));
    }
    pages.add(&mut files, "errata.html", "errata.html", json!({"groups": groups}))?;
    Ok(files)
}

fn of_paper(errata: &[&Replayed], files: &mut Files) -> Value {
    let authors = errata[0].paper.authors();
    let entries = errata.iter().map(|erratum| {
        let mut entry = errata::entry(erratum, files);
        entry["result"] =
            json!(erratum.source.trim_start_matches(authors).trim_start_matches(", "));
        entry["page"] = json!(erratum.construction.map(construction::path));
        entry
    });
    json!({"authors": authors, "errata": Vec::from_iter(entries)})
}
